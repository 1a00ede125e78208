/** A railway on which a scene is set by hand: engines are put where they are wanted, and nobody else does anything. */

import { isOff } from '../../../shared/aspects.ts';
import type { Command } from '../../../shared/commands.ts';
import { lengthOf } from '../../../shared/courses.ts';
import { NONE } from '../../../shared/layout.ts';
import { FULL_SERVICE } from '../../../shared/stock.ts';
import { seconds } from '../../../shared/units.ts';
import type { RailwayMap } from '../../plan/railway-map.ts';
import { BUILT_IN_STOCK } from '../../plan/stock.ts';
import { unbookedWorking } from '../../plan/unbooked-working.ts';
import type { Route, Setting } from '../../plan/tables.ts';
import { workTracks } from '../../railway/equipment/tracks.ts';
import { settle } from '../../railway/interlocking/settle.ts';
import type { Railway } from '../../railway/railway.ts';
import { NEVER, type Train } from '../../railway/state.ts';
import { openRailway, tick } from '../../railway/tick.ts';
import { layOut, putOnRailway } from '../../railway/trains/placing.ts';
import { Monitor } from '../../safety/monitor.ts';
import { button, closing } from '../crossing-moves.ts';
import { accept, pullOff, putBack, throwLever, WAIT, type Work } from '../lever-work.ts';
import { requestFor, slotsFor } from '../moves.ts';
import { clearFromTheGround, throwOnTheGround } from './crew.ts';

/** An engine fits wholly on a short track, where a longer train would be noticed by the next. */
export const ENGINE = BUILT_IN_STOCK.find(({ form }) => form === 'locomotive')!;

const ENGINES = 6;
const THROWING = seconds(12);
const CLOSING = seconds(20);
const LONGEST_RELEASE = seconds(150);

const WORKINGS = Array.from({ length: ENGINES }, (_, at) => unbookedWorking(`0Z0${at + 1}`));

export const withEngines = (map: RailwayMap): RailwayMap => ({
  ...map,
  timetable: { start: 0, stock: [ENGINE], workings: WORKINGS },
});

export type Scene = (stage: Stage) => void;

export class Stage {
  readonly railway: Railway;
  readonly monitor: Monitor;
  /** The engines that are kept rolling, and how fast. */
  private readonly speeds = new Map<Train, number>();
  private engines = 0;

  /** The map must have come through `withEngines`. The monitor holds it to the block controls of `sound`. */
  constructor(map: RailwayMap, sound = map) {
    this.railway = openRailway(map, 0);
    this.monitor = new Monitor(this.railway, undefined, sound.tables.sections);
    this.putBackSemiAutomatics();
  }

  /** Runs one tick, and says whether the commands were all accepted. */
  give(...commands: Command[]): boolean {
    let accepted = true;

    for (const [train, speed] of this.speeds) if (!train.wrecked) train.speed = speed;
    tick(
      this.railway,
      commands.map((command) => ({ command, answer: (refusal) => (accepted &&= !refusal) })),
    );
    this.monitor.watch();

    return accepted;
  }

  /** Does what no command does. The next tick would forget what has changed, so this one is finished by hand. */
  byHand(change: () => void): void {
    this.give();
    change();
    workTracks(this.railway);
    settle(this.railway);
    this.monitor.watch();
  }

  /** They set their own routes, which would be in the way of a scene's. */
  private putBackSemiAutomatics(): void {
    const { layout, wiring } = this.railway;

    for (const signal of wiring.lineside.semiAutomatics)
      this.give({ kind: 'cancel-route', signal: layout.signals[signal].id });
  }

  /** Gives up after so many ticks, or as soon as there is a violation. */
  until(done: () => boolean, most: number): boolean {
    for (let ticks = 0; ticks < most && !done() && this.monitor.violations.length === 0; ticks++) this.give();

    return done();
  }

  /** Does a piece of lever work, one command to a tick, and says whether the last was accepted. */
  work(work: Work): boolean {
    let accepted = true;

    for (const step of work) {
      if (step === WAIT) this.waitForPoints();
      else accepted = this.give(step);
    }

    return accepted;
  }

