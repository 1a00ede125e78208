/**
 * Finds a column of tiles for everything on the diagram, as a system of difference constraints.
 *
 * Things hang from *pins*, and reserve *slots* in horizontal *lanes*. Slots in a lane keep the order of their pins'
 * positions and never overlap; since one order governs every lane, that can always be met. The rest are wishes,
 * each granted if it still can be: first that links run straight, then that separate lines keep abreast.
 */

export interface Pin {
  readonly index: number;
  /** On the ground, in metres. Pins at one position keep the order in which they were made. */
  readonly position: number;
  /** 0 at the left edge of its tile, 0.5 at the centre. */
  readonly inset: number;
  /** In tiles, once solved. */
  x: number;
}

export interface Slot {
  readonly pin: Pin;
  readonly lane: number;
  /** Relative to the pin. */
  from: number;
  to: number;
}

interface Gap {
  left: Pin;
  right: Pin;
  tiles: number;
}

const MARGIN = 1;
const ROUNDING = 1e-6;

const byPosition = (a: Pin, b: Pin): number => a.position - b.position || a.index - b.index;
export const leftOf = (slot: Slot): number => slot.pin.x + slot.from;
export const rightOf = (slot: Slot): number => slot.pin.x + slot.to;

export class Spacing {
  private readonly pins: Pin[] = [];
  private readonly abreast: Pin[] = [];
  private readonly lanes = new Map<number, Slot[]>();
  private readonly least: Gap[] = [];
  private readonly exact: Gap[] = [];

  /** By pin: the least column that it can have, and the pins that must be some columns after it. */
  private readonly earliest: number[] = [];
  private readonly after: { pin: number; columns: number }[][] = [];

  /** A pin that only its own lanes hold in place. */
  loosePin(position: number, inset: number): Pin {
    const pin = { index: this.pins.length, position, inset, x: 0 };
    this.pins.push(pin);
    this.earliest.push(0);
    this.after.push([]);

    return pin;
  }

  /** A pin that also keeps its order with those on other lines. */
  pin(position: number, inset: number): Pin {
    const pin = this.loosePin(position, inset);
    this.abreast.push(pin);

    return pin;
  }

  reserve(pin: Pin, lane: number, from: number, to: number): Slot {
    const slot = { pin, lane, from: Math.min(from, to), to: Math.max(from, to) };
    if (!this.lanes.has(lane)) this.lanes.set(lane, []);
    this.lanes.get(lane)?.push(slot);

    return slot;
  }

  keepApart(left: Pin, right: Pin, tiles: number): void {
    this.least.push({ left, right, tiles });
  }

  /** Keeps them at least so far apart, and no further if that can be done. */
  keepTaut(left: Pin, right: Pin, tiles: number): void {
    this.keepApart(left, right, tiles);
    this.exact.push({ left, right, tiles });
  }

  /** Gives every pin its `x`, and returns the width of the whole. */
  solve(): number {
    const needs = [...this.least, ...this.gapsInLanes()].sort((a, b) => byPosition(a.left, b.left));
    for (const { left, right, tiles } of needs) this.grant(left, right, tiles);
    for (const { left, right, tiles } of this.exact) this.grant(right, left, -tiles);
    this.keepLinesAbreast();

    // Midway between the earliest and latest columns, so that spare room is shared out.
    const latest = this.latestColumns();
    for (const pin of this.pins) {
      pin.x = Math.floor((this.earliest[pin.index] + latest[pin.index]) / 2) + pin.inset;
    }

    const slots = [...this.lanes.values()].flat();
    const shift = MARGIN - Math.floor(slots.reduce((x, slot) => Math.min(x, leftOf(slot)), MARGIN));
    for (const pin of this.pins) pin.x += shift;

    return Math.ceil(slots.reduce((x, slot) => Math.max(x, rightOf(slot)), 0)) + MARGIN;
  }

  slotsIn(lane: number): readonly Slot[] {
    return this.lanes.get(lane) ?? [];
  }

  /** How far a slot could spread before it met its neighbours, once solved. */
  roomAround(slot: Slot): { from: number; to: number } {
    const slots = this.slotsIn(slot.lane);
    const at = slots.indexOf(slot);

    return {
      from: at > 0 ? rightOf(slots[at - 1]) : -Infinity,
      to: at + 1 < slots.length ? leftOf(slots[at + 1]) : Infinity,
    };
  }

  private *gapsInLanes(): Iterable<Gap> {
    for (const slots of this.lanes.values()) {
      slots.sort((a, b) => byPosition(a.pin, b.pin) || a.from - b.from || a.to - b.to);

      let reach = -Infinity;
      for (const [at, slot] of slots.entries()) {
        const next = slots.at(at + 1);
        reach = Math.max(reach, slot.to);
        if (!next || next.pin === slot.pin) continue;

        yield { left: slot.pin, right: next.pin, tiles: reach - next.from };
        reach = -Infinity;
      }
    }
  }

  /** What stands side by side is drawn so. Beyond that, lines keep their order only as far as it costs no width. */
  private keepLinesAbreast(): void {
    const pins = this.abreast.toSorted(byPosition);
    const neighbours = pins.slice(1).map((right, at) => ({ left: pins[at], right }));

    for (const { left, right } of neighbours.filter((pair) => pair.left.position === pair.right.position)) {
      this.grant(left, right, -0.5);
      this.grant(right, left, -0.5);
    }

    const limit = this.lastColumn();
    for (const { left, right } of neighbours) {
      for (let behind = 0; behind < limit && !this.grant(left, right, -behind - 0.5, limit);) behind++;
    }
  }

  private lastColumn(): number {
    return this.earliest.reduce((a, b) => Math.max(a, b), 0);
  }

  /** Adds a constraint, unless it would push a pin past `limit`, or come round to push `left`, which is a contradiction. */
  private grant(left: Pin, right: Pin, tiles: number, limit = Infinity): boolean {
    const columns = Math.ceil(tiles + left.inset - right.inset - ROUNDING);
    const pushed = new Map<number, number>();
    const queue = [{ pin: right.index, column: this.earliest[left.index] + columns }];

    for (const { pin, column } of queue) {
      if (column <= (pushed.get(pin) ?? this.earliest[pin])) continue;
      if (pin === left.index || column > limit) return false;

      pushed.set(pin, column);
      for (const next of this.after[pin]) queue.push({ pin: next.pin, column: column + next.columns });
    }

    for (const [pin, column] of pushed) this.earliest[pin] = column;
    this.after[left.index].push({ pin: right.index, columns });

    return true;
  }

  private latestColumns(): number[] {
    const last = this.lastColumn();
    const latest = this.pins.map(() => last);
    const backwards = this.pins.toSorted(byPosition).reverse();

    for (let settled = false; !settled;) {
      settled = true;
      for (const { index } of backwards) {
        for (const { pin, columns } of this.after[index]) {
          if (latest[index] <= latest[pin] - columns) continue;
          latest[index] = latest[pin] - columns;
          settled = false;
        }
      }
    }

    return latest;
  }
}
