/** Who may send each message, give each command, and do what with a class. It is all decided here, and nowhere else. */

import type { ClassOrder } from '../../shared/classes.ts';
import type { HostCommand } from '../../shared/commands.ts';
import type { Aid } from '../../shared/exercise.ts';
import type { Post } from '../../shared/posts.ts';
import type { ClientMessages, PlayerCommand } from '../../shared/protocol.ts';
import type { Refusal } from '../../shared/refusals.ts';
import type { Game } from '../game/game.ts';
import { refuse } from './refuse.ts';

/** In an exercise the host is its instructor, who needs no aid. */
const MAY_SEND: Record<
  keyof ClientMessages,
  { game: 'anyone' | 'player' | 'host'; exercise: 'anyone' | Aid | 'nobody' }
> = {
  why: { game: 'anyone', exercise: 'why' },
  chat: { game: 'anyone', exercise: 'anyone' },
  name: { game: 'anyone', exercise: 'nobody' },
  post: { game: 'player', exercise: 'nobody' },
  'hand-back': { game: 'player', exercise: 'nobody' },
  stay: { game: 'player', exercise: 'nobody' },
  unseat: { game: 'host', exercise: 'nobody' },
  graph: { game: 'anyone', exercise: 'nobody' },
  command: { game: 'player', exercise: 'anyone' },
  clock: { game: 'host', exercise: 'pause' },
  privacy: { game: 'host', exercise: 'nobody' },
  save: { game: 'host', exercise: 'nobody' },
};

/** How someone stands to a class. One who is `alone` is a trainee with no instructor. */
export type Rank = 'instructor' | 'alone' | 'trainee';

export type ClassAct = ClassOrder['kind'] | 'board' | 'results' | 'notes' | 'any-debrief' | 'delete';

/** Besides these, anyone with its code may see a class's card and enrol, and a trainee may read their own debrief. */
const MAY_ACT: Record<ClassAct, readonly Rank[]> = {
  start: ['instructor', 'alone'],
  stop: ['instructor', 'alone'],
  rewind: ['instructor', 'alone'],
  delete: ['instructor', 'alone'],
  clock: ['instructor'],
  command: ['instructor'],
  announce: ['instructor'],
  board: ['instructor'],
  results: ['instructor'],
  notes: ['instructor'],
  'any-debrief': ['instructor'],
};

const NOT_IN_EXERCISE = refuse('not-in-exercise', 'That cannot be done in an exercise.');
const NOT_ALLOWED = refuse('not-in-exercise', 'This exercise does not allow that.');
const NOT_HOST = refuse('not-host', 'Only the host can do that.');
const SPECTATOR = refuse('spectator', 'You joined to watch, so you cannot change anything.');

/** A signaller or driver must hold the very box or train that the command concerns. */
type Role = 'signaller' | 'driver' | 'host' | 'instructor';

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
  crossing: ['signaller'],
  'release-ground-frame': ['signaller'],
  'override-switch': ['signaller'],
  'acknowledge-alarms': ['signaller'],
  'give-slot': ['signaller'],
  'ask-slot': ['signaller'],
  interpose: ['signaller'],
  'cancel-description': ['signaller'],
  ars: ['signaller'],
  authorise: ['signaller', 'host'],
  caution: ['signaller', 'host'],
  'stop-trains': ['signaller', 'host'],
  'call-technician': ['signaller'],
  call: ['signaller', 'driver', 'host'],

  lever: ['signaller'],
  'collar-lever': ['signaller'],
  'release-lever': ['signaller'],
  'block-switch': ['signaller'],
  beat: ['signaller', 'instructor'],
  'end-code': ['signaller', 'instructor'],
  ring: ['signaller', 'instructor'],
  telephone: ['signaller', 'instructor'],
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
  'ground-frame': ['driver'],
  'repeat-back': ['driver'],
  couple: ['driver'],
  divide: ['driver'],

  fail: ['host'],
  mend: ['host'],
  'remove-train': ['host'],
  'reverse-train': ['host'],
  'retime-train': ['host'],
  weather: ['host'],
};

const ROLE_AT: Record<Post['kind'], Role> = { box: 'signaller', train: 'driver' };

export interface Sender {
  readonly host: boolean;
  readonly spectator: boolean;
  readonly post: Post | undefined;
  readonly others?: readonly Post[];
}

export const samePost = (one: Post | undefined, other: Post): boolean =>
  one?.kind === other.kind && one.id === other.id;

/** The one that they are at comes first. */
export const postsOf = ({ post, others = [] }: Sender): Post[] => (post ? [post, ...others] : []);

export const holds = (sender: Sender, post: Post): boolean =>
  postsOf(sender).some((it) => samePost(it, post));

export const mayAct = (rank: Rank | undefined, act: ClassAct): boolean =>
  rank !== undefined && MAY_ACT[act].includes(rank);

/** Why this sender may not send any message of this type; undefined if they may. Only an exercise has `aids`. */
export function mayNotSend(
  { host, spectator }: Sender,
  type: keyof ClientMessages,
  aids?: readonly Aid[],
): Refusal | undefined {
  const { game, exercise } = MAY_SEND[type];

  if (aids) {
    if (exercise === 'nobody') return NOT_IN_EXERCISE;

    return exercise === 'anyone' || host || aids.includes(exercise) ? undefined : NOT_ALLOWED;
  }

  if (game === 'anyone') return undefined;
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
