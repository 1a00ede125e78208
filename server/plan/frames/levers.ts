/** Gives each frame its levers: signals for one direction at each end, in the order that a train meets them. */

import { positionOn } from '../../../shared/courses.ts';
import type { Lever, LeverKind } from '../../../shared/frames.ts';
import { NONE, type Layout, type Side } from '../../../shared/layout.ts';
import { YARD } from '../../../shared/units.ts';
import type { Tables } from '../tables.ts';
import { facesTrain, lockFrames } from './locking.ts';
import { platesOf } from './plates.ts';

/** Beyond these distances from the box, rodding and wire are too heavy to pull. */
const LONGEST_RODDING = 350 * YARD;
const LONGEST_WIRE = 1500 * YARD;

/** An arm any further off than this is hard to make out from the box. */
const IN_SIGHT = 350;

/** Frames are built in bays of so many levers. */
const BAY = 4;

type Work = Pick<Lever, 'kind' | 'signal' | 'route' | 'points' | 'crossing'> & { position: number };

const work = (kind: LeverKind, position: number, what: Partial<Work> = {}): Work => ({
  kind,
  position,
  signal: NONE,
  route: NONE,
  points: NONE,
  crossing: NONE,
  ...what,
});

export function deriveLevers(layout: Layout, tables: Tables): Lever[] {
  const through = layout.signals.map((_, signal) => throughRoutes(layout, tables, signal));
  const levers = layout.boxes.flatMap(({ kind }, box) =>
    kind === 'frame'
      ? arrange(layout, tables, box, through).map((it, at) => leverFor(layout, box, it, at + 1))
      : [],
  );

  platesOf(layout, tables, levers).forEach((plate, index) => (levers[index].plate = plate));
  lockFrames(layout, tables, levers, through);

  // A king lever was named and locked as the distant of its line is, but works no arm.
  for (const lever of levers)
    if (lever.kind === 'king') Object.assign(lever, { signal: NONE, power: false, repeated: false });

  // Only behind a distant that is off may a driver keep up speed, so every other route is taken under a caution.
  tables.routes.forEach((route, index) => {
    if (layout.signals[route.entrance]?.semaphore && !through.flat().includes(index))
      route.bestAspect = 'yellow';
  });

  return levers;
}

/** For a distant, the fastest way through its box's stop signals. With none, the distant is fixed at caution. */
function throughRoutes(layout: Layout, tables: Tables, distant: number): number[] {
  const { type, semaphore, box } = layout.signals[distant];
  const routes: number[] = [];
  if (type !== 'distant' || !semaphore || tables.readings[distant].length !== 1) return routes;

  for (let { signal } = tables.readings[distant][0]; ;) {
    const main = tables.routesFrom[signal].filter((route) => tables.routes[route].class === 'main');
    const top = Math.max(...main.map((route) => tables.routes[route].turnoutSpeed));
    const best = main.find((route) => tables.routes[route].turnoutSpeed === top);
    if (best === undefined || layout.signals[signal].box !== box) return [];

    const { exit, distants } = tables.routes[best];

    routes.push(best);
    if (layout.exits[exit].kind === 'edge' || distants.length > 0) return routes;
    if (layout.exits[exit].kind === 'buffer') return [];

    signal = layout.exits[exit].signal;
  }
}

function arrange(layout: Layout, tables: Tables, box: number, through: number[][]): Work[] {
  const signals = layout.signals.flatMap(({ type, position, ...signal }, index): Work[] => {
    if (signal.box !== box || !signal.semaphore) return [];
    if (type === 'distant')
      return through[index].length > 0 ? [work('distant', position, { signal: index })] : [];

    return tables.routesFrom[index].map((route) =>
      work(tables.routes[route].class === 'main' ? 'stop' : 'shunt', position, { signal: index, route }),
    );
  });

  const points = layout.points.flatMap(({ turnouts, ...fitted }, index): Work[] => {
    const position = positionOn(layout, layout.turnouts[turnouts[0]].toe, 0);
    const kinds: LeverKind[] = tables.routes.some((route) => facesTrain(layout, route, index))
      ? ['lock', 'points']
      : ['points'];

    return fitted.box === box ? kinds.map((kind) => work(kind, position, { points: index })) : [];
  });

  const gates = layout.crossings.flatMap(({ kind, position, ...worked }, crossing) =>
    kind === 'gated' && worked.box === box ? work('gates', position, { crossing }) : [],
  );

  const kings = signals.flatMap((it) =>
    it.kind === 'distant' && canWorkItself(tables, box, through[it.signal])
      ? { ...it, kind: 'king' as const }
      : [],
  );

  const fromTheLeft = (works: Work[]) => works.toSorted((a, b) => a.position - b.position);
  const lineOf = ({ signal }: Work) => layout.signals[signal].line;
  const isLoop = (it: Work) =>
    !signals.some((other) => other.kind === 'distant' && lineOf(other) === lineOf(it));
  const byLine = (a: Work, b: Work) => Number(isLoop(a)) - Number(isLoop(b)) || lineOf(a) - lineOf(b);
  const running = (facing: Side) =>
    fromTheLeft(
      signals.filter(({ kind, signal }) => kind !== 'shunt' && layout.signals[signal].facing === facing),
    ).sort(byLine);

  const middle = fromTheLeft([...points, ...signals.filter(({ kind }) => kind === 'shunt')]);
  const count = signals.length + points.length + gates.length + kings.length;
  const spares = Array.from({ length: BAY - (count % BAY) }, () => work('spare', layout.boxes[box].position));
  const half = Math.ceil(spares.length / 2);

  return [
    ...running('right'),
    ...spares.slice(0, half),
    ...middle,
    ...spares.slice(half),
    ...running('left'),
    ...gates,
    ...kings,
  ];
}

/** Tracks must prove the whole way, with no block section or crossing that needs a signalman for each train. */
const canWorkItself = ({ routes, sectionEnds }: Tables, box: number, through: number[]): boolean =>
  sectionEnds.every((end) => end.box !== box) &&
  through
    .map((route) => routes[route])
    .every(
      ({ sections, provedTracks, crossings }) =>
        crossings.length === 0 && sections.every(({ track }) => provedTracks.includes(track)),
    );

function leverFor(layout: Layout, box: number, { position, ...what }: Work, number: number): Lever {
  const stands = layout.boxes[box].position;
  const distance = Math.abs(position - stands);
  const hidden = layout.scenery.some(
    ({ kind, from, to }) =>
      (kind === 'tunnel' || kind === 'overbridge') &&
      from < Math.max(position, stands) &&
      to > Math.min(position, stands),
  );

  return {
    box,
    number,
    ...what,
    plate: '',
    power: distance > (what.signal === NONE ? LONGEST_RODDING : LONGEST_WIRE),
    repeated: what.signal !== NONE && what.kind !== 'shunt' && (distance > IN_SIGHT || hidden),
    needs: [],
    holds: [],
  };
}
