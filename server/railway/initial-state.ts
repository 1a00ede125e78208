/** The railway before anything has happened: points normal, no routes set, no trains. */

import { NONE } from '../../shared/layout.ts';
import { seconds } from '../../shared/units.ts';
import type { RailwayMap } from '../plan/railway-map.ts';
import { initialFrames } from './boxes/initial-state.ts';
import { initialCrossings } from './crossings/state.ts';
import { soundLamps } from './equipment/lamps.ts';
import { freeRoute } from './interlocking/route-state.ts';
import { nextRandom, seededRandom, type Random } from './random.ts';
import { NEVER, type RailwayState, type WorkingState } from './state.ts';

/** A train that starts at a station is in its platform this long before it leaves. */
const PLATFORM_LEAD = 120;

export function initialState(map: RailwayMap, seed: number): RailwayState {
  const { layout, tables } = map;
  const random = seededRandom(seed);
  const automatic = (signal: number) => layout.signals[signal]?.type === 'auto';

  return {
    tick: 0,
    random,
    revision: 0,
    tracks: layout.tracks.map(() => {
      return {
        vehicles: 0,
        occupied: false,
        since: 0,
        fault: '',
        acting: false,
        changesAt: NEVER,
        latched: false,
      };
    }),
    points: layout.points.map(() => ({
      lie: 'N',
      cameFrom: 'N',
      blades: 0,
      detected: 'N',
      since: 0,
      called: 'N',
      drivingSince: NEVER,
      cutOut: false,
      securedAt: NEVER,
      after: [],
      key: 'C',
      collar: false,
      fault: '',
      damaged: false,
      release: '',
      crew: null,
    })),
    signals: layout.signals.map((_, signal) => ({
      aspect: 'red',
      indicated: NONE,
      route: automatic(signal) ? (tables.routesFrom[signal][0] ?? NONE) : NONE,
      auto: false,
      replaced: false,
      collar: false,
      passedAt: NEVER,
      magnetCrossed: false,
      burnt: soundLamps(),
      indicatorLampsOut: 0,
      flasherStuck: false,
      magnetDead: false,
      armWrong: false,
    })),
    routes: tables.routes.map(({ entrance, overlaps }) =>
      automatic(entrance)
        ? { ...freeRoute(), phase: 'set', overlap: overlaps.length > 0 ? 0 : NONE }
        : freeRoute(),
    ),
    crossings: initialCrossings(layout, seed),
    crankHandles: [],
    ars: layout.boxes.map(() => ({ on: false, except: [] })),
    slots: [],
    collaredExits: [],
    berths: layout.exits.map(() => []),
    remotes: layout.remotes.map(() => ({ failed: false, override: 'normal' })),
    mainsFailed: false,
    standbyAt: NEVER,
    alarms: [],
    hazards: [],
    jobs: [],
    weather: { rail: 'dry', fog: false },
    trains: [],
    workings: dueWorkings(map, random),
    spads: 0,
    ...initialFrames(map),
  };
}

function dueWorkings({ timetable, lateness }: RailwayMap, random: Random): WorkingState[] {
  return timetable.workings.map(({ calls: [first] }) => {
    // Cubed, so that most trains are nearly on time and a few are properly late.
    const late = lateness * nextRandom(random) ** 3;
    const time = first.depart! + (first.place.kind === 'edge' ? late : -PLATFORM_LEAD);

    return {
      status: 'due',
      dueAt: Math.max(0, seconds(time - timetable.start)),
      entry: NONE,
      call: 0,
      late: 0,
      completed: false,
    };
  });
}
