/** Random play and mutants, on railways of lever frames. */

import { expect, test } from 'vitest';
import { loadMap } from '../../../server/library/load-map.ts';
import { playEpisode } from '../../../server/verify/episode.ts';
import { conditionsOf } from '../../../server/verify/mutation/conditions.ts';
import { coveringRule } from '../../../server/verify/mutation/cover.ts';
import { mutate } from '../../../server/verify/mutation/mutate.ts';
import { verify } from '../../../server/verify/verify.ts';
import { FRAME_RAILWAYS } from './frame-railways.ts';

const playedOn = (name: string, hours: number) => verify(FRAME_RAILWAYS[name], { hours, seed: 1 });

test('random play works three-position block, with its bells and releases, and switches a box out', () => {
  const { violations, blockWork } = playedOn('three-position block', 3);

  expect(violations).toEqual([]);
  for (const done of ['absolute', 'levers', 'codes', 'acceptances', 'releases', 'closings', 'breaches'])
    expect(blockWork![done], done).toBeGreaterThan(0);
});

test('random play sends trains through by token and by tokenless block', () => {
  const { violations, blockWork } = playedOn('a single line', 2);

  expect(violations).toEqual([]);
  for (const done of ['token', 'tokenless', 'tokens']) expect(blockWork![done], done).toBeGreaterThan(0);
});

test('with no block controls, what a random signalman does wrong is his own', () => {
  const { violations, incidents, blockWork } = playedOn('a double line with no controls', 2);

  expect(violations).toEqual([]);
  expect(incidents['not-enforced']).toBeGreaterThan(0);
  expect(blockWork!.breaches).toBeGreaterThan(0);
});

test('random play finds a frame whose signals need no bolts', () => {
  const map = FRAME_RAILWAYS['three-position block'];
  const levers = map.tables.levers.map((lever) => ({
    ...lever,
    needs: lever.needs.filter((need) => map.tables.levers[need.lever].kind !== 'lock'),
  }));

  expect(playEpisode({ ...map, tables: { ...map.tables, levers } }, 1).violation?.kind).toBe('locking');
});

test("the monitor catches every mutant of Orrendale's locks and block controls", () => {
  const map = loadMap('orrendale-line', { timetable: null }).map!;
  const tried = conditionsOf(map).filter((condition) => !coveringRule(map, condition));

  expect(tried.map(({ kind }) => kind)).toEqual(
    expect.arrayContaining(['bolt', 'bolt-holding', 'distant', 'block-control', 'overlap-track', 'locking']),
  );
  expect(mutate(map)).toMatchObject({ total: tried.length, survivors: [], unsafe: [] });
});
