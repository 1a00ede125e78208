/** Files that are cut off, damaged, too new, too large or made up. */

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { chartOf } from '../../../server/game/chart.ts';
import type { Chart } from '../../../shared/chart.ts';
import {
  END_OF_RECORDING,
  joinBytes,
  preamble,
  writeBlock,
  type Block,
} from '../../../shared/recording/blocks.ts';
import * as format from '../../../shared/recording/format.ts';
import { Packer } from '../../../shared/recording/packing.ts';
import { Playhead } from '../../../shared/recording/playhead.ts';
import { openRecording } from '../../../shared/recording/recording.ts';
import { seconds } from '../../../shared/units.ts';
import { plain, Studio, testMap } from '../../server/recording/studio.ts';
import { twoBoxes } from '../../server/two-boxes/two-boxes.ts';

const studio = new Studio(twoBoxes).run(seconds(150));
const file = studio.file();
const chart = chartOf(testMap('three-boxes'));

const refusalOf = (bytes: Uint8Array) =>
  openRecording(bytes).then(
    () => 'accepted',
    (error: unknown) => (error instanceof format.RecordingError ? `${error.fault}: ${error.message}` : error),
  );

const packed = (kind: Block['kind'], ...lines: unknown[]): Block =>
  new Packer().pack(kind, lines.map((line) => `${JSON.stringify(line)}\n`).join(''));

/** A file with sound checksums, whatever it holds. */
const madeUp = (reels: Block[], withChart: unknown = chart) =>
  joinBytes([
    preamble(),
    ...[packed('head', { map: 'made-up', chart: withChart }), ...reels].map(writeBlock),
    END_OF_RECORDING,
  ]);

const asText = (change: (text: string) => string) =>
  Buffer.from(change(Buffer.from(file).toString('latin1')), 'latin1');

const emptyReel = (tick = 0) => packed('reel', {}, [tick]);

describe('a recording that is cut off', () => {
  test('plays as the whole one does up to the cut, and says so', async () => {
    const whole = new Playhead(await openRecording(file));

    await fc.assert(
      fc.asyncProperty(fc.integer({ min: studio.chunks[0].length, max: file.length - 1 }), async (length) => {
        const recording = await openRecording(file.subarray(0, length));
        const playhead = new Playhead(recording);
        const wholeSeconds = studio.chunks.filter(
          (_, index) => joinBytes(studio.chunks.slice(0, index + 1)).length <= length,
        ).length;

        playhead.seek(Infinity);
        whole.seek(recording.lastTick);

        expect(recording.cut).toBe(true);
        expect(recording.lastTick).toBeGreaterThanOrEqual(seconds(wholeSeconds));
        expect(plain(playhead.state)).toEqual(plain(whole.state));
      }),
      { seed: 1, numRuns: 40 },
    );
  });

  test.each([3, 16, 100])('after %i bytes has nothing to play', async (length) => {
    expect(await refusalOf(file.subarray(0, length))).toMatch(/^empty: .*cut off before its first moment/);
  });
});

