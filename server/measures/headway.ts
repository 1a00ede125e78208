/** How soon each signal of a line clears behind one ideal train, as the simulated tracks and interlocking have it. */

import { positionOn } from '../../shared/courses.ts';
import { NONE, type Layout, type Platform, type Side } from '../../shared/layout.ts';
import { FULL_SERVICE } from '../../shared/stock.ts';
import { TICK_SECONDS, seconds } from '../../shared/units.ts';
import { isStopSignal } from '../plan/layout/markers.ts';
import type { RailwayMap } from '../plan/railway-map.ts';
import { suggestion, quoted } from '../plan/reading/wording.ts';
import { totalLength } from '../plan/routes/ways.ts';
import { BUILT_IN_STOCK } from '../plan/stock.ts';
import type { Railway } from '../railway/railway.ts';
import { NEVER, type Train } from '../railway/state.ts';
import { tick } from '../railway/tick.ts';
import { idealRun, type IdealRun, type IdealStop } from './ideal-run.ts';
import { Stopwatch, type Headways } from './stopwatch.ts';
import { straightRoad, type Road } from './straight-road.ts';
import { bringOn, give, isOnRailway, openTrial } from './trial.ts';

/** Long enough for points to throw before the train comes, and for the signals to answer its leaving. */
const SETTLING = seconds(15);

/** A signal further than this from the end of a platform is not its starting signal. */
const STARTER_REACH = 300;

/** The train stops this far short, so as to pass neither a signal nor the end of the line. */
const HAIRS_BREADTH = 0.1;

export interface HeadwayTrial {
  line: string;
  speed: number;
  length: number;
  stop?: Omit<IdealStop, 'at'> & { station: string };
}

export interface HeadwayResult {
  /** In the order that the train meets them. */
  signals: (Headways & { id: string })[];
  /** Why some signal may not have cleared again. */
  notes: string[];
}

/** What is asked for is not on the map, or cannot be done there. */
export class TrialError extends Error {}

/** A two-way line has a run each way. */
export function measureHeadway(map: RailwayMap, trial: HeadwayTrial): HeadwayResult {
  const { layout } = map;
  const line = indexOf(
    'line',
    trial.line,
    layout.lines.map(({ id }) => id),
  );
  const headings = (['right', 'left'] as const).filter(
    (heading) => signalsOn(layout, line, heading).length > 0,
  );
  if (headings.length === 0) throw new TrialError(`Line ${trial.line} has no running signals to time.`);

  const runs = headings.map((heading) => runOnce(map, trial, line, heading));

  return { signals: runs.flatMap(({ signals }) => signals), notes: runs.flatMap(({ notes }) => notes) };
}

function indexOf(kind: string, name: string, known: string[]): number {
  if (known.includes(name)) return known.indexOf(name);

  throw new TrialError(`There is no ${kind} called ${quoted(name)}. ${suggestion(name, known)}`);
}

function signalsOn(layout: Layout, line: number, heading: Side): number[] {
  return [...layout.signals.keys()].filter((index) => {
    const signal = layout.signals[index];
    return (
      signal.line === line && signal.facing === heading && (isStopSignal(signal) || signal.type === 'distant')
    );
  });
}

function runOnce(map: RailwayMap, trial: HeadwayTrial, line: number, heading: Side): HeadwayResult {
  const { layout, tables } = map;
  const road = straightRoad(layout, tables, line, heading);
  const own = signalsOn(layout, line, heading);
  const signals = road.courses.map((course) => layout.signalAt[course]).filter((it) => own.includes(it));

  const place =
    trial.stop && stoppingPlace(layout, road, platformAt(layout, trial.stop.station, line), signals);
  const run = idealRun(trial.speed, trial.stop && place && { ...trial.stop, at: place.at });

  const railway = openTrial(map, { ...BUILT_IN_STOCK[0], length: trial.length });
  const notes = keepRoutesSet(railway, road);
  const { state } = railway;
  const began = state.tick;
  const timeOf = (ticks: number) => (ticks - began) * TICK_SECONDS;
  const watches = signals.map((signal) => new Stopwatch(state.signals[signal].aspect));

  runTrain(railway, road, run, () =>
    signals.forEach((signal, at) => watches[at].see(state.signals[signal].aspect, timeOf(state.tick))),
  );

  function reachedAt(signal: number): number {
    const { passedAt } = state.signals[signal];
    if (passedAt === NEVER) return Infinity;

    return signal === place?.starter ? run.departure! : timeOf(passedAt);
  }

  if (isOnRailway(railway))
    notes.push('The train ends its run at a dead end, and holds the signals behind it.');

  return {
    signals: signals.map((signal, at) => ({
      id: layout.signals[signal].id,
      ...watches[at].read(reachedAt(signal)),
    })),
    notes,
  };
}

