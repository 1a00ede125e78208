import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Game } from '../../../server/game/game.ts';
import { trainSight } from '../../../server/game/observation.ts';
import { whereabouts } from '../../../shared/recording/whereabouts.ts';
import { seconds } from '../../../shared/units.ts';
import { scratchFolder } from '../library/scratch-folder.ts';
import { TWO_BOXES_FOLDER, twoBoxes } from '../two-boxes/two-boxes.ts';
import { lineclear } from './lineclear.ts';

const FIXTURE = 'test/fixtures/recording-1.lineclear';

test('replay finds a train where the recorded run had it, and recording does not change the run', () => {
  const file = join(scratchFolder({}), 'run.lineclear');
  const run = ['run', TWO_BOXES_FOLDER, '--for', '4m', '--seed', '1', '--json'];
  const game = new Game(twoBoxes, 1);

  while (game.railway.state.tick < seconds(150)) game.step();

  const { position, speed } = whereabouts(twoBoxes.layout, trainSight(game, '2A01'), seconds(150));

  expect(lineclear(...run, '--record', file).json.stateHash).toBe(lineclear(...run).json.stateHash);
  expect(position).toBeGreaterThan(1000);
  expect(lineclear('replay', file, '--at', '10:02:30', '--json').json).toMatchObject({
    formatVersion: 1,
    map: 'two-boxes',
    durationSeconds: 240,
    trains: [
      { id: '2A01', line: 'main', position: expect.closeTo(position, 0), speed: expect.closeTo(speed, 0) },
    ],
  });
});

test('replay describes a recording that is cut off, and says so', () => {
  const folder = scratchFolder({ cut: readFileSync(FIXTURE).subarray(0, -2000) });
  const { status, json, stderr } = lineclear('replay', join(folder, 'cut'), '--json');

  expect([status, json.cut]).toEqual([0, true]);
  expect(stderr).toContain(`This recording is cut off. It plays up to ${json.end}.`);
});

test.each([
  [['replay', FIXTURE, '--at', '08:00:00'], 1, 'not in the recording, which runs from 09:00:00'],
  [['replay', FIXTURE, '--at', 'noon'], 2, "a time on the game's clock"],
  [['replay', 'package.json'], 1, 'not a Lineclear recording'],
  [['run', TWO_BOXES_FOLDER, '--record', 'no/such/folder/run'], 1, 'there is no such file or folder'],
])('%j exits %i, saying why', (args, status, why) => {
  expect(lineclear(...args)).toMatchObject({ status, stderr: expect.stringContaining(why) });
});
