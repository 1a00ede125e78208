/** What a class of 30 costs its server, in real time, with real sockets and a store on disk. */

import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { Api } from '../../client/net/api.ts';
import { ClassesApi } from '../../client/net/classes.ts';
import { Line } from '../../client/net/line.ts';
import { loadRailways } from '../../server/http/railways.ts';
import type { ExerciseMap } from '../../server/library/load-map.ts';
import type { ExercisePost } from '../../shared/exercise.ts';
import type { PlayerCommand } from '../../shared/protocol.ts';
import { TICK_SECONDS } from '../../shared/units.ts';
import { report } from './report.ts';

const COPIES = 30;
const WARM_UP_MS = 15_000;
const MEASURED_MS = 30_000;
const COMMAND_EVERY_MS = 5000;

const sizeOf = ({ layout, timetable }: ExerciseMap) => layout.signals.length * timetable.workings.length;

function largestFor(view: ExercisePost['view']): ExerciseMap {
  return loadRailways()
    .maps.flatMap(({ exercises }) => exercises)
    .filter(({ exercise }) => exercise.briefing.posts[0].view === view)
    .reduce((largest, map) => (sizeOf(map) > sizeOf(largest) ? map : largest));
}

/** It is judged, recorded and saved like any other, and cannot end the exercise. */
const harmless = ({ kind, id }: ExercisePost): PlayerCommand =>
  kind === 'box' ? { kind: 'acknowledge-alarms', box: id } : { kind: 'horn', train: id, on: false };

async function cpuSeconds(server: ChildProcess): Promise<number> {
  server.send('usage');

  const [{ user, system }] = (await once(server, 'message')) as [NodeJS.CpuUsage];

  return (user + system) / 1e6;
}

async function measure(server: ChildProcess, url: string, { exercise: { briefing } }: ExerciseMap) {
  const api = new Api(url);
  const [post] = briefing.posts;
  const { code, token } = await new ClassesApi(api).create({
    railway: briefing.map,
    exercise: briefing.id,
    arrangement: 'each',
  });
  const instructor = new ClassesApi(new Api(url, () => [token!]));
  const trainees: Line[] = [];

  for (let count = 1; count <= COPIES; count++) {
    const enrolled = await instructor.enrol(code, { name: `Trainee ${count}` });

    trainees.push(await Line.open(url, await api.seat(enrolled.copy, { token: enrolled.token })));
  }

  const shoulder = await Line.open(
    url,
    await api.seat((await instructor.board(code)).copies[0].code, { token }),
  );
  const stopFollowing = instructor.followBoard(code, () => undefined, console.error);
  let turn = 0;
  const commanding = setInterval(
    () => void trainees[turn++ % COPIES].request('command', harmless(post)),
    COMMAND_EVERY_MS / COPIES,
  );
  const reading = async () => ({
    cpu: await cpuSeconds(server),
    played: (TICK_SECONDS * trainees.reduce((sum, { state }) => sum + state.tick, 0)) / COPIES,
  });

  await instructor.order(code, { kind: 'start' });
  await setTimeout(WARM_UP_MS);

  const before = await reading();

  await setTimeout(MEASURED_MS);

  const after = await reading();
  const played = after.played - before.played;

  clearInterval(commanding);
  stopFollowing();
  for (const line of [...trainees, shoulder]) line.leave();

  // Dividing by the time played means that a server which falls behind gains nothing by it.
  report(
    `Class of ${COPIES} in a ${post.view}`,
    (after.cpu - before.cpu) / played,
    'core',
    0.5,
    `${briefing.title}, for ${played.toFixed(1)} s`,
  );
}

export async function benchClass(): Promise<void> {
  for (const view of ['panel', 'frame', 'cab'] as const) {
    const data = mkdtempSync(path.join(tmpdir(), 'lineclear-'));
    const server = fork(new URL('class-server.ts', import.meta.url), [data]);
    const exited = once(server, 'exit');

    try {
      await measure(server, (await once(server, 'message'))[0], largestFor(view));
    } finally {
      server.kill();
      await exited;
      rmSync(data, { recursive: true });
    }
  }
}
