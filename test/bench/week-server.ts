/**
 * A real server with one railway, whose timetable repeats for a week, and a clock that goes as fast as it can.
 * Sent a number of seconds, it plays that many and answers with what it then holds in memory.
 */

import { setImmediate, setTimeout } from 'node:timers/promises';
import { DEFAULT_LIMITS, LOOPBACK } from '../../server/cli/serve.ts';
import { loadRailways } from '../../server/http/railways.ts';
import { startServer } from '../../server/http/server.ts';
import type { BeatListener } from '../../server/rooms/metronome.ts';
import { MOST_CATCH_UP_MS } from '../../server/rooms/running-game.ts';
import { openSqlite } from '../../server/store/sqlite.ts';
import { openStore } from '../../server/store/store.ts';
import type { Timetable, Working } from '../../shared/timetable.ts';
import { seconds, SECONDS_PER_DAY } from '../../shared/units.ts';
import { largestOf } from './busiest.ts';
import { DAYS, type Held } from './week.ts';

/** It is repeated after it has been read, since a file's times stop at 99:59. */
function everyDay(timetable: Timetable): Timetable {
  const onDay = ({ id, calls, forms, formedFrom, ...working }: Working, day: number): Working => {
    const later = (time: number | null) => (time === null ? time : time + day * SECONDS_PER_DAY);
    const first = day * timetable.workings.length;

    return {
      ...working,
      id: day === 0 ? id : `${id}#day${day + 1}`,
      calls: calls.map((call) => ({ ...call, arrive: later(call.arrive), depart: later(call.depart) })),
      forms: forms.map((next) => ({ ...next, working: first + next.working })),
      formedFrom: formedFrom.map((earlier) => first + earlier),
    };
  };
  const days = Array.from({ length: DAYS }, (_, day) => timetable.workings.map((it) => onDay(it, day)));

  return { ...timetable, workings: days.flat() };
}

const railway = largestOf(loadRailways().maps);
const listeners = new Set<BeatListener>();
const { address, games } = await startServer({
  port: 0,
  host: LOOPBACK,
  maps: [{ ...railway, timetable: everyDay(railway.timetable), exercises: [], lessons: [] }],
  store: await openStore(openSqlite(process.argv[2]), DEFAULT_LIMITS),
  seed: 1,
  metronome: { onBeat: (listener) => (listeners.add(listener), () => listeners.delete(listener)) },
});

async function play(gameSeconds: number): Promise<Held> {
  const { sitting } = games.find(games.open()[0].code)!;
  const { running, state, game, recorder } = sitting;

  for (const last = running.tick + seconds(gameSeconds); running.tick < last; await setImmediate()) {
    if (running.paused || state.unsaved) throw new Error('The game has stopped, or is not being saved.');

    for (const listener of listeners) listener(MOST_CATCH_UP_MS);
  }

  // What a finalizer lets go of is freed only by the next collection.
  gc!();
  await setTimeout(10);
  gc!();

  const { heapUsed, external, rss } = process.memoryUsage();
  const finished = game.railway.state.workings.filter(({ completed }) => completed).length;

  return { live: heapUsed + external, resident: rss, finished, recording: !recorder.full };
}

process.on(
  'message',
  (asked) => typeof asked === 'number' && void play(asked).then((held) => process.send!(held)),
);
console.log(`http://${LOOPBACK}:${address.port}`);
