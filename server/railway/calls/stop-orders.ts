/** Stopping trains by radio, and seeing that drivers do as they are told. */

import { ON_SIGHT } from '../../../shared/authority.ts';
import type { Refusal } from '../../../shared/refusals.ts';
import { FULL_SERVICE } from '../../../shared/stock.ts';
import { mph, seconds } from '../../../shared/units.ts';
import { usableNotches } from '../../../shared/weather.ts';
import { headcodeOf, refusal, trainThing, unknown } from '../names.ts';
import type { Railway } from '../railway.ts';
import { NEVER, type Train } from '../state.ts';
import { stockOf } from '../trains/path.ts';
import { withdrawAuthority } from './authorities.ts';
import { boxOver, tellDriver } from './speech.ts';

/** How long a driver has to get the brake in. */
const REACTING = seconds(10);

/** How far over the speed for going on sight a driver may stray. */
const LEEWAY = mph(7);

/** A train may run into the next box's area as it brakes, so the box that it has just left can still speak to it. */
export function stopTrains(
  railway: Railway,
  box: number,
  id: string | undefined,
  on: boolean,
): Refusal | undefined {
  const { layout, state, trainById } = railway;
  const isOurs = (train: Train) =>
    !train.loose && (boxOver(railway, train) === box || layout.signals[train.lastSignal]?.box === box);
  const named = trainById.get(id ?? '');

  if (id !== undefined && !named) return unknown('train', id);
  if (named && !isOurs(named))
    return refusal('not-your-post', `${headcodeOf(railway, named)} is not in your area.`, trainThing(named));

  for (const train of named ? [named] : state.trains.filter(isOurs)) {
    if (on === (train.word.stoppedAt !== NEVER)) continue;

    Object.assign(train.word, { stoppedAt: on ? state.tick : NEVER, rebuked: false });
    if (on) withdrawAuthority(train);
    tellDriver(
      railway,
      box,
      train,
      on
        ? `This is an emergency call. ${named ? 'Stop' : 'All trains stop'} at once.`
        : 'You may go on, obeying all signals.',
    );
  }

  return undefined;
}

/** Each order is broken only once. */
export function holdDriverToWord(railway: Railway, train: Train): void {
  const { word, speed, brake, runaway } = train;
  if (speed === 0 || word.rebuked || runaway) return;

  const { state } = railway;

  if (word.stoppedAt !== NEVER && state.tick - word.stoppedAt > REACTING) {
    if (brake < Math.min(FULL_SERVICE, usableNotches(stockOf(railway, train), state.weather.rail)))
      rebuke(railway, train, 'stop-when-told', 'did not stop when told to');
  } else if (train.authority === 'verbal' && speed > ON_SIGHT + LEEWAY && brake === 0) {
    rebuke(railway, train, 'go-at-caution', 'went too fast for a train at caution');
  }
}

function rebuke(
  railway: Railway,
  train: Train,
  rule: 'stop-when-told' | 'go-at-caution',
  what: string,
): void {
  train.word.rebuked = true;
  railway.report('breach', `${headcodeOf(railway, train)} ${what}.`, [trainThing(train)], rule);
}
