/** Who may come into a game, and as what: its privacy, password, links and bans. */

import { BANNED, type DoorCard, type LinkKind, type SeatRequest } from '../../shared/protocol.ts';
import { limits } from '../access/limits.ts';
import type { Visitor } from '../access/signet.ts';
import { keyOf, newToken } from '../store/keys.ts';
import type { SavedDoor } from '../store/save-format.ts';
import { MOST_BANS } from './limits.ts';
import type { Player, Roster } from './roster.ts';

/** A request for a seat, once the server has looked it over. */
export interface Ticket extends Omit<SeatRequest, 'identity' | 'password'> {
  visitor?: Visitor;
  /** The hash of the game's password, if they gave the right one. */
  knows?: string;
}

export interface Rebuff {
  why: 'banned' | 'private' | 'password' | 'link' | 'full';
  text: string;
}

const BANNED_NEIGHBOUR =
  'The host has banned somebody at your network address, so no newcomer may join from it. Ask the host to lift the ban.';
const REVOKED = 'That link has been revoked, or is cut short. Ask the host for another.';

export class Door {
  constructor(
    private readonly code: string,
    /** It is saved with the game, and changes in place. */
    readonly saved: SavedDoor,
    private readonly roster: Roster,
    private readonly state: { private: boolean },
  ) {}

  /** Undefined if they may come in. */
  rebuff(ticket: Ticket): Rebuff | undefined {
    return this.banOn(ticket) ?? this.lockOn(ticket) ?? this.crowding(ticket);
  }

  /** For someone who has not been rebuffed. */
  admit(ticket: Ticket) {
    const { roster, saved } = this;
    const former = roster.holderOf(ticket.token);
    const spectator = this.onlyWatches(ticket);
    const guestOf = this.guestOf(ticket);
    const arrival = roster.admit({ ...ticket, spectator });
    const { player } = arrival;

    roster.amend(player, {
      ...ticket.visitor,
      guestOf: guestOf === 'watch' && !player.spectator ? undefined : guestOf,
    });
    if (this.linkOf(ticket) === 'host' && !player.host) roster.amend(player, { host: true, deputy: true });
    roster.amend(player, {
      muted: !player.host && (former?.muted || marksOf(player).some((mark) => saved.muted.includes(mark))),
    });

    return arrival;
  }

  card(): DoorCard {
    const { password, links, bans } = this.saved;

    return {
      password: password !== undefined,
      links: { host: links.host !== undefined, watch: links.watch !== undefined },
      bans: bans.length,
    };
  }

  /** Returns its secret, which is not kept. */
  makeLink(kind: LinkKind): string {
    const secret = newToken();

    this.saved.links[kind] = keyOf(secret);

    return secret;
  }

  /** Whoever came by it is put out, and whoever it made a host is one no longer. */
  revokeLink(kind: LinkKind, by: Player): void {
    delete this.saved.links[kind];

    for (const player of this.roster.players.filter((it) => it !== by)) {
      if (kind === 'host' && player.deputy) this.roster.amend(player, { host: false, deputy: false });
      if (player.guestOf === kind) this.roster.expel(player);
    }
  }

  /** Their other tabs go too. */
  ban(player: Player): void {
    for (const each of this.roster.players.filter((it) => isSamePerson(it, player) && !it.host)) {
      const { key, identity, address } = each;

      this.saved.bans = [...this.saved.bans, { key, identity, address }].slice(-MOST_BANS);
      this.roster.expel(each);
    }
  }

  bars({ key }: Player): boolean {
    return this.saved.bans.some((ban) => ban.key === key);
  }

  mute(player: Player, on: boolean): void {
    for (const each of this.roster.players.filter((it) => isSamePerson(it, player) && !it.host)) {
      const others = this.saved.muted.filter((mark) => !marksOf(each).includes(mark));

      this.roster.amend(each, { muted: on });
      this.saved.muted = on ? [...others, ...marksOf(each)].slice(-MOST_BANS) : others;
    }
  }

  /** A class may share one address, so those who have already been in the game do not suffer for a neighbour. */
  private banOn(ticket: Ticket): Rebuff | undefined {
    const { token, visitor } = ticket;
    const key = token === undefined ? undefined : keyOf(token);
    const { bans } = this.saved;

    if (this.roster.holderOf(token)?.host) return undefined;
    if (bans.some((ban) => ban.key === key || (visitor && ban.identity === visitor.identity)))
      return { why: 'banned', text: BANNED };
    if (this.roster.knows(token) || this.linkOf(ticket) === 'host') return undefined;

    return visitor && bans.some(({ address }) => address === visitor.address)
      ? { why: 'banned', text: BANNED_NEIGHBOUR }
      : undefined;
  }

  /** One that was taken over from a private game is private from the start, and so lets its first player in. */
  private lockOn(ticket: Ticket): Rebuff | undefined {
    const { roster, code } = this;

    if (roster.knows(ticket.token) || this.linkOf(ticket) || this.knowsPassword(ticket)) return undefined;
    if (ticket.link !== undefined) return { why: 'link', text: REVOKED };
    if (!this.state.private || roster.untouched) return undefined;

    return this.saved.password === undefined
      ? { why: 'private', text: `Game ${code} is private. Ask its host to open it to newcomers.` }
      : { why: 'password', text: `Game ${code} has a password. Its host can tell you it.` };
  }

  /** There is always room for someone whose place is still kept. */
  private crowding(ticket: Ticket): Rebuff | undefined {
    const former = this.roster.holderOf(ticket.token);
    const spectator = this.onlyWatches(ticket);
    const takesOwnPlace =
      former && !(ticket.onlyIfAway && former.connected) && (spectator || !former.spectator);

    return !takesOwnPlace && this.roster.places(spectator) >= (spectator ? limits.spectators : limits.players)
      ? { why: 'full', text: `Game ${this.code} is full.` }
      : undefined;
  }

  private onlyWatches(ticket: Ticket): boolean {
    if (this.linkOf(ticket) === 'host') return false;

    return ticket.spectator === true || (this.state.private && this.guestOf(ticket) === 'watch');
  }

  /** The link that they owe their place to, if they have no other right to it. */
  private guestOf(ticket: Ticket): LinkKind | undefined {
    const earlier = this.roster.holderOf(ticket.token)?.guestOf;
    const link = this.linkOf(ticket);

    if (this.knowsPassword(ticket) || (this.roster.knows(ticket.token) && !earlier)) return undefined;

    return link === 'host' ? link : (earlier ?? link);
  }

  private linkOf({ link }: Ticket): LinkKind | undefined {
    const { host, watch } = this.saved.links;
    const key = link === undefined ? '' : keyOf(link);

    if (key === host) return 'host';

    return key === watch ? 'watch' : undefined;
  }

  private knowsPassword({ knows }: Ticket): boolean {
    return knows !== undefined && knows === this.saved.password;
  }
}

const marksOf = ({ key, identity }: Player): string[] => (identity ? [key, identity] : [key]);

const isSamePerson = (one: Player, other: Player): boolean =>
  marksOf(one).some((mark) => marksOf(other).includes(mark));
