import { describe, expect, test } from 'vitest';
import { chartOf } from '../../../server/game/chart.ts';
import { Recorder } from '../../../server/recording/recorder.ts';
import { GameState } from '../../../shared/game-state.ts';
import { END_OF_RECORDING, joinBytes } from '../../../shared/recording/blocks.ts';
import { MOST_FILE_BYTES } from '../../../shared/recording/format.ts';
import { Playhead } from '../../../shared/recording/playhead.ts';
import { openRecording } from '../../../shared/recording/recording.ts';
import { seconds } from '../../../shared/units.ts';
import { twoBoxes, WEST } from '../two-boxes/two-boxes.ts';
import { plain, Studio, testMap } from './studio.ts';
import { shippedMaps } from '../shipped-maps.ts';

test('a recording holds who gave each command, its refusal, and what was said', async () => {
  const studio = new Studio(twoBoxes)
    .take(WEST)
    .give({ kind: 'set-route', signal: '5', exit: '3' })
    .give({ kind: 'key-points', points: '101', key: 'N' })
    .say('Branch first');
  const { entries, players, cut } = await openRecording(studio.file());

  expect(entries.filter((entry) => entry.type === 'command' && entry.by === 'Sam')).toMatchObject([
    { tick: 2, post: WEST, command: { kind: 'set-route', signal: '5' } },
    {
      tick: 3,
      post: WEST,
      command: { kind: 'key-points' },
      refusal: { text: expect.stringContaining('101') },
    },
  ]);
  expect(entries).toContainEqual({ type: 'message', tick: 3, from: 'Sam', text: 'Branch first' });
  expect([...players]).toEqual(['Sam']);
  expect(cut).toBe(false);
});

test("a robot signaller's commands are recorded with its box, and a robot driver's are not", async () => {
  const { entries } = await openRecording(new Studio(twoBoxes).run(seconds(60)).file());
  const commands = entries.filter((entry) => entry.type === 'command');

  expect(commands[0]).toMatchObject({ by: '', post: WEST, command: { kind: 'set-route', signal: '1' } });
  expect(commands.filter(({ post }) => post?.kind !== 'box')).toEqual([]);
});

test.each([...shippedMaps(), testMap('three-boxes'), testMap('single-line')])(
  'a recording of $id opens, and carries its whole chart',
  async (map) => {
    const { chart } = await openRecording(new Studio(map).run(seconds(5 * 60), 10).file());

    expect(chart).toEqual(JSON.parse(JSON.stringify(chartOf(map))));
  },
);

test('a bell code that is tapped by hand is replayed with its rhythm', async () => {
  const map = testMap('three-boxes');
  const [box, section] = [map.layout.boxes[0].id, map.tables.sections[0].id];
  const studio = new Studio(map).take({ kind: 'box', id: box });

  for (const at of [1000, 1000.0000001, 1310.5, 2200]) studio.give({ kind: 'beat', box, section, at });

  const playhead = new Playhead(await openRecording(studio.file()));
  const tapped = plain(studio.state).sectionEnds[0];

  playhead.seek(Infinity);

  expect(tapped.beats.split(',')).toHaveLength(4);
  expect(plain(playhead.state).sectionEnds[0]).toEqual({ ...tapped, byHand: true });
});

describe('carrying on after a restart', () => {
  /** Records fog, or none, with a message at each end. */
  function stretch(recorder: Recorder, from: number, to: number, fog: boolean): Uint8Array {
    for (const tick of [from, to]) {
      recorder.capture(new GameState().assign({ tick, fog }));
      recorder.log({ kind: 'chat', tick, from: 'Sam', text: `${fog ? 'foggy' : 'clear'} at ${tick}` });
    }

    return recorder.takeChunk()!;
  }

  test('drops what was recorded beyond the moment that the game went back to', async () => {
    const before = stretch(Recorder.begin({ map: 'two-boxes', chart: chartOf(twoBoxes) }), 0, 100, true);
    const after = stretch(Recorder.resume(before.length), 90, 95, false);
    const recording = await openRecording(joinBytes([before, after, END_OF_RECORDING]));
    const playhead = new Playhead(recording);
    const fogAt = (tick: number) => (playhead.seek(tick), playhead.state.fog);

    expect(recording.lastTick).toBe(95);
    expect([89, 90, 0].map(fogAt)).toEqual([true, false, true]);
    expect(recording.entries).toMatchObject(
      ['foggy at 0', 'clear at 90', 'clear at 95'].map((text) => ({ text })),
    );
  });

  test('stops short of the size that a reader would refuse', () => {
    const roomy = Recorder.resume(0.8 * MOST_FILE_BYTES);
    const tight = Recorder.resume(0.95 * MOST_FILE_BYTES);

    for (const recorder of [roomy, tight]) stretch(recorder, 0, 10, false);
    tight.capture(new GameState().assign({ tick: 20, fog: true }));

    expect([roomy.full, tight.full]).toEqual([false, true]);
    expect(tight.takeChunk()).toBeUndefined();
  });
});
