/** Tells people what is waiting at their posts, and finds those who have walked off and left others waiting. */

import { PostState, type GameState } from '../../shared/game-state.ts';
import { keyOfPost, type Post } from '../../shared/posts.ts';
import { seconds } from '../../shared/units.ts';
import type { Game } from '../game/game.ts';
import { wantedAt, type Want } from '../game/wanting.ts';
import { Copier } from './copying.ts';
import { IDLE_MS, IDLE_WARNING_MS } from './limits.ts';
import { postsOf } from './permissions.ts';
import type { Player, Roster } from './roster.ts';

const LOOK_EVERY = seconds(2);

interface Minded {
  player: Player;
  post: Post;
  want: Want | undefined;
  /** Real time for which work has been waiting, with the clock running and no command given. */
  idleMs: number;
}

export class Minder {
  private minded = new Map<string, Minded>();
  private lookedAt = -Infinity;
  private followed: number | undefined;
  /** Someone who plays alone keeps nobody waiting. */
  private inCompany = false;
  private readonly copier = new Copier();

  constructor(
    private readonly game: Game,
    private readonly roster: Roster,
  ) {}

  /** Its holder has shown that they are there. */
  attend(post: Post): void {
    const minded = this.minded.get(keyOfPost(post));

    if (minded) minded.idleMs = 0;
  }

  /** Call it while the clock runs. It returns the posts whose warnings have run out. */
  letTimePass(elapsedMs: number): { player: Player; post: Post }[] {
    const { tick } = this.game.railway.state;
    const looks = tick - this.lookedAt >= LOOK_EVERY;

    if (looks) this.lookedAt = tick;
    this.followRoster();

    for (const minded of this.minded.values()) {
      if (looks) minded.want = wantedAt(this.game, minded.post);
      minded.idleMs = this.inCompany && minded.want?.pressing ? minded.idleMs + elapsedMs : 0;
    }

    return [...this.minded.values()].filter(({ idleMs }) => idleMs >= IDLE_MS + IDLE_WARNING_MS);
  }

  copyInto({ posts }: GameState): void {
    this.followRoster();
    this.copier.keepOnly(posts, [...this.minded.keys()]);

    for (const [key, { want, idleMs }] of this.minded) {
      const shown = {
        wants: want?.text ?? '',
        pressing: want?.pressing ?? false,
        robotIn: idleMs < IDLE_MS ? 0 : Math.ceil((IDLE_MS + IDLE_WARNING_MS - idleMs) / 1000),
      };

      this.copier.entry(posts, key, shown, PostState);
    }
  }

  private followRoster(): void {
    if (this.followed === this.roster.revision) return;

    const before = this.minded;
    const players = this.roster.present().filter(({ spectator }) => !spectator);

    this.followed = this.roster.revision;
    this.inCompany = players.length > 1;
    this.minded = new Map();

    for (const player of players) {
      for (const post of postsOf(player)) {
        const key = keyOfPost(post);
        const known = before.get(key);

        if (known?.player === player) this.minded.set(key, known);
        else this.minded.set(key, { player, post, want: wantedAt(this.game, post), idleMs: 0 });
      }
    }
  }
}
