/** What a lesson's step asks the learner to do. */

import { TOKEN_ACTIONS } from '../../../shared/commands.ts';
import type { ExercisePost } from '../../../shared/exercise.ts';
import { NEEDLES } from '../../../shared/frames.ts';
import type { Task } from '../../../shared/lesson.ts';
import { EMERGENCY, FULL_POWER } from '../../../shared/stock.ts';
import { alternatives, quoted } from '../reading/wording.ts';
import type { TaskEntry, TASKS } from './lesson-format.ts';
import type { PostNames } from './post-names.ts';

type Action = (typeof TASKS)[number];

const KEYS = ['signal', 'points', 'section', 'lever', 'code', 'to'] as const;

/** Where each action is done, and the keys that it needs. */
const NEEDS: Record<Action, [ExercisePost['view'], ...(typeof KEYS)[number][]]> = {
  'set-route': ['panel', 'signal', 'to'],
  'cancel-route': ['panel', 'signal'],
  'key-points': ['panel', 'points', 'to'],
  why: ['panel', 'signal'],
  lever: ['frame', 'lever', 'to'],
  bell: ['frame', 'section', 'code'],
  peg: ['frame', 'section', 'to'],
  token: ['frame', 'section', 'to'],
  power: ['cab', 'to'],
  brake: ['cab', 'to'],
  reverser: ['cab', 'to'],
  aws: ['cab'],
};

const notchesUpTo = (most: number): string[] => Array.from({ length: most + 1 }, (_, notch) => String(notch));

export function readTask(entry: TaskEntry, own: PostNames): Task | undefined {
  const { problems } = own.names;
  const action = entry.action?.value;
  if (action === undefined) return undefined;

  const [view, ...needed] = NEEDS[action];
  const errorsBefore = problems.errors.length;
  if (!own.has(view, `The action ${action}`, entry.source)) return undefined;

  for (const key of KEYS) {
    if (needed.includes(key) && !entry[key])
      problems.error(entry.source, `The action ${action} needs "${key}".`, 'Add it.');
    if (!needed.includes(key) && entry[key])
      problems.error(entry[key].source, `The action ${action} has no "${key}".`, 'Take it out.');
  }

  const task = taskOf(action, entry, own);

  return problems.errors.length === errorsBefore ? task : undefined;
}

/** Whatever is missing or wrong has been reported, and the task is then thrown away. */
function taskOf(action: Action, entry: TaskEntry, own: PostNames): Task {
  const { names, post } = own;
  const [box, train] = [post.id, post.id];
  const signal = names.id('signal', entry.signal)!;
  const section = own.section(entry.section)!;

  function to<const Choice extends string>(choices: readonly Choice[]): Choice {
    const written = entry.to?.value;
    const chosen = choices.find((choice) => choice.toLowerCase() === written?.toLowerCase());

    if (written !== undefined && chosen === undefined) {
      const fault = `The action ${action} cannot be to ${quoted(written)}.`;
      names.problems.error(entry.to!.source, fault, `Write ${alternatives(choices)}.`);
    }

    return chosen!;
  }

  switch (action) {
    case 'set-route':
      return { kind: action, signal, exit: names.id('exit', entry.to)! };
    case 'cancel-route':
    case 'why':
      return { kind: action, signal };
    case 'key-points':
      return { kind: action, points: names.id('points', entry.points)!, key: to(['N', 'C', 'R']) };
    case 'lever':
      return { kind: action, box, lever: own.lever(entry.lever)!, to: to(['N', 'R']) };
    case 'bell':
      return { kind: 'ring', box, section, code: entry.code?.value ?? 'call-attention' };
    case 'peg':
      return { kind: action, box, section, to: to(NEEDLES) };
    case 'token':
      return { kind: action, box, section, action: to(TOKEN_ACTIONS) };
    case 'power':
    case 'brake':
      return {
        kind: action,
        train,
        notch: Number(to(notchesUpTo(action === 'power' ? FULL_POWER : EMERGENCY))),
      };
    case 'reverser':
      return { kind: action, train, position: to(['forward', 'neutral', 'reverse']) };
    case 'aws':
      // It is letting go that acknowledges.
      return { kind: 'aws-button', train, pressed: false };
  }
}
