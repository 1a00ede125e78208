import { useRef, useState } from 'preact/hooks';
import type { Chart } from '../../../shared/chart.ts';
import type { ExerciseProblem } from '../../../shared/classes.ts';
import type { RailwayCard } from '../../../shared/protocol.ts';
import { download } from '../../shell/download.ts';
import { Icon } from '../../shell/icon.tsx';
import { Trouble } from '../../shell/trouble.tsx';
import { useAttempt } from '../../shell/use-attempt.ts';
import { counted } from '../../shell/wording.ts';
import { Confirm } from '../confirm.tsx';
import { Page } from '../page.tsx';
import { StartButtons } from '../start-buttons.tsx';
import { Draft } from './draft.ts';
import { MakingContext, type Aim } from './fields.tsx';
import { fileNameFor, openExercise } from './files.ts';
import { ExerciseForm } from './form.tsx';
import { inFormWords, itemOnLine } from './form-wording.ts';
import { MakerDiagram } from './maker-diagram.tsx';
import { useCheck } from './use-check.ts';
import './maker.css';

interface Props {
  railways: RailwayCard[];
  railway: string;
  chart: Chart;
  /** The text of a new exercise, and of the one that was being made if there is one. */
  blank: string;
  first: string | undefined;
  onChange: (text: string) => void;
  /** With a text, that becomes the railway's draft. */
  onRailway: (railway: string, text?: string) => void;
}

export function Maker({ railways, railway, chart, blank, first, onChange, onRailway }: Props) {
  const [draft, setDraft] = useState(() => new Draft(first ?? blank));
  const [wantsText, setWantsText] = useState(false);
  const [aimed, setAimed] = useState<Aim>();
  const [clearing, setClearing] = useState(false);
  const { trouble, attempt } = useAttempt();
  const source = useRef<HTMLTextAreaElement>(null);
  const checked = useCheck(railway, draft);
  const { errors = [], warnings = [] } = checked ?? {};
  const isFresh = checked?.of === draft;
  const asText = wantsText || !draft.isReadable;

  function change(next: Draft) {
    setDraft(next);
    setAimed(undefined);
    onChange(next.text);
  }

  async function open(file: File) {
    const opened = await openExercise(file, railway, railways);

    if (opened.railway === railway) change(new Draft(opened.text));
    else onRailway(opened.railway, opened.text);
  }

  function showLine(line: number) {
    const from = draft.text.split('\n', line - 1).reduce((length, each) => length + each.length + 1, 0);

    setWantsText(true);
    requestAnimationFrame(() => {
      source.current?.setSelectionRange(from, `${draft.text}\n`.indexOf('\n', from));
      source.current?.focus();
    });
  }

  const bar = (
    <>
      <select
        class="btn"
        aria-label="Railway"
        value={railway}
        onChange={({ currentTarget }) => onRailway(currentTarget.value)}
      >
        {railways.map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </select>
      <div class="page-bar-end">
        <button class="btn" onClick={() => setClearing(true)}>
          Start afresh
        </button>
        <label class="btn maker-open">
          <Icon name="folder" size={18} /> Open a file
          <input
            class="read-aloud"
            type="file"
            accept=".yaml,.yml"
            onChange={({ currentTarget }) => {
              const file = currentTarget.files?.[0];

              if (file) attempt(() => open(file).finally(() => (currentTarget.value = '')));
            }}
          />
        </label>
        <button
          class="btn"
          onClick={() => download(new Blob([draft.text]), fileNameFor(draft.textAt(['title'])))}
        >
          <Icon name="download" size={18} /> Download
        </button>
      </div>
    </>
  );
  const aim = (next: Aim) => setAimed(next.path.join() === aimed?.path.join() ? undefined : next);

  return (
    <Page title="Make an exercise" bar={bar}>
      <MakingContext.Provider
        value={{ chart, draft, errors, checked: checked?.of ?? draft, change, aim, aimed }}
      >
        <div class="maker">
          <div class="maker-form">
            <div class="page-heading">
              <h1>Make an exercise</h1>
              <div class="choice-row" role="group" aria-label="Edit as">
                <button
                  aria-pressed={!asText}
                  disabled={!draft.isReadable}
                  onClick={() => setWantsText(false)}
                >
                  Form
                </button>
                <button aria-pressed={asText} onClick={() => setWantsText(true)}>
                  YAML
                </button>
              </div>
            </div>
            <Trouble text={trouble} />
            {asText ? (
              <textarea
                ref={source}
                class="text-field maker-source"
                aria-label="YAML"
                spellcheck={false}
                value={draft.text}
                onInput={({ currentTarget }) => {
                  setWantsText(true);
                  change(new Draft(currentTarget.value));
                }}
              />
            ) : (
              <ExerciseForm />
            )}
          </div>
          <div class="maker-side">
            <MakerDiagram />
            <section class="card maker-check" aria-label="Check">
              <strong role="status" data-sound={errors.length === 0}>
                {!isFresh
                  ? 'Checking…'
                  : errors.length > 0
                    ? counted(errors.length, 'error')
                    : 'Ready to take'}
              </strong>
              <StartButtons
                choice={{ railway, text: draft.text }}
                card={isFresh ? checked.briefing : undefined}
              />
              <Problems
                errors={errors}
                warnings={warnings}
                inForm={asText ? undefined : checked?.of}
                onShow={showLine}
              />
            </section>
          </div>
        </div>
      </MakingContext.Provider>
      {clearing && (
        <Confirm
          title="Start afresh?"
          warning="This draft is lost, unless you have downloaded it."
          action="Discard it"
          onConfirm={() => change(new Draft(blank))}
          onClose={() => setClearing(false)}
        />
      )}
    </Page>
  );
}

interface ProblemsProps {
  errors: ExerciseProblem[];
  warnings: ExerciseProblem[];
  /** The draft that was checked, if the form is showing. */
  inForm: Draft | undefined;
  onShow: (line: number) => void;
}

function Problems({ errors, warnings, inForm, onShow }: ProblemsProps) {
  const showItem = (name: string) =>
    document.querySelector(`.maker-item[aria-label="${name}"]`)?.scrollIntoView({ block: 'center' });

  return (
    <ul class="flags" aria-label="Problems">
      {[...errors, ...warnings].map(({ line, message }, index) => {
        const item = inForm && itemOnLine(inForm, line);

        return (
          <li key={index} data-grave={index < errors.length}>
            <Icon name={index < errors.length ? 'close' : 'warning'} size={17} />
            <span>
              {item && <button onClick={() => showItem(item)}>{item}</button>}
              {!item && line > 0 && <button onClick={() => onShow(line)}>Line {line}</button>}{' '}
              {inForm ? inFormWords(message) : message}
            </span>
          </li>
        );
      })}
    </ul>
  );
}
