/** What trainees may know while their exercise lasts: what their posts would show them, and no more. */

import type { EventKind, RailwayEvent } from '../../shared/events.ts';
import type { Briefing } from '../../shared/exercise.ts';
import type { Layout } from '../../shared/layout.ts';
import type * as observed from '../../shared/observed.ts';
import type { Post } from '../../shared/posts.ts';
import type { Thing } from '../../shared/refusals.ts';
import type { Game } from '../game/game.ts';
import { trainSight } from '../game/observation.ts';
import { frontOf } from './ground.ts';
import { DRIVERS_RANGE } from './outlook.ts';

/** A `party` is a box or train that the event names. An `area` is that, or a box whose equipment it names. */
const HEARD_BY: Record<EventKind, 'all' | 'area' | 'party' | 'nobody'> = {
  'train-entered': 'all',
  'train-arrived': 'all',
  'train-departed': 'all',
  'train-finished': 'all',
  'train-misrouted': 'all',
  'call-missed': 'all',
  'train-removed': 'all',
  alarm: 'area',
  override: 'area',
  bell: 'party',
  telephone: 'party',
  spad: 'party',
  intervention: 'party',
  accident: 'party',
  // These are judged from the truth, and would say what the trainee had failed to notice.
  breach: 'nobody',
  incident: 'nobody',
  violation: 'nobody',
};

const SILENT = { codes: 0, beats: '', rungAt: 0, understood: '', unanswered: '' } as const;

export class Secrecy {
  private readonly layout: Layout;
  private readonly boxes: Set<number>;
  private readonly trains: Set<string>;

  constructor(
    private readonly game: Game,
    private readonly briefing: Briefing,
  ) {
    const held = (kind: Post['kind']) =>
      briefing.posts.flatMap((post) => (post.kind === kind ? post.id : []));

    this.layout = game.map.layout;
    this.boxes = new Set(held('box').map((id) => this.layout.boxes.findIndex((box) => box.id === id)));
    this.trains = new Set(held('train'));
  }

  /** Those of the exercise's posts that would be told of it. */
  hearersOf(event: RailwayEvent): Post[] {
    return this.briefing.posts
      .filter((post) => this.hears(post, event))
      .map(({ kind, id }) => ({ kind, id }));
  }

  isTheirs(box: number): boolean {
    return this.boxes.has(box);
  }

  /** For alarms, and the technician's jobs. */
  atTheirBoxes<Item extends { box: number }>(items: Item[]): Item[] {
    return items.filter(({ box }) => this.isTheirs(box));
  }

  /** Only a wait for a signal is explained from indications alone. A driver knows the truth of his own train. */
  working(working: observed.WorkingIndication): observed.WorkingIndication {
    const { aids } = this.briefing;
    const explained = this.trains.has(working.train)
      ? aids.includes('prompts')
      : aids.includes('why') && this.boxes.size > 0 && (working.held || working.status === 'waiting');

    return explained ? working : { ...working, standing: '' };
  }

  box(box: observed.BoxIndication): observed.BoxIndication {
    return this.briefing.aids.includes('prompts') ? box : { ...box, advice: '', step: '' };
  }

  /** A code between two other boxes may tell of a defect that is on its way. */
  sectionEnd(shelf: observed.SectionEndIndication, end: number): observed.SectionEndIndication {
    const { sectionEnds } = this.game.map.tables;
    const heard = [end, shelf.far].some((it) => this.isTheirs(sectionEnds[it]?.box));

    return heard ? shelf : { ...shelf, ...SILENT };
  }

  /** A signaller is told of an obstruction, and a driver has to see it. */
  hazards(hazards: observed.Hazard[]): observed.Hazard[] {
    if (this.boxes.size > 0 || hazards.length === 0) return hazards;

    const cabs = this.game
      .trainIds()
      .filter((train) => this.trains.has(train))
      .map((train) => frontOf(this.layout, trainSight(this.game, train)));

    return hazards.filter(
      ({ kind, from }) => kind === 'restriction' || cabs.some((cab) => Math.abs(cab - from) <= DRIVERS_RANGE),
    );
  }

  private hears(post: Post, { kind, things }: RailwayEvent): boolean {
    const audience = HEARD_BY[kind];
    if (audience === 'all' || audience === 'nobody') return audience === 'all';
    if (things.some((thing) => thing.kind === post.kind && thing.id === post.id)) return true;
    if (audience === 'party' || post.kind !== 'box') return false;

    // The mains belong to every box.
    return things.length === 0 || things.some((thing) => this.boxesOf(thing).includes(post.id));
  }

  private boxesOf({ kind, id }: Thing): string[] {
    const { boxes, signals, points } = this.layout;
    const { sections, sectionEnds } = this.game.map.tables;
    const isIt = (thing: { id: string }) => thing.id === id;
    const workers: Partial<Record<Thing['kind'], () => { box: number }[]>> = {
      signal: () => signals.filter(isIt),
      points: () => points.filter(isIt),
      section: () => sectionEnds.filter((_, end) => isIt(sections[Math.floor(end / 2)])),
    };

    return (workers[kind]?.() ?? []).map(({ box }) => boxes[box].id);
  }
}
