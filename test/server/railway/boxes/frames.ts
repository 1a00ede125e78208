/** The test railways of lever frames, with a hand in each box that works levers by their plates. */

import { readFileSync } from 'node:fs';
import { lieOf } from '../../../../server/railway/boxes/locking.ts';
import { farEnd, needleOf } from '../../../../server/railway/boxes/sections.ts';
import { compiled } from '../../plan/compiled.ts';
import { signalBox } from '../signal-box.ts';

const textOf = (folder) =>
  readFileSync(new URL(`../../${folder}/map.yaml`, import.meta.url), 'utf8').replace(/^.*?^name:.*?$/ms, '');

export const THREE_BOXES = textOf('three-boxes');
export const SINGLE_LINE = textOf('single-line');

/** Without a timetable's rows, the test puts down its own trains. Every box starts in a person's hands. */
export function railwayOf(text: string, rows?: string) {
  const line = signalBox(compiled(text, rows), { timetabled: rows !== undefined });
  const boxes = line.game.map.layout.boxes.map(({ id }, index) => [id, new Hand(line, id, index)]);

  return { line, ...Object.fromEntries(boxes) };
}

class Hand {
  constructor(
    private line,
    public id,
    private index,
  ) {}

  private get railway() {
    return this.line.game.railway;
  }

  private lever(plate) {
    const index = this.railway.tables.levers.findIndex((it) => it.box === this.index && it.plate === plate);
    if (index < 0) throw new Error(`${this.id} has no lever "${plate}".`);

    return index;
  }

  /** This box's end of the section towards a neighbour, which may lie beyond a box that is switched out. */
  end(other: Hand) {
    const { tables, wiring } = this.railway;

    return wiring.frames.endsOf[this.index].find(
      (end) => tables.sectionEnds[farEnd(this.railway, end)].box === other.index,
    );
  }

  give = (kind, more = {}) => this.line.give({ kind, box: this.id, ...more });
  to = (other, kind, more = {}) =>
    this.give(kind, { section: this.railway.tables.sections[this.end(other) >> 1].id, ...more });

  /** A lever is named by its plate, or by its number where two plates are alike. */
  number = (lever) =>
    typeof lever === 'number' ? lever : this.railway.tables.levers[this.lever(lever)].number;
  lie = (plate) => lieOf(this.railway, this.lever(plate));
  pull = (lever) => this.give('lever', { lever: this.number(lever), to: 'R' });
  putBack = (lever) => this.give('lever', { lever: this.number(lever), to: 'N' });

  /** Works each in turn, and gives points time to go over. */
  pullOff(...levers) {
    for (const lever of levers) this.insist(this.pull(lever));
  }

  restore(...levers) {
    for (const lever of levers) this.insist(this.putBack(lever));
  }

  private insist(refusal) {
    if (refusal) throw new Error(refusal.text);
    this.line.wait(4);
  }

  peg = (other, to) => this.to(other, 'peg', { to });
  token = (other, action) => this.to(other, 'token', { action });
  tokenless = (other, action) => this.to(other, 'tokenless', { action });
  needleFrom = (other) => needleOf(this.railway, this.end(other));
  blockFrom = (other) => this.line.state.blocks[this.end(other)];
  tapperTo = (other) => this.line.state.tappers[this.end(other)];

  /** Sends a code, and waits for its last beat. */
  ring(other, code) {
    const refusal = this.to(other, 'ring', { code });
    if (refusal) throw new Error(refusal.text);

    this.line.until(() => this.tapperTo(other).understood !== '');
  }

  /** Sends a code, which the person at the other end repeats. */
  agree(other, code) {
    this.ring(other, code);
    other.ring(this, code);
  }

  /** Waits for a code from the other box. */
  listenFor(other, code) {
    return this.line.until(() => other.tapperTo(this).unanswered === code);
  }

  /** What is written about the line to a neighbour, with `>` before what this box sent. */
  register(other) {
    return this.line.state.boxes[this.index].register
      .filter(({ end }) => end === this.end(other))
      .map(({ sent, code, remark }) => (sent ? '>' : '') + [code, remark].filter(Boolean).join(': '));
  }

  get advice() {
    return this.line.game.counsel.dutyAt(this.index);
  }

  leave() {
    this.line.game.setHeld({ kind: 'box', id: this.id }, false);
  }

  take() {
    this.line.game.setHeld({ kind: 'box', id: this.id }, true);
  }
}
