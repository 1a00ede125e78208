/** The driver's keys: what each does, and how the help describes it. */

export type KeyAction =
  | 'faster'
  | 'slower'
  | 'more-power'
  | 'less-power'
  | 'more-brake'
  | 'less-brake'
  | 'emergency'
  | 'forward'
  | 'neutral'
  | 'reverse'
  | 'aws'
  | 'horn'
  | 'doors'
  | 'change-ends'
  | 'route-knowledge';

/** By `KeyboardEvent.key`, in lower case. */
export const KEY_ACTIONS: ReadonlyMap<string, KeyAction> = new Map([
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
  ['k', 'route-knowledge'],
]);

export const CAB_KEYS: { keys: string; does: string }[] = [
  { keys: '↑', does: 'Go faster: ease the brake, then take power' },
  { keys: '↓', does: 'Go slower: ease the power, then brake' },
  { keys: 'Space', does: 'Acknowledge the AWS horn (press and release)' },
  { keys: 'A / Z', does: 'More / less power' },
  { keys: '. / ,', does: 'More / less brake' },
  { keys: 'X', does: 'Emergency brake' },
  { keys: 'F / N / R', does: 'Reverser forward / neutral / reverse' },
  { keys: 'D', does: 'Open or shut the doors' },
  { keys: 'H', does: 'Sound the horn' },
  { keys: 'E', does: 'Change ends' },
  { keys: 'K', does: 'Show or hide route knowledge' },
];
