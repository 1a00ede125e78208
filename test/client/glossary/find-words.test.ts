import { expect, test } from 'vitest';
import { findWords } from '../../../client/glossary/find-words.ts';
import { GLOSSARY } from '../../../client/glossary/words.ts';

const wordsIn = (text: string) =>
  findWords(text).flatMap(({ text, word }) => (word ? `${text}: ${word.name}` : []));

test('the longest word wins, in any letter case, and each is picked out once', () => {
  expect(
    wordsIn('Facing points lie in the overlap of route 10A, whose ROUTES hold points and an overlap.'),
  ).toEqual(['Facing points: Facing points', 'overlap: Overlap', 'route: Route', 'points: Points']);
});

test('part of a word is no word', () => {
  expect(wordsIn('It disappoints the cars en-route, which draws tokenless laws.')).toEqual([]);
});

test('nothing of the text is lost or changed', () => {
  const text = 'Signal 11 is on. <b>Route</b> (11A) is approach locked: $& route';

  expect(
    findWords(text)
      .map((run) => run.text)
      .join(''),
  ).toBe(text);
});

test('every way of writing a word leads to that word and no other', () => {
  for (const word of GLOSSARY) {
    for (const text of word.forms ?? [word.name, `${word.name}s`])
      expect(findWords(text)).toEqual([{ text, word }]);
  }
});
