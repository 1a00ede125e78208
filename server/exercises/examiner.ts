/** Watches an exercise's posts, and marks what is done wrong at them. It knows the truth, as a trainee does not. */

import type { Command } from '../../shared/commands.ts';
import type { RailwayEvent } from '../../shared/events.ts';
import { NONE } from '../../shared/layout.ts';
import { isAmong, type Post } from '../../shared/posts.ts';
import type { Thing } from '../../shared/refusals.ts';
import { seconds } from '../../shared/units.ts';
import { troublesOn } from '../railway/equipment/troubles.ts';
import { headcodeOf } from '../railway/names.ts';
import type { Railway } from '../railway/railway.ts';
import { NEVER } from '../railway/state.ts';
import { tpwsIsBraking } from '../railway/trains/aws.ts';
import type { Cause, Finding } from '../safety/findings.ts';
import type { Monitor } from '../safety/monitor.ts';
import type { Act } from './cues.ts';
import { lapsesAt } from './lapses.ts';
import { markFor, type PenaltyId } from './penalties.ts';
import type { ExaminerState } from './state.ts';

/** The score is long gone by then, and a debrief has no use for more. */
const MOST_MARKS = 60;

/** How long a signaller answers for a signal that he has put back. */
const PUT_BACK = seconds(120);

const SETS_ASIDE: Partial<Record<Command['kind'], Cause>> = {
  'emergency-release': 'emergency-release',
  'override-tracks': 'track-override',
  'wind-points': 'crank-handle',
  'release-lever': 'sealed-release',
  'release-block': 'sealed-release',
};

const DRIVERS_DOING: readonly (Cause | undefined)[] = ['driving', 'spad', 'unsignalled', 'authority'];
const ACCIDENTS: readonly Finding['kind'][] = ['collision', 'derailment', 'run-through'];

export class Examiner {
  constructor(
    private readonly railway: Railway,
    private readonly monitor: Monitor,
    private readonly posts: readonly Post[],
    private readonly state: ExaminerState,
  ) {}

  /** After each tick. */
  watch(acts: readonly Act[]): void {
    const { railway, monitor, state } = this;

    for (const act of acts) if (isAmong(this.posts, act.post)) this.judgeAct(act);
    for (const event of railway.events) this.judgeEvent(event);
    while (state.incidentsSeen < monitor.incidents.length)
      this.judgeIncident(monitor.incidents[state.incidentsSeen++]);
    if (railway.state.tick % seconds(1) === 0) this.timeLapses();
  }

  private mark(rule: PenaltyId, post: Post | undefined, text: string, tick = this.railway.state.tick): void {
    const { marks } = this.state;
    const mark = markFor(rule, tick, post, text);
    const isFirstUnsafe = mark.heading === 'safety' && marks.every(({ heading }) => heading !== 'safety');

    if (marks.length < MOST_MARKS || isFirstUnsafe) marks.push(mark);
  }

  private postAmong(things: readonly Thing[], kind: Post['kind']): Post | undefined {
    return this.posts.find(
      (post) => post.kind === kind && things.some((it) => it.kind === kind && it.id === post.id),
    );
  }

  private judgeAct({ command, post }: Act): void {
    const { railway, state } = this;
    const cause = SETS_ASIDE[command.kind];
    const signal = signalPutBack(railway, command);

    if (signal !== undefined) state.putBack[signal] = railway.state.tick;
    if (cause) state.setAside[cause] = post.id;

    if ((cause === 'sealed-release' || cause === 'emergency-release') && troublesOn(railway).length === 0)
      this.mark('release-for-failures', post, 'A release was used with nothing wrong.');

    const train =
      command.kind === 'isolate-aws' && command.on ? railway.trainById.get(command.train) : undefined;

    if (train && !train.aws.failed)
      this.mark(
        'keep-the-aws',
        post,
        `The AWS of ${headcodeOf(railway, train)} was isolated, though it was sound.`,
      );
  }

