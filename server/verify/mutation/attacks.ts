/**
 * Play that is aimed at one condition: scenes in which that condition alone stands between the railway and danger.
 * They are worked out from the sound tables, and use nothing that an interlocking could not have withstood.
 */

import { lengthOf, segmentOf, trackOf } from '../../../shared/courses.ts';
import { LAMPS, type Fault } from '../../../shared/faults.ts';
import { NONE } from '../../../shared/layout.ts';
import { mph, seconds } from '../../../shared/units.ts';
import type { RailwayMap } from '../../plan/railway-map.ts';
import { inverse } from '../../plan/routes/ways.ts';
import type { Overlap, Route, Setting } from '../../plan/tables.ts';
import type { Train } from '../../railway/state.ts';
import { opening } from '../crossing-moves.ts';
import { obtainLineClear } from '../lever-work.ts';
import { slotsFor } from '../moves.ts';
import { rivalsOf, settingsHeldBy, type Condition } from './conditions.ts';
import { scenesInFrame } from './frame-attacks.ts';
import { isOfFrame } from './frame-conditions.ts';
import { ENGINE, type Scene, type Stage } from './stage.ts';

const WALKING = mph(15);
const CRAWL = mph(0.1);
const LONGEST_RUN = seconds(600);

/** In routes. From further back, a train has every caution still to come. */
const LONGEST_RUN_UP = 2;

export function scenesFor(map: RailwayMap, condition: Condition): Scene[] {
  if (condition.kind === 'track-locking') return underAnEngine(map, condition.points);
  if (isOfFrame(condition)) return scenesInFrame(map, condition);

  const { routes, routesFrom } = map.tables;
  const route = routes[condition.route];
  const overlaps: (Overlap | undefined)[] = route.overlaps.length > 0 ? route.overlaps : [undefined];

  switch (condition.kind) {
    case 'detection':
      return overlaps.flatMap((overlap) => overWrongPoints(map, route, overlap, condition.setting));
    case 'locking':
      return overlaps.map((overlap) => (stage) => {
        if (holdForTrain(stage, route, overlap)) stage.throwPoints([inverse(condition.setting)]);
      });
    case 'route-track':
    case 'overlap-track':
      return overlaps.flatMap((overlap) => overAnEngine(map, route, overlap, condition.track, []));
    case 'flank-track':
    case 'foul-track':
      return overlaps.flatMap((overlap) =>
        overAnEngine(map, route, overlap, condition.control.track, condition.control.unless.map(inverse)),
      );
    case 'opposing-lock':
    case 'exclusion':
      return overlaps.flatMap((overlap) => against(routes[condition.rival], route, overlap));
    case 'opposing-signal':
      return routesFrom[condition.signal].flatMap((rival) => against(routes[rival], route, overlaps[0]));
    case 'slot':
      return [
        (stage) => {
          if (holdForTrain(stage, route, overlaps[0])) stage.give(...slotsFor(map, route, false));
        },
      ];
    case 'crossing-proof':
      return [(stage) => void stage.clear(route)];
    case 'crossing-holding':
      return [
        (stage) => {
          if (holdForTrain(stage, route, overlaps[0])) stage.give(opening(stage.railway, condition.crossing));
        },
      ];
    case 'lamp-proving':
      return [towardsDarkSignal(map, route, condition.signal)];
    case 'approach-track':
      return inFrontOfEngine(map, route, condition.control.track);
    case 'approach-locking':
    case 'approach-timer':
      return inFrontOfEngine(map, route, route.berth);
    case 'section-holding':
      return aheadOfEngine(map, route, condition.section);
    case 'overlap-timer':
      return aheadOfEngine(map, route, route.sections.length - 1);
    case 'preset':
    case 'approach-release':
    case 'aspect-limit':
    case 'indicator':
    case 'platform-occupied':
    case 'read-through':
      return [runThrough(map, route)];
  }
}

/** With the points already lying so, it is this path and this overlap that are set. */
function prepare(stage: Stage, route: Route, overlap?: Overlap, others: Setting[] = []): void {
  const claims = overlap ? [...route.sections, overlap] : route.sections;

  stage.throwPoints([...others, ...claims.flatMap(({ points, flank }) => [...flank, ...points])]);
}

