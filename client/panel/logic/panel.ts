/** One person's panel: what they have pushed, chosen and been told. It needs no canvas and no document. */

import { batch, computed, signal } from '@preact/signals';
import { berthBoxes } from '../../../shared/describer.ts';
import type { ButtonPlan } from '../../../shared/diagram/buttons.ts';
import { isShown, type Diagram, type Rect } from '../../../shared/diagram/diagram.ts';
import { drawDiagram } from '../../../shared/diagram/draw-diagram.ts';
import { NONE } from '../../../shared/layout.ts';
import type { PlayerCommand } from '../../../shared/protocol.ts';
import type { Thing } from '../../../shared/refusals.ts';
import type { Session } from '../../net/session.ts';
import { areaOf } from './area.ts';
import { leadsTo, pull, push, type Outcome } from './buttons.ts';
import { controlsOf, subjectOf, type Control } from './controls.ts';
import { boundsOfPlaces, placesOf, segmentsOfRoutes, type Places } from './places.ts';
import { slotCommand } from './slots.ts';
import { idOf, type Subject } from './subject.ts';

/** Where a request came from, which is where its refusal is shown. */
export type Origin = Control | 'typed' | 'inspector' | 'trains' | 'fringes' | 'alarms' | 'crossings';

export interface Notice {
  origin: Origin;
  text: string;
  things: Thing[];
}

export class Panel {
  readonly session: Session;
  /** NONE for a spectator. */
  readonly box: number;
  readonly diagram: Diagram;
  readonly controls: Control[];

  readonly entrance = signal<ButtonPlan | undefined>(undefined);
  readonly notice = signal<Notice | undefined>(undefined);
  readonly inspected = signal<Subject | undefined>(undefined);
  /** The berth whose keyboard is open while nothing is inspected, or NONE. */
  readonly berth = signal(NONE);
  /** What the inspector has found to be in the way. */
  readonly unmet = signal<Thing[]>([]);
  /** The working whose booked path is shown, or NONE. */
  readonly chosen = signal(NONE);
  /** The latest part of the panel that ought to be brought into view. */
  readonly wanted = signal<Rect | undefined>(undefined);

  readonly exitsOffered = computed(() => {
    const entrance = this.entrance.value;

    return entrance
      ? this.diagram.buttons.filter((button) => leadsTo(this.session.chart, entrance, button))
      : [];
  });

  constructor(session: Session, box: number) {
    this.session = session;
    this.box = box;
    this.diagram = areaOf(session.chart, drawDiagram(session.chart.layout, session.chart.routes), box);
    this.controls = controlsOf(session.chart.layout, this.diagram);
  }

  get works(): boolean {
    return this.box !== NONE && !this.session.instructs;
  }

  get hasAlarmSounding(): boolean {
    return (
      this.works &&
      this.session.observed.alarms.some(({ box, acknowledged }) => box === this.box && !acknowledged)
    );
  }

  /** Empty for a spectator. */
  get boxId(): string {
    return this.session.chart.layout.boxes[this.box]?.id ?? '';
  }

  async press(control: Control): Promise<void> {
    const { chart, observed } = this.session;
    this.notice.value = undefined;

    if (control.kind === 'berth') {
      this.openBerth(control.exit);
    } else if (control.kind === 'subject' || !this.works) {
      this.inspected.value = subjectOf(control);
    } else if (control.kind === 'key') {
      await this.send(
        { kind: 'key-points', points: chart.layout.points[control.points].id, key: control.key },
        control,
      );
    } else if (control.button.kind === 'slot') {
      await this.send(slotCommand(chart, this.box, control.button.exit, true), control);
    } else {
      await this.carryOut(push(chart, observed, this.entrance.value, control.button), control);
    }
  }