  private judgeEvent({ kind, rule, things, text, tick }: RailwayEvent): void {
    const driver = this.postAmong(things.slice(0, 1), 'train');
    const boxes = this.posts.filter((post) => post.kind === 'box');
    const train = driver && this.railway.trainById.get(driver.id);

    if (kind === 'breach') {
      const post = driver ?? this.postAmong(things.slice(0, 1), 'box');
      if (post) this.mark(rule!, post, text);
    } else if (kind === 'intervention' && train && !train.aws.failed && !train.runaway) {
      // Tripping at the signal itself is marked as the SPAD that it is.
      if (!tpwsIsBraking(train)) this.mark('acknowledge-aws', driver, text);
      else if (train.authority !== 'none') this.mark('approach-gently', driver, text);
    } else if ((kind === 'call-missed' || kind === 'train-misrouted') && (driver || boxes.length > 0)) {
      // With a trainee in the cab and another in the box, it could be the doing of either.
      const suspects = [...boxes, ...(driver && kind === 'call-missed' ? [driver] : [])];
      const post = suspects.length === 1 ? suspects[0] : undefined;

      if (suspects.length > 0)
        this.mark(kind === 'call-missed' ? 'make-every-call' : 'route-as-booked', post, text);
    } else if (kind === 'accident') {
      this.state.accident ??= { tick, text };
    }
  }

  private judgeIncident(finding: Finding): void {
    const { kind, cause, things, text } = finding;
    const driver = this.postAmong(things.slice(0, 1), 'train');
    const box = cause && this.state.setAside[cause];

    if (kind === 'spad') {
      if (cause === 'put-back') this.judgePuttingBack(finding);
      else if (driver && cause === 'spad') this.mark('stop-at-danger', driver, text);
    } else if (driver && ACCIDENTS.includes(kind) && DRIVERS_DOING.includes(cause)) {
      this.mark('control-the-train', driver, text);
    } else if (box && !this.state.marks.some(({ rule }) => rule === 'override-when-clear')) {
      this.mark('override-when-clear', { kind: 'box', id: box }, text);
    }
  }

  private judgePuttingBack(finding: Finding): void {
    const { layout, state, wiring } = this.railway;
    const { id } = finding.things.find(({ kind }) => kind === 'signal')!;
    const when = this.state.putBack[id] ?? -Infinity;
    const { box } = layout.signals[wiring.ids.signal.get(id)!];
    const hadReason =
      state.hazards.some(({ kind }) => kind === 'obstruction') ||
      state.trains.some((it) => it.loose || it.runaway || it.hotBox || !it.tailLamp || it.wrecked);

    if (state.tick - when <= PUT_BACK && !hadReason)
      this.mark('put-back-with-care', { kind: 'box', id: layout.boxes[box].id }, finding.text, when);
  }

  /** Each is marked once, at the moment that it began, however long it goes on. */
  private timeLapses(): void {
    const { railway, state } = this;
    const { tick } = railway.state;
    const waiting: ExaminerState['waiting'] = {};

    for (const post of this.posts) {
      for (const { rule, about, allowed, text } of lapsesAt(railway, post)) {
        const key = `${rule} ${post.kind} ${post.id} ${about}`;
        const since = waiting[key] ?? state.waiting[key] ?? tick;
        const overdue = since !== NEVER && tick - since >= allowed;

        if (overdue) this.mark(rule, post, text, since);
        waiting[key] = overdue ? NEVER : since;
      }
    }

    state.waiting = waiting;
  }
}

function signalPutBack({ layout, tables }: Railway, command: Command): string | undefined {
  if (command.kind === 'cancel-route' || (command.kind === 'replace-signal' && command.on))
    return command.signal;
  if (command.kind !== 'lever' || command.to !== 'N') return undefined;

  const lever = tables.levers.find(
    (it) => it.number === command.lever && layout.boxes[it.box].id === command.box,
  );

  return layout.signals[lever?.signal ?? NONE]?.id;
}
