/** One train at a time in a section, and one token between the two ends of a single line. */

import { opposite } from '../../shared/courses.ts';
import { otherEnd, sectionOf } from '../../shared/frames.ts';
import { NONE, type Signal } from '../../shared/layout.ts';
import { headcodeOf, trainThing } from '../railway/names.ts';
import type { Train } from '../railway/state.ts';
import { coursesOf } from './authority.ts';
import { endangerBlock, nameOfBlock, recordOf } from './block-book.ts';
import { joinedTo, type Block } from './blocks.ts';
import type { Cause } from './findings.ts';
import { branchesFrom } from './geography.ts';
import type { Watch } from './watch.ts';
import { walk } from './ways.ts';

/** For the block of a box that is open, with those of any closed boxes in rear. */
export function judgeSection(watch: Watch, block: Block): void {
  const { railway, ground, blocks } = watch;
  const record = recordOf(watch, block);
  const joined = joinedTo(railway, blocks, block);
  const sent = railway.trainById.get(record.sent);
  const trains: Train[] = [];

  for (const part of joined) {
    for (const course of part === block ? part.courses : throughClosedBox(watch, part))
      for (const train of ground.trainsOn(course)) if (!trains.includes(train)) trains.push(train);
  }

  const isComing = record.unused || sent !== undefined || isSignalledInto(watch, joined.at(-1)!);

  if (trains.length > 0 || sent) record.doubt ??= doubtOver(watch, block, sent ? [sent, ...trains] : trains);
  if (!isComing) record.keptClear = false;
  if (trains.length > 1) reportSecondTrain(watch, block, trains);
  if (block.fitted.working === 'token') judgeToken(watch, block, trains);

  if (!isComing && trains.length === 0) {
    if (record.reported.length > 0) record.reported = [];
    if (!block.opposing || !recordOf(watch, block.opposing).before.mayPull) record.doubt = undefined;
  }
}

/** A block to a box that is switched out, and that box's own running line as far as the next block. */
function throughClosedBox({ ground }: Watch, { courses, home, onward }: Block): number[] {
  const { layout } = ground;
  const leavesBox = (signal?: Signal) => signal === layout.signals[onward!.home];

  return [
    ...courses,
    ...coursesOf(walk(ground, branchesFrom(layout, layout.signals[home].course), leavesBox).steps),
  ];
}

const isSignalledInto = ({ ground, register }: Watch, { sectionSignals }: Block): boolean =>
  sectionSignals.some((signal) => ground.pulledAt(signal) !== NONE && !register.state.pulls[signal]?.used);

/** What about these trains could mislead a sound instrument. */
function doubtOver(watch: Watch, { home }: Block, trains: Train[]): Cause | undefined {
  const { ground, register } = watch;
  const { course } = ground.layout.signals[home];

  for (const train of trains) {
    // The treadle has been worked, and no track shows that the tail is still to come.
    const unseen = train.path.includes(course) && train.path.at(-1) !== course && ground.blindness(course);
    const own = register.records.get(train.id)?.excuse ?? (train.authority === 'draw-up' && 'unsignalled');
    const cause = (train.share < 1 && 'divided') || (train.runaway && 'runaway') || own || unseen;
    if (cause) return cause;
  }

  return undefined;
}

function causeIn(watch: Watch, block: Block): Cause | undefined {
  const { controls } = block.fitted;
  const isEnforced = controls.includes('line-clear') && controls.includes('sequential');

  return (
    recordOf(watch, block).doubt ??
    (block.opposing && recordOf(watch, block.opposing).doubt) ??
    (isEnforced ? undefined : 'not-enforced')
  );
}

function reportSecondTrain(watch: Watch, block: Block, trains: Train[]): void {
  const { railway, register } = watch;
  if (block.opposing && block.opposing.index < block.index) return;

  const [one, other] = trains.slice(-2).sort((a, b) => a.id.localeCompare(b.id));
  const comesThisWay = ({ path }: Train) => !block.courses.some((course) => path.includes(opposite(course)));
  const both = `${headcodeOf(railway, one)} and ${headcodeOf(railway, other)}`;
  const cause = causeIn(watch, block);

  // The two halves of one train are its own affair.
  if (one.working === other.working) return;

  endangerBlock(watch, block, {
    kind: 'second-train',
    text:
      comesThisWay(one) === comesThisWay(other)
        ? `${both} are both in ${nameOfBlock(watch, block)}`
        : `${both} are heading opposite ways in ${nameOfBlock(watch, block)}`,
    things: [trainThing(one), trainThing(other)],
    cause,
  });
  for (const held of [one, other].flatMap(({ id }) => register.heldBy(id))) held.excuse ??= cause;
}

function judgeToken(watch: Watch, block: Block, trains: Train[]): void {
  const { railway, ground } = watch;
  const record = recordOf(watch, block);
  const { token, tokenAt, carrier } = railway.state.sections[sectionOf(block.end)];
  const holder = trains.find(({ id }) => id === record.carrier);
  const line = nameOfBlock(watch, block);
  const drawn = token !== 'in' && !record.before.tokenOut && tokenAt === otherEnd(block.end);
  const isReleased =
    railway.state.blocks[block.end].handle === 'line-clear' || record.givenAt === ground.tick;

  if (drawn && !isReleased && !record.unused && !isSignalledInto(watch, block)) {
    const text = `a token was drawn for ${line} with nobody holding down for it`;
    endangerBlock(watch, block, { kind: 'token', text, things: [] });
  }

  // A token needs no track circuit, so the want of one is no excuse.
  if (holder && carrier !== holder.id) {
    endangerBlock(watch, block, {
      kind: 'token',
      text: `a second token is to be had for ${line}, while ${headcodeOf(railway, holder)} is there with the first`,
      things: [trainThing(holder)],
      cause: record.doubt,
    });
  }
  if (carrier !== record.carrier) record.carrier = '';
}
