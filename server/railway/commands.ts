/** Finds what a command names, and hands it to the part of the railway that judges it. */

import type { Command, DescriberCommand, ExitCollarCommand, SlotCommand } from '../../shared/commands.ts';
import { NONE } from '../../shared/layout.ts';
import type { Refusal } from '../../shared/refusals.ts';
import type { Weather } from '../../shared/weather.ts';
import { judgeInBox } from './boxes/commands.ts';
import { pressPlunger } from './boxes/working.ts';
import { authorise, caution, repeatBack } from './calls/authorities.ts';
import { call } from './calls/phrases.ts';
import { stopTrains } from './calls/stop-orders.ts';
import { workCrossing } from './crossings/controls.ts';
import { workDescriber } from './describer/berths.ts';
import { acknowledgeAlarms } from './equipment/alarms.ts';
import { fail, mend } from './equipment/faults.ts';
import { callTechnician } from './equipment/technician.ts';
import { switchArs } from './interlocking/ars-switches.ts';
import { cancelRoute, emergencyRelease, restoreRoute } from './interlocking/cancelling.ts';
import { collarExit, collarSignal } from './interlocking/collars.ts';
import { moveCrankHandle, windPoints } from './interlocking/crank-handle.ts';
import { collarPoints, keyPoints } from './interlocking/points-keys.ts';
import { setRoute } from './interlocking/route-setting.ts';
import { overrideTracks, replaceSignal, workAutomatically } from './interlocking/signal-buttons.ts';
import { workSlot } from './interlocking/slots.ts';
import { releaseGroundFrame, workGroundFrame } from './lineside/ground-frames.ts';
import { deadButton, turnOverride } from './lineside/remotes.ts';
import { pointsThing, refusal, signalThing, trainThing, unknown } from './names.ts';
import type { Railway } from './railway.ts';
import type { Train } from './state.ts';
import { allowDelay, isolateAws, workAwsButton } from './trains/aws.ts';
import { retimeTrain, reverseTrain } from './trains/controller.ts';
import { changeEnds, moveHandles, moveReverser, soundHorn, workDoors } from './trains/controls.ts';
import { couple, divide } from './trains/coupling.ts';
import { admit } from './trains/entry.ts';
import { removeByHost } from './trains/leaving.ts';

type Verdict = Refusal | undefined;

export function judge(railway: Railway, command: Command): Verdict {
  const dead = deadButton(railway, command);
  if (dead) return dead;

  if (command.kind === 'fail') return fail(railway, command.fault);
  if (command.kind === 'mend') return mend(railway, command.equipment);
  if (command.kind === 'override-switch') return turnOverride(railway, command.remote, command.to);
  if (command.kind === 'acknowledge-alarms') return acknowledgeAlarms(railway, command.box);

  if (command.kind === 'crossing') return workCrossing(railway, command);
  if (command.kind === 'call') return call(railway, command);
  if (command.kind === 'stop-trains' || command.kind === 'call-technician' || command.kind === 'ars')
    return judgeAtDesk(railway, command);
  if ('box' in command && ('exit' in command || 'berth' in command)) return judgeAtPanel(railway, command);
  if ('box' in command) return judgeInBox(railway, command);
  if (command.kind === 'weather') return changeWeather(railway, command);

  if (command.kind === 'retime-train') return retimeTrain(railway, command.train, command.seconds);

  if (command.kind === 'admit') {
    const working = railway.wiring.ids.working.get(command.train);
    return working === undefined ? unknown('train', command.train) : admit(railway, working, command.by);
  }

  if ('signal' in command) {
    const signal = railway.wiring.ids.signal.get(command.signal);
    return signal === undefined ? unknown('signal', command.signal) : judgeAtSignal(railway, signal, command);
  }

  if ('points' in command) {
    const points = railway.wiring.ids.points.get(command.points);
    return points === undefined ? unknown('points', command.points) : judgeAtPoints(railway, points, command);
  }

  const train = railway.trainById.get(command.train);
  return train ? judgeForTrain(railway, train, command) : unknown('train', command.train);
}

