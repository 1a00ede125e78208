/**
 * The safety monitor. After each tick it reads the truth, and reports whatever is dangerous. It shares no logic with
 * the interlocking or the control tables, so that it can catch them out.
 */

import { NONE } from '../../shared/layout.ts';
import { TICKS_PER_SECOND } from '../../shared/units.ts';
import { signalThing } from '../railway/names.ts';
import type { Railway } from '../railway/railway.ts';
import { judgeDistant } from './aspects.ts';
import { blankRecord } from './block-book.ts';
import { surveyBlocks } from './blocks.ts';
import { judgeSignal, noteAspect } from './clearances.ts';
import { timeClearingPoint } from './clearing-point.ts';
import { judgeCrossings } from './crossings.ts';
import type { Finding } from './findings.ts';
import { judgeFrames, noteFrames, noteSeal } from './frames.ts';
import { judgeGroundFrames } from './ground-frames.ts';
import { Ground } from './ground.ts';
import { judgeAccident, judgeSpad, noteOverride } from './happenings.ts';
import { judgeAllHeld, noteHiddenTrains, timeAuthorities } from './holding.ts';
import { dropWrecks, followTrains } from './passage.ts';
import { blankState, Register, type MonitorState } from './register.ts';
import { report, type Watch } from './watch.ts';

export class Monitor {
  private readonly parts: Watch;
  private readonly groundFrames: number[];
  private revision = NONE;
  private slots: Railway['state']['slots'];

  /** `sections` say which block controls the map has fitted, and so which of them the railway must keep. */
  constructor(
    railway: Railway,
    readonly state: MonitorState = blankState(),
    sections = railway.tables.sections,
  ) {
    const blocks = surveyBlocks(railway, sections);

    if (state.blocks.length === 0) state.blocks = blocks.map(blankRecord);
    this.slots = railway.state.slots;
    this.groundFrames = railway.layout.points.flatMap(({ workedBy }, at) => (workedBy === 'box' ? [] : at));
    this.parts = {
      railway,
      ground: new Ground(railway),
      register: new Register(railway.layout, state),
      blocks,
    };
  }

  get violations(): readonly Finding[] {
    return this.state.violations;
  }

  get incidents(): readonly Finding[] {
    return this.state.incidents;
  }

  /** Call it after every tick. What it finds joins that tick's events. */
  watch(): void {
    const { railway, ground } = this.parts;
    const { changed, events, state } = railway;
    const moved = changed.signals.size + changed.points.size + changed.trains.length > 0;

    if (moved || events.length > 0 || ground.stale.size > 0 || state.revision !== this.revision) this.judge();
    if (state.tick % TICKS_PER_SECOND !== 0) return;

    timeAuthorities(this.parts);
    for (const block of this.parts.blocks) timeClearingPoint(this.parts, block);
  }

  /** Trains go first, since a signal that goes back behind one has not been put back in its face. */
  private judge(): void {
    const watch = this.parts;
    const { railway, ground, register } = watch;
    const { changed } = railway;
    const events = railway.events.slice();
    const hasFrames = ground.geography.arms.length > 0;

    this.revision = railway.state.revision;
    ground.catchUp();
    if (this.slots !== railway.state.slots)
      for (const signal of register.atSignal.keys()) ground.disturb(signal);
    this.slots = railway.state.slots;
    for (let at = 0; at < changed.points.size; at++) this.state.movedAt[changed.points.at(at)] = ground.tick;

    for (const event of events)
      if (event.kind === 'override' && !noteSeal(watch, event)) noteOverride(watch, event);
    if (hasFrames) noteFrames(watch);
    followTrains(watch);
    for (let at = 0; at < changed.signals.size; at++) noteAspect(watch, changed.signals.at(at));
    noteHiddenTrains(watch);

    for (const event of events) {
      if (event.kind === 'spad') judgeSpad(watch, event);
      if (event.kind === 'accident') judgeAccident(watch, event);
    }
    if (events.length > 0) dropWrecks(watch);

    judgeAllHeld(watch);
    if (ground.stale.size > 0) this.judgeStaleSignals();
    if (hasFrames) judgeFrames(watch);
    if (this.groundFrames.length > 0) judgeGroundFrames(watch, this.groundFrames);
    judgeCrossings(watch);
  }

  private judgeStaleSignals(): void {
    const { ground } = this.parts;
    const { signals } = ground.layout;

    const stale: number[] = [];
    const shunts: number[] = [];
    const undisturbed: number[] = [];

    while (ground.stale.size > 0) {
      const signal = ground.stale.popLowest();

      (signals[signal].type === 'shunt' ? shunts : stale).push(signal);
      if (!ground.disturbed.has(signal)) undisturbed.push(signal);
    }
    ground.disturbed.clear();

    // Main signals go before the shunt signals that they may pre-set.
    stale.push(...shunts);
    for (const signal of stale) {
      ground.reader = signal;
      if (signals[signal].type === 'distant') this.judgeDistant(signal);
      else judgeSignal(this.parts, signal, undisturbed.includes(signal));
    }
    ground.reader = NONE;
  }

  private judgeDistant(signal: number): void {
    const { railway, ground } = this.parts;
    const text = judgeDistant(ground, signal);
    const known = this.state.misleading.includes(signal);

    if (text && !known) {
      this.state.misleading.push(signal);
      report(this.parts, { kind: 'aspect', text, things: [signalThing(railway, signal)] });
    } else if (!text && known) {
      this.state.misleading = this.state.misleading.filter((other) => other !== signal);
    }
  }
}
