/** How a replay is worked, for the help that the shell shows. */
export const REPLAY_KEYS: { keys: string; does: string }[] = [
  { keys: 'Space', does: 'Play or pause' },
  { keys: ', and .', does: 'Step a second back or on' },
  { keys: 'Shift ← and →', does: 'Go a minute back or on' },
  { keys: 'Page Up and Down', does: 'Go to the previous or next event' },
  { keys: 'Home and End', does: 'Go to the start or the end' },
  { keys: '< and >', does: 'Play slower or faster' },
  { keys: 'V', does: 'Choose a view' },
  { keys: 'G', does: 'Show or hide the train graph' },
  { keys: 'E', does: 'Show or hide the list of events' },
];
