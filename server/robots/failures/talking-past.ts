/** A train is authorised past a signal that only a failure holds at danger, and never for any other reason. */

import type { SignallerCommand } from '../../../shared/commands.ts';
import { NONE } from '../../../shared/layout.ts';
import { seconds } from '../../../shared/units.ts';
import type { Setting, TrackControl } from '../../plan/tables.ts';
import { trainsOver } from '../../railway/boxes/sections.ts';
import { dangerAhead } from '../../railway/calls/line-ahead.ts';
import { isSecured } from '../../railway/equipment/points.ts';
import { mayClear, type Terms } from '../../railway/interlocking/signal-controls.ts';
import type { Railway } from '../../railway/railway.ts';
import { NEVER, type Train } from '../../railway/state.ts';
import { signalHolding } from '../../railway/trains/authority.ts';
import { isReady } from '../../railway/trains/calls.ts';
import { arePointsInDoubt, showsNoTrain } from './symptoms.ts';

/** How long a train stands at a failed signal, and after a SPAD, while things are made sure of. */
const MAKING_SURE = seconds(45);
const SPAD_ENQUIRY = seconds(60);

export function isOwedAuthority(railway: Railway, train: Train): boolean {
  const { state } = railway;
  const { word, stoodSince } = train;
  const stood = stoodSince === NEVER ? 0 : state.tick - stoodSince;

  if (stood < MAKING_SURE || train.wrecked || train.loose || train.mayPass !== NONE) return false;
  if (word.authorisedAt !== NEVER || word.stoppedAt !== NEVER) return false;
  if (train.authority === 'none') return stood >= SPAD_ENQUIRY && !dangerAhead(railway, train, NONE);

  const signal = train.stop && !isReady(railway, train) ? NONE : signalHolding(railway, train);

  return signal !== NONE && isHeldByFailure(railway, signal) && !dangerAhead(railway, train, signal);
}

function isHeldByFailure(railway: Railway, signal: number): boolean {
  const { route, aspect } = railway.state.signals[signal];
  if (route === NONE || railway.state.routes[route].phase !== 'set') return false;

  let failed = aspect === 'dark';

  const onlyFailures = mayClear(railway, route, (met, kind, subject) => {
    if (met || kind === 'released') return true;

    return (failed = isFailure(railway, kind, subject));
  });

  return onlyFailures && failed;
}

function isFailure(railway: Railway, kind: keyof Terms, subject: Terms[keyof Terms]): boolean {
  switch (kind) {
    case 'track-clear':
    case 'overlap-clear':
      return showsNoTrain(railway, subject as number);
    case 'flank-clear':
      return showsNoTrain(railway, (subject as TrackControl).track);
    case 'points':
      return isSecured(railway, (subject as Setting).points);
    case 'flank-points':
    case 'overlap-points':
      return arePointsInDoubt(railway, (subject as Setting).points);
    case 'crossing':
      return railway.state.crossings[subject as number].failed;
    case 'lit':
    case 'indicator':
    case 'preset':
      return true;
    default:
      return false;
  }
}

/** Frees a route that a failed track still holds behind its train. */
export function* releaseStrandedRoutes(
  railway: Railway,
  works: (box: number) => boolean,
): Generator<SignallerCommand> {
  const { layout, tables, state } = railway;

  for (let index = 0; index < tables.routes.length; index++) {
    const { phase, released, emergencyReleaseAt } = state.routes[index];
    if (phase !== 'releasing' || emergencyReleaseAt !== NEVER) continue;

    const { entrance, exit, sections, courses } = tables.routes[index];
    const track = sections[released]?.track ?? NONE;
    const signal = layout.signals[entrance === NONE ? layout.exits[exit].signal : entrance];

    if (
      track !== NONE &&
      showsNoTrain(railway, track) &&
      signal &&
      works(signal.box) &&
      trainsOver(railway, courses).length === 0
    )
      yield { kind: 'emergency-release', signal: signal.id };
  }
}
