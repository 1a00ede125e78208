/** Accidents, signals passed at danger and people's overrides: finds whose doing each one is. */

import { opposite } from '../../shared/courses.ts';
import type { RailwayEvent } from '../../shared/events.ts';
import { NONE } from '../../shared/layout.ts';
import type { Thing } from '../../shared/refusals.ts';
import { seconds } from '../../shared/units.ts';
import { obstructionOn } from '../railway/equipment/hazards.ts';
import type { Train } from '../railway/state.ts';
import type { Cause, DangerKind } from './findings.ts';
import { excuse } from './passage.ts';
import { excuseOf, report, type Watch } from './watch.ts';

/** A SPAD within this long of the signal's going back is put down to that. */
const PUT_BACK = seconds(120);

interface Verdict {
  kind: DangerKind;
  cause: Cause | undefined;
}

const idsOf = ({ things }: RailwayEvent, kind: Thing['kind']): string[] =>
  things.filter((thing) => thing.kind === kind).map(({ id }) => id);

const indexOf = ({ railway }: Watch, event: RailwayEvent, kind: 'signal' | 'points'): number =>
  railway.wiring.ids[kind].get(idsOf(event, kind)[0]) ?? NONE;

export function noteOverride(watch: Watch, event: RailwayEvent): void {
  const { railway, register } = watch;
  const { overridden } = register.state;
  const record = register.records.get(idsOf(event, 'train')[0]);
  const [id] = idsOf(event, 'route');

  if (record) excuse(record, 'authority');
  if (id === undefined) return;

  // A route is overridden while its button is in, and given an emergency release only once that is out.
  const route = railway.tables.routes.findIndex((it) => it.id === id);
  const { entrance, courses } = railway.tables.routes[route];

  if (railway.state.routes[route].phase !== 'releasing') {
    if (!overridden.includes(entrance)) overridden.push(entrance);
    return;
  }

  for (const authority of register.ofTrains) {
    if (authority.signal === entrance && courses.includes(authority.courses[0]))
      authority.excuse ??= 'emergency-release';
  }
}

export function judgeSpad(watch: Watch, event: RailwayEvent): void {
  const { putBackAt } = watch.register.state;
  const signal = indexOf(watch, event, 'signal');
  const record = watch.register.records.get(idsOf(event, 'train')[0]);
  const wasPutBack = event.tick - (putBackAt[signal] ?? -Infinity) <= PUT_BACK;
  const ranAway = watch.railway.trainById.get(idsOf(event, 'train')[0])?.runaway;
  const cause = (ranAway && 'runaway') || (wasPutBack ? 'put-back' : 'spad');

  if (record) excuse(record, cause);
  report(watch, { kind: 'spad', text: event.text.replace(/\.$/, ''), things: event.things, cause });
}

export function judgeAccident(watch: Watch, event: RailwayEvent): void {
  const { railway, register } = watch;
  const trains = idsOf(event, 'train').flatMap((id) => railway.trainById.get(id) ?? []);
  const { kind, cause } =
    idsOf(event, 'crossing').length > 0
      ? verdictAtCrossing(watch, trains[0])
      : verdictOn(watch, trains, indexOf(watch, event, 'points'));

  report(watch, { kind, text: event.text.replace(/\.$/, ''), things: event.things, cause });
  if (cause) for (const { id } of trains) excuse(register.records.get(id)!, cause);
}

/** A road vehicle wrecks a train, and whether that should have been given the line is judged by itself. Gates do not. */
const verdictAtCrossing = (watch: Watch, train: Train): Verdict => ({
  kind: 'collision',
  cause: train.wrecked ? 'road-user' : excuseOf(watch, train),
});

function verdictOn(watch: Watch, trains: Train[], points: number): Verdict {
  const { layout, state } = watch.railway;
  const [train, other] = trains;
  const excused = trains.map((it) => excuseOf(watch, it)).find((cause) => cause !== undefined);

  // Whoever goes on sight must be able to stop short of anything.
  if (other)
    return { kind: 'collision', cause: excused ?? (train.authority === 'shunt' ? 'driving' : undefined) };

  if (points === NONE) {
    if (obstructionOn(watch.railway, train.path))
      return { kind: 'collision', cause: excused ?? 'obstruction' };

    const atBuffers = layout.ends[train.path.at(-1)!].kind === 'buffer';
    return atBuffers
      ? { kind: 'collision', cause: excused ?? 'driving' }
      : { kind: 'derailment', cause: excused };
  }

  const { lie, damaged } = state.points[points];

  if (lie !== '')
    return damaged
      ? { kind: 'run-through', cause: excused }
      : { kind: 'derailment', cause: excused ?? 'driving' };

  return {
    kind: 'derailment',
    cause: movedUnder(watch, train, points) ?? (isAstride(watch, train, points) ? undefined : excused),
  };
}

/** The courses of a train that lie on a leg of these points, where it is on their toe too. */
function legsUnder({ ground: { layout } }: Watch, { path }: Train, points: number): number[] {
  const isOn = (course: number) => path.includes(course) || path.includes(opposite(course));

  return layout.turnouts
    .filter((turnout) => turnout.points === points && isOn(turnout.toe))
    .flatMap(({ normal, reverse }) => [normal, reverse].filter(isOn));
}

const isAstride = (watch: Watch, train: Train, points: number): boolean =>
  legsUnder(watch, train, points).length > 0;

/** Points must never move under a train that a track can show, whatever right it has to be there. */
function movedUnder(watch: Watch, train: Train, points: number): Cause | undefined {
  const { layout, state } = watch.railway;
  if (state.crankHandles.includes(layout.points[points].zone)) return 'crank-handle';

  return legsUnder(watch, train, points)
    .map((course) => watch.ground.blindness(course))
    .find((cause) => cause !== undefined);
}
