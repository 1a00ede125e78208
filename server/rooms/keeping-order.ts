/** The host's say over who is in a game. Its room closes the socket of anyone who is put out. */

import type { Reply } from '../../shared/protocol.ts';
import { hashPassword } from '../access/passwords.ts';
import type { Answers } from './answers.ts';
import { refuse } from './refuse.ts';
import type { Player } from './roster.ts';
import type { Sitting } from './sitting.ts';

type Order = 'unseat' | 'mute' | 'pardon' | 'privacy' | 'password' | 'link' | 'door';

const GONE = refuse('unknown', 'That player is no longer in the game.');
const YOURSELF = refuse('not-your-post', 'You cannot unseat, mute or ban yourself.');
const FELLOW_HOST = refuse(
  'not-your-post',
  "A host cannot be muted or banned. Revoke the host's link first.",
);

export function orderAnswers({ roster, door, log, state }: Sitting): Pick<Answers, Order> {
  const showDoor = (): Reply => ({ door: door.card() });

  function dealWith(host: Player, id: string, deal: (player: Player) => Reply): Reply {
    const player = roster.players.find((it) => it.id === id);
    if (!player) return { refusal: GONE };

    return player === host ? { refusal: YOURSELF } : deal(player);
  }

  return {
    unseat: (host, { player: id, ban = false }) =>
      dealWith(host, id, (player) => {
        if (ban && player.host) return { refusal: FELLOW_HOST };
        if (!ban && !player.post) return { refusal: refuse('unknown', `${player.name} has no post.`) };

        if (ban) door.ban(player);
        else roster.giveUp(player);
        log.notice(`${host.name} has ${ban ? 'banned' : 'unseated'} ${player.name}.`);

        return {};
      }),

    mute: (host, { player: id, on }) =>
      dealWith(host, id, (player) => {
        if (player.host) return { refusal: FELLOW_HOST };

        if (on !== Boolean(player.muted))
          log.notice(`${host.name} has ${on ? 'muted' : 'unmuted'} ${player.name}.`);
        door.mute(player, on);

        return {};
      }),

    pardon(host) {
      if (door.saved.bans.length > 0) log.notice(`${host.name} has lifted every ban.`);
      door.saved.bans = [];

      return showDoor();
    },

    privacy(host, wanted) {
      if (wanted.private !== state.private)
        log.notice(`${host.name} has made the game ${wanted.private ? 'private' : 'open to anyone'}.`);
      state.private = wanted.private;
      if (!wanted.private) door.saved.password = undefined;

      return {};
    },

    async password(host, { password }) {
      door.saved.password = password === null ? undefined : await hashPassword(password);
      state.private ||= password !== null;
      log.notice(`${host.name} has ${password === null ? 'removed the' : 'set a'} password.`);

      return showDoor();
    },

    link(host, { kind, on }) {
      door.revokeLink(kind, host);

      const link = on ? door.makeLink(kind) : undefined;

      return { ...showDoor(), ...(link && { link }) };
    },

    door: showDoor,
  };
}