function judgeAtDesk(
  railway: Railway,
  command: Extract<Command, { kind: 'stop-trains' | 'call-technician' | 'ars' }>,
): Verdict {
  const box = railway.wiring.ids.box.get(command.box);
  if (box === undefined) return unknown('box', command.box);
  if (command.kind === 'ars') return switchArs(railway, box, command.train, command.on);

  return command.kind === 'stop-trains'
    ? stopTrains(railway, box, command.train, command.on)
    : callTechnician(railway, box, command.equipment);
}

function judgeAtPanel(
  railway: Railway,
  command: SlotCommand | ExitCollarCommand | DescriberCommand,
): Verdict {
  const box = railway.wiring.ids.box.get(command.box);
  if (box === undefined) return unknown('box', command.box);
  if (command.kind === 'collar-exit') return collarExit(railway, box, command.exit, command.on);

  return 'exit' in command ? workSlot(railway, box, command) : workDescriber(railway, box, command);
}

function changeWeather({ state }: Railway, { rail, fog }: Weather): undefined {
  state.weather = { rail, fog };
  state.revision++;
}

function judgeAtSignal(
  railway: Railway,
  signal: number,
  command: Extract<Command, { signal: string }>,
): Verdict {
  if (railway.layout.signals[signal].semaphore && command.kind !== 'emergency-release')
    return refusal(
      'not-fitted',
      `Signal ${command.signal} is worked by a lever.`,
      signalThing(railway, signal),
    );

  switch (command.kind) {
    case 'set-route':
      return setRoute(railway, signal, command);
    case 'cancel-route':
      return cancelRoute(railway, signal);
    case 'restore-route':
      return restoreRoute(railway, signal);
    case 'auto-working':
      return workAutomatically(railway, signal, command.on);
    case 'replace-signal':
      return replaceSignal(railway, signal, command.on);
    case 'override-tracks':
      return overrideTracks(railway, signal);
    case 'emergency-release':
      return emergencyRelease(railway, signal);
    case 'collar-signal':
      return collarSignal(railway, signal, command.on);
  }
}

function judgeAtPoints(
  railway: Railway,
  points: number,
  command: Extract<Command, { points: string }>,
): Verdict {
  const isByHand = command.kind === 'crank-handle' || command.kind === 'wind-points';

  if (railway.wiring.frames.pointsLever[points] !== NONE && !isByHand)
    return refusal(
      'not-fitted',
      `${command.points} points are worked by a lever.`,
      pointsThing(railway, points),
    );

  switch (command.kind) {
    case 'key-points':
      return keyPoints(railway, points, command.key);
    case 'release-ground-frame':
      return releaseGroundFrame(railway, points, command.on);
    case 'collar-points':
      return collarPoints(railway, points, command.on);
    case 'crank-handle':
      return moveCrankHandle(railway, points, command.out);
    case 'wind-points':
      return windPoints(railway, points, command.lie);
  }
}

type TrainCommand = Exclude<Extract<Command, { train: string }>, { kind: 'admit' | 'retime-train' }>;

function judgeForTrain(railway: Railway, train: Train, command: TrainCommand): Verdict {
  if (train.loose && command.kind !== 'remove-train')
    return refusal('wrecked', 'That portion has no engine. The host can remove it.', trainThing(train));

  switch (command.kind) {
    case 'drive':
      return moveHandles(train, command.power, command.brake);
    case 'reverser':
      return moveReverser(train, command.position);
    case 'aws-button':
      return workAwsButton(railway, train, command.pressed);
    case 'horn':
      return soundHorn(train, command.on);
    case 'doors':
      return workDoors(railway, train, command.open);
    case 'change-ends':
      return changeEnds(railway, train);
    case 'train-waiting':
      return pressPlunger(railway, train);
    case 'ground-frame':
      return workGroundFrame(railway, train, command.action);
    case 'isolate-aws':
      return isolateAws(railway, train, command.on);
    case 'allow-delay':
      return allowDelay(train, command.ticks);
    case 'couple':
      return couple(railway, train);
    case 'divide':
      return divide(railway, train);
    case 'authorise':
      return authorise(railway, train);
    case 'repeat-back':
      return repeatBack(railway, train, command.passing);
    case 'caution':
      return caution(railway, train);
    case 'reverse-train':
      return reverseTrain(railway, train);
    case 'remove-train':
      return removeByHost(railway, train);
  }
}