function platformAt(layout: Layout, name: string, line: number): Platform {
  const station = indexOf(
    'station',
    name,
    layout.stations.map((it) => it.name),
  );
  const platform = layout.platforms.find((it) => it.station === station && it.line === line);
  if (platform) return platform;

  throw new TrialError(`${name} has no platform on line ${layout.lines[line].id}. Name a station that has.`);
}

/** At the platform's starting signal or, if it has none, at its far end. */
function stoppingPlace(layout: Layout, road: Road, platform: Platform, signals: number[]) {
  const start = positionOn(layout, road.courses[0], 0);
  const along = (position: number) => Math.abs(position - start);
  const [near, far] = [along(platform.from), along(platform.to)].sort((a, b) => a - b);
  const fromEnd = (signal: number) => Math.abs(along(layout.signals[signal].position) - far);

  const starter = signals
    .filter((it) => isStopSignal(layout.signals[it]) && along(layout.signals[it].position) > near)
    .sort((a, b) => fromEnd(a) - fromEnd(b))
    .find((it) => fromEnd(it) <= STARTER_REACH);
  const at = starter === undefined ? far : along(layout.signals[starter].position);

  return { starter: starter ?? NONE, at: Math.max(0, at - HAIRS_BREADTH) };
}

/** Returns the reasons why any would not stay set. */
function keepRoutesSet(railway: Railway, { routes }: Road): string[] {
  const { layout } = railway;

  // From the far end back, so that each route finds the points of its overlap lying for the next.
  const notes = routes.toReversed().flatMap(({ entrance, exit, overlap }) => {
    const signal = layout.signals[entrance].id;
    const refusal =
      give(railway, { kind: 'set-route', signal, exit: layout.exits[exit].id, class: 'main', overlap }) ??
      give(railway, { kind: 'auto-working', signal, on: true });

    return refusal?.text ?? [];
  });

  for (let ticks = 0; ticks < SETTLING; ticks++) tick(railway, []);

  return notes.reverse();
}

function runTrain(railway: Railway, { courses }: Road, run: IdealRun, afterTick: () => void): void {
  const { layout } = railway;
  const train = bringOn(railway, courses[0], 0);
  const leaves = layout.ends[courses.at(-1)!].kind === 'edge';
  const end = leaves ? Infinity : totalLength(layout, courses) - HAIRS_BREADTH;

  for (let ticks = 1, settling = SETTLING; settling > 0; ticks++) {
    const distance = run.distanceAt(ticks * TICK_SECONDS);
    if (!isOnRailway(railway) || distance >= end) settling--;

    dictate(train, Math.min(distance, end));
    tick(railway, []);
    afterTick();

    if (train.wrecked) {
      const accident = railway.events.map(({ text }) => text).join(' ');
      throw new TrialError(`The train does not get through. ${accident} Try a lower speed, or another line.`);
    }
  }
}

/** Gives the train the speed that will bring it so far in one tick, making good whatever its physics did in the last. */
function dictate(train: Train, distance: number): void {
  const speed = Math.max(0, distance - train.odometer) / TICK_SECONDS;

  Object.assign(
    train,
    speed > 0 ? { speed, brake: 0, brakeForce: 0 } : { speed, brake: FULL_SERVICE, brakeForce: 1 },
  );
}
