/** Who is in a game, which posts each holds, and who is host. A player outlives any one connection. */

import { samePost, type Post } from '../../shared/posts.ts';
import { LONGEST_NAME, type SeatRequest } from '../../shared/protocol.ts';
import type { Refusal } from '../../shared/refusals.ts';
import { keyOf, newToken, type Members } from '../store/keys.ts';
import type { Company, SavedPlayer } from '../store/save-format.ts';
import { MOST_AWAY, MOST_CREDITS, PLACE_KEPT_MS } from './limits.ts';
import { holds, postsOf } from './permissions.ts';
import { refuse } from './refuse.ts';

interface Particulars extends SavedPlayer {
  others: Post[];
  connected: boolean;
  /** How long they have been without a connection. */
  awayMs: number;
  /** The headcode of the train that they drove to its end, until they choose what to do next. */
  drove: string;
}

/** Only the roster changes one. */
export type Player = Readonly<Particulars>;

export const keepsPlace = (player: Player): boolean => player.connected || player.awayMs < PLACE_KEPT_MS;

export type SavedRoster = Pick<Company, 'players' | 'arrivals' | 'credits'>;

export class Roster {
  /** In order of arrival. */
  readonly players: Player[];
  /** Goes up with every change, so that a crowd need not be looked over at each beat. */
  revision = 0;
  private arrivals: number;
  private readonly credits: Set<string>;

  /**
   * Everyone who was saved starts away, with their place kept. `setHeld` is told whenever a person relieves a robot,
   * or a robot a person. Without `succession`, nobody becomes host by being there.
   */
  constructor(
    saved: SavedRoster,
    readonly members: Members,
    private readonly setHeld: (post: Post, byPerson: boolean) => void,
    private readonly succession = true,
  ) {
    this.players = saved.players.map(({ others = [], ...player }) => {
      return { ...player, others, connected: false, awayMs: 0, drove: '' };
    });
    this.arrivals = saved.arrivals;
    this.credits = new Set(saved.credits);
  }

  toSave(): SavedRoster {
    const players = this.players.map(({ connected: _, awayMs: __, drove: ___, ...saved }) => saved);

    return { players, arrivals: this.arrivals, credits: [...this.credits] };
  }

  /** Nobody has ever joined. */
  get untouched(): boolean {
    return this.arrivals === 0;
  }

  /** How many places, for spectators or else for players, are taken or being kept. */
  places(spectators: boolean): number {
    return this.players.filter((player) => player.spectator === spectators && keepsPlace(player)).length;
  }

  present(): Player[] {
    return this.players.filter((player) => player.connected);
  }

  /** Whether this token's holder has ever been in the game. */
  knows(token: string | undefined): token is string {
    return token !== undefined && this.members.has(keyOf(token));
  }

  holderOf(token: string | undefined): Player | undefined {
    const key = token === undefined ? undefined : keyOf(token);

    return this.players.find((player) => player.key === key);
  }

  amend(player: Player, changes: Partial<Particulars>): void {
    Object.assign(player, changes);
    this.revision++;
  }

  /** Their token is good for nothing after this. */
  expel(player: Player): void {
    this.members.delete(player.key);
    this.remove(player);
  }

  /** Brings back the player whose token it is, or else adds one. Someone who left by choice keeps their token. */
  admit({ name, token, onlyIfAway, spectator = false }: SeatRequest) {
    if (!this.knows(token)) return this.add(newToken(), name, spectator);

    const player = this.holderOf(token);
    if (!player) return this.add(token, name, spectator);
    if (onlyIfAway && player.connected) return this.add(newToken(), name, spectator);

    this.amend(player, { spectator: player.spectator && spectator });
    this.bringBack(player);

    return { player, token, isNew: false };
  }

  rename(player: Player, name: string): void {
    this.amend(player, { name: this.unusedName(name, player) });
  }

