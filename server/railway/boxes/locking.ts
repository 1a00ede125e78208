/** The mechanical locking: how each lever lies, and which other lever stops it moving. */

import { NONE, type Lie } from '../../../shared/layout.ts';
import type { Refusal } from '../../../shared/refusals.ts';
import { isOpenOrOpening } from '../crossings/locking.ts';
import { inCorrespondence } from '../equipment/points.ts';
import { leverThing, lieName, refusal } from '../names.ts';
import type { Railway } from '../railway.ts';

/** Where a lever is, or is being put. */
export function lieOf(railway: Railway, index: number): Lie {
  const { tables, state } = railway;
  const { kind, points, route, crossing } = tables.levers[index];
  if (kind === 'gates') return isOpenOrOpening(railway, crossing) ? 'N' : 'R';
  if (kind === 'points') return state.points[points].called;

  return (route === NONE ? state.levers[index].reversed : state.routes[route].phase === 'set') ? 'R' : 'N';
}

/** Whether an electric lock holds it short of the end of its stroke, where it frees nothing. */
export function isChecked({ tables, state }: Railway, index: number): boolean {
  const { kind, points, route, crossing } = tables.levers[index];
  if (kind === 'gates') return !['open', 'closed'].includes(state.crossings[crossing].phase);
  if (kind === 'points') return !inCorrespondence(state.points[points]);

  return route !== NONE && state.routes[route].phase === 'timing';
}

export const liesFully = (railway: Railway, index: number, lie: Lie): boolean =>
  lieOf(railway, index) === lie && !isChecked(railway, index);

/** A lever that must be moved, or finish moving, first. */
export interface InTheWay {
  lever: number;
  lie: Lie;
  /** It holds this lever, rather than being needed by it. */
  holds: boolean;
}

export function leversInTheWay(railway: Railway, index: number, to: Lie): InTheWay[] {
  const { levers } = railway.tables;
  const wantsItSo = (other: number) =>
    levers[other].needs.some(({ lever, lie }) => lever === index && lie === to);

  const holding = railway.wiring.frames.heldBy[index]
    .filter((other) => !liesFully(railway, other, 'N') && !wantsItSo(other))
    .map((lever): InTheWay => ({ lever, lie: 'N', holds: true }));
  const needed = (to === 'R' ? levers[index].needs : [])
    .filter(({ lever, lie }) => !liesFully(railway, lever, lie) && !holding.some((it) => it.lever === lever))
    .map((need) => ({ ...need, holds: false }));

  return [...holding, ...needed];
}

export function lockingRefusal(railway: Railway, index: number, { lever, lie, holds }: InTheWay): Refusal {
  const { levers } = railway.tables;
  const own = levers[index].number;
  const other = `${levers[lever].number} (${levers[lever].plate})`;
  let text = `Lever ${own} needs ${other} ${lie === 'R' ? 'pulled' : 'put back'} first.`;

  if (holds) text = `Lever ${own} is locked by ${other}. Put that back first.`;
  if (lieOf(railway, lever) === lie) text = `Lever ${own} is locked until ${other} is fully ${lieName(lie)}.`;

  return refusal('lever-locked', text, leverThing(railway, lever), leverThing(railway, index));
}
