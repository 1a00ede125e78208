/** The driver's keys and gamepad buttons: what each does, and how the help describes it. */

import type { Action } from './actions.ts';

/** By `KeyboardEvent.key`, in lower case. */
export const KEY_ACTIONS: ReadonlyMap<string, Action> = new Map([
  ['arrowup', 'faster'],
  ['arrowdown', 'slower'],
  ['a', 'more-power'],
  ['z', 'less-power'],
  ['.', 'more-brake'],
  [',', 'less-brake'],
  ['x', 'emergency'],
  ['f', 'forward'],
  ['n', 'neutral'],
  ['r', 'reverse'],
  [' ', 'aws'],
  ['h', 'horn'],
  ['d', 'doors'],
  ['e', 'change-ends'],
  ['c', 'couple'],
  ['u', 'divide'],
  ['i', 'isolate'],
  ['p', 'plunger'],
  ['g', 'ground-frame'],
  ['v', 'radio'],
  ['b', 'speak'],
  ['k', 'route-knowledge'],
  ['l', 'report'],
]);

export const CAB_KEYS: { keys: string; does: string }[] = [
  { keys: '↑', does: 'Go faster: ease the brake, then take power' },
  { keys: '↓', does: 'Go slower: ease the power, then brake' },
  { keys: 'Space', does: 'Acknowledge the AWS or TPWS (press and release)' },
  { keys: 'A / Z', does: 'More / less power' },
  { keys: '. / ,', does: 'More / less brake' },
  { keys: 'X', does: 'Emergency brake' },
  { keys: 'F / N / R', does: 'Reverser forward / neutral / reverse' },
  { keys: 'D', does: 'Open or shut the doors' },
  { keys: 'H', does: 'Sound the horn' },
  { keys: 'E', does: 'Change ends' },
  { keys: 'C / U', does: 'Couple / divide, where booked' },
  { keys: 'I', does: 'Isolate a failed AWS, or restore it' },
  { keys: 'P', does: 'Press the train-waiting plunger, at a signal with a “D” sign' },
  { keys: 'G', does: 'Work a ground frame: ask for it, reverse its points, clear its signal' },
  { keys: 'V', does: 'Pick up the radio, or put it down' },
  { keys: 'B', does: 'Repeat an authority back, or make the report that is due' },
  { keys: 'K', does: 'Show or hide route knowledge' },
  { keys: 'L', does: 'Show or hide the report on your run' },
];

/** By their numbers in the standard mapping, and named as on an Xbox pad. */
export const PAD_BUTTONS: { name: string; action: Action }[] = [
  { name: 'A', action: 'aws' },
  { name: 'B', action: 'doors' },
  { name: 'X', action: 'horn' },
  { name: 'Y', action: 'change-ends' },
  { name: 'LB', action: 'less-brake' },
  { name: 'RB', action: 'less-power' },
  { name: 'LT', action: 'more-brake' },
  { name: 'RT', action: 'more-power' },
  { name: 'Back', action: 'report' },
  { name: 'Start', action: 'occasional' },
  { name: 'L3', action: 'route-knowledge' },
  { name: 'R3', action: 'emergency' },
  { name: '↑', action: 'faster' },
  { name: '↓', action: 'slower' },
  { name: '←', action: 'reverser-down' },
  { name: '→', action: 'reverser-up' },
];

export const CAB_GAMEPAD: { keys: string; does: string }[] = [
  { keys: '↑ / ↓', does: 'Go faster / slower, on the direction pad or left stick' },
  { keys: '← / →', does: 'Reverser towards reverse / forward' },
  { keys: 'RT / RB', does: 'More / less power' },
  { keys: 'LT / LB', does: 'More / less brake' },
  { keys: 'A', does: 'Acknowledge the AWS or TPWS' },
  { keys: 'B / X / Y', does: 'Doors / horn / change ends' },
  { keys: 'Start', does: 'Couple, divide, isolate, press the plunger or speak: whichever is offered' },
  { keys: 'Back', does: 'Show or hide the report' },
  { keys: 'L3 / R3', does: 'Click the left stick for route knowledge, the right for the emergency brake' },
];

/** The gamepad's button for each key that a prompt may name. */
export const PAD_FOR_KEY: Record<string, string> = {
  '↑': '↑',
  '↓': '↓',
  Space: 'A',
  D: 'B',
  E: 'Y',
  F: '→',
  C: 'Start',
  U: 'Start',
  I: 'Start',
  P: 'Start',
  B: 'Start',
  X: 'R3',
};
