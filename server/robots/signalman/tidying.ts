/** Distants, and putting the frame back to normal behind each train. */

import { NONE } from '../../../shared/layout.ts';
import { lieOf } from '../../railway/boxes/locking.ts';
import { isLocked } from '../../railway/interlocking/points-locking.ts';
import { headcodeOf } from '../../railway/names.ts';
import { isHandleIdle } from '../failures/hand-working.ts';
import { isSuspect, throwBack } from './emergencies.ts';
import { work } from './lever-work.ts';
import type { Duties, Shift } from './shift.ts';

const leversOf = ({ railway, box }: Shift): number[] => railway.wiring.frames.leversOf[box];

export function* pullDistants(shift: Shift): Duties {
  const { railway, survey } = shift;
  const { levers } = railway.tables;

  for (const index of leversOf(shift)) {
    const { kind, needs, signal } = levers[index];
    if (
      kind !== 'distant' ||
      lieOf(railway, index) === 'R' ||
      needs.some(({ lever }) => lieOf(railway, lever) === 'N')
    )
      continue;

    const train = survey
      .approaching(shift.box)
      .find(({ routes }) => needs.every(({ lever }) => routes.includes(levers[lever].route)))?.train;

    if (train && train.lastSignal !== signal && !isSuspect(railway, train))
      yield work(shift, index, 'R', `for ${headcodeOf(railway, train)}`)!;
  }
}

export function* putBackSignals(shift: Shift): Duties {
  const { railway } = shift;
  const { layout, tables, state } = railway;

  for (const index of leversOf(shift)) {
    const { route, signal } = tables.levers[index];
    if (route === NONE || state.routes[route].phase !== 'set') continue;

    const { course } = layout.signals[signal];
    const isPassing = state.trains.some(({ path, speed }) => speed > 0 && path.slice(0, -1).includes(course));

    if (state.routes[route].used ? !isPassing : isUnwanted(shift, route))
      yield* throwBack(shift, route, state.routes[route].used ? 'behind the train' : 'as no train wants it');
  }
}

/** With no track circuits to go by, a signal stays off while anything is coming up to the box. */
function isUnwanted({ railway, survey, box }: Shift, route: number): boolean {
  const { layout, state } = railway;
  const { facing } = layout.signals[railway.tables.routes[route].entrance];
  const isComing = state.trains.some(({ berth, speed }) => {
    const signal = layout.signals[layout.exits[berth]?.signal];

    return speed > 0 && signal?.box === box && signal.facing === facing;
  });

  return !isComing && survey.isUnwanted(route);
}

export function* returnCrankHandles(shift: Shift): Duties {
  const { railway } = shift;
  if (railway.state.crankHandles.length === 0) return;

  for (const index of leversOf(shift)) {
    const { kind, number, points } = railway.tables.levers[index];

    if (kind === 'points' && isHandleIdle(railway, points))
      yield {
        text: `Return the crank handle of points lever ${number}: no signal can clear while it is out.`,
        command: { kind: 'crank-handle', points: railway.layout.points[points].id, out: false },
      };
  }
}

export function* restorePoints(shift: Shift): Duties {
  const { railway, reserved } = shift;

  for (const kind of ['points', 'lock'] as const) {
    for (const index of leversOf(shift)) {
      const lever = railway.tables.levers[index];
      const { points } = lever;
      if (lever.kind !== kind || reserved.has(points)) continue;

      const { called } = railway.state.points[points];
      const isFree =
        kind === 'lock' ? called === 'N' : !isLocked(railway, points) && !isNeeded(shift, points);
      const duty = isFree
        ? work(shift, index, kind === 'lock' ? 'R' : 'N', 'to leave the frame normal')
        : undefined;

      if (duty?.command) yield duty;
    }
  }
}

/** Other points may need these reversed, and a tokenless box keeps its clearing point ready. */
function isNeeded({ railway, ends }: Shift, points: number): boolean {
  const { tables, state, wiring } = railway;
  const isKeptFor = (end: number) =>
    state.blocks[end].accepting &&
    tables.routes[tables.sectionEnds[end].acceptance].overlaps.every((overlap) =>
      [...overlap.points, ...overlap.flank].some((it) => it.points === points && it.lie === 'R'),
    );

  return (
    ends.some(isKeptFor) ||
    wiring.frames.heldBy[wiring.frames.pointsLever[points]].some(
      (other) => tables.levers[other].kind === 'points' && lieOf(railway, other) === 'R',
    )
  );
}
