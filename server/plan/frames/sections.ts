/** Finds the block sections: wherever a route leads between a lever frame and the next box, or two Indian stations. */

import { headingOf, opposite, trackOf } from '../../../shared/courses.ts';
import {
  isSingleLine,
  type BlockSection,
  type BlockWorking,
  type SectionEnd,
} from '../../../shared/frames.ts';
import { NONE, type Layout } from '../../../shared/layout.ts';
import { isBlockBetween, isStopSignal } from '../layout/markers.ts';
import type { Plan, PlanSection } from '../plan.ts';
import { PRACTICES } from '../practices.ts';
import type { Problems } from '../problems.ts';
import type { Draft } from '../routes/build-route.ts';
import { findOverlaps } from '../routes/overlaps.ts';
import { coursesOf, lineOf, signalOn, type Step } from '../routes/ways.ts';

/** The line by which trains come to one home signal. */
interface Approach {
  home: number;
  rear: number;
  ahead: number;
  drafts: Draft[];
  steps: Step[];
}

/** The approaches to the boxes on the left and on the right. */
type Pair = [Approach | undefined, Approach | undefined];

export interface Blocks {
  sections: BlockSection[];
  /** Their `acceptance` is left for when the routes are numbered. */
  sectionEnds: SectionEnd[];
  acceptances: Draft[];
}

/** Marks the drafts that lead into each block. */
export function findSections(plan: Plan, layout: Layout, drafts: Draft[], problems: Problems): Blocks {
  const blocks: Blocks = { sections: [], sectionEnds: [], acceptances: [] };
  const used = new Set<PlanSection>();

  for (const pair of pairUp(layout, findApproaches(plan, layout, drafts, problems))) {
    const boxes = pair[0] ? [pair[0].ahead, pair[0].rear] : [pair[1]!.rear, pair[1]!.ahead];
    const ids = boxes.map((box) => layout.boxes[box].id);
    const written = plan.sections.find(({ between }) => ids.every((id) => between.includes(id)));
    const section = describe(plan, layout, pair, written, problems);
    const twins = blocks.sections.filter(({ id }) => id.split('#')[0] === ids.join('-')).length;

    if (written) used.add(written);
    blocks.sections.push({ ...section, id: ids.join('-') + (twins > 0 ? `#${twins + 1}` : '') });
    pair.forEach((approach, side) => addEnd(layout, blocks, boxes[side], approach));
  }

  for (const { source, between } of plan.sections.filter((it) => !used.has(it))) {
    problems.error(
      source,
      `No block section of its own lies between ${between.join(' and ')}.`,
      'Name a lever frame and the box next to it, once.',
    );
  }
  joinThroughBoxes(plan, layout, blocks, problems);

  return blocks;
}

/** A two-way line that runs out to an edge can be a way into a section that passes no section signal. It is not used. */
export const keepsToBlock = ({ entrance, path }: Draft, ends: SectionEnd[]): boolean =>
  entrance !== NONE || !ends.some(({ courses }) => path.steps.some(({ course }) => courses.includes(course)));

function findApproaches(plan: Plan, layout: Layout, drafts: Draft[], problems: Problems): Approach[] {
  const approaches = new Map<number, Approach>();

  for (const draft of drafts) {
    const home = layout.exits[draft.path.exit].signal;
    const [from, to] = [layout.signals[draft.entrance], layout.signals[home]];
    if (!isBlockBetween(layout, from, to)) continue;

    const steps = openLine(layout, draft.path.steps);
    const approach = approaches.get(home) ?? { home, rear: from.box, ahead: to.box, drafts: [], steps };

    if (approach.rear !== from.box) {
      problems.error(
        plan.signals[home].source,
        `Trains come to signal ${to.id} from both ${layout.boxes[approach.rear].id} and ${layout.boxes[from.box].id}.`,
        'Give each line its own home signal, before the junction.',
      );
    }
    if (steps.length < approach.steps.length) approach.steps = steps;
    approach.drafts.push(draft);
    approaches.set(home, approach);
  }

  return [...approaches.values()];
}

/** The steps beyond the last points, and beyond the home signal for trains coming the other way. */
function openLine(layout: Layout, steps: Step[]): Step[] {
  const facesBack = (course: number) => isStopSignal(signalOn(layout, opposite(course)) ?? { type: '' });
  const first = steps.findLastIndex(({ setting, course }) => setting !== undefined || facesBack(course));

  return steps.slice(Math.max(0, first)).map(({ course }) => ({ course, facing: false }));
}

const lineIn = (layout: Layout, { steps }: Approach) => lineOf(layout, steps.at(-1)!.course);

