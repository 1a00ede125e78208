/** A panel's signal into a block section. Line Clear releases its button for one push, as it would a lever for one pull. */

import { STOPS_TRAFFIC } from '../../../shared/bell-codes.ts';
import { NONE } from '../../../shared/layout.ts';
import type { Refusal } from '../../../shared/refusals.ts';
import { refusal, signalThing } from '../names.ts';
import type { Railway } from '../railway.ts';
import { noteBreach } from './register.ts';
import {
  controllingEnd,
  enforces,
  hasLineClear,
  isInForce,
  nameAt,
  sectionThing,
  wireIsCut,
} from './sections.ts';

export function lackOfLineClear(railway: Railway, route: number): Refusal | undefined {
  const { block, entrance } = railway.tables.routes[route];
  const end = block === NONE ? NONE : controllingEnd(railway, block);
  if (end === NONE || !enforces(railway, end, 'line-clear') || hasLineClear(railway, end)) return undefined;

  const thing = signalThing(railway, entrance);
  const text = railway.state.blocks[end].spent
    ? `Signal ${thing.id} has used its Line Clear. ${nameAt(railway, end)} must accept a train afresh.`
    : `Signal ${thing.id} is locked until ${nameAt(railway, end)} gives Line Clear.`;

  return refusal('no-line-clear', text, sectionThing(railway, end), thing);
}

export function useLineClear(railway: Railway, route: number): void {
  const { block, entrance } = railway.tables.routes[route];
  if (block === NONE) return;

  const end = controllingEnd(railway, block);
  const { id, box } = railway.layout.signals[entrance];

  if (!hasLineClear(railway, end))
    noteBreach(
      railway,
      box,
      'signal-when-accepted',
      `cleared signal ${id} with no train accepted by ${nameAt(railway, end)}`,
    );
  else if (isInForce(railway, end, STOPS_TRAFFIC) || wireIsCut(railway, end))
    noteBreach(
      railway,
      box,
      'signal-when-clear',
      `cleared signal ${id} towards a line that was reported obstructed`,
    );

  railway.state.blocks[end].spent = true;
}