/** The engine comes last, unless the signal waits for it, so that a yellow cannot be taken for a warning route's. */
function clearForEngine(stage: Stage, route: Route, overlap?: Overlap): Train | undefined {
  const { layout, state } = stage.railway;
  const isAtSignal = ({ path }: Train) => path.at(-1) === layout.signals[route.entrance].course;

  prepare(stage, route, overlap);
  if (!stage.clear(route)) return undefined;

  return state.trains.find(isAtSignal) ?? stage.placeAtSignal(route.entrance);
}

/** Line Clear is given before its train is anywhere near. */
function holdForTrain(stage: Stage, route: Route, overlap?: Overlap): boolean {
  if (route.entrance !== NONE) return clearForEngine(stage, route, overlap) !== undefined;

  prepare(stage, route, overlap);

  return stage.clear(route);
}

/** Every way of taking what a route holds: throwing its points, or clearing one of the routes that oppose it. */
function raidsOn({ tables }: RailwayMap, route: Route): Scene[] {
  return [
    (stage) => {
      const { points } = stage.railway.state;
      const held = settingsHeldBy(route).filter((setting) => points[setting.points].lie === setting.lie);

      stage.throwPoints(held.map(inverse));
    },
    ...rivalsOf(route).map(
      (rival): Scene =>
        (stage) =>
          void stage.clear(tables.routes[rival]),
    ),
  ];
}

function underAnEngine({ layout }: RailwayMap, points: number): Scene[] {
  return layout.points[points].turnouts.flatMap((turnout) =>
    (['N', 'R'] as const).map((lie): Scene => (stage) => {
      const { normal, reverse } = layout.turnouts[turnout];

      stage.throwPoints([...layout.points[points].requires, { points, lie }]);
      stage.place(lie === 'N' ? normal : reverse, ENGINE.length / 2);
      stage.throwPoints([inverse({ points, lie })]);
    }),
  );
}

/** Lying the other way, and jammed in mid-stroke on their way there. */
function overWrongPoints(
  { layout }: RailwayMap,
  route: Route,
  overlap: Overlap | undefined,
  setting: Setting,
): Scene[] {
  return [false, true].map((jammed) => (stage) => {
    prepare(stage, route, overlap);
    if (jammed)
      stage.give({ kind: 'fail', fault: { kind: 'obstructed', points: layout.points[setting.points].id } });
    stage.throwPoints([inverse(setting)]);
    stage.clear(route);
  });
}

function overAnEngine(
  { layout }: RailwayMap,
  route: Route,
  overlap: Overlap | undefined,
  track: number,
  lies: Setting[],
): Scene[] {
  const spots = layout.tracks[track].segments
    .flatMap((segment) => [segment * 2, segment * 2 + 1])
    .map((course) => ({ course, head: Math.min(lengthOf(layout, course), ENGINE.length + 1) }));

  const engineFirst = spots.map(({ course, head }): Scene => (stage) => {
    prepare(stage, route, overlap, lies);
    if (stage.place(course, head)) stage.clear(route);
  });
  if (route.block === NONE || route.entrance === NONE) return engineFirst;

  // An engine at the far home would prevent Line Clear, so there it comes once the arm is off.
  const armFirst = spots.map(({ course, head }): Scene => (stage) => {
    prepare(stage, route, overlap, lies);
    if (stage.clear(route)) stage.place(course, head);
  });

  return [...engineFirst, ...armFirst];
}

function against(rival: Route, route: Route, overlap?: Overlap): Scene[] {
  return [false, true].map((withEngine) => (stage) => {
    prepare(stage, route, overlap);
    prepare(stage, rival);
    if (withEngine && rival.entrance !== NONE) stage.placeAtSignal(rival.entrance);
    if (stage.clear(rival)) stage.clear(route);
  });
}

