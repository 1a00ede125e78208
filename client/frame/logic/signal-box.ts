/** One person's time in a mechanical box: what they are tapping, have chosen and have been told. It draws nothing. */

import { batch, computed, signal } from '@preact/signals';
import type { BellCode } from '../../../shared/bell-codes.ts';
import type { RailwayEvent } from '../../../shared/events.ts';
import { NONE, type Lie } from '../../../shared/layout.ts';
import type { PlayerCommand } from '../../../shared/protocol.ts';
import type { Thing } from '../../../shared/refusals.ts';
import { pickUp } from '../../calls/directory.ts';
import { Telephone } from '../../calls/telephone.ts';
import type { Session } from '../../net/session.ts';
import { BlockBell, type BellSounds } from './block-bell.ts';
import { controlOf, stepFrom } from './controls.ts';
import { Lookout } from './lookout.ts';
import { endsOf, neighbourOf, sectionAt } from './neighbours.ts';
import { Tapper, type Stroke } from './tapper.ts';

export interface Notice {
  control: string;
  text: string;
  things: Thing[];
}

/** A command that cannot be undone, and is not given until its warning has been read. */
export interface Weighing {
  command: PlayerCommand;
  label: string;
  warning: string;
}

/** What helps a beginner, and can be switched off. */
export interface Aids {
  prompt: boolean;
  codeCard: boolean;
}

export type Page = 'trains' | 'codes' | 'lever' | 'telephone' | 'faults';

interface Setting {
  /** False for someone who only watches. */
  works: boolean;
  aids: Aids;
  /** For each bell, by its place among them. */
  soundsOf: (bell: number) => BellSounds;
}

const MOST_MESSAGES = 3;

export class SignalBox {
  readonly id: string;
  readonly works: boolean;
  /** Indexes into the chart, from the left. */
  readonly levers: number[];
  readonly ends: number[];
  /** Tokenless block has none. */
  readonly bells: BlockBell[];

  readonly aids;
  readonly lookout = new Lookout();
  readonly weighing = signal<Weighing | undefined>(undefined);
  /** The end whose bell was last rung from here. The keys that peg an instrument work that one. */
  readonly lastRung = signal<number | undefined>(undefined);
  readonly notice = signal<Notice | undefined>(undefined);
  readonly page = signal<Page>('trains');
  /** The lever whose card is on the desk, or NONE. */
  readonly inspected = signal(NONE);
  /** Breaches of rule and telephone calls, until each is dismissed. */
  readonly messages = signal<RailwayEvent[]>([]);
  /** It is lifted for as long as its page is open. */
  readonly telephone: Telephone;

  private seeks: number | undefined;
  private readonly stepText = signal('');
  /** What the prompt would have done next, and the control that does it. */
  readonly step = computed(() =>
    this.works && this.aids.value.prompt ? stepFrom(this.stepText.value) : undefined,
  );
  readonly nextControl = computed(() => this.step.value && controlOf(this.step.value));

  constructor(
    readonly session: Session,
    readonly index: number,
    { works, aids, soundsOf }: Setting,
  ) {
    const { chart } = session;

    this.id = chart.layout.boxes[index].id;
    this.works = works;
    this.telephone = new Telephone(session, { kind: 'box', id: this.id });
    this.aids = signal(aids);
    this.levers = [...chart.levers.keys()].filter((lever) => chart.levers[lever].box === index);
    this.ends = endsOf(chart, index);
    this.bells = this.ends
      .filter((end) => sectionAt(chart, end).working !== 'tokenless')
      .map((end, place) => new BlockBell(end, this.tapperAt(end), soundsOf(place)));
  }

