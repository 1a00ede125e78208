/** Holds a sender to the permission table, and says why when it is against them. */

import type { HostCommand } from '../../shared/commands.ts';
import type { Aid } from '../../shared/exercise.ts';
import { isAmong, type Post } from '../../shared/posts.ts';
import type { ClientMessages, PlayerCommand } from '../../shared/protocol.ts';
import type { Refusal } from '../../shared/refusals.ts';
import { MAY_GIVE, MAY_SEND, type Role } from '../access/permissions.ts';
import type { Game } from '../game/game.ts';
import { refuse } from './refuse.ts';

const NOT_IN_EXERCISE = refuse('not-in-exercise', 'That cannot be done in an exercise.');
const NOT_ALLOWED = refuse('not-in-exercise', 'This exercise does not allow that.');
const NOT_HOST = refuse('not-host', 'Only the host can do that.');
const SPECTATOR = refuse('spectator', 'You joined to watch, so you cannot change anything.');
const MUTED = refuse('muted', 'The host has muted you.');

const ROLE_AT: Record<Post['kind'], Role> = { box: 'signaller', train: 'driver' };

export interface Sender {
  readonly host: boolean;
  readonly spectator: boolean;
  readonly muted?: boolean;
  readonly post: Post | undefined;
  readonly others?: readonly Post[];
}

/** The one that they are at comes first. */
export const postsOf = ({ post, others = [] }: Sender): Post[] => (post ? [post, ...others] : []);

export const holds = (sender: Sender, post: Post): boolean => isAmong(postsOf(sender), post);

/** Why this sender may not send any message of this type; undefined if they may. Only an exercise has `aids`. */
export function mayNotSend(
  { host, spectator, muted }: Sender,
  type: keyof ClientMessages,
  aids?: readonly Aid[],
): Refusal | undefined {
  const { game, exercise } = MAY_SEND[type];

  if (aids) {
    if (exercise === 'nobody') return NOT_IN_EXERCISE;

    return exercise === 'anyone' || host || aids.includes(exercise) ? undefined : NOT_ALLOWED;
  }

  if (game === 'anyone') return undefined;
  if (game === 'unmuted') return muted ? MUTED : undefined;
  if (spectator) return SPECTATOR;

  return game === 'host' && !host ? NOT_HOST : undefined;
}

/** Whether it is one that changes the railway itself, from no post. */
export const isHostCommand = (command: PlayerCommand): command is HostCommand =>
  MAY_GIVE[command.kind].every((role) => role === 'host');

/** Why this sender may not give this command; undefined if they may. */
export function forbidden(game: Game, sender: Sender, command: PlayerCommand): Refusal | undefined {
  const roles = MAY_GIVE[command.kind];
  const aids = game.map.exercise?.briefing.aids;

  if (sender.muted && 'text' in command && command.text !== undefined) return MUTED;
  if (command.kind === 'ars' && aids && !aids.includes('ars')) return NOT_ALLOWED;
  if (sender.host && roles.includes('host')) return undefined;
  if (sender.host && game.director && roles.includes('instructor')) return undefined;

  const post = game.postOf(command);
  if (post === 'host' || isHostCommand(command)) return NOT_HOST;
  if (post === undefined) return refuse('unknown', `There is no ${subjectOf(command)} on this railway.`);

  const role = ROLE_AT[post.kind];
  if (roles.includes(role) && holds(sender, post)) return undefined;

  return refuse('not-your-post', `Only the ${role} who has charge of ${subjectOf(command)} can do that.`);
}

function subjectOf(command: PlayerCommand): string {
  if ('from' in command) return `${command.from.kind} ${command.from.id}`;
  if ('signal' in command) return `signal ${command.signal}`;
  if ('points' in command) return `set of points ${command.points}`;
  if ('crossing' in command) return `crossing ${command.crossing}`;
  if ('remote' in command) return `remote interlocking ${command.remote}`;
  if ('box' in command) return `box ${command.box}`;

  return 'train' in command ? `train ${command.train}` : 'such equipment';
}
