/**
 * The permission table: who may call each route, send each message, and give each order and command. A route that is
 * not here cannot be reached, and a message, order or command that is not here does not compile.
 */

import type { ClassOrder } from '../../shared/classes.ts';
import type { Aid } from '../../shared/exercise.ts';
import type { ClientMessages, PlayerCommand, ScreeningRequests } from '../../shared/protocol.ts';

/** How someone stands to a class. One who is `alone` is a trainee with no instructor. */
export type Rank = 'instructor' | 'alone' | 'trainee';

/**
 * How someone stands to the game, recording or class that a route names. An `owner` has hosted or uploaded
 * it. A `viewer` has been in it, or is anyone if it is not private. The `subject` is the
 * trainee whom the route names.
 */
export type Standing = 'anyone' | 'viewer' | 'owner' | 'subject' | Rank;

export interface RouteRule {
  who: readonly Standing[];
  /** It needs the operator's key too, where one is set. */
  key?: true;
  /** The limit that it counts against, besides `requests`. */
  spends?: 'creations' | 'checks';
}

const ANYONE: RouteRule = { who: ['anyone'] };
const VIEWER: RouteRule = { who: ['viewer'] };
const INSTRUCTOR: RouteRule = { who: ['instructor'] };
const CREATION: RouteRule = { who: ['anyone'], key: true, spends: 'creations' };
const CHECK: RouteRule = { who: ['anyone'], key: true, spends: 'checks' };

/** Outside `/api`, anyone may also get the web client's pages and files. */
export const MAY_CALL = {
  'GET /healthz': ANYONE,
  'GET /metrics': { who: ['anyone'], key: true },

  'GET /api/railways': ANYONE,
  'GET /api/railways/:railway': ANYONE,
  'GET /api/saves': ANYONE,

  'GET /api/games': ANYONE,
  'POST /api/games': CREATION,
  'GET /api/games/:game/chart': VIEWER,
  // Anyone may ask, and the game's door decides.
  'POST /api/games/:game/seats': ANYONE,

  'GET /api/recordings': ANYONE,
  'POST /api/recordings': CREATION,
  'GET /api/recordings/:recording': VIEWER,
  'DELETE /api/recordings/:recording': { who: ['owner'] },
  'GET /api/recordings/:recording/file': { who: ['viewer'], spends: 'checks' },
  'POST /api/recordings/:recording/games': { who: ['viewer'], key: true, spends: 'creations' },
  'POST /api/recordings/:recording/screenings': { who: ['viewer'], spends: 'creations' },
  'POST /api/recordings/:recording/screenings/:screening/seats': VIEWER,

  'GET /api/exercises': ANYONE,
  'POST /api/exercises/checks': CHECK,
  'GET /api/classes': ANYONE,
  'POST /api/classes': CREATION,
  'GET /api/classes/:class': ANYONE,
  'DELETE /api/classes/:class': { who: ['instructor', 'alone'] },
  'GET /api/classes/:class/board': INSTRUCTOR,
  'POST /api/classes/:class/instructor': INSTRUCTOR,
  'POST /api/classes/:class/orders': { who: ['instructor', 'alone'] },
  'GET /api/classes/:class/results.csv': INSTRUCTOR,
  'POST /api/classes/:class/trainees': { who: ['anyone'], spends: 'creations' },
  'GET /api/classes/:class/trainees/:trainee/debrief': { who: ['instructor', 'subject'] },
  'POST /api/classes/:class/trainees/:trainee/notes': INSTRUCTOR,

  'GET /api/schemas/:schema': ANYONE,
  'GET /api/workshop/maps': ANYONE,
  'GET /api/workshop/maps/:railway': { who: ['anyone'], spends: 'checks' },
  'POST /api/workshop/check': CHECK,
  'POST /api/workshop/files': CHECK,
  'POST /api/workshop/verify': CREATION,
  'POST /api/workshop/import/ts2': CREATION,
  'POST /api/workshop/import/cif': CREATION,
  'POST /api/workshop/games': CREATION,
} satisfies Record<`${'GET' | 'POST' | 'DELETE'} /${string}`, RouteRule>;

export const MAY_ORDER: Record<ClassOrder['kind'], readonly Rank[]> = {
  start: ['instructor', 'alone'],
  stop: ['instructor', 'alone'],
  rewind: ['instructor', 'alone'],
  clock: ['instructor'],
  command: ['instructor'],
  announce: ['instructor'],
};

/** In an exercise the host is its instructor, who needs no aid. */
export const MAY_SEND: Record<
  keyof ClientMessages,
  { game: 'anyone' | 'unmuted' | 'player' | 'host'; exercise: 'anyone' | Aid | 'nobody' }
> = {
  why: { game: 'anyone', exercise: 'why' },
  chat: { game: 'unmuted', exercise: 'anyone' },
  name: { game: 'unmuted', exercise: 'nobody' },
  post: { game: 'player', exercise: 'nobody' },
  'hand-back': { game: 'player', exercise: 'nobody' },
  stay: { game: 'player', exercise: 'nobody' },
  unseat: { game: 'host', exercise: 'nobody' },
  graph: { game: 'anyone', exercise: 'nobody' },
  command: { game: 'player', exercise: 'anyone' },
  clock: { game: 'host', exercise: 'pause' },
  privacy: { game: 'host', exercise: 'nobody' },
  password: { game: 'host', exercise: 'nobody' },
  link: { game: 'host', exercise: 'nobody' },
  door: { game: 'host', exercise: 'nobody' },
  mute: { game: 'host', exercise: 'nobody' },
  pardon: { game: 'host', exercise: 'nobody' },
  save: { game: 'host', exercise: 'nobody' },
};

/** In a screening, the driver is whoever has the timeline. */
export const MAY_SCREEN: Record<keyof ScreeningRequests, 'anyone' | 'driver'> = {
  timeline: 'driver',
  'hand-over': 'driver',
};

/** A signaller or driver must hold the very box or train that the command concerns. */
export type Role = 'signaller' | 'driver' | 'host' | 'instructor';

export const MAY_GIVE: Record<PlayerCommand['kind'], readonly Role[]> = {
  'set-route': ['signaller'],
  'cancel-route': ['signaller'],
  'restore-route': ['signaller'],
  'auto-working': ['signaller'],
  'replace-signal': ['signaller'],
  'override-tracks': ['signaller'],
  'emergency-release': ['signaller'],
  'collar-signal': ['signaller'],
  'key-points': ['signaller'],
  'collar-exit': ['signaller'],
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
