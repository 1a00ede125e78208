/** Works a panel's CCTV crossings in time for greens. Automatic route setting leaves them to the signaller. */

import type { SignallerCommand } from '../../shared/commands.ts';
import type { CrossingAction } from '../../shared/crossings.ts';
import { NONE } from '../../shared/layout.ts';
import { barToOpening } from '../railway/crossings/controls.ts';
import { crossingName, isOpenOrOpening, isProvedClear, routeHolding } from '../railway/crossings/locking.ts';
import { isOccupied, stuckLane } from '../railway/crossings/road.ts';
import type { Railway } from '../railway/railway.ts';
import type { Survey } from './survey.ts';
import type { Prospect } from './traffic.ts';

/** The road is closed for a running train that is this many seconds, and no more routes, from the protecting signal. */
const LEAD = 135;
const ROUTES_AHEAD = 5;

/** The crossings on the route that a train wants next. */
const crossingsWanted = ({ tables }: Railway, { journey, stage }: Prospect): number[] =>
  tables.routes[journey.legsFrom(stage).at(0)?.route ?? NONE]?.crossings ?? [];

/** A train that stands, or has a stop to make first, can wait until its route is set. */
export function isTrainComing(railway: Railway, survey: Survey, index: number): boolean {
  return survey
    .approaching(railway.layout.crossings[index].box, ROUTES_AHEAD)
    .some(
      (prospect) =>
        prospect.train.speed > 0 &&
        !prospect.waits &&
        prospect.readyAt <= railway.time &&
        prospect.eta - railway.time <= LEAD &&
        crossingsWanted(railway, prospect).includes(index),
    );
}

export function* workBarriers(
  railway: Railway,
  survey: Survey,
  works: (box: number) => boolean,
): Generator<SignallerCommand> {
  const { layout, tables, state } = railway;

  for (const [index, { id, kind, box }] of layout.crossings.entries()) {
    if (kind !== 'cctv' || !works(box) || state.crossings[index].failed) continue;

    const crossing = state.crossings[index];
    const press = (action: CrossingAction) => ({ kind: 'crossing', crossing: id, action }) as const;
    const isShut = !isOpenOrOpening(railway, index);

    if (stuckLane(crossing)) {
      if (!isShut) continue;

      // The barriers will not rise to let it out until every route over them is cancelled.
      for (const { route } of tables.crossings[index].lockedBy) {
        const signal = layout.signals[tables.routes[route].entrance].id;
        if (state.routes[route].phase === 'set') yield { kind: 'cancel-route', signal };
      }
      yield press('raise');
    } else if (routeHolding(railway, index) !== NONE || isTrainComing(railway, survey, index)) {
      if (crossing.clear) continue;
      if (!crossing.picture) yield press('picture-on');

      if (crossing.phase === 'closed' && !isOccupied(crossing, state.tick)) yield press('clear');
      else if (crossing.phase !== 'closed' && !crossing.held) yield press('lower');
    } else if (isShut && !barToOpening(railway, index)) {
      yield press('raise');
    }
  }
}

/** What automatic route setting leaves its signaller to do for this train, or empty. */
export function crossingLeftTo(railway: Railway, box: number, prospect: Prospect): string {
  const { layout, tables } = railway;
  const ahead = [
    ...prospect.routes.flatMap((route) => tables.routes[route].crossings),
    ...crossingsWanted(railway, prospect),
  ];
  const index = ahead.find((it) => layout.crossings[it].box === box && !isProvedClear(railway, it));

  return index === undefined ? '' : `${crossingName(railway, index)} is yours to lower and clear.`;
}