  /** Pulling a key turns it back to the centre. */
  async pull(control: Control): Promise<void> {
    const { chart, observed } = this.session;
    if (!this.works) return;

    if (control.kind === 'button' && control.button.kind === 'slot')
      await this.send(slotCommand(chart, this.box, control.button.exit, false), control);
    else if (control.kind === 'button')
      await this.carryOut(pull(chart, observed, this.entrance.value, control.button), control);
    if (control.kind === 'key') {
      await this.send(
        { kind: 'key-points', points: chart.layout.points[control.points].id, key: 'C' },
        control,
      );
    }
  }

  /** Resolves to whether the railway accepted it. */
  async send(command: PlayerCommand, origin: Origin): Promise<boolean> {
    this.notice.value = undefined;
    const refusal = await this.session.send(command);
    if (refusal) this.notice.value = { origin, text: refusal.text, things: refusal.things };

    return !refusal;
  }

  async acknowledgeAlarms(): Promise<void> {
    if (!this.works) return;

    await this.send({ kind: 'acknowledge-alarms', box: this.boxId }, 'alarms');
  }

  advise(text: string, origin: Origin): void {
    this.notice.value = { origin, text, things: [] };
  }

  /** Undoes one thing at a time, the most fleeting first. */
  escape(): void {
    if (this.entrance.value || this.notice.value) this.entrance.value = this.notice.value = undefined;
    else if (this.inspected.value) this.inspected.value = undefined;
    else this.chosen.value = this.berth.value = NONE;
  }

  /** Asks the describer where a code is. Returns whether it is on this panel. */
  lookUp(code: string): boolean {
    const { chart, observed } = this.session;
    const exit = Array.from(observed.berths).findIndex(({ headcode, queued }) =>
      [headcode, ...queued.split(', ')].includes(code),
    );

    if (exit === NONE) {
      this.advise(`${code} is in no berth.`, 'typed');
    } else if (isShown(this.diagram, this.diagram.berths[exit])) {
      this.notice.value = undefined;
      this.openBerth(exit);
      this.wanted.value = { ...this.diagram.berths[exit] };
      return true;
    } else {
      const { name } = chart.layout.boxes[berthBoxes(chart.layout)[exit]];
      this.advise(`${code} is in berth ${chart.layout.exits[exit].id}, at ${name}.`, 'typed');
    }

    return false;
  }

  choose(working: number): void {
    this.chosen.value = working;
    if (working === NONE) return;

    const { berth } = this.session.observed.workings[working];
    this.show(
      berth === NONE
        ? { segments: this.bookedSegments().slice(0, 1), rects: [] }
        : { segments: [], rects: [this.diagram.berths[berth]] },
    );
  }

  bookedSegments(): number[] {
    const { chart } = this.session;

    return this.chosen.value === NONE ? [] : segmentsOfRoutes(chart, chart.bookedPaths[this.chosen.value]);
  }

  placesOf(things: readonly Thing[]): Places {
    return placesOf(this.session.chart, this.diagram, this.session.observed, things);
  }

  inspectedPlaces(): Places {
    const subject = this.inspected.value;

    return this.placesOf(
      subject ? [{ kind: subject.kind, id: idOf(this.session.chart.layout, subject) }] : [],
    );
  }

  /** What a refusal names or, failing that, what the inspector does. */
  obstacles(): Places {
    return this.placesOf(this.notice.value?.things ?? this.unmet.value);
  }

  show(places: Places): void {
    this.wanted.value = boundsOfPlaces(this.diagram, places);
  }

  private openBerth(exit: number): void {
    batch(() => {
      this.chosen.value = this.workingIn(exit);
      this.inspected.value = undefined;
      this.berth.value = exit;
    });
  }

  private workingIn(exit: number): number {
    const { chart, observed } = this.session;

    return chart.timetable.workings.findIndex(
      ({ headcode }, working) =>
        observed.workings[working].berth !== NONE && headcode === observed.berths[exit].headcode,
    );
  }

  private async carryOut({ entrance, command, advice }: Outcome, control: Control): Promise<void> {
    batch(() => {
      this.entrance.value = entrance;
      if (advice !== undefined) this.advise(advice, control);
    });
    if (command) await this.send(command, control);
  }
}
