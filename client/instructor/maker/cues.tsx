/** The fields for what a trigger or an objective waits for. */

import { ALL_CODES, BELL_CODES } from '../../../shared/bell-codes.ts';
import { ALL_PHRASES, PHRASES } from '../../../shared/calls.ts';
import { ACTIONS, NARROWED_BY, type Action } from '../../../shared/exercise.ts';
import { placeName } from '../../../shared/timetable.ts';
import { capitalised } from '../../../shared/wording.ts';
import type { Path } from './draft.ts';
import { ChoiceField, NameField, Select, TextField, useMaking } from './fields.tsx';

const CUES = {
  at: 'At a time',
  between: 'At a random moment',
  when: 'When a train',
  after: 'After the trainee',
};

type Cue = keyof typeof CUES;

const MOVES = {
  arrives: 'arrives at',
  leaves: 'leaves',
  passes: 'passes signal',
  enters: 'enters track',
};

const ACTION_NAMES: Record<Action, string> = {
  'set-route': 'sets a route',
  'cancel-route': 'cancels a route',
  'collar-signal': 'collars a signal',
  'key-points': 'keys points',
  'collar-points': 'collars points',
  'crank-handle': 'takes the crank handle',
  'wind-points': 'winds points',
  'acknowledge-alarms': 'acknowledges alarms',
  authorise: 'authorises a driver',
  caution: 'cautions a driver',
  'stop-trains': 'stops trains by radio',
  'call-technician': 'calls the technician',
  call: 'makes a call',
  lever: 'works a lever',
  'collar-lever': 'collars a lever',
  bell: 'sends a bell code',
  'repeat-back': 'repeats an authority',
  'isolate-aws': 'isolates the AWS',
  horn: 'sounds the horn',
  doors: 'works the doors',
};

export function CueFields({ path, cues }: { path: Path; cues: Cue[] }) {
  const { draft, change } = useMaking();
  const cue = cues.find((each) => draft.has([...path, each]));
  const blank: Record<Cue, unknown> = {
    at: '',
    between: '',
    when: { arrives: '' },
    after: { action: ACTIONS[0] },
  };

  function choose(next: string) {
    const bare = cues.reduce((left, each) => left.with([...path, each], undefined), draft);

    change(bare.with([...path, next], blank[next as Cue]));
  }

  return (
    <>
      <Select
        label="When"
        value={cue ?? cues[0]}
        options={cues.map((each) => [each, CUES[each]] as const)}
        onChange={choose}
      />
      {(cue ?? cues[0]) === 'at' && <TextField path={[...path, 'at']} label="Time" example="07:35" />}
      {cue === 'between' && (
        <TextField path={[...path, 'between']} label="Between" example="07:35..07:40" keep />
      )}
      {(cue ?? cues[0]) === 'when' && <MovementFields path={[...path, 'when']} />}
      {cue === 'after' && <ActionFields path={[...path, 'after']} />}
    </>
  );
}

function MovementFields({ path }: { path: Path }) {
  const { chart, draft, change } = useMaking();
  const move = Object.keys(MOVES).find((each) => draft.has([...path, each])) ?? 'arrives';
  const place = [...path, move];
  const working = chart.timetable.workings.find(({ id }) => id === draft.textAt([...path, 'train']));
  const places = [...new Set(working?.calls.map((call) => placeName(chart.layout, call)))];

  return (
    <>
      <NameField path={[...path, 'train']} label="Train" kind="train" />
      <Select
        label="Does what"
        value={move}
        options={Object.entries(MOVES)}
        onChange={(next) => change(draft.with(place, undefined).with([...path, next], ''))}
      />
      {move === 'passes' && <NameField path={place} label="Signal" kind="signal" />}
      {move === 'enters' && <NameField path={place} label="Track" kind="track" />}
      {(move === 'arrives' || move === 'leaves') && (
        <ChoiceField path={place} label="Place" options={places} />
      )}
    </>
  );
}

function ActionFields({ path }: { path: Path }) {
  const { draft, change } = useMaking();
  const action = draft.textAt([...path, 'action']);

  return (
    <>
      <Select
        label="Does what"
        value={action}
        options={Object.entries(ACTION_NAMES)}
        onChange={(next) => change(draft.with(path, { action: next }))}
      />
      {NARROWED_BY[ACTIONS.find((each) => each === action) ?? 'acknowledge-alarms'].map((key) => (
        <Narrowing key={key} path={[...path, key]} by={key} />
      ))}
    </>
  );
}

function Narrowing({ path, by }: { path: Path; by: (typeof NARROWED_BY)[Action][number] }) {
  const field = { path, label: capitalised(by), none: 'Any' };

  switch (by) {
    case 'lever':
      return <TextField path={path} label="Lever" example="Any" />;
    case 'code':
      return (
        <ChoiceField {...field} options={ALL_CODES.map((code) => [code, BELL_CODES[code].name] as const)} />
      );
    case 'phrase':
      return (
        <ChoiceField {...field} options={ALL_PHRASES.map((each) => [each, PHRASES[each].label] as const)} />
      );
    default:
      return <NameField {...field} kind={by} />;
  }
}
