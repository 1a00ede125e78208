import type { Ride } from './ride.ts';

/** Seconds. The first are for the compiler to settle. */
const WARM_UP = 8;
const MEASURED = 15;
/** All the ways in which a page's main thread runs script, or tidies up after it. */
const SCRIPT = ['FunctionCall', 'RunMicrotasks', 'MinorGC', 'MajorGC'];

/** Times are in microseconds: `tts` and `tdur` are the start and length by the thread's own CPU clock. */
interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  tts: number;
  tdur?: number;
}

/** The main thread's CPU time in script of any kind, shared out over the frames that were drawn. */
export async function scriptPerFrame(
  ride: Pick<Ride, 'page' | 'run' | 'framesDrawn'>,
): Promise<{ milliseconds: number; frames: number }> {
  const browser = ride.page.context().browser()!;
  await ride.run(WARM_UP);

  await browser.startTracing(ride.page, { categories: ['devtools.timeline', 'v8.execute'] });
  const before = await ride.framesDrawn();
  await ride.run(MEASURED);
  const frames = (await ride.framesDrawn()) - before;
  const { traceEvents } = JSON.parse(String(await browser.stopTracing()));

  return { milliseconds: scriptTime(traceEvents) / 1000 / frames, frames };
}

function scriptTime(events: TraceEvent[]): number {
  const main = events.find(({ name }) => name === 'FireAnimationFrame');
  if (!main?.tdur) throw new Error('The trace has no animation frame timed by a CPU clock.');

  const spells = events
    .filter(({ name, pid, tid }) => pid === main.pid && tid === main.tid && SCRIPT.includes(name))
    .sort((first, second) => first.tts - second.tts);
  let total = 0;
  let countedTo = 0;

  // One spell may lie within another.
  for (const { tts, tdur = 0 } of spells) {
    if (tdur === 0) continue;
    total += Math.max(0, tts + tdur - Math.max(tts, countedTo));
    countedTo = Math.max(countedTo, tts + tdur);
  }

  return total;
}