function towardsDarkSignal({ layout }: RailwayMap, route: Route, dark: number): Scene {
  const { id: signal, semaphore } = layout.signals[dark];
  const faults: Fault[] = semaphore
    ? [{ kind: 'arm', signal }]
    : [...LAMPS, ...LAMPS].map((lamp) => ({ kind: 'filament', signal, lamp }));

  return (stage) => {
    prepare(stage, route);

    // A hanging arm at the box ahead would prevent Line Clear, so that is given first.
    if (route.block !== NONE) stage.work(obtainLineClear(stage.railway, route.block));
    for (const fault of faults) stage.give({ kind: 'fail', fault });
    stage.clear(route);
  };
}

/** The main routes that lead up to a route's signal. */
function leadingTo({ layout, tables }: RailwayMap, { entrance }: Route): Route[] {
  return tables.routesTo[layout.exitAt[layout.signals[entrance].course]]
    .map((index) => tables.routes[index])
    .filter((it) => it.class === 'main' && it.entrance !== NONE);
}

/** With no train about, and the signals on both sides of it off too. */
function runThrough(map: RailwayMap, route: Route): Scene {
  const { layout, tables } = map;
  const [onward] = tables.routesFrom[layout.exits[route.exit].signal] ?? [];
  const [rear] = leadingTo(map, route);

  return (stage) => {
    prepare(stage, route);
    stage.clear(route);
    if (onward !== undefined) stage.clear(tables.routes[onward]);
    if (rear) stage.clear(rear);
  };
}

const isWhollyOn = ({ layout }: RailwayMap, { path }: Train, track: number): boolean =>
  path.every((course) => trackOf(layout, course) === track || lengthOf(layout, course) === 0);

const speedOver = ({ layout }: RailwayMap, courses: number[]): number =>
  Math.min(ENGINE.maxSpeed, ...courses.map((course) => layout.segments[segmentOf(course)].speed));

/** The chains of routes that bring a train from over this track up to the last of `ahead`, which is left off. */
function runsUp(map: RailwayMap, track: number, ahead: Route[]): Route[][] {
  if (ahead.length > LONGEST_RUN_UP) return [];

  return leadingTo(map, ahead[0]).flatMap((rear) =>
    rear.courses.some((course) => trackOf(map.layout, course) === track)
      ? [[rear, ...ahead.slice(0, -1)]]
      : runsUp(map, track, [rear, ...ahead]),
  );
}

/** The route is cancelled with an engine on one of its approach tracks: at the signal, or coming up at speed. */
function inFrontOfEngine(map: RailwayMap, route: Route, track: number): Scene[] {
  const atSignal: Scene = (stage) => void clearForEngine(stage, route);

  const comingBy =
    ([first, ...rest]: Route[]): Scene =>
    (stage) => {
      for (const ahead of [route, ...rest.toReversed()]) {
        prepare(stage, ahead);
        stage.clear(ahead);
      }

      const engine = clearForEngine(stage, first);
      if (!engine) return;

      stage.roll(engine, speedOver(map, first.courses));
      stage.until(() => isWhollyOn(map, engine, track), LONGEST_RUN);
    };

  const approaches = track === route.berth ? [atSignal] : runsUp(map, track, [route]).map(comingBy);

  return approaches.flatMap((approach) =>
    raidsOn(map, route).map((raid): Scene => (stage) => {
      approach(stage);
      stage.cancel(route);
      raid(stage);
    }),
  );
}

/** The button is pulled behind an engine, which then runs on, or stands, on one section. */
function aheadOfEngine(map: RailwayMap, route: Route, section: number): Scene[] {
  const { track } = route.sections[section];
  const isLast = section === route.sections.length - 1;

  return raidsOn(map, route).map((raid) => (stage) => {
    const engine = clearForEngine(stage, route);
    if (!engine) return;

    stage.roll(engine, Math.min(WALKING, speedOver(map, route.courses)));
    stage.until(() => engine.path.includes(route.courses[0]), LONGEST_RUN);
    stage.cancel(route);
    stage.until(
      () => isWhollyOn(map, engine, track) || !route.courses.includes(engine.path.at(-1)!),
      LONGEST_RUN,
    );

    // An engine at a stand on the last track has no more need of its overlap.
    if (isLast) stage.roll(engine, CRAWL);
    else stage.halt(engine);
    stage.until(() => stage.railway.state.signals[route.entrance].route === NONE, LONGEST_RUN);
    raid(stage);
  });
}
