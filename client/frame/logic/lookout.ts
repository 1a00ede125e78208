/**
 * Where the signalman looks. Left to himself he watches each train come, turns with it, and looks after its tail
 * lamp; and he glances at an arm that he has just worked. He faces the smaller rows, so left is the plan's left.
 */

import { signal } from '@preact/signals';
import type { Place } from '../../scene/site/alignment.ts';
import { clamp, mix } from '../../scene/site/easing.ts';

export type Looking = 'trains' | 'left' | 'right' | 'by-hand';

/** A train, measured in metres past the box in the way that it faces. */
export interface Passer {
  front: number;
  length: number;
  /** 1 if it heads right, else -1. */
  way: number;
  across: number;
  moving: boolean;
}

/** What is looked at, in metres: to the right of the eye, out from it, and above the rails. */
interface Mark {
  along: number;
  out: number;
  height: number;
  magnification: number;
}

/** While a train goes by he looks this far past the box, where its tail will come into view. */
const WAITING_FOR_TAIL = 24;
const WATCHED = { coming: 600, going: 220 };
/** A standing train counts as this much further off, and one within `URGENT` matters more than any arm. */
const STANDING = 400;
const URGENT = 150;
const GLANCE_MS = 3500;
const ALONG_THE_LINE = 42;
const MAGNIFICATION = { usual: 0.62, train: 2.4, arm: 7, metresEach: 55 };
const HEIGHT = { train: 2.4, arm: 6 };
/** Radians: how far he can turn each way, and look down. */
const FURTHEST = 1.56;
const STEEPEST = 0.16;
/** He makes most of a turn in this time. */
const TURNING_MS = 260;

/** The spot on a train that is watched, in metres past the box. */
const spotOn = ({ front, length }: Passer): number =>
  front < WAITING_FOR_TAIL ? front : Math.max(WAITING_FOR_TAIL, front - length);

const remoteness = (train: Passer): number => Math.abs(spotOn(train)) + (train.moving ? 0 : STANDING);

function trainToWatch(trains: Passer[]): Passer | undefined {
  return trains
    .filter((train) => spotOn(train) > -WATCHED.coming && spotOn(train) < WATCHED.going)
    .sort((one, other) => remoteness(one) - remoteness(other))
    .at(0);
}

const closer = (metres: number, most: number): number =>
  clamp(Math.abs(metres) / MAGNIFICATION.metresEach, MAGNIFICATION.usual, most);

export class Lookout {
  readonly looking = signal<Looking>('trains');

  /** Radians to the right of straight across the line, and upwards. */
  turn = -1.3;
  tilt = 0;
  magnification = MAGNIFICATION.usual;

  private glance: { at: Omit<Place, 'height'>; until: number } | undefined;

  turnByHand(radians: number): void {
    this.looking.value = 'by-hand';
    this.turn = clamp(this.turn + radians / this.magnification, -FURTHEST, FURTHEST);
  }

  glanceAt(at: Omit<Place, 'height'>, nowMs: number): void {
    this.glance = { at, until: nowMs + GLANCE_MS };
  }

  /** `line` is how far across the running lines lie. With `elapsedMs` at Infinity he turns at once. */
  advance(eye: Place, line: number, trains: Passer[], nowMs: number, elapsedMs: number): void {
    const { along, out, height, magnification } = this.markFor(eye, eye.across - line, trains, nowMs);
    const share = 1 - Math.exp(-elapsedMs / TURNING_MS);
    // It ends exactly, since a picture that is quite still need not be drawn again.
    const towards = (from: number, to: number) => (Math.abs(to - from) < 1e-4 ? to : mix(from, to, share));
    const turn = Math.atan2(along, out);
    // He takes in the wide view while he turns.
    const settled = share === 1 || Math.abs(turn - this.turn) < 0.1;

    this.turn = towards(this.turn, turn);
    this.tilt = towards(
      this.tilt,
      Math.max(Math.atan2(height - eye.height, Math.hypot(along, out)), -STEEPEST),
    );
    this.magnification = towards(this.magnification, settled ? magnification : MAGNIFICATION.usual);
  }

  private markFor(eye: Place, out: number, trains: Passer[], nowMs: number): Mark {
    const wide = (along: number) => ({
      along,
      out,
      height: HEIGHT.train,
      magnification: MAGNIFICATION.usual,
    });
    const looking = this.looking.peek();

    if (looking === 'by-hand') return wide(out * Math.tan(this.turn));
    if (looking !== 'trains') return wide(looking === 'left' ? -ALONG_THE_LINE : ALONG_THE_LINE);

    const train = trainToWatch(trains);

    if (this.glance && nowMs < this.glance.until && !(train && remoteness(train) < URGENT)) {
      const along = this.glance.at.position - eye.position;
      const magnification = closer(along, MAGNIFICATION.arm);

      return { along, out: eye.across - this.glance.at.across, height: HEIGHT.arm, magnification };
    }

    if (!train) return wide(this.turn < 0 ? -ALONG_THE_LINE : ALONG_THE_LINE);

    const along = spotOn(train) * train.way;

    return {
      ...wide(along),
      out: eye.across - train.across,
      magnification: closer(along, MAGNIFICATION.train),
    };
  }
}
