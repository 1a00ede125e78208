/** A real server, in a process of its own and on the wall clock, is stopped under play. */

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { setTimeout as after } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished } from 'vitest';
import { Api } from '../../../client/net/api.ts';
import { Line } from '../../../client/net/line.ts';
import { BEAT_MS } from '../../../server/rooms/metronome.ts';
import { Dice } from '../../../server/verify/dice.ts';
import { openRecording } from '../../../shared/recording/recording.ts';
import { seconds } from '../../../shared/units.ts';
import { scratchFolder } from '../library/scratch-folder.ts';
import { eventually } from '../rooms/table.ts';
import { TWO_BOXES_FOLDER, WEST } from '../two-boxes/two-boxes.ts';
import { collarsAfter, collarsOn, nthCommand } from './collars.ts';

const SCRIPT = fileURLToPath(new URL('server-process.ts', import.meta.url));

export const newFolder = () =>
  scratchFolder({
    'maps/mine/map.yaml': readFileSync(`${TWO_BOXES_FOLDER}/map.yaml`),
    'maps/mine/timetable.csv': readFileSync(`${TWO_BOXES_FOLDER}/timetable.csv`),
  });

/** Returns a function that starts it serving. */
export function standBy(folder: string) {
  const child = spawn(process.execPath, ['--import', 'tsx', SCRIPT, `${folder}/data`, `${folder}/maps`], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const exit = once(child, 'close').then(([code]) => code);
  let printed = '';

  const stop = (signal: NodeJS.Signals) => {
    child.kill(signal);

    return exit;
  };

  child.stdout.on('data', (text) => (printed += text));
  onTestFinished(() => stop('SIGKILL'));

  return async () => {
    child.stdin.end();
    await eventually(() => printed).toContain('To invite others');

    const api = new Api(/http:\/\/127\.0\.0\.1:\d+/.exec(printed)![0]);
    const join = async (code: string, token?: string) =>
      Line.open(api.origin, await api.seat(code, { token }));

    return { api, join, stop };
  };
}

export const postOf = ({ state, welcome }: Line) => state.players.get(welcome.player)!.postId;

/** After each, the game must be back, paused, with every acknowledged command and at most 2 s gone. */
export async function expectToOutlive(kills: number): Promise<void> {
  const dice = new Dice(1);
  const folder = newFolder();
  let server = await standBy(folder)();
  const { code } = await server.api.createGame({ railway: 'mine' });
  let line = await server.join(code);
  const { token, recording } = line.welcome;
  let acknowledged = 0;

  async function giveCommands(most: number) {
    for (let given = 0; given < most; given++) {
      const reply = await line.request('command', nthCommand(acknowledged));
      if (!reply) return;

      expect(reply).toEqual({});
      acknowledged++;
    }
  }

  await line.request('post', { post: WEST });

  for (let kill = 0; kill < kills; kill++) {
    const startNext = standBy(folder);
    // Every other kill comes amid commands. The rest come in a lull, when only the clock causes writes.
    const amidCommands = kill % 2 === 0;
    const speed = dice.pick(amidCommands ? [1, 4, 16] : [2, 4, 16])!;

    await line.request('clock', { paused: false, speed });
    await giveCommands(dice.between(1, 2));

    const playing = giveCommands(amidCommands ? Infinity : 0);
    const lullEnds = line.state.tick + (amidCommands ? 0 : dice.between(seconds(2), seconds(4)));

    await eventually(() => line.state.tick).toBeGreaterThanOrEqual(lullEnds);
    await after(dice.between(0, 2 * BEAT_MS));
    await server.stop('SIGKILL');
    await playing;
    server = await startNext();

    const lastSeen = line.state.tick;

    line = await server.join(code, token);

    const { entries, lastTick } = await openRecording(await server.api.recordingFile(recording));
    const kept = entries.flatMap((entry) => (entry.type === 'command' && entry.by ? entry.command : []));

    // The command that was on its way may have been stored too.
    expect(kept.length - acknowledged).toBeOneOf([0, 1]);
    expect(kept).toEqual(kept.map((_, count) => nthCommand(count)));
    expect(collarsOn(line)).toEqual(collarsAfter(kept.length));
    expect(lastSeen - line.state.tick).toBeLessThanOrEqual(seconds(2));
    expect(lastTick).toBe(line.state.tick);
    expect(line.state.paused).toBe(true);
    expect(postOf(line)).toBe(WEST.id);
    acknowledged = kept.length;
  }
}
