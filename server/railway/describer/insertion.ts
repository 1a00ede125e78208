/**
 * Codes that come from outside the describer: sent on by the box beyond an edge or by a signalman at a lever frame, or
 * put in from the timetable when a train starts, turns back, joins, divides or ends its working.
 */

import { NONE } from '../../../shared/layout.ts';
import { headcodeOf } from '../names.ts';
import type { Railway } from '../railway.ts';
import { distanceToBerth } from '../trains/path.ts';
import { fillBerth } from './berths.ts';

/** Whoever sends them can see the trains, so these berths are then right. */
export function insertCodes(railway: Railway, ...exits: number[]): void {
  for (const exit of exits) {
    if (exit === NONE) continue;

    const codes = railway.state.trains
      .filter(({ berth }) => berth === exit)
      .sort((a, b) => distanceToBerth(railway, a) - distanceToBerth(railway, b))
      .map((train) => headcodeOf(railway, train));

    fillBerth(railway, exit, codes);
  }
}
