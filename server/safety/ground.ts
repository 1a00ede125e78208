/**
 * The monitor's only view of what changes: blades, aspects, trains and true faults. It notes what is read on behalf
 * of each signal, so that a signal is looked at again exactly when something that it was judged by has changed.
 */

import type { Aspect } from '../../shared/aspects.ts';
import { headingOf, segmentOf } from '../../shared/courses.ts';
import { NONE, type Layout, type Lie } from '../../shared/layout.ts';
import { Agenda } from '../railway/agenda.ts';
import type { Railway } from '../railway/railway.ts';
import type { Train } from '../railway/state.ts';
import type { Cause } from './findings.ts';
import { geographyOf, type Geography } from './geography.ts';

export class Ground {
  readonly layout: Layout;
  readonly geography: Geography;
  /** The signals that must be judged again; and of those, the ones for which more than aspects have changed. */
  readonly stale: Agenda;
  readonly disturbed: Agenda;
  /** The signal being judged, or NONE. */
  reader = NONE;

  private readonly readers: Record<'signals' | 'points' | 'segments', number[][]>;

  constructor(readonly railway: Railway) {
    const { layout } = railway;
    const lists = (items: unknown[]) => items.map((): number[] => []);

    this.layout = layout;
    this.geography = geographyOf(layout);
    this.stale = new Agenda(layout.signals.length);
    this.disturbed = new Agenda(layout.signals.length);
    this.readers = {
      signals: lists(layout.signals),
      points: lists(layout.points),
      segments: lists(layout.segments),
    };
    for (const signal of layout.signals.keys()) this.disturb(signal);
  }

  get tick(): number {
    return this.railway.state.tick;
  }

  /** Marks as stale the readers of all that changed in this tick. */
  catchUp(): void {
    const { changed } = this.railway;
    const { signals, points, segments } = this.readers;

    for (let at = 0; at < changed.points.size; at++) this.disturbAll(points[changed.points.at(at)]);
    for (let at = 0; at < changed.segments.size; at++) this.disturbAll(segments[changed.segments.at(at)]);

    for (let at = 0; at < changed.signals.size; at++) {
      const readers = signals[changed.signals.at(at)];

      this.stale.add(changed.signals.at(at));
      while (readers.length > 0) this.stale.add(readers.pop()!);
    }
  }

  disturb(signal: number): void {
    this.stale.add(signal);
    this.disturbed.add(signal);
  }

  /** For a judgement that time alone, or a train's creeping, could change. */
  lookAgain(): void {
    if (this.reader !== NONE) this.disturb(this.reader);
  }

  aspect(signal: number): Aspect {
    this.note(this.readers.signals[signal]);
    return this.railway.state.signals[signal].aspect;
  }

  lie(points: number): Lie | '' {
    this.note(this.readers.points[points]);
    return this.railway.state.points[points].lie;
  }

  /** When the lever that is now over for this arm was pulled, or NONE. */
  pulledAt(signal: number): number {
    const { signals, routes } = this.railway.state;
    const held = signals[signal].route === NONE ? undefined : routes[signals[signal].route];

    return held?.phase === 'set' ? held.setAt : NONE;
  }

  /** Undefined for points that no frame works, whose machine locks them. */
  isBolted(points: number): boolean | undefined {
    const { layout, wiring, state } = this.railway;
    if (layout.boxes[layout.points[points].box]?.kind !== 'frame') return undefined;

    return state.levers[wiring.frames.lockLever[points]]?.reversed ?? false;
  }

  trainsOn(course: number): Train[] {
    this.note(this.readers.segments[segmentOf(course)]);
    return this.railway.trainsOn[segmentOf(course)];
  }

  /** The trains with any part between these distances into a course. */
  trainsBetween(course: number, from: number, to: number): Train[] {
    const { length } = this.layout.segments[segmentOf(course)];

    return this.trainsOn(course).filter(({ path, head, tail }) => {
      const at = path.findIndex((it) => segmentOf(it) === segmentOf(course));
      const rear = at === 0 ? tail : 0;
      const front = at === path.length - 1 ? head : length;
      const sameWay = headingOf(path[at]) === headingOf(course);

      this.lookAgain();
      return sameWay ? rear < to && front > from : length - front < to && length - rear > from;
    });
  }

  /** False if no course can have a `blindness`. A track that hides trains is busy for as long as it has the fault. */
  get mayBeBlind(): boolean {
    return this.geography.hasGaps || this.railway.busy.tracks.size > 0;
  }

  /** Why no interlocking could know of a train on this course, if that is so. */
  blindness(course: number): Cause | undefined {
    const { track, length } = this.layout.segments[segmentOf(course)];
    if (track === NONE) return length > 0 ? 'no-track-circuit' : undefined;

    // Commands are judged before tracks are read, so a train that shows again in this tick was still hidden from them.
    const { fault, acting, since } = this.railway.state.tracks[track];

    return fault === 'hides-trains' && (acting || since === this.tick) ? 'hidden-train' : undefined;
  }

  /** Whether a train is on the track, or a fault could be taken for one. */
  mayShowTrain(track: number): boolean {
    const { vehicles, fault, latched } = this.railway.state.tracks[track];

    return vehicles > 0 || latched || fault === 'stuck-occupied' || fault === 'flickering';
  }

  private note(readers: number[]): void {
    if (this.reader !== NONE && !readers.includes(this.reader)) readers.push(this.reader);
  }

  private disturbAll(readers: number[]): void {
    while (readers.length > 0) this.disturb(readers.pop()!);
  }
}
