/** Moves people between posts, and says so in the log. */

import type { Post } from '../../shared/posts.ts';
import type { Refusal } from '../../shared/refusals.ts';
import { holds, postsOf } from './permissions.ts';
import { refuse } from './refuse.ts';
import type { Player } from './roster.ts';
import type { Sitting } from './sitting.ts';

export class Posting {
  constructor(private readonly sitting: Sitting) {}

  take(player: Player, post: Post, keep = false): Refusal | undefined {
    const { roster, log } = this.sitting;
    const name = this.nameOf(post);
    if (name === undefined)
      return refuse('unknown', `There is no ${post.kind} ${post.id} on the railway now.`);

    const isNew = !holds(player, post);
    const refusal = roster.take(player, post, keep);

    if (!refusal && isNew)
      log.notice(`${player.name} is ${post.kind === 'box' ? 'signalling' : 'driving'} ${name}.`);

    return refusal;
  }

  giveUp(player: Player): undefined {
    for (const post of postsOf(player)) this.handBack(player, post);
    this.sitting.roster.giveUp(player);
  }

  handBack(player: Player, post: Post): undefined {
    this.sitting.log.notice(`${player.name} has handed ${this.nameOf(post)} to its robot.`);
    this.sitting.roster.handBack(player, post);
  }

  /** A driver's post is there only while their train is. */
  postTrainees(): void {
    const { roster, invigilator } = this.sitting;
    if (!invigilator) return;

    for (const player of roster.present().filter(({ post }) => !post)) {
      const own = invigilator.traineeOf(player)?.post;

      if (own && this.nameOf(own) !== undefined) this.take(player, { kind: own.kind, id: own.id });
    }
  }

  relieveTheIdle(elapsedMs: number): void {
    const { minder, roster, log } = this.sitting;

    for (const { player, post } of minder?.letTimePass(elapsedMs) ?? []) {
      log.notice(`${this.nameOf(post)} was left idle, so its robot has taken over from ${player.name}.`);
      roster.handBack(player, post);
    }
  }

  /** It runs before the state is refreshed, while that still holds the train that has gone. */
  relieveDriversOfFinishedTrains(): void {
    const { game, roster } = this.sitting;
    const trains = game.trainIds();

    for (const player of roster.players) {
      if (player.post?.kind !== 'train' || trains.includes(player.post.id)) continue;

      const headcode = this.nameOf(player.post) ?? player.post.id;

      roster.giveUp(player);
      roster.amend(player, { drove: headcode });
    }
  }

  /** Undefined when there is no such post. */
  private nameOf({ kind, id }: Post): string | undefined {
    const { map, state } = this.sitting;
    if (kind === 'box') return map.layout.boxes.find((box) => box.id === id)?.name;

    const train = state.trains.get(id);

    return train && map.timetable.workings[train.working].headcode;
  }
}
