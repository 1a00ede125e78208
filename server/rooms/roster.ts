/** Who is in a game, which post each holds, and who is host. A player outlives any one connection. */

import { randomBytes } from 'node:crypto';
import type { Post } from '../../shared/posts.ts';
import { LONGEST_NAME, type SeatRequest } from '../../shared/protocol.ts';
import type { Refusal } from '../../shared/refusals.ts';
import { MOST_AWAY, PLACE_KEPT_MS } from './limits.ts';
import { samePost } from './permissions.ts';
import { refuse } from './refuse.ts';

const TOKEN_BYTES = 24;

export interface Player {
  readonly id: string;
  /** Their secret, by which they come back. */
  readonly token: string;
  name: string;
  host: boolean;
  connected: boolean;
  /** How long they have been without a connection. */
  awayMs: number;
  post: Post | undefined;
  /** The headcode of the train that they drove to its end, until they choose what to do next. */
  drove: string;
}

export const keepsPlace = (player: Player): boolean => player.connected || player.awayMs < PLACE_KEPT_MS;

export class Roster {
  /** In order of arrival. */
  readonly players: Player[] = [];
  private arrivals = 0;

  /** `setHeld` is told whenever a person relieves a robot, or a robot a person. */
  constructor(private readonly setHeld: (post: Post, byPerson: boolean) => void) {}

  present(): Player[] {
    return this.players.filter((player) => player.connected);
  }

  /** The player whom this request brings back, if any. */
  recognise({ token, onlyIfAway }: SeatRequest): Player | undefined {
    return this.players.find((player) => player.token === token && !(onlyIfAway && player.connected));
  }

  add(name: string | undefined): Player {
    const id = String(++this.arrivals);
    const player: Player = {
      id,
      token: randomBytes(TOKEN_BYTES).toString('base64url'),
      name: this.unusedName(name ?? `Player ${id}`),
      host: false,
      connected: true,
      awayMs: 0,
      post: undefined,
      drove: '',
    };

    this.players.push(player);
    this.appointHost();

    return player;
  }

  rename(player: Player, name: string): void {
    player.name = this.unusedName(name, player);
  }

  drop(player: Player): void {
    player.connected = false;
    if (player.post) this.setHeld(player.post, false);

    const away = this.players
      .filter((each) => !each.connected)
      .sort((one, other) => other.awayMs - one.awayMs);
    if (away.length > MOST_AWAY) this.remove(away[0]);
  }

  bringBack(player: Player): void {
    if (player.post && !player.connected) this.setHeld(player.post, true);
    player.connected = true;
    player.awayMs = 0;
    this.appointHost();
  }

  remove(player: Player): void {
    this.giveUp(player);
    this.players.splice(this.players.indexOf(player), 1);
    this.appointHost();
  }

  /** Whoever stands in the way of someone else taking this post. */
  keeperOf(post: Post): Player | undefined {
    return this.players.find((player) => samePost(player.post, post) && keepsPlace(player));
  }

  take(player: Player, post: Post): Refusal | undefined {
    const keeper = this.keeperOf(post);
    if (keeper === player) return undefined;
    if (keeper?.connected) return refuse('post-taken', `${keeper.name} has that post.`);
    if (keeper)
      return refuse('post-taken', `That post is being kept a minute for ${keeper.name} to come back.`);

    for (const other of this.players) {
      if (other === player || samePost(other.post, post)) this.giveUp(other);
    }
    player.post = post;
    this.setHeld(post, true);

    return undefined;
  }

  giveUp(player: Player): void {
    if (player.post && player.connected) this.setHeld(player.post, false);
    player.post = undefined;
    player.drove = '';
  }

  letTimePass(elapsedMs: number): void {
    for (const player of this.players) {
      if (!player.connected) player.awayMs += elapsedMs;
    }
    this.appointHost();
  }

  /** A game without a host could stay paused for ever, so whoever has been here longest takes over. */
  private appointHost(): void {
    const host = this.players.find((player) => player.host);
    if (host && keepsPlace(host)) return;

    const successor = this.players.find((player) => player.connected);
    if (!successor) return;

    if (host) host.host = false;
    successor.host = true;
  }

  private unusedName(wanted: string, by?: Player): string {
    const isUsed = (name: string) => this.players.some((player) => player !== by && player.name === name);
    let name = wanted;

    for (let count = 2; isUsed(name); count++) {
      name = `${wanted.slice(0, LONGEST_NAME - ` ${count}`.length)} ${count}`;
    }

    return name;
  }
}
