/** The things that can stand in the way of a route or a points key, and how each is put into words. */

import { NONE } from '../../../shared/layout.ts';
import { frameName, isReleased } from '../../../shared/lineside.ts';
import type { Refusal, Thing } from '../../../shared/refusals.ts';
import { capitalised } from '../../../shared/wording.ts';
import type { Claim } from '../../plan/tables.ts';
import {
  headcodeOf,
  leverThing,
  lieName,
  pointsThing,
  refusal,
  routeName,
  routeThing,
  secondsUntil,
  signalThing,
  trackThing,
} from '../names.ts';
import type { Railway } from '../railway.ts';
import { NEVER } from '../state.ts';
import { approachFreeAt } from './approach-locking.ts';

export type Obstacle =
  | { kind: 'crank-handle'; points: number }
  /** It is released, or else only it can reverse them. */
  | { kind: 'ground-frame'; points: number }
  | { kind: 'key'; points: number }
  /** Only their own lever moves them. */
  | { kind: 'lever'; points: number }
  | { kind: 'vehicle'; points: number }
  | { kind: 'lock'; points: number; claim: Claim }
  | { kind: 'track'; points: number; track: number }
  | { kind: 'counter-lock'; points: number; route: number; track: number }
  /** The overlap could swing but for `because`, or (with none) has nowhere to go. */
  | { kind: 'no-swing'; points: number; claim: Claim; because: Obstacle | undefined }
  | { kind: 'occupied'; track: number }
  | { kind: 'opposing'; claim: Claim }
  | { kind: 'excluded'; route: number }
  // These keep a train from coming on to the railway.
  | { kind: 'way-in'; claim: Claim }
  | { kind: 'platform-taken'; platform: number }
  | { kind: 'overhang'; points: number };

export function refusalFor(railway: Railway, obstacle: Obstacle): Refusal {
  switch (obstacle.kind) {
    case 'occupied': {
      const track = trackThing(railway, obstacle.track);
      return refusal('track-occupied', `Track ${track.id} is occupied.`, track);
    }
    case 'opposing': {
      const { words, things } = holding(railway, obstacle.claim);
      return refusal('opposing-route', `The line is held the other way, or across, by ${words}.`, ...things);
    }
    case 'excluded': {
      const text = `${capitalised(routeName(railway, obstacle.route))} is set over the same line. Cancel it first.`;
      return refusal('route-locked', text, ...routeAndSignal(railway, obstacle.route));
    }
    case 'way-in': {
      const { words, things, kind } = holding(railway, obstacle.claim);
      return refusal(kind, `The line is held by ${words}.`, ...things);
    }
    case 'platform-taken':
      return refusal(
        'track-occupied',
        `Platform ${railway.layout.platforms[obstacle.platform].id} is occupied.`,
      );
    default:
      return pointsRefusal(railway, obstacle);
  }
}

