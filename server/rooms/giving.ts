/** Takes a person's command to the railway, and writes it in the recording with its answer. */

import type { PlayerCommand, Reply } from '../../shared/protocol.ts';
import type { Refusal } from '../../shared/refusals.ts';
import { ENDED } from './invigilator.ts';
import { forbidden, holds, isHostCommand, type Sender } from './permissions.ts';
import { replyOf } from './refuse.ts';
import type { Sitting } from './sitting.ts';

export function giveCommand(
  { game, running, recorder, invigilator, minder }: Sitting,
  player: Sender & { name: string },
  command: PlayerCommand,
): Reply | Promise<Reply> {
  const concerned = game.postOf(command);
  const by = player.name;
  const post = typeof concerned === 'object' && holds(player, concerned) ? concerned : player.post;
  const recorded = (refusal: Refusal | undefined): Reply => {
    recorder.command({ tick: running.tick, by, post, command, refusal });

    return replyOf(refusal);
  };
  const forbidding = forbidden(game, player, command);

  // What an onlooker may not do, or someone who is muted may not say, is no part of the game's story.
  if (forbidding) return post && forbidding.kind !== 'muted' ? recorded(forbidding) : replyOf(forbidding);

  if (invigilator?.phase === 'ended') return replyOf(ENDED);
  if (post && post === concerned) minder?.attend(post);

  return new Promise((reply) =>
    running.order(command, (refusal) =>
      reply(
        invigilator && refusal?.kind === 'paused' && isHostCommand(command) && !running.torn
          ? replyOf(invigilator.holdOver(command))
          : recorded(refusal),
      ),
    ),
  );
}