test('one wrong bit anywhere is refused', async () => {
  await fc.assert(
    fc.asyncProperty(fc.noBias(fc.nat(file.length - 1)), fc.nat(7), async (at, bit) => {
      const damaged = file.with(at, file[at] ^ (1 << bit));

      expect(await refusalOf(damaged)).toMatch(/^(corrupt|not-a-recording|later-version): /);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test.each([
  ['nothing', new Uint8Array(), /^empty: This file is empty/],
  ['a timetable', Buffer.from('train,stock,place\n'), /^not-a-recording/],
  ['a later version', file.with(preamble().length - 1, 2), /^later-version: .*version 2.*Update/],
  ['one that was saved as text', Buffer.from(Buffer.from(file).toString()), /^corrupt: .*as text/],
  [
    'one whose line ends were changed',
    asText((text) => text.replaceAll('\r\n', '\n')),
    /^corrupt: .*as text/,
  ],
  ['one with a byte-order mark', asText((text) => `\xef\xbb\xbf${text}`), /^corrupt: .*as text/],
  [
    'one saved as UTF-16',
    Buffer.from(Buffer.from(file).toString('latin1'), 'utf16le'),
    /^corrupt: .*as text/,
  ],
  ['two recordings end to end', joinBytes([file, file]), /^corrupt/],
  ['too many bytes', joinBytes([file, new Uint8Array(format.MOST_FILE_BYTES)]), /^too-large: .*64 MB/],
])('%s is refused with the reason', async (_, bytes, reason) => {
  expect(await refusalOf(bytes)).toMatch(reason);
});

describe('a small file that unpacks to a great deal', () => {
  const bomb = new Packer().pack('reel', ' '.repeat(format.MOST_PART_BYTES));

  test('is refused by what it declares', async () => {
    expect(await refusalOf(madeUp(Array(40).fill(bomb)))).toMatch(/^too-large: .*512 MB/);
    expect(await refusalOf(madeUp([bomb, { ...bomb, kind: 'more' }]))).toMatch(/^too-large: .*16 MB/);
  });

  test('is refused if it declares less', async () => {
    expect(await refusalOf(madeUp([{ ...bomb, unpacked: 100 }]))).toMatch(/more than it declares/);
  });
});

describe('a file whose checksums are sound', () => {
  const changed = (change: (copy: Chart) => unknown): Chart => {
    const copy = structuredClone(chart);

    change(copy);

    return copy;
  };

  test.each<[string, (copy: Chart) => unknown]>([
    ['layout.signals.0.course', (copy) => (copy.layout.signals[0].course = 1e6)],
    ['layout.segments.0.length', (copy) => (copy.layout.segments[0].length = 1e12)],
    ['levers.0.holds.0', (copy) => (copy.levers[0].holds = [1e6])],
    ['sectionEnds', (copy) => copy.sectionEnds.pop()],
    ['timetable.workings.0.stock', (copy) => (copy.timetable.workings[0].stock = -1)],
  ])('is refused if its chart is wrong at %s', async (place, change) => {
    expect(await refusalOf(madeUp([emptyReel()], changed(change)))).toContain(
      `its chart is wrong at ${place}`,
    );
  });

  test.each([
    ['does not fit its chart', [{ signals: { route: -1 } }, [0, [0, 0, 0, 9999]]]],
    ['does not fit its chart', [{ register: { box: 0 } }, [0, [0, '1', 0, 99]]]],
    ['does not fit its chart', [{ sectionEnds: { beats: '' } }, [0, [0, 0, 0, '0,1.2.3']]]],
    ['does not fit its chart', [{ sectionEnds: { understood: '' } }, [0, [0, 0, 0, 'carol']]]],
    ['does not fit its chart', [{ register: { code: '' } }, [0, [0, '1', 0, 'carol']]]],
    ['does not fit its chart', [{ desks: { passing: -1 } }, [0, [0, '2A01', 0, 9999]]]],
    ['does not fit its chart', [{ hazards: { line: 0 } }, [0, [0, 0, 0, 99]]]],
    ['more boxes than its chart', [{ boxes: {} }, [0, [0, 0], [0, 1], [0, 2], [0, 3]]]],
    ['"occupied" cannot take', [{ tracks: { occupied: false } }, [0, [0, 0, 0, 'yes']]]],
    ['out of place', [{ tracks: {} }, [0, [0, 5]]]],
    ['clock is out of order', [{}, [10], [9]]],
    ['events is malformed', [{}, [0], { type: 'event', tick: 0 }]],
    ['no keyframe', [{}]],
  ])('is refused: %s', async (reason, lines) => {
    expect(await refusalOf(madeUp([packed('reel', ...lines)]))).toContain(reason);
  });

  test('plays, passing over what this version does not know and filling in what the file lacks', async () => {
    const shape = { balloons: { height: 0 }, tracks: { colour: '', occupied: false } };
    const frame = [0, [0, 0, 0, 300], [1, 0, 0, 'blue', 1, true]];
    const recording = await openRecording(madeUp([packed('reel', shape, frame, { type: 'song' })]));
    const { tracks, levers } = plain(new Playhead(recording).state);

    expect(tracks.slice(0, 2)).toEqual([{ occupied: true }, { occupied: false }]);
    expect(levers).toHaveLength(chart.levers.length);
    expect(recording.entries).toEqual([]);
  });

  test('plays as far as its entries can be held, and says that it is cut off', async () => {
    const line = `${JSON.stringify({ type: 'message', tick: 0, from: '', text: '' })}\n`;
    const talk = (tick: number) =>
      new Packer().pack('reel', `{}\n[${tick}]\n${line.repeat(0.51 * format.MOST_ENTRIES)}`);

    expect(await openRecording(madeUp([talk(0), talk(10), emptyReel(20)]))).toMatchObject({
      cut: true,
      lastTick: 10,
    });
  });
});