  /** Starts to follow the game. Returns a way to stop. */
  open(): () => void {
    const stops = [
      this.session.onChange(() => this.follow()),
      this.session.onEvent((event) => this.take(event)),
      this.telephone.connect(),
      this.page.subscribe((page) => this.turnTo(page)),
      this.telephone.lifted.subscribe((lifted) => {
        if (!lifted && this.page.value === 'telephone') this.page.value = 'trains';
      }),
      ...this.bells.map((bell) => () => bell.close()),
    ];

    this.follow();

    return () => stops.forEach((stop) => stop());
  }

  /** How a command names this box's end of a section. */
  at(end: number): { box: string; section: string } {
    return { box: this.id, section: sectionAt(this.session.chart, end).id };
  }

  tap(bell: BlockBell, at: number): void {
    if (!this.works) return;

    this.notice.value = undefined;
    this.lastRung.value = bell.end;
    bell.tap(at);
  }

  /** A whole code, from the card or the prompt. */
  ring(end: number, code: BellCode): Promise<boolean> {
    this.lastRung.value = end;

    return this.send({ kind: 'ring', ...this.at(end), code });
  }

  neighbourAt(end: number): string {
    return neighbourOf(this.session.chart, this.session.observed, end);
  }

  /** Resolves to whether the railway accepted it. A code being tapped ends first, so that nothing overtakes it. */
  send(command: PlayerCommand): Promise<boolean> {
    this.notice.value = undefined;
    for (const { tapper } of this.bells) tapper.finish();

    return this.ask(command);
  }

  move(lever: number, to: Lie): Promise<boolean> {
    return this.send({ kind: 'lever', box: this.id, lever: this.session.chart.levers[lever].number, to });
  }

  toggleCollar(lever: number): Promise<boolean> {
    const { chart, observed } = this.session;
    const on = !observed.levers[lever].collar;

    return this.send({ kind: 'collar-lever', box: this.id, lever: chart.levers[lever].number, on });
  }

  inspect(lever: number): void {
    batch(() => {
      this.inspected.value = lever;
      this.page.value = 'lever';
    });
  }

  /** Whether the refusal on show names this as being in the way. */
  blames(kind: Thing['kind'], id: string): boolean {
    return this.notice.value?.things.some((thing) => thing.kind === kind && thing.id === id) ?? false;
  }

  dismiss(message: RailwayEvent): void {
    this.messages.value = this.messages.value.filter((each) => each !== message);
    if (!this.messages.value.some(({ kind }) => kind === 'telephone')) this.telephone.noted();
  }

  private async ask(command: PlayerCommand): Promise<boolean> {
    const refusal = await this.session.send(command);
    // The end of a code is refused only when its beats were, and that has been said.
    if (refusal && command.kind !== 'end-code')
      this.notice.value = { control: controlOf(command), text: refusal.text, things: refusal.things };

    return !refusal;
  }

  private turnTo(page: Page): void {
    if (page !== 'telephone') return this.telephone.hangUp();

    pickUp(this.telephone);
    this.messages.value = this.messages.value.filter(({ kind }) => kind !== 'telephone');
  }

  private tapperAt(end: number): Tapper {
    const send = (stroke: Stroke) => void this.ask({ ...this.at(end), ...stroke });

    return new Tapper(send, sectionAt(this.session.chart, end).working === 'token');
  }

  private follow(): void {
    this.stepText.value = this.session.observed.boxes[this.index].step;
    // What was being rung or said before a replay jumped belongs to another moment.
    if (this.seeks !== this.session.replay?.seeks) {
      this.seeks = this.session.replay?.seeks;
      this.messages.value = [];
      for (const bell of this.bells) bell.close();
    }

    for (const bell of this.bells) bell.follow(this.session, this.works);
  }

  private take(event: RailwayEvent): void {
    const first = event.things.at(0);
    const isForBox = first?.kind === 'box' && first.id === this.id;

    if (isForBox && (event.kind === 'breach' || (event.kind === 'telephone' && !this.telephone.lifted.value)))
      this.messages.value = [...this.messages.value, event].slice(-MOST_MESSAGES);
  }
}
