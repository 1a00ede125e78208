/** Looks over one socket's messages for their pace, their shape and their sender's right, before a game hears of them. */

import type { Aid } from '../../shared/exercise.ts';
import type { ClientMessages } from '../../shared/protocol.ts';
import type { Refusal } from '../../shared/refusals.ts';
import { Allowance, messageRate, talkRate, TOO_FAST } from './allowance.ts';
import { complaint, MESSAGES } from './messages.ts';
import { mayNotSend, type Sender } from './permissions.ts';
import { refuse } from './refuse.ts';

export type MessageType = keyof ClientMessages;

export const MESSAGE_TYPES = Object.keys(MESSAGES) as MessageType[];

export const UNKNOWN_MESSAGE = refuse(
  'malformed',
  `A message's type must be one of: ${MESSAGE_TYPES.join(', ')}.`,
);

/** Everyone has to read these. */
const TALK: readonly MessageType[] = ['chat', 'name', 'privacy', 'password', 'mute'];

export class Reception {
  private readonly messages = new Allowance(messageRate());
  private readonly talk = new Allowance(talkRate());
  private readonly graphs = new Allowance(talkRate());

  constructor(private readonly sender: Sender) {}

  /** Only an exercise has `aids`. */
  vet<Type extends MessageType>(
    type: Type,
    sent: unknown,
    aids: readonly Aid[] | undefined,
  ): { refusal: Refusal } | { message: ClientMessages[Type] } {
    if (!this.messages.take()) return { refusal: TOO_FAST };

    const parsed = MESSAGES[type].safeParse(sent);
    if (!parsed.success) return { refusal: refuse('malformed', complaint(`${type} message`, parsed.error)) };

    const refusal = mayNotSend(this.sender, type, aids);
    if (refusal) return { refusal };
    if (TALK.includes(type) && !this.talk.take()) return { refusal: TOO_FAST };
    if (type === 'graph' && !this.graphs.take()) return { refusal: TOO_FAST };

    return { message: parsed.data };
  }
}
