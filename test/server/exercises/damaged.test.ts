import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { written } from './sitting.ts';

const RAILWAY = 'kesterby-junction';
const TEXTS = ['exercises', 'lessons'].flatMap((kind) =>
  readdirSync(`maps/${RAILWAY}/${kind}`).map((name) =>
    readFileSync(`maps/${RAILWAY}/${kind}/${name}`, 'utf8'),
  ),
);

test('a damaged exercise or lesson is read or refused, and never throws', () => {
  const scrap = fc.constantFrom(
    '',
    '0',
    '-1',
    '99:99',
    '[]',
    '{}',
    '*a',
    '"',
    '__proto__',
    '1e99',
    '109',
    'panel',
  );

  fc.assert(
    fc.property(fc.constantFrom(...TEXTS), fc.nat(), scrap, (text, pick, word) => {
      // Prose would take most of the blows, and come to no harm.
      const values = [...text.matchAll(/(?<=: |\[)[^\s,{}[\]]+(?=[,\]\n]| \})/g)];
      const { index, 0: value } = values[pick % values.length];
      const { map, errors } = written(
        RAILWAY,
        text.slice(0, index) + word + text.slice(index + value.length),
      );

      expect(map === undefined).toBe(errors.length > 0);
      for (const { message } of errors) expect(message).not.toMatch(/undefined|NaN/);
    }),
    { seed: 1, numRuns: 300 },
  );
});
