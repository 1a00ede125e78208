/** A real game with nobody in it, worked a command at a time, so that a test can read like the rule that it checks. */

import { expect } from 'vitest';
import { explain } from '../../../server/game/explanation.ts';
import { Game } from '../../../server/game/game.ts';
import { deskSight, segmentIndications, signalIndication } from '../../../server/game/observation.ts';
import { findBerth } from '../../../server/railway/trains/authority.ts';
import { layOut, putOnRailway } from '../../../server/railway/trains/placing.ts';
import { courseOf, positionOn } from '../../../shared/courses.ts';
import { mph, seconds } from '../../../shared/units.ts';
import { compiled } from '../plan/compiled.ts';

expect.extend({
  toBeAccepted: (refusal) => ({
    pass: refusal === undefined,
    message: () => (refusal ? `It was refused: ${refusal.text}` : 'It was accepted.'),
  }),
  toBeRefused: (refusal, kind, words = '') => ({
    pass: refusal?.kind === kind && refusal.text.includes(words),
    message: () =>
      `Expected ${kind} "${words}", but got ${refusal ? `${refusal.kind} "${refusal.text}"` : 'no refusal'}.`,
  }),
});

const SPARE_TRAINS = 6;
const LONGEST_WAIT = seconds(3600);

/** From a map's text or a compiled map, whose own timetable is put aside unless it is asked for. */
export const signalBox = (map, { timetabled = false } = {}) =>
  new SignalBox(typeof map === 'string' ? compiled(map) : map, timetabled);

class SignalBox {
  game;
  events = [];
  private trains = [];

  constructor(map, timetabled) {
    // The trains that a test puts down need workings, which are never due of themselves.
    const call = (index) => ({
      place: { kind: 'edge', index },
      platform: -1,
      line: -1,
      stops: false,
      arrive: null,
      depart: 1e6,
    });
    const workings = Array.from({ length: SPARE_TRAINS }, (_, index) => {
      const id = `2B1${index}`;
      return {
        id,
        headcode: id,
        stock: 0,
        calls: [call(0), call(map.layout.edges.length - 1)],
        forms: [],
        formedFrom: [],
      };
    });

    const timetable = timetabled ? map.timetable : { ...map.timetable, start: 0, workings };

    this.game = new Game({ ...map, lateness: 0, timetable }, 1);
    for (const { id } of map.layout.boxes) this.game.setHeld({ kind: 'box', id }, true);
  }

  get state() {
    return this.game.railway.state;
  }

  private index(kind, id) {
    const index = this.game.railway.wiring.ids[kind].get(id);
    if (index === undefined) throw new Error(`No ${kind} ${id}.`);

    return index;
  }

  tick() {
    for (const train of this.trains) train.hold();
    this.events.push(...this.game.step());
  }

  wait(duration) {
    for (let ticks = seconds(duration); ticks > 0; ticks--) this.tick();

    return this;
  }

  /** Returns the seconds that it took. */
  until(condition) {
    const start = this.state.tick;

    while (!condition()) {
      if (this.state.tick - start > LONGEST_WAIT) throw new Error(`Waited an hour for ${condition}`);
      this.tick();
    }

    return (this.state.tick - start) / 10;
  }

  /** Gives a command its tick, and returns its refusal, if any. */
  give(command) {
    let verdict;

    this.game.submit(command, (refusal) => (verdict = refusal));
    this.tick();

    return verdict;
  }

  private insist(command) {
    const refusal = this.give(command);
    if (refusal) throw new Error(refusal.text);

    return this;
  }

  request = (signal, exit, more = {}) => this.give({ kind: 'set-route', signal, exit, ...more });
  key = (points, key) => this.give({ kind: 'key-points', points, key });
  cancel = (signal) => this.insist({ kind: 'cancel-route', signal });
  fail = (fault) => this.insist({ kind: 'fail', fault });
  mend = (kind, id) => this.insist({ kind: 'mend', equipment: { kind, id } });
  failTrack = (track) => this.fail({ kind: 'stuck-occupied', track });
  darken = (signal, lamp) =>
    this.fail({ kind: 'filament', signal, lamp }).fail({ kind: 'filament', signal, lamp });

  /** Sets routes from each signal to the next, and gives the points time to throw. */
  setRoute(...buttons) {
    const more = typeof buttons.at(-1) === 'object' ? buttons.pop() : {};

    buttons
      .slice(1)
      .forEach((exit, at) => this.insist({ kind: 'set-route', signal: buttons[at], exit, ...more }));

    return this.wait(5);
  }

