/** The signaller's word in place of a signal. It counts only once the driver has repeated it back. */

import { NONE } from '../../../shared/layout.ts';
import type { Refusal } from '../../../shared/refusals.ts';
import { noteBreach } from '../boxes/register.ts';
import { headcodeOf, refusal, signalThing, trainThing } from '../names.ts';
import type { Railway } from '../railway.ts';
import { NEVER, type Train } from '../state.ts';
import { findBerth, signalHolding } from '../trains/authority.ts';
import { dangerAhead } from './line-ahead.ts';
import { boxOver, boxPost, say, tellDriver, trainPost } from './speech.ts';

function mustStand(railway: Railway, train: Train, to: string): Refusal | undefined {
  const name = headcodeOf(railway, train);

  if (train.wrecked)
    return refusal('wrecked', `${name} cannot move. The host can remove it.`, trainThing(train));

  return train.speed > 0
    ? refusal('train-moving', `${name} must stop before it can be ${to}.`, trainThing(train))
    : undefined;
}

const termsFor = (signal: string): string =>
  signal === ''
    ? 'go on at caution as far as the next signal'
    : `pass signal ${signal} at danger, and go at caution to the next`;

const idOf = ({ layout }: Railway, signal: number): string => layout.signals[signal]?.id ?? '';

export function authorise(railway: Railway, train: Train): Refusal | undefined {
  const name = headcodeOf(railway, train);
  const passing = train.authority === 'none' ? NONE : signalHolding(railway, train);
  const barred = mustStand(railway, train, 'authorised on');
  if (barred) return barred;

  if (train.authority !== 'none' && passing === NONE)
    return refusal('not-held', `${name} is not standing at a signal at danger.`, trainThing(train));

  const box = boxOver(railway, train);
  const danger = dangerAhead(railway, train, passing);

  if (danger)
    noteBreach(railway, box, danger.rule, `authorised ${name} on ${danger.text}`, trainThing(train));

  Object.assign(train.word, { authorisedAt: railway.state.tick, passing });
  tellDriver(railway, box, train, `You may ${termsFor(idOf(railway, passing))}. Repeat that back.`);

  return undefined;
}

export function repeatBack(railway: Railway, train: Train, named: string): Refusal | undefined {
  const { word } = train;
  const name = headcodeOf(railway, train);
  const thing = trainThing(train);
  const given = idOf(railway, word.passing);

  if (word.authorisedAt === NEVER)
    return refusal('not-held', 'You have been given no authority to repeat.', thing);
  if (named !== '' && !railway.wiring.ids.signal.has(named))
    return refusal('unknown', `There is no signal ${named} on this railway.`, thing);

  say(railway, trainPost(train), boxPost(railway, boxOver(railway, train)), `I am to ${termsFor(named)}.`);

  if (named !== given) {
    railway.report('breach', `${name} repeated an authority back wrongly.`, [thing], 'repeat-back');
    return refusal('not-held', `That is not what was said. You may ${termsFor(given)}.`, thing);
  }

  Object.assign(word, { authorisedAt: NEVER, rebuked: false });

  if (word.passing === NONE) {
    train.authority = 'verbal';
    findBerth(railway, train);
    railway.report('override', `${name} is authorised to go on at caution, as far as the next signal.`, [
      thing,
    ]);
  } else {
    train.mayPass = word.passing;
    railway.report('override', `${name} is authorised to pass signal ${given} at danger.`, [
      thing,
      signalThing(railway, word.passing),
    ]);
  }

  return undefined;
}

/** An authority is for the danger that was there when it was given, and for nothing after. */
export function withdrawAuthority(train: Train): void {
  train.mayPass = NONE;
  train.word.authorisedAt = NEVER;
}

export function caution(railway: Railway, train: Train): Refusal | undefined {
  const barred = mustStand(railway, train, 'cautioned');
  if (barred) return barred;

  Object.assign(train.word, { cautioned: true, rebuked: false, asked: 'understood' });
  tellDriver(
    railway,
    boxOver(railway, train),
    train,
    'When the signal clears, go at caution to the next, ready to stop short of anything.',
  );

  return undefined;
}
