/** What a robot does about failures, at a panel or a frame alike. */

import type { SignallerCommand } from '../../../shared/commands.ts';
import { boxOver } from '../../railway/calls/speech.ts';
import type { Railway } from '../../railway/railway.ts';
import { workOverrides } from '../lineside/overriding.ts';
import { releaseGroundFrames } from '../lineside/releasing.ts';
import type { Survey } from '../survey.ts';
import { protectLine } from './protecting.ts';
import { answerDrivers, sendForTechnician } from './reporting.ts';
import { isOwedAuthority, releaseStrandedRoutes } from './talking-past.ts';

/** `works` says whether a box is the robot's to work. */
export function* cope(
  railway: Railway,
  survey: Survey,
  works: (box: number) => boolean,
): Generator<SignallerCommand> {
  yield* protectLine(railway, survey, works);
  yield* answerDrivers(railway, works);
  yield* sendForTechnician(railway, works);
  yield* releaseStrandedRoutes(railway, works);
  yield* workOverrides(railway, survey, works);
  yield* releaseGroundFrames(railway, survey, works);

  // One at a time, so that each authority is given knowing of the last.
  const owed = railway.state.trains.find((it) => isOwedAuthority(railway, it) && works(boxOver(railway, it)));

  if (owed) yield { kind: 'authorise', train: owed.id };
}
