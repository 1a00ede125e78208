/** Every standing train can say why it stands. */

import { NONE } from '../../shared/layout.ts';
import { frameName } from '../../shared/lineside.ts';
import { placeName } from '../../shared/timetable.ts';
import type { DeskSight } from '../../shared/observed.ts';
import { clockText, TICKS_PER_SECOND } from '../../shared/units.ts';
import { refusalFor } from '../railway/interlocking/obstacles.ts';
import { crewWork, obstacleTo } from '../railway/lineside/ground-frames.ts';
import type { Railway } from '../railway/railway.ts';
import { NEVER, type Train } from '../railway/state.ts';
import { signalHolding } from '../railway/trains/authority.ts';
import { awsIsBraking, tpwsIsBraking } from '../railway/trains/aws.ts';
import {
  callOf,
  hasRightAway,
  isDueToDivide,
  isLastCall,
  isReady,
  legAhead,
} from '../railway/trains/calls.ts';
import { portionAhead } from '../railway/trains/coupling.ts';
import { isPortion } from '../railway/trains/workings.ts';
import { considerAdmitting } from '../railway/trains/entry.ts';
import { waysIn } from '../robots/fringe.ts';
import { whySignalIsOn } from './explanation.ts';
import { tokenWanted } from '../railway/boxes/key-token.ts';

export function stationWork(railway: Railway, train: Train): DeskSight['station'] {
  if (!train.stop) return '';
  if (isPortion(railway, train)) return portionAhead(railway, train) ? 'couple' : 'wait';
  if (isDueToDivide(railway, train)) return 'divide';
  if (hasRightAway(railway, train)) return 'right-away';

  return isReady(railway, train) && !isLastCall(railway, train) ? 'ready' : 'boarding';
}

export function whyItStands(railway: Railway, train: Train): string {
  const { layout, timetable, state } = railway;
  const { stop } = train;

  if (train.speed > 0) return '';
  if (train.wrecked) return 'It has had an accident. The host can remove it.';
  if (train.loose) return 'It has no engine. The host can remove it.';

  if (train.word.stoppedAt !== NEVER) return 'It has been stopped by radio.';
  if (train.word.reported.includes('train-failed')) return 'Its driver has reported it failed.';
  if (train.word.authorisedAt !== NEVER) return 'Waiting for the driver to repeat an authority back.';

  const work = stationWork(railway, train);
  if (work === 'wait') return 'Waiting for its other portion.';
  if (work === 'couple' || work === 'divide') return `Waiting for the driver to ${work}.`;

  if (stop && (!isReady(railway, train) || isLastCall(railway, train))) {
    const station = placeName(railway.layout, callOf(railway, train)!);

    if (stop.readyAt === NEVER) return `At ${station}, waiting for the driver to open the doors.`;
    if (isLastCall(railway, train)) return `It ends its journey at ${station}.`;

    return `At ${station} until ${clockText(timetable.start + stop.readyAt / TICKS_PER_SECOND)}.`;
  }

  if (train.authority === 'none') return "It needs the signaller's authority to move.";

  const { turnsAt, cost } = legAhead(railway, train);
  if (stop && turnsAt === state.workings[train.working].call) return 'Waiting for the driver to change ends.';

  const crew = crewWork(railway, train);
  if (crew && crew.step !== 'stop') {
    const who = state.points[crew.points].release === 'asked' ? 'the box to release' : 'its crew to work';
    const obstacle = (crew.step === 'points' || crew.step === 'signal') && obstacleTo(railway, crew);
    const because = obstacle ? ` ${refusalFor(railway, obstacle).text}` : '';

    return `Waiting for ${who} ${frameName(layout.points[crew.points])}.${because}`;
  }

  const signal = signalHolding(railway, train);
  if (signal !== NONE && train.mayPass !== signal) {
    return `Held at signal ${layout.signals[signal].id}. ${whySignalIsOn(railway, signal)}`;
  }

  if (tokenWanted(railway, train) !== NONE) return 'Waiting for the token.';
  if (awsIsBraking(state, train)) return 'An AWS warning has not been acknowledged.';
  if (tpwsIsBraking(train)) return 'The TPWS has applied its brakes.';
  if (train.doorsOpen) return 'Its doors are open.';
  if (cost === Infinity)
    return 'It has no signalled way on from here. It must change ends, or the host can remove it.';

  return train.authority === 'main' || train.authority === 'draw-up'
    ? 'Waiting for the driver to start.'
    : 'Going on sight: waiting for the driver, or for the line ahead to clear.';
}

export function whyItWaits(railway: Railway, working: number): string {
  const [way] = waysIn(railway, working);
  if (railway.state.workings[working].status === 'admitted')
    return 'Waiting outside for its way in to be proved.';

  const outcome = way && considerAdmitting(railway, working, way.by);

  return outcome && 'text' in outcome ? `Waiting outside. ${outcome.text}` : 'Waiting outside for its turn.';
}
