/** The script: what goes wrong, and when. */

import type { WrittenFault } from '../../../shared/exercise.ts';
import {
  CROSSING_FAULTS,
  LAMPS,
  POINTS_FAULTS,
  SECTION_FAULTS,
  TRACK_FAULTS,
  TRAIN_FAULTS,
} from '../../../shared/faults.ts';
import { RAIL_CONDITIONS } from '../../../shared/weather.ts';
import { capitalised } from '../../../shared/wording.ts';
import { FAULT_NAMES } from '../../faults/mishaps.ts';
import { CueFields } from './cues.tsx';
import type { Path } from './draft.ts';
import {
  AddButton,
  ChoiceField,
  Errors,
  NameField,
  namesOf,
  RemoveButton,
  Select,
  TextField,
  useMaking,
} from './fields.tsx';

const FAULTS_OF = {
  track: TRACK_FAULTS,
  points: POINTS_FAULTS,
  signal: ['lamp-out', 'filament', 'indicator-lamp', 'flasher', 'magnet', 'arm'],
  section: SECTION_FAULTS,
  crossing: CROSSING_FAULTS,
  remote: ['link'],
  train: [...TRAIN_FAULTS, 'aws', 'late'],
} satisfies Record<string, readonly WrittenFault['fault'][]>;

export const NAMED = Object.keys(FAULTS_OF) as (keyof typeof FAULTS_OF)[];

const kindThatSuffers = (fault: string) =>
  NAMED.find((kind) => FAULTS_OF[kind].some((each) => each === fault));

const FAULT_OPTIONS = Object.entries(FAULT_NAMES).map(([fault, name]) => {
  const kind = kindThatSuffers(fault);

  return [fault, kind ? `${capitalised(kind)}: ${name}` : name] as const;
});

export function Trigger({ path, name }: { path: Path; name: string }) {
  const { draft, change } = useMaking();
  const at = (key: string) => [...path, key];
  const remove = (key: string) => () => change(draft.with(at(key), undefined));

  return (
    <fieldset class="maker-item" aria-label={name}>
      <header>
        <h3>{name}</h3>
        <RemoveButton label={`Remove ${name}`} onClick={() => change(draft.removing(path))} />
      </header>
      <div class="maker-fields">
        <CueFields path={path} cues={['at', 'between', 'when', 'after']} />
        <TextField path={at('wait')} label="Then wait" example="No time" />
      </div>
      {draft.itemsAt(at('fail')).map((fault) => (
        <div key={fault.join()} class="maker-fields maker-effect">
          <FaultFields path={fault} />
          <RemoveButton label="Remove the fault" onClick={() => change(draft.removing(fault))} />
        </div>
      ))}
      {draft.itemsAt(at('mend')).map((mend) => (
        <div key={mend.join()} class="maker-fields maker-effect">
          <MendFields path={mend} />
          <RemoveButton label="Remove the repair" onClick={() => change(draft.removing(mend))} />
        </div>
      ))}
      {draft.has(at('weather')) && (
        <div class="maker-fields maker-effect">
          <WeatherFields path={at('weather')} />
          <RemoveButton label="Remove the weather" onClick={remove('weather')} />
        </div>
      )}
      {draft.has(at('say')) && (
        <div class="maker-fields maker-effect">
          <CallFields path={at('say')} />
          <RemoveButton label="Remove the call" onClick={remove('say')} />
        </div>
      )}
      <Errors within={[path]} />
      <div class="dialog-buttons">
        <AddButton onClick={() => change(draft.adding(at('fail'), { fault: TRACK_FAULTS[0] }))}>
          Fault
        </AddButton>
        <AddButton onClick={() => change(draft.adding(at('mend'), { track: '' }))}>Repair</AddButton>
        {!draft.has(at('weather')) && (
          <AddButton onClick={() => change(draft.with(at('weather'), { fog: 'true' }))}>Weather</AddButton>
        )}
        {!draft.has(at('say')) && (
          <AddButton onClick={() => change(draft.with(at('say'), { text: '' }))}>Call</AddButton>
        )}
      </div>
    </fieldset>
  );
}

function FaultFields({ path }: { path: Path }) {
  const { draft, change } = useMaking();
  const at = (key: string) => [...path, key];
  const fault = draft.textAt(at('fault'));
  const kind = kindThatSuffers(fault);

  function choose(next: string) {
    const kept = kind && kind === kindThatSuffers(next) && draft.textAt(at(kind));

    change(draft.with(path, { fault: next, ...(kept && { [kind]: kept }) }));
  }

  return (
    <>
      <Select label="Fault" value={fault} options={FAULT_OPTIONS} onChange={choose} />
      {kind && <NameField path={at(kind)} label={capitalised(kind)} kind={kind} />}
      {fault === 'filament' && <ChoiceField path={at('lamp')} label="Lamp" options={LAMPS} />}
      {fault === 'lamp-out' && <ChoiceField path={at('lamp')} label="Lamp" options={LAMPS} none="All" />}
      {fault === 'late' && <TextField path={at('by')} label="By" example="5 min" />}
      {fault === 'obstruction' && <TextField path={at('at')} label="Where" example="down@4200" />}
      {fault === 'restriction' && <TextField path={at('over')} label="Over" example="down@4200..4800" />}
      {fault === 'restriction' && <TextField path={at('speed')} label="Speed" example="20 mph" />}
    </>
  );
}

function MendFields({ path }: { path: Path }) {
  const { draft, change } = useMaking();
  const options = [
    ...NAMED.map((kind) => [kind, capitalised(kind)] as const),
    ['at', 'The line'],
    ['mains', 'The mains'],
  ] as const;
  const [key] = options.find(([each]) => draft.has([...path, each])) ?? options[0];

  return (
    <>
      <Select
        label="Mend"
        value={key}
        options={options}
        onChange={(next) => change(draft.with(path, { [next]: next === 'mains' ? 'true' : '' }))}
      />
      {key === 'at' && <TextField path={[...path, key]} label="Where it starts" example="down@4200" keep />}
      {key !== 'at' && key !== 'mains' && <NameField path={[...path, key]} label="Which" kind={key} />}
    </>
  );
}

export function WeatherFields({ path }: { path: Path }) {
  const rails = RAIL_CONDITIONS.map((rail) => [rail, capitalised(rail)] as const);

  return (
    <>
      <ChoiceField path={[...path, 'rail']} label="Rails" options={rails} none="As they are" />
      <ChoiceField
        path={[...path, 'fog']}
        label="Sighting"
        options={[
          ['true', 'Fog'],
          ['false', 'Clear'],
        ]}
        none="As it is"
      />
    </>
  );
}

function CallFields({ path }: { path: Path }) {
  const { chart } = useMaking();
  const posts = [...namesOf(chart, 'box'), ...namesOf(chart, 'train')];

  return (
    <>
      <ChoiceField path={[...path, 'from']} label="Call from" options={['Control', ...posts]} />
      <ChoiceField path={[...path, 'to']} label="To" options={posts} none="The trainee" />
      <TextField path={[...path, 'text']} label="Saying" rows={2} keep />
    </>
  );
}
