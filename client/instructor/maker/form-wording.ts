/** The server's problems are about a file. Somebody who fills in the form has never seen its keys or its lines. */

import type { Draft } from './draft.ts';

/** The fields that the form leaves empty at first, by their keys. */
const FIELDS: Partial<Record<string, string>> = {
  title: 'Title',
  briefing: 'What the trainee is told',
  limit: 'Time limit',
  text: 'In words',
  train: 'Train',
};

const ITEMS = { triggers: 'Trigger', objectives: 'Objective' };

/** Any other message is plain enough as it is. */
export function inFormWords(message: string): string {
  const [, place = '', key = ''] = /^(.*) has no "(\w+)"\. Add it/.exec(message) ?? [];
  // A call has a text too, under another label.
  const field = key === 'text' && place !== 'objectives' ? undefined : FIELDS[key];

  if (field) return `Fill in "${field}".`;
  if (message.startsWith('This "when" is not complete.')) return 'Choose the place, signal or track.';

  return message;
}

/** The name in the form of the trigger or objective that is written on this line. */
export function itemOnLine(draft: Draft, line: number): string | undefined {
  for (const [list, name] of Object.entries(ITEMS)) {
    const index = draft.itemsAt([list]).findIndex((path) => draft.covers(path, line));

    if (index >= 0) return `${name} ${index + 1}`;
  }

  return undefined;
}