  /** Throws whichever of the points are free to go, and leaves their keys at centre or their bolts out. */
  throwPoints(settings: Setting[]): void {
    const { layout, wiring } = this.railway;
    const hasLever = ({ points }: Setting) => wiring.frames.pointsLever[points] !== NONE;
    const levers = settings.filter(hasLever).flatMap((setting) => throwLever(this.railway, setting));
    const keys = (centre: boolean) =>
      settings
        .filter((setting) => !hasLever(setting))
        .map(({ points, lie }): Command => ({
          kind: 'key-points',
          points: layout.points[points].id,
          key: centre ? 'C' : lie,
        }));

    for (const setting of settings)
      if (layout.points[setting.points].workedBy !== 'box') throwOnTheGround(this, setting);

    // Twice, for points that go only once others have.
    this.give(...levers, ...levers, ...keys(false), ...keys(false), ...keys(true));
    this.waitForPoints();
  }

  waitForPoints(): void {
    const { state } = this.railway;

    this.until(() => state.points.every(({ lie, called, cutOut }) => lie === called || cutOut), THROWING);
  }

  /** Puts an engine with its head so far into a course, unless there is no room for it. */
  place(course: number, head: number): Train | undefined {
    const { railway } = this;

    // A tick of its own, or the monitor would take it to have been there when a signal last changed.
    this.give();

    const position = layOut(railway, course, head, ENGINE.length);
    if ('kind' in position || this.engines === ENGINES) return undefined;
    if (position.path.some((it) => railway.trainsOn[it >> 1].length > 0)) return undefined;

    const train = putOnRailway(railway, this.engines++, position);

    // It has no driver to answer the AWS.
    train.aws.isolated = true;

    // The next tick would forget which segments have changed, so this one is finished by hand.
    workTracks(railway);
    settle(railway);
    this.monitor.watch();
    this.give();

    return train;
  }

  placeAtSignal(signal: number): Train | undefined {
    const { layout } = this.railway;
    const { course } = layout.signals[signal];

    return this.place(course, Math.max(0, lengthOf(layout, course) - 2));
  }

  roll(train: Train, speed: number): void {
    this.speeds.set(train, speed);
    Object.assign(train, { brake: 0, brakeForce: 0, stoodSince: NEVER });
  }

  halt(train: Train): void {
    this.speeds.delete(train);
    Object.assign(train, {
      speed: 0,
      brake: FULL_SERVICE,
      brakeForce: 1,
      stoodSince: this.railway.state.tick,
    });
  }

  cancel(route: Route): void {
    const { railway } = this;

    if (this.hasLever(route)) this.work(putBack(railway, this.indexOf(route)));
    else this.give({ kind: 'cancel-route', signal: railway.layout.signals[route.entrance].id });
  }

  /** Sets a route, with whatever engines it waits for, and says whether its signal, or its needle, then cleared. */
  clear(route: Route): boolean {
    const { layout, state } = this.railway;
    const signal = state.signals[route.entrance];
    if (route.entrance === NONE) return route.block !== NONE && this.work(accept(this.railway, route.block));
    if (layout.signals[route.entrance].type !== 'auto' && !this.ask(route)) return false;
    if (this.until(() => isOff(signal.aspect), THROWING)) return true;

    const [platform] = layout.tracks[route.platformTracks.at(-1) ?? NONE]?.segments ?? [];
    if (platform !== undefined) this.place(platform * 2, layout.segments[platform].length);
    if (route.release.kind === 'free') return isOff(signal.aspect);

    this.placeAtSignal(route.entrance);

    return this.until(() => isOff(signal.aspect), LONGEST_RELEASE);
  }

  private closeRoad(crossing: number): void {
    const { railway } = this;

    this.give(...closing(railway, crossing));
    this.until(() => railway.state.crossings[crossing].phase === 'closed', CLOSING);
    this.give(button(railway, crossing, 'clear'));
  }

  private ask(route: Route): boolean {
    const { railway } = this;

    for (const crossing of railway.tables.routes[this.indexOf(route)].crossings) this.closeRoad(crossing);
    if (railway.wiring.lineside.framesOf[this.indexOf(route)].length > 0)
      return clearFromTheGround(this, this.indexOf(route));

    // A semi-automatic signal sets its own route as soon as its ground frame is locked.
    if (
      railway.layout.signals[route.entrance].semiAutomatic &&
      railway.state.routes[this.indexOf(route)].phase === 'set'
    )
      return true;

    return this.work(
      this.hasLever(route)
        ? pullOff(railway, this.indexOf(route))
        : [...slotsFor(railway, route), requestFor(railway, route)],
    );
  }

  /** Scenes name the routes of the sound tables, of which a mutant may have its own copy. */
  private indexOf({ id }: Route): number {
    return this.railway.tables.routes.findIndex((it) => it.id === id);
  }

  private hasLever(route: Route): boolean {
    return this.railway.wiring.frames.routeLever[this.indexOf(route)] !== NONE;
  }
}
