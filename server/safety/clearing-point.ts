/** The line beyond a home signal, which must be clear when a train is accepted and be kept so until it has come. */

import { lengthOf, opposite, segmentOf } from '../../shared/courses.ts';
import { NONE } from '../../shared/layout.ts';
import type { Thing } from '../../shared/refusals.ts';
import { headcodeOf, pointsThing, trainThing } from '../railway/names.ts';
import type { Train } from '../railway/state.ts';
import { runsAlong } from './authority.ts';
import { endangerBlock, nameOfBlock, recordOf } from './block-book.ts';
import type { Block } from './blocks.ts';
import { branchesFrom } from './geography.ts';
import { excuseOf, holderOf, type Watch } from './watch.ts';

/** A train that stands this near the home has come to it. */
const AT_THE_HOME = 260;

interface Foul {
  text: string;
  thing: Thing;
  train?: Train;
}

/** As the levers lie: a train is accepted long before it comes, so the blades have time to follow them. */
function wayBeyond({ railway }: Watch, { home, fitted }: Block): { courses: number[]; against: number } {
  const { layout, state } = railway;
  const courses: number[] = [];

  for (let course = layout.signals[home].course, covered = 0; covered < fitted.clearing;) {
    const branches = branchesFrom(layout, course);
    const step = branches.find(({ points, lie }) => points === NONE || state.points[points].called === lie);
    if (!step) return { courses, against: branches[0]?.points ?? NONE };

    course = step.course;
    covered += lengthOf(layout, course);
    courses.push(course);
  }

  return { courses, against: NONE };
}

/** Whatever is wrong with it that a lever or a track could have shown. */
export function foulOfClearingPoint(watch: Watch, block: Block): Foul | undefined {
  const { railway, ground } = watch;
  const { courses, against } = wayBeyond(watch, block);

  if (against !== NONE) {
    const thing = pointsThing(railway, against);
    return { text: `${thing.id} points set against it, inside the clearing point`, thing };
  }

  for (const course of courses) {
    const [train] = ground.trainsOn(course);

    if (train && lengthOf(ground.layout, course) > 0 && !ground.blindness(course))
      return {
        text: `${headcodeOf(railway, train)} inside the clearing point`,
        thing: trainThing(train),
        train,
      };
  }

  return undefined;
}

export function judgeClearingPoint(watch: Watch, block: Block): void {
  const { ground, register } = watch;
  const record = recordOf(watch, block);
  if (!record.keptClear) return;

  const { courses } = wayBeyond(watch, block);
  const foul = foulOfClearingPoint(watch, block);
  const accepted = `a train is accepted into ${nameOfBlock(watch, block)}`;

  // A train that its track has hidden was not seen when the other was accepted.
  if (courses.some((course) => ground.trainsOn(course).length > 0))
    record.doubt ??= courses.map((course) => ground.blindness(course)).find((cause) => cause);

  if (foul) {
    const cause = (foul.train && excuseOf(watch, foul.train)) ?? record.doubt;

    record.doubt ??= cause;
    endangerBlock(watch, block, {
      kind: 'clearing-point',
      text: `${accepted} with ${foul.text}`,
      things: [foul.thing],
      cause,
    });
  }

  for (const course of courses) {
    const rivals = [
      ...register.over(segmentOf(course)).filter((it) => runsAlong(it, opposite(course))),
      ...ground.geography.crossings[segmentOf(course)].flatMap((road) =>
        register.over(segmentOf(road.course)),
      ),
    ];

    for (const rival of rivals) {
      const { name, thing } = holderOf(watch, rival);

      endangerBlock(watch, block, {
        kind: 'clearing-point',
        text: `${accepted} while ${name} has authority inside the clearing point`,
        things: [thing],
        cause: record.doubt ?? (rival.stage === 'offered' ? undefined : rival.excuse),
      });
    }
  }
}

/** A train that stands at the home has no more need of its clearing point. */
export function timeClearingPoint(watch: Watch, block: Block): void {
  const { layout, trainById } = watch.railway;
  const record = recordOf(watch, block);
  const train = record.keptClear ? trainById.get(record.sent) : undefined;
  const at = train?.speed === 0 ? block.courses.indexOf(train.path.at(-1)!) : NONE;
  if (!train || at === NONE) return;

  const distance = block.courses
    .slice(at)
    .reduce((sum, course) => sum + lengthOf(layout, course), -train.head);
  if (distance <= AT_THE_HOME) record.keptClear = false;
}
