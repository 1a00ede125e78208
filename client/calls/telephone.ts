/** One post's telephone and radio: what has been said, who is waiting to be heard, and who is on the line. It draws nothing. */

import { batch, signal } from '@preact/signals';
import type { Phrase } from '../../shared/calls.ts';
import type { RailwayEvent } from '../../shared/events.ts';
import type { Post } from '../../shared/posts.ts';
import type { PlayerCommand } from '../../shared/protocol.ts';
import type { Session } from '../net/session.ts';
import { earlierCalls, isSame, speechIn, type Party, type Speech } from './speech.ts';

const MOST_KEPT = 300;

export class Telephone {
  /** Whether the tray is showing. */
  readonly lifted = signal(false);
  /** A signaller's choice of whom to talk to. A driver has only the signaller. */
  readonly chosen = signal<Party | undefined>(undefined);
  /** The oldest first. */
  readonly said = signal<Speech[]>([]);
  /** What came in while the tray was away, or showed somebody else. */
  readonly unheard = signal<Speech[]>([]);
  readonly refusal = signal('');

  constructor(
    readonly session: Session,
    readonly post: Post,
  ) {}

  /** Whether its user may be told what to say. An exercise can withhold that. */
  get prompts(): boolean {
    return !this.session.withheld?.includes('prompts');
  }

  /** Starts to listen. Returns a way to stop. */
  connect(): () => void {
    this.said.value = earlierCalls(this.session).flatMap((event) => speechIn(event, this.post) ?? []);

    return this.session.onEvent((event) => this.hear(event));
  }

  /** With nobody named, it answers whoever spoke last. */
  lift(party = this.unheard.value.at(-1)?.party ?? this.chosen.value): void {
    batch(() => {
      this.lifted.value = true;
      this.chosen.value = party;
      this.refusal.value = '';
      this.unheard.value = this.unheard.value.filter((speech) => !this.isOnTheLine(speech.party));
    });
  }

  hangUp(): void {
    this.lifted.value = false;
  }

  /** Puts the lamp out with no answer. */
  noted(): void {
    this.unheard.value = [];
  }

  toggle(): void {
    if (this.lifted.value) this.hangUp();
    else this.lift();
  }

  isOnTheLine(party: Party): boolean {
    const chosen = this.chosen.value;

    return this.lifted.value && (this.post.kind === 'train' || (!!chosen && isSame(chosen, party)));
  }

  saidWith(party: Party): Speech[] {
    return this.said.value.filter((speech) => isSame(speech.party, party));
  }

  /** The command that says something. With nobody named, a driver's goes to his signaller. */
  call(what: { phrase: Phrase } | { text: string }, to?: Post): PlayerCommand {
    return { kind: 'call', from: this.post, ...(to && { to: { kind: to.kind, id: to.id } }), ...what };
  }

  /** Resolves to whether the railway accepted it. */
  async send(command: PlayerCommand): Promise<boolean> {
    this.refusal.value = '';
    const refusal = await this.session.send(command);
    if (refusal) this.refusal.value = refusal.text;

    return !refusal;
  }

  private hear(event: RailwayEvent): void {
    const speech = speechIn(event, this.post);
    if (!speech) return;

    // Whoever has been spoken to has been heard, and a plain "Understood" wants nothing more.
    const others = this.unheard.value.filter(({ party }) => !isSame(party, speech.party));
    const waits =
      !this.isOnTheLine(speech.party) && (speech.phrase !== 'understood' || this.post.kind === 'train');

    batch(() => {
      this.said.value = [...this.said.value, speech].slice(-MOST_KEPT);
      if (speech.mine) this.unheard.value = others;
      else if (waits) this.unheard.value = [...others, speech];
    });
  }
}