  /** Turns the key and puts it back to centre, so that nothing is left holding the points. */
  movePoints(points, lie) {
    return this.key(points, lie) ?? this.key(points, 'C');
  }

  signal = (id) => this.state.signals[this.index('signal', id)];
  points = (id) => this.state.points[this.index('points', id)];
  aspect = (id) => this.signal(id).aspect;
  aspects = (...ids) => ids.map(this.aspect);
  indicator = (id) => this.game.railway.tables.routes[this.signal(id).indicated]?.indicator ?? null;
  isOccupied = (id) => this.state.tracks[this.index('track', id)].occupied;
  panel = (id) => signalIndication(this.game, this.index('signal', id));
  routeFrom = (id) => this.game.railway.tables.routes[this.panel(id).route]?.id;
  why = (kind, id) => explain(this.game, { kind, id });
  told = (kind) => this.events.filter((event) => event.kind === kind).map(({ text }) => text);

  /** The tracks that show route lights. */
  lit() {
    const { segments, tracks } = this.game.railway.layout;
    const lights = segmentIndications(this.game);

    return tracks
      .filter((track) => track.segments.some((it) => lights[it].locked && segments[it].length > 0))
      .map(({ id }) => id);
  }

  /** Puts a standing train down with its front at `line@position`. */
  train(at, { heading = 'right', stock = 'suburban', authority = '' } = {}) {
    const { railway } = this.game;
    const { layout, timetable } = railway;
    const [line, position] = [at.split('@')[0], Number(at.split('@')[1])];
    const segment = layout.segments.findIndex(
      (it) => !it.link && layout.lines[it.line].id === line && it.from < position && position < it.to,
    );
    const { from, to } = layout.segments[segment];
    const working = this.trains.length;

    timetable.workings[working].stock = timetable.stock.findIndex(({ id }) => id === stock);
    const { length } = timetable.stock[timetable.workings[working].stock];
    const head = heading === 'right' ? position - from : to - position;
    const state = putOnRailway(railway, working, layOut(railway, courseOf(segment, heading), head, length));

    railway.state.workings[working].call = 1;
    if (authority) state.authority = authority;
    findBerth(railway, state);

    const train = new TestTrain(this, state);
    this.trains.push(train);
    this.game.setHeld({ kind: 'train', id: state.id }, true);
    this.tick();

    return train;
  }

  /** Gives the robots the boxes. */
  leave() {
    for (const { id } of this.game.map.layout.boxes) this.game.setHeld({ kind: 'box', id }, false);

    return this;
  }
}

class TestTrain {
  /** While it is set, the train is made to keep this speed, whatever its brakes and gradient. */
  private steady: number | undefined = 0;

  constructor(
    private box: SignalBox,
    public state,
  ) {}

  get id() {
    return this.state.id;
  }

  get position() {
    return positionOn(this.box.game.railway.layout, this.state.path.at(-1), this.state.head);
  }

  get desk() {
    return deskSight(this.box.game, this.id);
  }

  get isGone() {
    return !this.box.game.trainIds().includes(this.id);
  }

  hold() {
    if (this.steady === undefined || this.state.wrecked) return;

    const moving = this.steady > 0;
    Object.assign(this.state, {
      speed: this.steady,
      power: 0,
      brake: moving ? 0 : 6,
      brakeForce: moving ? 0 : 1,
    });
    this.state.aws.warnedAt = -1;
    if (!moving && this.state.stoodSince < 0) this.state.stoodSince = this.box.state.tick;
  }

  run(speed = mph(40)) {
    this.steady = speed;

    return this;
  }

  /** Runs at a steady speed until its front is at the position, and stands there. */
  runTo(position, speed = mph(40)) {
    const sign = Math.sign(position - this.position);

    this.run(speed).box.until(
      () => this.isGone || this.state.wrecked || (position - this.position) * sign <= 0,
    );

    return this.run(0);
  }

  /** Leaves it to its own physics from this speed, with the handles off. */
  coast(speed) {
    this.run(speed).hold();
    this.steady = undefined;

    return this;
  }

  /** Gives it to its robot, at this speed. */
  robot(speed = 0) {
    this.coast(speed).box.game.setHeld({ kind: 'train', id: this.id }, false);

    return this;
  }

  /** The signaller authorises it on, and its driver repeats that back. */
  authorise() {
    expect(this.give('authorise')).toBeAccepted();

    const passing = this.box.game.railway.layout.signals[this.state.word.passing]?.id ?? '';
    expect(this.give('repeat-back', { passing })).toBeAccepted();

    return this;
  }

  give(kind, more = {}) {
    return this.box.give({ kind, train: this.id, ...more });
  }
}
