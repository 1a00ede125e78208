import { describe, expect, test } from 'vitest';
import { loadMap } from '../../../server/library/load-map.ts';
import { playEpisode, replayEpisode } from '../../../server/verify/episode.ts';
import { verify } from '../../../server/verify/verify.ts';
import { seconds } from '../../../shared/units.ts';
import { eachShipped, isLarge } from '../shipped-maps.ts';

const station = loadMap('sundarvati-road', { timetable: null }).map!;

test.each(eachShipped())('random play finds no violation on $id', ({ map }) => {
  const hours = isLarge(map) ? 1 : 2;
  const verdict = verify(map, { hours, seed: 1 });

  expect(verdict.violations).toEqual([]);
  expect(verdict.simulatedHours).toBe(hours);
  expect(verdict.commands).toBeGreaterThan(hours * 500);
  expect(verdict.moves.main).toBeGreaterThan(10);
});

test('random play gives every kind of signalling command, and every fault of the signalling', () => {
  const commands = [1, 2, 3, 4].flatMap((seed) =>
    playEpisode(station, seed).commands.map((it) => it.command),
  );
  const kinds = new Set(commands.map((it) => (it.kind === 'fail' ? it.fault.kind : it.kind)));
  const wanted =
    `set-route cancel-route restore-route auto-working replace-signal override-tracks emergency-release
    collar-signal key-points collar-points crank-handle wind-points acknowledge-alarms authorise change-ends admit mend
    stuck-occupied flickering hides-trains obstructed no-detection filament indicator-lamp flasher mains`.split(
      /\s+/,
    );

  expect(wanted.filter((kind) => !kinds.has(kind as any))).toEqual([]);
});

test('one seed always gives one episode', () => {
  expect(playEpisode(station, 7, seconds(900))).toEqual(playEpisode(station, 7, seconds(900)));
});

describe('with no points locked by any route', () => {
  const broken = { ...station, tables: { ...station.tables, locks: station.tables.locks.map(() => []) } };

  test('a violation comes with its seed and a short list of commands that bring it about', () => {
    // One that comes early is quick to shorten.
    const seed = [...Array(20).keys()].find((it) => playEpisode(broken, it, seconds(540)).violation)!;
    const [violation] = verify(broken, { hours: 0.15, seed }).violations;
    const { monitor } = replayEpisode(broken, violation.seed, violation.commands, violation.tick);

    expect(violation.commands.length).toBeLessThanOrEqual(8);
    expect(monitor.violations[0]).toMatchObject({ tick: violation.tick, text: violation.text });
    expect(playEpisode(broken, violation.seed).violation!.kind).toBe(violation.kind);
  });
});