  drop(player: Player): void {
    this.amend(player, { connected: false });
    for (const post of postsOf(player)) this.setHeld(post, false);

    const away = this.players
      .filter((each) => !each.connected)
      .sort((one, other) => Number(other.spectator) - Number(one.spectator) || other.awayMs - one.awayMs);
    if (away.length > MOST_AWAY) this.remove(away[0]);
  }

  /** A guest must show their link again, so that revoking it leaves nobody who can still come in by it. */
  remove(player: Player): void {
    if (player.guestOf) this.members.delete(player.key);
    this.giveUp(player);
    this.players.splice(this.players.indexOf(player), 1);
    this.revision++;
    this.appointHost();
  }

  /** Whoever stands in the way of someone else taking this post. */
  keeperOf(post: Post): Player | undefined {
    return this.players.find((player) => holds(player, post) && keepsPlace(player));
  }

  /** Going to a box that they hold keeps the rest, and so does taking another with `keep`. A driver has one post. */
  take(player: Player, post: Post, keep = false): Refusal | undefined {
    const keeper = this.keeperOf(post);
    if (keeper === player) return void this.seat(player, post);
    if (keeper?.connected) return refuse('post-taken', `${keeper.name} has that post.`);
    if (keeper)
      return refuse('post-taken', `That post is being kept a minute for ${keeper.name} to come back.`);

    for (const other of this.players) if (holds(other, post)) this.handBack(other, post);
    if (!keep || post.kind !== 'box' || player.post?.kind !== 'box') this.giveUp(player);

    this.seat(player, post);
    if (this.credits.size < MOST_CREDITS) this.credits.add(player.name);
    this.setHeld(post, true);

    return undefined;
  }

  giveUp(player: Player): void {
    for (const post of postsOf(player)) this.handBack(player, post);
    this.amend(player, { drove: '' });
  }

  /** If they were at it, they move to another of theirs. */
  handBack(player: Player, post: Post): void {
    const left = postsOf(player).filter((it) => !samePost(it, post));

    if (player.connected) this.setHeld(post, false);
    this.amend(player, { post: left.at(0), others: left.slice(1) });
  }

  letTimePass(elapsedMs: number): void {
    for (const player of this.players) {
      if (player.connected) continue;

      const kept = keepsPlace(player);

      // The count itself is neither shown nor saved.
      (player as Particulars).awayMs += elapsedMs;
      if (kept !== keepsPlace(player)) this.revision++;
    }
    this.appointHost();
  }

  private seat(player: Player, post: Post): void {
    this.amend(player, { post, others: postsOf(player).filter((it) => !samePost(it, post)) });
  }

  private add(token: string, name: string | undefined, spectator: boolean) {
    const id = String(++this.arrivals);
    const player: Player = {
      id,
      key: keyOf(token),
      name: this.unusedName(name ?? `${spectator ? 'Spectator' : 'Player'} ${id}`),
      host: false,
      spectator,
      connected: true,
      awayMs: 0,
      post: undefined,
      others: [],
      drove: '',
    };

    this.players.push(player);
    this.revision++;
    if (!this.members.has(player.key)) this.members.set(player.key, { owner: false });
    this.appointHost();

    return { player, token, isNew: true };
  }

  private bringBack(player: Player): void {
    if (!player.connected) for (const post of postsOf(player)) this.setHeld(post, true);
    this.amend(player, { connected: true, awayMs: 0 });
    this.appointHost();
  }

  /** A game without a host could stay paused for ever, so whoever has been here longest takes over. */
  private appointHost(): void {
    if (!this.succession || this.players.some((player) => player.host && keepsPlace(player))) return;

    const successor = this.players.find((player) => player.connected && !player.spectator);
    if (!successor) return;

    for (const host of this.players.filter((it) => it.host)) this.amend(host, { host: false, deputy: false });
    this.amend(successor, { host: true, muted: false });
    this.members.set(successor.key, { owner: true });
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
