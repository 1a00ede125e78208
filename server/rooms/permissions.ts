/** Who may send each message, and give each command. Everything from a game's socket is checked here, and nowhere else. */

import type { Post } from '../../shared/posts.ts';
import type { ClientMessages, PlayerCommand } from '../../shared/protocol.ts';
import type { Refusal } from '../../shared/refusals.ts';
import type { Game } from '../game/game.ts';
import { refuse } from './refuse.ts';

const MAY_SEND: Record<keyof ClientMessages, 'anyone' | 'player' | 'host'> = {
  why: 'anyone',
  chat: 'anyone',
  name: 'anyone',
  post: 'player',
  command: 'player',
  clock: 'host',
  privacy: 'host',
  save: 'host',
};

const NOT_HOST = refuse('not-host', 'Only the host can do that.');
const SPECTATOR = refuse('spectator', 'You joined to watch, so you cannot change anything.');

/** A signaller or driver must hold the very box or train that the command concerns. */
type Role = 'signaller' | 'driver' | 'host';

const MAY_GIVE: Record<PlayerCommand['kind'], readonly Role[]> = {
  'set-route': ['signaller'],
  'cancel-route': ['signaller'],
  'restore-route': ['signaller'],
  'auto-working': ['signaller'],
  'replace-signal': ['signaller'],
  'override-tracks': ['signaller'],
  'emergency-release': ['signaller'],
  'collar-signal': ['signaller'],
  'key-points': ['signaller'],
  'collar-points': ['signaller'],
  'crank-handle': ['signaller'],
  'wind-points': ['signaller'],
  'acknowledge-alarms': ['signaller'],
  authorise: ['signaller', 'host'],
  caution: ['signaller', 'host'],
  'stop-trains': ['signaller', 'host'],
  'call-technician': ['signaller'],
  call: ['signaller', 'driver', 'host'],

  lever: ['signaller'],
  'collar-lever': ['signaller'],
  'release-lever': ['signaller'],
  'block-switch': ['signaller'],
  beat: ['signaller'],
  'end-code': ['signaller'],
  ring: ['signaller'],
  telephone: ['signaller'],
  'hold-down': ['signaller'],
  peg: ['signaller'],
  'release-block': ['signaller'],
  token: ['signaller'],
  tokenless: ['signaller'],

  drive: ['driver'],
  reverser: ['driver'],
  'aws-button': ['driver'],
  horn: ['driver'],
  doors: ['driver'],
  'change-ends': ['driver'],
  'isolate-aws': ['driver'],
  'train-waiting': ['driver'],
  'repeat-back': ['driver'],
  couple: ['driver'],
  divide: ['driver'],

  fail: ['host'],
  mend: ['host'],
  'remove-train': ['host'],
  weather: ['host'],
};

const ROLE_AT: Record<Post['kind'], Role> = { box: 'signaller', train: 'driver' };

export interface Sender {
  readonly host: boolean;
  readonly spectator: boolean;
  readonly post: Post | undefined;
}

export const samePost = (one: Post | undefined, other: Post): boolean =>
  one?.kind === other.kind && one.id === other.id;

/** Why this sender may not send any message of this type; undefined if they may. */
export function mayNotSend({ host, spectator }: Sender, type: keyof ClientMessages): Refusal | undefined {
  if (MAY_SEND[type] === 'anyone') return undefined;
  if (spectator) return SPECTATOR;

  return MAY_SEND[type] === 'host' && !host ? NOT_HOST : undefined;
}

/** Why this sender may not give this command; undefined if they may. */
export function forbidden(game: Game, sender: Sender, command: PlayerCommand): Refusal | undefined {
  const roles = MAY_GIVE[command.kind];
  if (sender.host && roles.includes('host')) return undefined;

  const post = game.postOf(command);
  if (post === 'host' || roles.every((role) => role === 'host')) return NOT_HOST;
  if (post === undefined) return refuse('unknown', `There is no ${subjectOf(command)} on this railway.`);

  const role = ROLE_AT[post.kind];
  if (roles.includes(role) && samePost(sender.post, post)) return undefined;

  return refuse('not-your-post', `Only the ${role} who has charge of ${subjectOf(command)} can do that.`);
}

function subjectOf(command: PlayerCommand): string {
  if ('from' in command) return `${command.from.kind} ${command.from.id}`;
  if ('signal' in command) return `signal ${command.signal}`;
  if ('points' in command) return `set of points ${command.points}`;
  if ('box' in command) return `box ${command.box}`;

  return 'train' in command ? `train ${command.train}` : 'such equipment';
}
