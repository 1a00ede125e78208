/** What each message does to a game, once its shape and its sender's right have been checked. */

import type { ClientMessages, Reply } from '../../shared/protocol.ts';
import { explain } from '../game/explanation.ts';
import { giveCommand } from './giving.ts';
import { orderAnswers } from './keeping-order.ts';
import { holds, postsOf } from './permissions.ts';
import { refuse, replyOf } from './refuse.ts';
import type { Player } from './roster.ts';
import type { Sitting } from './sitting.ts';

export type Answers = {
  [Type in keyof ClientMessages]: (player: Player, message: ClientMessages[Type]) => Reply | Promise<Reply>;
};

export function answersOf(sitting: Sitting): Answers {
  const { game, roster, posting, log, running, invigilator, minder, state } = sitting;

  return {
    ...orderAnswers(sitting),

    command: (player, command) => giveCommand(sitting, player, command),

    why(_, thing) {
      const explanation = explain(game, thing);
      const name = thing.kind === 'lever' ? `${thing.lever} at ${thing.box}` : thing.id;

      return explanation
        ? { explanation }
        : replyOf(refuse('unknown', `No ${thing.kind} is called ${name}.`));
    },

    post: (player, { post, keep }) =>
      replyOf(post ? posting.take(player, post, keep) : posting.giveUp(player)),

    'hand-back': (player, { post }) =>
      replyOf(
        holds(player, post)
          ? posting.handBack(player, post)
          : refuse('not-your-post', 'That is not your post.'),
      ),

    stay(player) {
      for (const post of postsOf(player)) minder?.attend(post);

      return {};
    },

    graph: (_, { since }) => ({ traces: game.traces.since(since) }),

    chat(player, { text }) {
      log.chat(player.name, text);

      return {};
    },

    name(player, { name }) {
      const former = player.name;

      roster.rename(player, name);
      if (player.name !== former) log.notice(`${former} is now called ${player.name}.`);

      return {};
    },

    clock({ host }, { speed, paused }) {
      if (invigilator)
        return replyOf(invigilator.setClock({ speed, paused }, host ? 'instructor' : 'trainee'));

      if (speed !== undefined) running.speed = speed;
      if (paused !== undefined) running.setPaused(paused);
      if (paused === false) state.broken = false;

      return {};
    },

    // Its room does the rest.
    save: () => ({}),
  };
}