function pointsRefusal(railway: Railway, obstacle: Extract<Obstacle, { points: number }>): Refusal {
  const points = pointsThing(railway, obstacle.points);
  const lie = lieName(railway.state.points[obstacle.points].called);

  switch (obstacle.kind) {
    case 'crank-handle':
      return refusal('crank-handle', `The crank handle for ${points.id} points is out.`, points);
    case 'ground-frame': {
      const name = frameName(railway.layout.points[obstacle.points]);
      const text = isReleased(railway.state.points[obstacle.points].release)
        ? `${capitalised(name)} is released. Take the release back first.`
        : `${points.id} points are worked from ${name}.`;
      return refusal('ground-frame', text, points);
    }
    case 'lever': {
      const lever = railway.wiring.frames.pointsLever[obstacle.points];
      const { number, plate } = railway.tables.levers[lever];
      return refusal(
        'lever-locked',
        `Lever ${number} (${plate}) is ${lie}, and must be moved first.`,
        leverThing(railway, lever),
        points,
      );
    }
    case 'overhang':
      return refusal(
        'points-locked',
        `The train would stand on ${points.id} points, which do not lie for it.`,
        points,
      );
    case 'vehicle':
      return refusal('track-occupied', `The shunter can see a vehicle on ${points.id} points.`, points);
    case 'key':
      return refusal(
        'points-keyed',
        `${points.id} points are held ${lie} by their key. Centre it first.`,
        points,
      );
    case 'track': {
      const track = trackThing(railway, obstacle.track);
      return refusal(
        'track-occupied',
        `${points.id} points cannot move while track ${track.id} is occupied.`,
        track,
        points,
      );
    }
    case 'counter-lock': {
      const track = trackThing(railway, obstacle.track);
      const text = `${points.id} points are held ${lie} to protect ${routeName(railway, obstacle.route)} while track ${track.id} is occupied.`;
      return refusal('points-locked', text, points, track, routeThing(railway, obstacle.route));
    }
    case 'lock': {
      const { words, things, kind } = holding(railway, obstacle.claim);
      return refusal(kind, `${points.id} points are held ${lie} by ${words}.`, points, ...things);
    }
    case 'no-swing': {
      const { words, things } = holding(railway, obstacle.claim);
      const because = obstacle.because && refusalFor(railway, obstacle.because);
      const text = `${points.id} points are held ${lie} by ${words}. It cannot swing${because ? `: ${because.text}` : ' that way.'}`;
      return refusal('overlap-locked', text, points, ...things, ...(because?.things ?? []));
    }
  }
}

function routeAndSignal(railway: Railway, route: number): Thing[] {
  const { entrance } = railway.tables.routes[route];

  return [routeThing(railway, route), ...(entrance === NONE ? [] : [signalThing(railway, entrance)])];
}

export interface Holding {
  kind: 'route-locked' | 'approach-locked' | 'overlap-locked';
  /** Such as "route 12A until 2B14 clears track AB". */
  words: string;
  things: Thing[];
  /** When a timer will free it, or NEVER. */
  freeAt: number;
}

/** Who holds a claim, and until when. */
export function holding(railway: Railway, claim: Claim): Holding {
  const { layout, tables, state } = railway;
  const route = tables.routes[claim.route];
  const held = state.routes[claim.route];
  const overlap = route.block === NONE ? 'the overlap of ' : 'the clearing point for ';
  const name = `${claim.kind === 'overlap' ? overlap : ''}${routeName(railway, claim.route)}`;
  const things = routeAndSignal(railway, claim.route);
  const kind = claim.kind === 'overlap' ? 'overlap-locked' : 'route-locked';
  const timed = (freeAt: number, why: string) =>
    ({
      kind,
      words: `${name}${why} for another ${secondsUntil(railway, freeAt)} s`,
      things,
      freeAt,
    }) as const;

  if (held.phase === 'timing') {
    return {
      ...timed(approachFreeAt(railway, claim.route), ', which is approach locked'),
      kind: 'approach-locked',
    };
  }
  if (held.phase === 'set') {
    const pull =
      held.used && !state.signals[route.entrance].auto
        ? ` until the ${layout.signals[route.entrance].semaphore ? `lever of signal ${things[1].id} is put back` : `button of signal ${things[1].id} is pulled`}`
        : '';
    return { kind, words: name + pull, things, freeAt: NEVER };
  }
  if (held.emergencyReleaseAt !== NEVER) return timed(held.emergencyReleaseAt, ', under emergency release,');
  if (claim.kind === 'overlap' && held.overlapFreeAt !== NEVER) return timed(held.overlapFreeAt, '');

  const train = state.trains.find(
    (it) => it.berth === route.exit || it.path.some((course) => route.courses.includes(course)),
  );
  const who = train ? headcodeOf(railway, train) : 'the train';
  if (claim.kind === 'overlap')
    return { kind, words: `${name} until ${who} has stopped or passed`, things, freeAt: NEVER };

  const { track } = route.sections[claim.index];
  if (track === NONE)
    return { kind, words: `${name} until ${who} is seen to be in clear`, things, freeAt: NEVER };

  const thing = trackThing(railway, track);

  return {
    kind,
    words: `${name} until ${who} clears track ${thing.id}`,
    things: [...things, thing],
    freeAt: NEVER,
  };
}
