/** A lesson's steps, checked against its railway and its one post. */

import type { ExercisePost } from '../../../shared/exercise.ts';
import { PARTS, type Exhibit, type Lesson } from '../../../shared/lesson.ts';
import { valuesIn } from '../reading/written.ts';
import type { ScriptedStep, Sign } from './exercise.ts';
import type { ExhibitEntry, LessonEntry, SignEntry, StepEntry } from './lesson-format.ts';
import type { Names } from './names.ts';
import { PostNames } from './post-names.ts';
import { readMovement } from './read-cues.ts';
import { readTask } from './read-task.ts';

/** Characters. More would push the railway off a tablet's screen; and words that pass by themselves must be few. */
const LONGEST_TEXT = 400;
const LONGEST_PASSING_TEXT = 160;

export function readSteps(written: LessonEntry, posts: ExercisePost[], names: Names): ScriptedStep[] {
  const { problems } = names;

  if (posts.length > 1) problems.error(written.source, 'A lesson is for one post.', 'Leave one in "posts".');
  if (written.steps?.length === 0) problems.error(written.source, 'The lesson has no steps.', 'Add some.');
  if (posts.length === 0) return [];

  const own = new PostNames(names, posts[0]);

  return written.steps?.map((entry) => readStep(entry, own)) ?? [];
}

export const lessonOf = (written: LessonEntry, steps: ScriptedStep[]): Lesson => ({
  steps: steps.map(({ told }) => told),
  learnt: valuesIn(written.learnt ?? []),
});

function readStep(entry: StepEntry, own: PostNames): ScriptedStep {
  const { names } = own;
  const { source, when, until, wait, pace } = entry;
  const text = entry.text?.value ?? '';
  const watched = Boolean(when ?? until ?? wait);
  const longest = watched ? LONGEST_PASSING_TEXT : LONGEST_TEXT;

  if (entry.do && watched)
    names.problems.error(
      source,
      'This step both asks for something and waits for something.',
      'Make it two steps.',
    );
  if (when && until)
    names.problems.error(source, 'This step has when and until.', 'Give it just one of them.');
  if (pace && !watched)
    names.problems.error(pace.source, 'The clock stands in this step, so it has no pace.', 'Take it out.');
  if (text.length > longest)
    names.problems.warn(
      source,
      `This step's text is over ${longest} characters.`,
      'Move some to another step.',
    );

  return {
    source,
    told: {
      text,
      shows: entry.show?.flatMap((exhibit) => readExhibit(exhibit, own) ?? []) ?? [],
      aspects: valuesIn(entry.aspects ?? []),
      task: entry.do && readTask(entry.do, own),
      refused: entry.do?.refused?.value ?? false,
      watched,
    },
    awaits: when ? readMovement(when, names) : until && readSign(until, own),
    wait: wait?.value ?? 0,
    pace: Number(pace?.value ?? 1),
  };
}

function readExhibit(entry: ExhibitEntry, own: PostNames): Exhibit | undefined {
  const { names } = own;
  const keys = ['signal', 'points', 'track', 'berth', 'section', 'lever', 'part'] as const;
  const kind = names.oneKey(entry, keys, 'This "show"');
  if (!kind) return undefined;

  if (kind === 'part') {
    const part = entry.part?.value;

    return part && own.has(PARTS[part], `The part ${part}`, entry.source) ? { kind, part } : undefined;
  }

  const view = kind === 'lever' || kind === 'section' ? 'frame' : 'panel';
  if (!own.has(view, `Showing "${kind}"`, entry.source)) return undefined;

  if (kind === 'lever') {
    const number = own.lever(entry.lever);

    return number === undefined ? undefined : { kind, number };
  }

  const id =
    kind === 'section' ? own.section(entry.section) : names.id(kind === 'berth' ? 'exit' : kind, entry[kind]);

  return id === undefined ? undefined : { kind, id };
}

function readSign(entry: SignEntry, own: PostNames): Sign | undefined {
  const kind = own.names.oneKey(entry, ['code', 'aws', 'speed', 'stopped'], 'This "until"');
  if (!kind || !own.has(kind === 'code' ? 'frame' : 'cab', `Waiting for "${kind}"`, entry.source))
    return undefined;

  const { code, aws, speed, stopped } = entry;

  if (stopped?.value === false)
    own.names.problems.error(stopped.source, '"stopped" cannot be false.', 'Wait for a "speed" instead.');

  if (code?.value) return { kind: 'code', code: code.value };
  if (aws?.value) return { kind: 'aws', sound: aws.value };

  return { kind: 'speed', speed: speed?.value ?? 0 };
}