/** Each line is paired with the nearest that runs the other way between the same boxes: itself, if it is single. */
function pairUp(layout: Layout, approaches: Approach[]): Pair[] {
  const heading = (side: string) => approaches.filter(({ steps }) => headingOf(steps[0].course) === side);
  const leftward = heading('left');
  const pairs = heading('right').map((right): Pair => {
    const apart = (left: Approach) => Math.abs(lineIn(layout, left).row - lineIn(layout, right).row);
    const [left] = leftward
      .filter(({ rear, ahead }) => rear === right.ahead && ahead === right.rear)
      .sort((a, b) => apart(a) - apart(b));

    if (left) leftward.splice(leftward.indexOf(left), 1);

    return [left, right];
  });
  const position = ([left, right]: Pair) => layout.signals[(left ?? right)!.home].position;

  return [...pairs, ...leftward.map((left): Pair => [left, undefined])].sort(
    (a, b) => position(a) - position(b),
  );
}

function describe(
  plan: Plan,
  layout: Layout,
  [left, right]: Pair,
  written: PlanSection | undefined,
  problems: Problems,
): Omit<BlockSection, 'id'> {
  const { doubleLine, clearing, tunnelWires } = PRACTICES[plan.practice];
  const { steps } = (left ?? right)!;
  const single =
    left && right
      ? right.steps.some(({ course }) => coursesOf(left.steps).includes(opposite(course)))
      : false;
  const { rear, ahead } = (left ?? right)!;
  const toPanel = [rear, ahead].some((box) => layout.boxes[box].kind === 'panel');
  const working: BlockWorking = written?.working ?? (single ? 'token' : toPanel ? 'absolute' : doubleLine);

  if (written && isSingleLine(working) !== single) {
    problems.error(
      written.source,
      `The line between ${written.between.join(' and ')} is ${single ? '' : 'not '}a single line, so it cannot be worked as "${working}".`,
      `Write ${single ? '"token" or "tokenless"' : '"absolute" or "rotary"'}.`,
    );
  }

  const inTunnel = ({ course }: Step) => {
    const { from, to } = layout.segments[course >> 1];

    return layout.scenery.some((it) => it.kind === 'tunnel' && it.from < to && it.to > from);
  };

  return {
    working,
    controls: written?.controls ?? plan.blockControls,
    // On a single line a train is accepted into the loop, so its clearing point is no further than an overlap.
    clearing: written?.clearing ?? (single ? layout.overlap : clearing),
    tunnelWire: tunnelWires && steps.some(inTunnel),
  };
}

function addEnd(layout: Layout, blocks: Blocks, box: number, approach: Approach | undefined): void {
  const block = blocks.sectionEnds.length;
  const end: SectionEnd = {
    box,
    line: NONE,
    sectionSignals: [],
    home: NONE,
    distant: NONE,
    berth: NONE,
    courses: [],
    acceptance: NONE,
    through: NONE,
  };

  blocks.sectionEnds.push(end);
  if (!approach) return;

  const { home, rear, drafts, steps } = approach;
  const courses = coursesOf(steps);
  const distant = courses.findLast((course) => signalOn(layout, course)?.type === 'distant');

  Object.assign(end, {
    line: layout.signals[home].line,
    sectionSignals: [...new Set(drafts.map(({ entrance }) => entrance))],
    home,
    distant: distant === undefined ? NONE : layout.signalAt[distant],
    berth: trackOf(layout, layout.signals[home].course),
    courses,
  });

  for (const draft of drafts) draft.block = block;
  blocks.acceptances.push({
    id: `${layout.boxes[rear].id}/${layout.signals[home].id}`,
    letter: '',
    entrance: NONE,
    class: 'main',
    block,
    path: { move: 'main', steps, exit: drafts[0].path.exit, turnoutSpeed: Infinity },
    overlaps: findOverlaps(layout, home, blocks.sections.at(-1)!.clearing, 'main'),
  });
}

function joinThroughBoxes(
  plan: Plan,
  layout: Layout,
  { sections, sectionEnds }: Blocks,
  problems: Problems,
): void {
  plan.boxes.forEach(({ id, source, switchesOut }, box) => {
    if (!switchesOut) return;

    const ends = [...sectionEnds.keys()].filter((end) => sectionEnds[end].box === box);
    const [one, other] = ends.map((end) => sections[end >> 1]);

    if (
      ends.length === 2 &&
      ends[0] % 2 !== ends[1] % 2 &&
      !isSingleLine(one.working) &&
      one.working === other.working
    ) {
      sectionEnds[ends[0]].through = ends[1];
      sectionEnds[ends[1]].through = ends[0];
    } else {
      problems.error(
        source,
        `Box ${id} cannot switch out: it must have one double-line section on each side, both worked alike.`,
        'Take out "switch-out".',
      );
    }
  });

  for (const { home } of sectionEnds)
    if (home !== NONE)
      layout.signals[home].plunger = layout.signals[home].semaphore && PRACTICES[plan.practice].plungers;
}
