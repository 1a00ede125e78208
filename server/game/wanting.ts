/** What is waiting for the person at a post. */

import { NONE } from '../../shared/layout.ts';
import type { Post } from '../../shared/posts.ts';
import { tokenWanted } from '../railway/boxes/key-token.ts';
import { boxOver } from '../railway/calls/speech.ts';
import { crossingName, routeHolding } from '../railway/crossings/locking.ts';
import { isUnderArs } from '../railway/interlocking/ars-switches.ts';
import { headcodeOf } from '../railway/names.ts';
import type { Railway } from '../railway/railway.ts';
import { NEVER, type Train } from '../railway/state.ts';
import { signalHolding } from '../railway/trains/authority.ts';
import { hasRightAway } from '../railway/trains/calls.ts';
import { isPortion } from '../railway/trains/workings.ts';
import { isDue, signalWanted } from '../robots/ars.ts';
import { workBarriers } from '../robots/crossings.ts';
import { Survey } from '../robots/survey.ts';
import type { Game } from './game.ts';

/** A train is mentioned when it is this many seconds from a signal that wants clearing. */
const NOTICE = 120;

export interface Want {
  /** A sentence. */
  text: string;
  /** Whether somebody is being kept waiting by it. */
  pressing: boolean;
}

const pressing = (text: string): Want => ({ text, pressing: true });

/** The most pressing thing, if there is any. */
export function wantedAt(game: Game, { kind, id }: Post): Want | undefined {
  const { railway } = game;
  if (kind === 'box') return wantedInBox(game, railway.wiring.ids.box.get(id)!);

  const train = railway.trainById.get(id);

  return train && waitsForDriver(railway, train)
    ? pressing(`${headcodeOf(railway, train)} is waiting for its driver.`)
    : undefined;
}

function wantedInBox({ railway, counsel }: Game, box: number): Want | undefined {
  const { layout, state } = railway;
  const caller = state.trains.find((it) => it.word.calledAt !== NEVER && boxOver(railway, it) === box);
  if (caller) return pressing(`${headcodeOf(railway, caller)} is calling.`);

  const duty = counsel.dutyAt(box);
  if (duty?.command) return pressing(duty.text);

  const slot = state.slots.find((it) => it.box === box && !it.given);
  if (slot) return pressing(`A slot is wanted to ${layout.exits[slot.exit].id}.`);

  const frame = layout.points.find((it, index) => it.box === box && state.points[index].release === 'asked');
  if (frame) return pressing(`Ground frame ${frame.id} asks to be released.`);

  const survey = new Survey(railway);
  let coming = wantedAtCrossing(railway, survey, box);
  if (coming?.pressing) return coming;

  for (const prospect of survey.approaching(box)) {
    const { train, eta } = prospect;
    const signal = signalWanted(railway, prospect);
    if (layout.signals[signal]?.box !== box || isUnderArs(railway, box, train.working)) continue;
    if (!isDue(railway, prospect) || eta - railway.time > NOTICE || awaitsSlot(railway, signal)) continue;

    const [headcode, name] = [headcodeOf(railway, train), layout.signals[signal].id];

    if (signalHolding(railway, train) === signal)
      return pressing(`${headcode} is waiting at signal ${name}.`);
    coming ??= { text: `${headcode} needs a route from signal ${name}.`, pressing: false };
  }

  const alarm = state.alarms.find((it) => it.box === box && !it.acknowledged);

  return alarm ? { text: alarm.text, pressing: false } : coming;
}

/** Then it is the other box that keeps the train waiting. */
const awaitsSlot = ({ tables, state }: Railway, signal: number): boolean =>
  tables.routesFrom[signal].some((route) =>
    state.slots.some(({ exit, given }) => !given && exit === tables.routes[route].exit),
  );

function wantedAtCrossing(railway: Railway, survey: Survey, box: number): Want | undefined {
  for (const command of workBarriers(railway, survey, (it) => it === box)) {
    if (command.kind !== 'crossing') continue;

    const index = railway.layout.crossings.findIndex(({ id }) => id === command.crossing);

    return {
      text: `${crossingName(railway, index)} is to be ${command.action === 'raise' ? 'raised' : 'lowered and cleared'}.`,
      pressing: routeHolding(railway, index) !== NONE,
    };
  }

  return undefined;
}

function waitsForDriver(railway: Railway, train: Train): boolean {
  const { stop, word, authority } = train;

  if (train.speed > 0 || train.wrecked || train.loose || train.failed || word.stoppedAt !== NEVER)
    return false;
  if (word.authorisedAt !== NEVER || train.mayPass !== NONE) return true;
  if (isPortion(railway, train)) return false;
  if (stop?.readyAt === NEVER) return true;
  if (signalHolding(railway, train) !== NONE || tokenWanted(railway, train) !== NONE) return false;
  if (stop) return hasRightAway(railway, train) || (train.doorsOpen && railway.state.tick > stop.readyAt);

  return authority !== 'none';
}
