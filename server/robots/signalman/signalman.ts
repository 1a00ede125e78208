/**
 * The robot signalman. He remembers nothing: each time he looks round the box, the bells, needles and levers tell
 * him what is owed. So he can take over in the middle of any exchange, and the same list prompts a learner.
 */

import type { SignallerCommand } from '../../../shared/commands.ts';
import { NONE } from '../../../shared/layout.ts';
import { isRinging } from '../../railway/boxes/bells.ts';
import { farEnd, sectionAt } from '../../railway/boxes/sections.ts';
import { considerSwitch } from '../../railway/boxes/switching.ts';
import type { Railway } from '../../railway/railway.ts';
import { NEVER } from '../../railway/state.ts';
import { approachesOf } from '../approaches.ts';
import type { Survey } from '../survey.ts';
import { clearBack, keepInstrument } from './accepting.ts';
import { answer } from './answering.ts';
import { raiseAlarm, standDown, stopTrains } from './emergencies.ts';
import { bellTrainIn, followUp } from './following-up.ts';
import { forward } from './forwarding.ts';
import { workGates } from './gates.ts';
import { passagesAt } from './passages.ts';
import { Shift, type Duties, type Duty } from './shift.ts';
import { pullDistants, putBackSignals, restorePoints, returnCrankHandles } from './tidying.ts';
import { keepTokenless } from './tokenless-work.ts';

/** Routes from the box, within which a train may soon want offering on. */
const NEAR = 2;

/** A panel has one too, for its block instruments and the signals that they release. */
export const hasSignalman = ({ layout, wiring }: Railway, box: number): boolean =>
  layout.boxes[box].kind === 'frame' || wiring.frames.endsOf[box].length > 0;

/** Nothing that he could have to do is urgent. */
export function isQuiet(railway: Railway, box: number): boolean {
  const { state, wiring } = railway;
  const routesAway = approachesOf(railway.map)[box];
  const isIdle = (end: number) => {
    const { stage, handle, inForce } = state.blocks[end];
    const { unanswered, endsAt, attentionUntil } = state.tappers[end];
    const isSilent = unanswered === '' && endsAt === NEVER && attentionUntil < state.tick;

    return stage === 'none' && handle === 'normal' && inForce.length === 0 && isSilent;
  };

  return (
    state.hazards.length === 0 &&
    wiring.frames.endsOf[box].every((end) => isIdle(end) && isIdle(farEnd(railway, end))) &&
    state.trains.every(({ berth }) => !(routesAway[berth] <= NEAR))
  );
}

/** The most pressing first. */
function* dutiesOf(shift: Shift): Duties {
  const { railway, survey, box, ends } = shift;
  if (railway.state.boxes[box].switchedOut) return yield* reopen(shift);

  const isBelled = (end: number) => sectionAt(railway, end).working !== 'tokenless';
  const belled = ends.filter(isBelled);
  const receiving = belled.filter((end) => railway.tables.sectionEnds[end].line !== NONE);

  yield* stopTrains(shift);
  for (const end of receiving) yield* keepInstrument(shift, end);
  for (const end of belled) yield* answer(shift, end);
  for (const end of belled) yield* raiseAlarm(shift, end);
  for (const end of belled) yield* bellTrainIn(shift, end);
  yield* returnCrankHandles(shift);

  const passages = passagesAt(railway, survey, box);
  const taken = new Set<number>();

  for (const passage of passages) yield* forward(shift, passage, taken);
  yield* pullDistants(shift);
  yield* putBackSignals(shift);
  yield* workGates(shift);

  for (const end of receiving) yield* clearBack(shift, end);
  for (const end of ends.filter((it) => !isBelled(it)))
    yield* keepTokenless(
      shift,
      end,
      passages.some(({ checked }) => checked),
    );
  for (const end of belled) yield* followUp(shift, end, passages);
  for (const end of belled) yield* standDown(shift, end);
  yield* restorePoints(shift);
}

/** A box that a person has switched out stays so until a train needs more than its through lines. */
function* reopen(shift: Shift): Duties {
  const { railway, survey, box } = shift;
  const { layout, tables, state } = railway;
  const isNeeded = (route: number) =>
    layout.signals[tables.routes[route].entrance]?.box === box && state.routes[route].phase !== 'set';

  if (!survey.forecasts.some(({ timings }) => timings.some(({ leg }) => isNeeded(leg.route))))
    return yield { text: 'The box is switched out, and no train that is due needs it.' };

  const outcome = considerSwitch(railway, box, false);

  yield 'text' in outcome
    ? { text: `A train needs the box switched in. ${outcome.text}` }
    : shift.atFrame('Switch the box in: a train that is due needs it.', { kind: 'block-switch', out: false });
}

/** The first thing that can be done; or else the first that is being waited for. */
export function nextDuty(railway: Railway, survey: Survey, box: number): Duty | undefined {
  const { endsOf } = railway.wiring.frames;
  const { tappers } = railway.state;
  let waiting: Duty | undefined;

  if (endsOf[box].some((end) => isRinging(tappers[end]) && !tappers[end].byHand))
    return { text: 'The code is being sent.' };

  for (const duty of dutiesOf(new Shift(railway, survey, box))) {
    if (duty.command) return duty;

    waiting ??= duty;
  }

  return waiting;
}

/** One thing at a time, which is what keeps him to a human pace. */
export function workFrame(
  railway: Railway,
  survey: Survey,
  box: number,
  give: (command: SignallerCommand) => void,
): void {
  const { tappers } = railway.state;
  const abandoned = railway.wiring.frames.endsOf[box].find(
    (end) => isRinging(tappers[end]) && tappers[end].byHand,
  );
  const duty =
    abandoned === undefined
      ? nextDuty(railway, survey, box)
      : new Shift(railway, survey, box).atShelf(abandoned, '', { kind: 'end-code' });

  if (duty?.command) give(duty.command);
}
