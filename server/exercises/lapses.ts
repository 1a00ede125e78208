/** Things that become a lapse only when they have gone on too long: a call unanswered, a limit exceeded. */

import { NONE } from '../../shared/layout.ts';
import type { Post } from '../../shared/posts.ts';
import { mph, seconds } from '../../shared/units.ts';
import { boxAt, farEnd, nameAt } from '../railway/boxes/sections.ts';
import { boxOver } from '../railway/calls/speech.ts';
import { jobOn } from '../railway/equipment/technician.ts';
import { nameOfEquipment } from '../railway/equipment/troubles.ts';
import { headcodeOf } from '../railway/names.ts';
import type { Railway } from '../railway/railway.ts';
import { NEVER, type Train } from '../railway/state.ts';
import { failures } from '../robots/failures/reporting.ts';
import { nextWord } from '../robots/reports.ts';
import type { PenaltyId } from './penalties.ts';

/** A speedometer cannot be read more finely than the first. */
const OVER = mph(3);
const FAR_OVER = mph(15);

export interface Lapse {
  rule: PenaltyId;
  /** It tells one lapse from another of the same rule and post. */
  about: string;
  allowed: number;
  text: string;
}

export function lapsesAt(railway: Railway, { kind, id }: Post): Lapse[] {
  if (kind === 'box') return [...signallersLapses(railway, railway.wiring.ids.box.get(id)!)];

  const train = railway.trainById.get(id);

  return train && !train.wrecked ? [...driversLapses(railway, train)] : [];
}

const after = (allowed: number, rule: PenaltyId, text: string, about = ''): Lapse => ({
  rule,
  about,
  allowed: seconds(allowed),
  text,
});

function* signallersLapses(railway: Railway, box: number): Generator<Lapse> {
  const { state } = railway;
  const alarm = state.alarms.find((it) => it.box === box && !it.acknowledged);

  if (alarm) yield after(45, 'acknowledge-alarms', `An alarm was left sounding. ${alarm.text}`);

  for (const train of state.trains) {
    if (train.word.calledAt !== NEVER && boxOver(railway, train) === box)
      yield after(
        60,
        'answer-calls',
        `The call from ${headcodeOf(railway, train)} was not answered.`,
        train.id,
      );
  }

  for (const [owner, equipment] of failures(railway)) {
    const name = owner === box && !jobOn(railway, equipment) && nameOfEquipment(railway, equipment);
    if (name) yield after(180, 'report-failures', `Nobody was sent to ${name}.`, name);
  }

  for (const [end, { unanswered }] of state.tappers.entries()) {
    const far = unanswered === 'call-attention' ? farEnd(railway, end) : NONE;

    if (far !== NONE && boxAt(railway, far) === box)
      yield after(45, 'answer-bells', `${nameAt(railway, end)} called, and had no answer.`, String(end));
  }
}

function* driversLapses(railway: Railway, train: Train): Generator<Lapse> {
  const name = headcodeOf(railway, train);
  const excess = train.runaway ? 0 : train.speed - train.limit;
  const speeding = `${name} ran at ${inMph(train.speed)} mph where the limit was ${inMph(train.limit)}.`;
  const word = nextWord(railway, train);

  if (excess > FAR_OVER) yield after(2, 'far-too-fast', speeding);
  if (excess > OVER) yield after(4, 'keep-to-the-limit', speeding);
  if (train.wheels === 'sliding')
    yield after(4, 'brake-for-the-rail', `The wheels of ${name} were left sliding.`);

  if (word?.kind === 'repeat-back')
    yield after(60, 'speak-up', `${name} did not repeat its authority.`, 'authority');
  else if (word) yield after(60, 'speak-up', `The signaller was left waiting to hear from ${name}.`);
}

const inMph = (speed: number): number => Math.round(speed / mph(1));
