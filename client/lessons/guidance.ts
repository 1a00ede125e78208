/** What a step's task asks for, in words, and where on the page each thing that a lesson points at is found. */

import { BELL_CODES } from '../../shared/bell-codes.ts';
import type { Chart } from '../../shared/chart.ts';
import { otherEnd, sectionOf } from '../../shared/frames.ts';
import { NONE } from '../../shared/layout.ts';
import type { Exhibit, Part, Task } from '../../shared/lesson.ts';
import { EMERGENCY, FULL_SERVICE } from '../../shared/stock.ts';
import { controlOf, leverControl } from '../frame/logic/controls.ts';
import { boxNameAt } from '../frame/logic/neighbours.ts';
import { counted } from '../shell/wording.ts';

export interface Guidance {
  says: string;
  /** Another way to do it, or how. */
  aside?: string;
  /** Selectors: the place to press, and the control to give the focus to, where that is another. */
  target: string;
  control?: string;
}

const PARTS: Record<Part, string> = {
  trains: '.nx-trains',
  why: '.nx-inspector',
  diagram: '[aria-label="Box diagram"]',
  window: '.sb-window',
  register: '[aria-label="Train register"]',
  speedometer: '.cab-desk [aria-label="Speed"]',
  sunflower: '.cab-sunflower',
  'signal-ahead': '.cab-signal',
  'route-strip': '.cab-strip',
};

const KEY_WORDS = { N: 'normal', C: 'centre', R: 'reverse' };
const KEY_PLACES = { N: 'N, on its left', C: 'the centre', R: 'R, on its right' };
const NEEDLE_WORDS = { normal: 'Normal', 'line-clear': 'Line Clear', 'train-on-line': 'Train on Line' };
const TOKEN_WORDS = {
  withdraw: 'Withdraw a token.',
  'hand-over': 'Hand the token over.',
  'take-back': 'Take the token back.',
  replace: 'Put the token back in the instrument.',
};
const REVERSER = ['reverse', 'neutral', 'forward'];

/** Every control has a name for screen readers, which serves to find it by. */
const named = (name: string): string => `[aria-label="${CSS.escape(name)}"]`;
const inBox = (control: string): string => `[data-control="${CSS.escape(control)}"]`;

export const buttonAt = (signal: string): string => `.nx-control-button${named(`Signal ${signal}`)}`;

function neighbourOver(chart: Chart, box: string, section: string): string {
  const end = chart.sectionEnds.findIndex(
    (it, at) => chart.layout.boxes[it.box].id === box && chart.sections[sectionOf(at)].id === section,
  );

  return boxNameAt(chart, otherEnd(end));
}

/** `post` is the ID of the learner's box or train. */
export function selectorOf(exhibit: Exhibit, chart: Chart, post: string): string {
  switch (exhibit.kind) {
    case 'signal':
      return named(`Why? ${exhibit.id}`);
    case 'points':
      return named(`Points ${exhibit.id}`);
    case 'track':
      return named(`Track ${exhibit.id}`);
    case 'berth':
      return named(`Berth ${exhibit.id}`);
    case 'section':
      return `.sb-section${named(neighbourOver(chart, post, exhibit.id))}`;
    case 'lever':
      return inBox(leverControl(exhibit.number));
    case 'part':
      return PARTS[exhibit.part];
  }
}

const onHandle = (kind: string, notch: number) => ({
  target: `.cab-${kind} li:nth-child(${notch + 1})`,
  control: `.cab-${kind} input`,
});

function markOf(kind: 'power' | 'brake', notch: number): string {
  if (notch === 0) return 'Off';

  return (kind === 'brake' && { [FULL_SERVICE]: 'Full', [EMERGENCY]: 'Emer' }[notch]) || String(notch);
}

/** A route takes two pushes, and `halfway` is between them. */
export function guidanceFor(task: Task, chart: Chart, halfway: boolean): Guidance {
  switch (task.kind) {
    case 'set-route':
      return halfway
        ? exitOf(task.exit, chart)
        : { says: `Push the button at signal ${task.signal}.`, target: buttonAt(task.signal) };
    case 'cancel-route':
      return {
        says: `Pull the button at signal ${task.signal}.`,
        aside: 'Right-click it, hold a finger on it, or press Delete.',
        target: buttonAt(task.signal),
      };
    case 'key-points':
      return {
        says: `Turn key ${task.points} to ${KEY_PLACES[task.key]}.`,
        target: named(`Key ${task.points} ${KEY_WORDS[task.key]}`),
      };
    case 'why':
      return {
        says: `Push signal ${task.signal} itself, to ask why.`,
        target: selectorOf({ kind: 'signal', id: task.signal }, chart, ''),
      };
    case 'lever':
      return {
        says: task.to === 'R' ? `Pull lever ${task.lever}.` : `Put lever ${task.lever} back.`,
        target: inBox(controlOf(task)),
      };
    case 'ring': {
      const { beats } = BELL_CODES[task.code];
      const grouped = beats.includes('-');
      const code = grouped ? beats : counted(Number(beats), 'beat');

      return {
        says: `Tap ${code} to ${neighbourOver(chart, task.box, task.section)}.`,
        aside: grouped ? 'Leave a pause at each dash.' : 'Each press of the tapper is a beat.',
        target: inBox(controlOf(task)),
      };
    }
    case 'peg':
      return { says: `Turn the handle to ${NEEDLE_WORDS[task.to]}.`, target: inBox(controlOf(task)) };
    case 'token':
      return { says: TOKEN_WORDS[task.action], target: inBox(controlOf(task)) };
    case 'power':
    case 'brake':
      return {
        says: `Move the ${task.kind} handle to ${markOf(task.kind, task.notch)}.`,
        aside: 'Press the mark, or use ↑ and ↓.',
        ...onHandle(task.kind, task.notch),
      };
    case 'reverser':
      return {
        says: `Move the reverser to ${task.position}.`,
        ...onHandle(task.kind, REVERSER.indexOf(task.position)),
      };
    case 'aws-button':
      return {
        says: 'Press AWS reset, and let go.',
        aside: 'The space bar does it too.',
        target: '.cab-aws button',
      };
  }
}

function exitOf(id: string, { layout }: Chart): Guidance {
  const isSignal = layout.exits.find((exit) => exit.id === id)?.signal !== NONE;

  return isSignal
    ? { says: `Now push the exit, at signal ${id}.`, target: buttonAt(id) }
    : { says: `Now push the exit, ${id}.`, target: named(`Exit ${id}`) };
}
