/** The turns of phrase that the readers' messages share. */

import { distance } from 'fastest-levenshtein';
import { spend } from '../effort.ts';

const LONGEST_QUOTATION = 60;
const LONGEST_SENTENCE = 200;
const LONGEST_LIST = 24;

/** Text made short, and safe to print on a terminal. */
export function printable(text: string, longest = LONGEST_SENTENCE): string {
  return (text.length > longest ? `${text.slice(0, longest)}…` : text).replace(/\p{Cc}+/gu, ' ');
}

export const quoted = (text: string): string => `"${printable(text, LONGEST_QUOTATION)}"`;

/** `a, b or c`. */
export function alternatives(names: readonly string[]): string {
  if (names.length > LONGEST_LIST) return `${names.slice(0, LONGEST_LIST).join(', ')}…`;

  return names.length < 2 ? names.join('') : `${names.slice(0, -1).join(', ')} or ${names.at(-1)}`;
}

/** The known name that `name` is most likely a slip for, if any is near enough. */
export function nearest(name: string, known: readonly string[]): string | undefined {
  if (name.length > LONGEST_QUOTATION) return undefined;

  spend(40 * known.length);

  let best: string | undefined;
  let bestDistance = Math.min(name.length, Math.max(3, name.length / 2));

  for (const candidate of known) {
    const apart = distance(name.toLowerCase(), candidate.toLowerCase());

    if (apart < bestDistance) {
      best = candidate;
      bestDistance = apart;
    }
  }

  return best;
}

/** The remedy for a name that is not known. */
export function suggestion(name: string, known: readonly string[]): string {
  if (known.length === 0) return 'There are none: add it to the map, or take this out.';

  const guess = nearest(name, known);

  return guess === undefined ? `Use ${alternatives(known)}.` : `Did you mean ${quoted(guess)}?`;
}
