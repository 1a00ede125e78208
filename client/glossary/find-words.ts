/** Cuts a text into plain runs and the railway words between them. */

import { GLOSSARY, type Word } from './words.ts';

export interface Run {
  text: string;
  word?: Word;
}

const BY_FORM = new Map(
  GLOSSARY.flatMap((word) =>
    (word.forms ?? [word.name, `${word.name}s`]).map((form) => [form.toLowerCase(), word] as const),
  ),
);

// The longest first, so that "facing points" is not taken for "points".
const FORMS = [...BY_FORM.keys()].sort((one, other) => other.length - one.length);
const ANY_FORM = new RegExp(`(?<![\\w-])(${FORMS.join('|').replaceAll('.', '\\.')})(?![\\w-])`, 'i');

/** A word is picked out only the first time that it comes. */
export function findWords(text: string): Run[] {
  const met = new Set<Word>();

  return text.split(ANY_FORM).flatMap((part, at): Run | [] => {
    const word = at % 2 === 1 ? BY_FORM.get(part.toLowerCase()) : undefined;
    if (!word || met.has(word)) return part === '' ? [] : { text: part };

    met.add(word);

    return { text: part, word };
  });
}
