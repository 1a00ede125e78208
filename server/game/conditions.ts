/** Puts the conditions of a route's table row into words, as the interlocking checks them. */

import { frameName } from '../../shared/lineside.ts';
import type { Condition, Thing } from '../../shared/refusals.ts';
import { capitalised } from '../../shared/wording.ts';
import type { Setting } from '../plan/tables.ts';
import { crossingThing } from '../railway/crossings/locking.ts';
import { mayClear, type Need, type Terms } from '../railway/interlocking/signal-controls.ts';
import { triggeredAt } from '../railway/interlocking/track-controls.ts';
import {
  boxThing,
  lieName,
  pointsThing,
  routeName,
  routeThing,
  secondsUntil,
  signalThing,
  trackThing,
  trainThing,
} from '../railway/names.ts';
import type { Railway } from '../railway/railway.ts';
import { NEVER } from '../railway/state.ts';

type Wording = Omit<Condition, 'met'>;
type Wordings = { [Kind in keyof Terms]: (railway: Railway, subject: Terms[Kind]) => Wording };

const about = (thing: Thing, text: (id: string) => string): Wording => ({
  text: text(thing.id),
  things: [thing],
});

const pointsWording =
  (role: string) =>
  (railway: Railway, { points, lie }: Setting) =>
    about(pointsThing(railway, points), (id) => `${role} ${id} detected ${lieName(lie)}`);

const WORDINGS: Wordings = {
  power: () => ({ text: 'Power supply on', things: [] }),
  'not-replaced': (railway, signal) => about(signalThing(railway, signal), () => 'Replacement button out'),
  'not-used': (railway, route) => {
    const signal = railway.tables.routes[route].entrance;
    const text = railway.state.signals[signal].auto
      ? 'Last train clear of the route'
      : 'Route set afresh since the last train';

    return { text, things: [signalThing(railway, signal)] };
  },
  accepted: () => ({ text: 'Line Clear from the box ahead', things: [] }),
  slot: (railway, { box }) =>
    about(boxThing(railway, box), () => `Slot given by ${railway.layout.boxes[box].name}`),
  crossing: (railway, crossing) =>
    about(crossingThing(railway, crossing), (id) => `${id} crossing closed to the road and clear`),
  'track-clear': (railway, track) => about(trackThing(railway, track), (id) => `Track ${id} clear`),
  'overlap-clear': (railway, track) => about(trackThing(railway, track), (id) => `Overlap track ${id} clear`),
  'flank-clear': (railway, { track, unless }) => {
    const or = unless
      .map(({ points, lie }) => ` or ${railway.layout.points[points].id} ${lieName(lie)}`)
      .join('');

    return about(trackThing(railway, track), (id) => `Flank track ${id} clear${or}`);
  },
  'platform-occupied': (railway, tracks) => {
    const things = tracks.map((track) => trackThing(railway, track));

    return { text: `Platform track ${things.map(({ id }) => id).join(' or ')} occupied`, things };
  },
  points: pointsWording('Points'),
  'flank-points': pointsWording('Flank points'),
  'overlap-points': pointsWording('Overlap points'),
  'crank-handle': (railway, points) =>
    about(pointsThing(railway, points), (id) => `Crank handle for ${id} points in`),
  'ground-frame': (railway, points) =>
    about(
      pointsThing(railway, points),
      () => `${capitalised(frameName(railway.layout.points[points]))} locked`,
    ),
  room: (_, { train, length, room }) => ({
    text: `Room for a train of ${Math.ceil(length)} m (${Math.floor(room)} m left)`,
    things: [trainThing(train)],
  }),
  preset: (railway, signal) =>
    about(signalThing(railway, signal), (id) => `Shunt signal ${id} able to clear`),
  lit: (railway, signal) => about(signalThing(railway, signal), (id) => `Signal ${id} lit`),
  opposing: (railway, signal) => about(signalThing(railway, signal), (id) => `Opposing signal ${id} on`),
  indicator: (railway, signal) =>
    about(signalThing(railway, signal), () => 'Three lamps of the junction indicator alight'),
  'read-through': (railway, route) => ({
    text: `Approach release of ${routeName(railway, route)} met, so that this signal cannot be read by mistake`,
    things: [routeThing(railway, route)],
  }),
  released: releaseWording,
};

function releaseWording(railway: Railway, route: number): Wording {
  const { release } = railway.tables.routes[route];
  const { flashing } = railway.state.routes[route];
  if (release.kind === 'free' || (release.kind === 'flashing' && flashing !== 'no')) {
    return { text: 'Flashing yellows shown in rear, or else the train near', things: [] };
  }

  const things = release.triggers.map(({ track }) => trackThing(railway, track));
  const at = triggeredAt(railway.state, release.triggers);
  const timed = release.triggers.some(({ ticks }) => ticks > 0) ? ' long enough' : '';
  const purpose = release.kind === 'berth' ? 'Train at the signal' : 'Approach release';
  const text = `${purpose}: track ${things.map(({ id }) => id).join(' or ')} occupied${timed}`;

  return at === NEVER || at <= railway.state.tick
    ? { text, things }
    : { text, things, secondsLeft: secondsUntil(railway, at) };
}

export function conditionsOf(railway: Railway, route: number): Condition[] {
  const conditions: Condition[] = [];

  const note: Need = (met, kind, subject) => {
    const wording = WORDINGS[kind](railway, subject);
    if (!conditions.some(({ text }) => text === wording.text)) conditions.push({ ...wording, met });

    return true;
  };

  mayClear(railway, route, note);

  return conditions;
}
