/** A robot signaller releases a ground frame when the crew's move can be made, and takes it back afterwards. */

import type { SignallerCommand } from '../../../shared/commands.ts';
import { NONE } from '../../../shared/layout.ts';
import { isHeld } from '../../railway/interlocking/route-state.ts';
import { lockOn, routeForCrew } from '../../railway/lineside/ground-frames.ts';
import type { Railway } from '../../railway/railway.ts';
import type { Train } from '../../railway/state.ts';
import { routeToUse } from '../route-choice.ts';
import type { Survey } from '../survey.ts';

export function* releaseGroundFrames(
  railway: Railway,
  survey: Survey,
  works: (box: number) => boolean,
): Generator<SignallerCommand> {
  const { layout, state, wiring, trainById } = railway;

  for (const index of wiring.lineside.groundFrames) {
    const { release, crew, collar } = state.points[index];
    const { id, box } = layout.points[index];
    if (release === '' || release === 'taken' || !works(box)) continue;

    const train = trainById.get(crew?.train ?? '');

    if (!crew) {
      yield { kind: 'release-ground-frame', points: id, on: false };
    } else if (release === 'asked' && train && !collar && hasWayClear(railway, survey, train)) {
      if (lockOn(railway, index)) yield* putBackSignals(railway, survey, index, train);
      else yield { kind: 'release-ground-frame', points: id, on: true };
    }
  }
}

function hasWayClear(railway: Railway, survey: Survey, train: Train): boolean {
  const prospect = survey.of(train);
  const route = routeForCrew(railway, train);
  const leg = prospect.journey.legsFrom(prospect.stage).find((it) => it.route === route);

  return !!leg && routeToUse(railway, prospect, leg) !== undefined && survey.staysFluid(prospect, leg);
}

/** Those that hold the points, where no train but the crew's own would see them go back. */
function* putBackSignals(
  railway: Railway,
  survey: Survey,
  points: number,
  train: Train,
): Generator<SignallerCommand> {
  const { layout, tables, state } = railway;
  const held = tables.locks[points].filter(({ claim }) => isHeld(state, claim));

  for (const route of new Set(held.map(({ claim }) => claim.route))) {
    const { entrance } = tables.routes[route];
    if (entrance === NONE || state.routes[route].phase !== 'set') continue;

    if (entrance === layout.exits[train.berth].signal || survey.isUnwanted(route))
      yield { kind: 'cancel-route', signal: layout.signals[entrance].id };
  }
}
