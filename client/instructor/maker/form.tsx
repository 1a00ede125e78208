/** The whole exercise as a form. */

import { AIDS, ALL_AIDS, LEVELS } from '../../../shared/exercise.ts';
import { capitalised } from '../../../shared/wording.ts';
import { hoursAndMinutes } from '../../shell/wording.ts';
import { CueFields } from './cues.tsx';
import type { Path } from './draft.ts';
import {
  AddButton,
  ChoiceField,
  Errors,
  FlagField,
  MemberField,
  NameField,
  RemoveButton,
  TextField,
  useMaking,
} from './fields.tsx';
import { Trigger, WeatherFields } from './triggers.tsx';

const keys = (...names: string[]): Path[] => names.map((name) => [name]);

export function ExerciseForm() {
  const { draft, change } = useMaking();

  return (
    <>
      <section class="card" aria-label="Briefing">
        <h2>Briefing</h2>
        <TextField path={['title']} label="Title" keep />
        <TextField path={['summary']} label="Summary, for its card" />
        <TextField path={['briefing']} label="What the trainee is told" rows={4} keep />
        <div class="maker-fields">
          <ChoiceField
            path={['level']}
            label="Level"
            options={LEVELS.map((level) => [level, capitalised(level)] as const)}
          />
          <TextField path={['pass']} label="Pass mark" example="70" />
        </div>
        <Errors within={keys('title', 'summary', 'briefing', 'level', 'pass')} />
      </section>
      <Setting />
      <section class="card" aria-label="Triggers">
        <h2>What goes wrong</h2>
        <p class="note">
          Click equipment on the diagram to add a fault. Trainees are never sent any of this.
        </p>
        {draft.itemsAt(['triggers']).map((path, index) => (
          <Trigger key={index} path={path} name={`Trigger ${index + 1}`} />
        ))}
        <div>
          <AddButton onClick={() => change(draft.adding(['triggers'], { at: '' }))}>Add a trigger</AddButton>
        </div>
      </section>
      <section class="card" aria-label="Objectives">
        <h2>Objectives</h2>
        {draft.itemsAt(['objectives']).map((path, index) => (
          <Objective key={index} path={path} name={`Objective ${index + 1}`} />
        ))}
        <div>
          <AddButton
            onClick={() => change(draft.adding(['objectives'], { text: '', when: { arrives: '' } }))}
          >
            Add an objective
          </AddButton>
        </div>
      </section>
    </>
  );
}

function Setting() {
  const { chart, draft, change } = useMaking();
  const { start, workings } = chart.timetable;
  const listed = draft.itemsAt(['trains']).length;

  return (
    <section class="card" aria-label="Setting">
      <h2>Setting</h2>
      <div class="maker-fields">
        <TextField path={['start']} label="Starts at" example={hoursAndMinutes(start)} />
        <TextField path={['limit']} label="Time limit" example="20 min" keep />
        <WeatherFields path={['weather']} />
      </div>
      <details>
        <summary>Trains: {listed > 0 ? `${listed} chosen` : 'the whole timetable'}</summary>
        <div class="maker-trains">
          {workings.map(({ id, calls }) => (
            <MemberField
              key={id}
              path={['trains']}
              value={id}
              label={`${id} ${hoursAndMinutes(calls[0].depart ?? 0)}`}
            />
          ))}
        </div>
      </details>
      <h3 class="eyebrow">Posts that trainees hold</h3>
      {draft.itemsAt(['posts']).map((path) => {
        const kind = draft.has([...path, 'train']) ? 'train' : 'box';

        return (
          <div key={path.join()} class="maker-fields maker-effect">
            <NameField
              path={[...path, kind]}
              label={kind === 'box' ? 'Signaller at' : 'Driver of'}
              kind={kind}
            />
            <RemoveButton label="Remove the post" onClick={() => change(draft.removing(path))} />
          </div>
        );
      })}
      <div class="dialog-buttons">
        <AddButton onClick={() => change(draft.adding(['posts'], { box: '' }))}>Signaller</AddButton>
        <AddButton onClick={() => change(draft.adding(['posts'], { train: '' }))}>Driver</AddButton>
      </div>
      <h3 class="eyebrow">Aids allowed</h3>
      <div>
        {ALL_AIDS.map((aid) => (
          <MemberField key={aid} path={['aids']} value={aid} label={AIDS[aid]} />
        ))}
      </div>
      <Errors within={keys('start', 'limit', 'weather', 'trains', 'posts', 'aids')} />
    </section>
  );
}

function Objective({ path, name }: { path: Path; name: string }) {
  const { draft, change } = useMaking();

  return (
    <fieldset class="maker-item" aria-label={name}>
      <header>
        <h3>{name}</h3>
        <RemoveButton label={`Remove ${name}`} onClick={() => change(draft.removing(path))} />
      </header>
      <TextField path={[...path, 'text']} label="In words" example="Get the express away on time" keep />
      <div class="maker-fields">
        <CueFields path={path} cues={['when', 'after']} />
        <TextField path={[...path, 'by']} label="By" example="The end" />
      </div>
      <div>
        <FlagField
          path={[...path, 'hidden']}
          label="Hidden until the result, because it would give the script away"
        />
        <FlagField path={[...path, 'optional']} label="Optional: missing it costs marks, but does not fail" />
      </div>
      <Errors within={[path]} />
    </fieldset>
  );
}
