/** Joining two trains into one, and dividing one into two, where the timetable books it. */

import { lengthOf, segmentOf } from '../../../shared/courses.ts';
import { NONE } from '../../../shared/layout.ts';
import type { Refusal } from '../../../shared/refusals.ts';
import { partsOf } from '../../plan/stock.ts';
import { occupy } from '../equipment/tracks.ts';
import { headcodeOf, refusal, trainThing } from '../names.ts';
import type { Railway } from '../railway.ts';
import { NEVER, type Train } from '../state.ts';
import { startAfresh } from './authority.ts';
import { isDueToDivide } from './calls.ts';
import { lift } from './leaving.ts';
import { advanceTail } from './movement.ts';
import { headCourse, lowestLimit, nextCourse, stockOf, trainAhead } from './path.ts';
import { putOnRailway } from './placing.ts';
import { beginWorking, isPortion } from './workings.ts';

/** From this near, the shunter eases the trains together. */
export const COUPLING_GAP = 3;

/** No platform is longer. */
const PLATFORM_RANGE = 1000;

/** The other portion of this train's working, if it stands ready along the line in front. */
export function portionAhead(railway: Railway, train: Train): { other: Train; gap: number } | undefined {
  const ahead = isPortion(railway, train) ? trainAhead(railway, train, PLATFORM_RANGE) : undefined;

  return ahead?.other.working === train.working && !ahead.other.wrecked ? ahead : undefined;
}

export function couple(railway: Railway, train: Train): Refusal | undefined {
  const { layout, timetable } = railway;
  const ahead = portionAhead(railway, train);
  const thing = trainThing(train);

  if (!ahead)
    return refusal(
      'not-booked',
      'No train that this one is booked to join stands ready in front of it.',
      thing,
    );
  if (train.speed > 0 || ahead.other.speed > 0)
    return refusal('train-moving', 'Both trains must be at a stand to couple.', thing);
  if (ahead.gap > COUPLING_GAP) {
    return refusal(
      'too-far',
      `Draw up another ${Math.ceil(ahead.gap - 1)} m to couple.`,
      trainThing(ahead.other),
    );
  }

  const { other, gap } = ahead;

  // The head moves to the far end of the other train, over blades that lie for it since it stands on them.
  train.head += gap + stockOf(railway, other).length;
  while (
    train.head > lengthOf(layout, headCourse(train)) &&
    nextCourse(railway, headCourse(train)) !== NONE
  ) {
    train.head -= lengthOf(layout, headCourse(train));
    train.path.push(nextCourse(railway, headCourse(train)));
    occupy(railway, segmentOf(headCourse(train)), train);
  }
  advanceTail(railway, train, gap);

  const sameWay = train.path.includes(headCourse(other));

  train.parts = [...(sameWay ? other.parts : other.parts.toReversed()), ...train.parts];
  train.stock = timetable.workings[train.working].stock;
  train.odometer += gap + stockOf(railway, other).length;
  train.stop = { platform: (other.stop ?? train.stop)!.platform, readyAt: NEVER };
  lift(railway, other);
  remake(railway, train);
  railway.report('train-entered', `The two portions of ${headcodeOf(railway, train)} are coupled.`, [
    thing,
    trainThing(other),
  ]);

  return undefined;
}

/** The driver stays with the front portion. */
export function divide(railway: Railway, train: Train): Refusal | undefined {
  const { timetable, state } = railway;
  if (!isDueToDivide(railway, train) || train.speed > 0) {
    return refusal('not-booked', 'This train is not booked to divide here and now.', trainThing(train));
  }

  const { forms } = timetable.workings[train.working];
  const leads = ({ stock }: { stock: number }) => {
    const parts = partsOf(timetable.stock, stock);
    return train.parts.slice(0, parts.length).sort().join() === parts.toSorted().join();
  };
  const [front, rear] = leads(forms[0]) || !leads(forms[1]) ? forms : forms.toReversed();
  const count = partsOf(timetable.stock, front.stock).length;

  const whole = { path: [...train.path], tail: train.tail };
  advanceTail(railway, train, timetable.stock[rear.stock].length);

  const path = whole.path.slice(0, whole.path.indexOf(train.path[0]) + 1);
  const { status } = state.workings[rear.working];
  const other = putOnRailway(
    railway,
    rear.working,
    { path, head: train.tail, tail: whole.tail },
    spareId(railway, rear.working),
  );

  // Each portion is still the old working's until it begins its own.
  state.workings[rear.working].status = status;
  Object.assign(other, {
    working: train.working,
    stock: rear.stock,
    parts: train.parts.slice(count),
    stop: train.stop,
  });
  Object.assign(train, { stock: front.stock, parts: train.parts.slice(0, count) });
  Object.assign(state.workings[train.working], { status: 'finished', completed: true });

  for (const [portion, { working }] of [
    [train, front],
    [other, rear],
  ] as const) {
    remake(railway, portion);
    beginWorking(railway, portion, working);
  }

  return undefined;
}

/** A working that is made of two divided portions cannot give its ID to both. */
function spareId({ timetable, trainById }: Railway, working: number): string {
  const { id } = timetable.workings[working];

  return trainById.has(id) ? `${id}+` : id;
}

function remake(railway: Railway, train: Train): void {
  train.limit = lowestLimit(railway, train);
  train.forwards = true;
  train.stoodSince = railway.state.tick;
  startAfresh(railway, train);
}
