/** The shape of everything that a client may send. Nothing reaches a game without passing one of these. */

import { z } from 'zod';
import { ALL_CODES } from '../../shared/bell-codes.ts';
import { ALL_PHRASES } from '../../shared/calls.ts';
import { TOKEN_ACTIONS, TOKENLESS_ACTIONS } from '../../shared/commands.ts';
import { CROSSING_ACTIONS } from '../../shared/crossings.ts';
import { LONGEST_DESCRIPTION } from '../../shared/describer.ts';
import {
  CROSSING_FAULTS,
  EQUIPMENT_KINDS,
  LAMPS,
  LATEST,
  POINTS_FAULTS,
  SECTION_FAULTS,
  TRACK_FAULTS,
  TRAIN_FAULTS,
} from '../../shared/faults.ts';
import { NEEDLES } from '../../shared/frames.ts';
import { CREW_ACTIONS, OVERRIDES } from '../../shared/lineside.ts';
import {
  LONGEST_PASSWORD,
  TOP_REPLAY_SPEED,
  TOP_SPEED,
  UNPRINTABLE,
  type ClientMessages,
  type NewGame,
  type ScreeningRequests,
  type SeatRequest,
} from '../../shared/protocol.ts';
import { LAST_TICK } from '../../shared/recording/format.ts';
import { EMERGENCY, FULL_POWER } from '../../shared/stock.ts';
import { RAIL_CONDITIONS } from '../../shared/weather.ts';
import { limits } from '../access/limits.ts';

const LONGEST_ID = 100;

export const id = z.string().min(1).max(LONGEST_ID);
const on = z.boolean();

const prose = (longest: () => number) =>
  z
    .string()
    .trim()
    .min(1, 'it is empty')
    .refine((text) => text.length <= longest(), { error: () => `it is longer than ${longest()} characters` })
    .refine((text) => !UNPRINTABLE.test(text), 'it holds a control character');

export const personsName = prose(() => limits['name-length']);
export const speech = prose(() => limits['chat-length']);
const password = prose(() => LONGEST_PASSWORD);

const ofKind = <Kind extends string, Fields extends z.ZodRawShape>(kind: Kind, fields: Fields) =>
  z.strictObject({ kind: z.literal(kind), ...fields });

const fault = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.enum(TRACK_FAULTS), track: id }),
  z.strictObject({ kind: z.enum(POINTS_FAULTS), points: id }),
  ofKind('filament', { signal: id, lamp: z.enum(LAMPS) }),
  ofKind('indicator-lamp', { signal: id }),
  ofKind('flasher', { signal: id }),
  ofKind('magnet', { signal: id }),
  ofKind('arm', { signal: id }),
  z.strictObject({ kind: z.enum(['aws', ...TRAIN_FAULTS]), train: id }),
  z.strictObject({ kind: z.enum(SECTION_FAULTS), section: id }),
  z.strictObject({ kind: z.enum(CROSSING_FAULTS), crossing: id }),
  ofKind('link', { remote: id }),
  ofKind('late', { train: id, seconds: z.int().min(1).max(LATEST) }),
  ofKind('obstruction', { line: id, at: z.number() }),
  ofKind('restriction', { line: id, from: z.number(), to: z.number(), speed: z.number().positive() }),
  ofKind('mains', {}),
]);

const equipment = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.enum(EQUIPMENT_KINDS), id }),
  ofKind('mains', {}),
]);

export const post = z.strictObject({ kind: z.enum(['box', 'train']), id });

const atLever = { box: id, lever: z.int().min(1) };

/** A section's ID is made of those of its two boxes. */
const atSection = { box: id, section: z.string().max(3 * LONGEST_ID) };

const command = z.discriminatedUnion(
  'kind',
  [
    ofKind('set-route', {
      signal: id,
      exit: id,
      class: z.enum(['main', 'warning', 'call-on', 'shunt']).optional(),
      overlap: z.string().max(LONGEST_ID).optional(),
    }),
    ofKind('cancel-route', { signal: id }),
    ofKind('restore-route', { signal: id }),
    ofKind('auto-working', { signal: id, on }),
    ofKind('replace-signal', { signal: id, on }),
    ofKind('override-tracks', { signal: id }),
    ofKind('emergency-release', { signal: id }),
    ofKind('collar-signal', { signal: id, on }),
    ofKind('key-points', { points: id, key: z.enum(['N', 'C', 'R']) }),
    ofKind('collar-points', { points: id, on }),
    ofKind('crank-handle', { points: id, out: on }),
    ofKind('wind-points', { points: id, lie: z.enum(['N', 'R']) }),
    ofKind('crossing', { crossing: id, action: z.enum(CROSSING_ACTIONS) }),
    ofKind('release-ground-frame', { points: id, on }),
    ofKind('override-switch', { remote: id, to: z.enum(OVERRIDES) }),
    ofKind('acknowledge-alarms', { box: id }),
    ofKind('collar-exit', { box: id, exit: id, on }),
    ofKind('give-slot', { box: id, exit: id, on }),
    ofKind('ask-slot', { box: id, exit: id, on }),
    ofKind('interpose', { box: id, berth: id, code: prose(() => LONGEST_DESCRIPTION) }),
    ofKind('cancel-description', { box: id, berth: id }),
    ofKind('ars', { box: id, train: id.optional(), on }),
    ofKind('authorise', { train: id }),
    ofKind('caution', { train: id }),
    ofKind('stop-trains', { box: id, train: id.optional(), on }),
    ofKind('call-technician', { box: id, equipment }),
    ofKind('call', {
      from: post,
      to: post.optional(),
      phrase: z.enum(ALL_PHRASES).optional(),
      text: speech.optional(),
    }),

    ofKind('lever', { ...atLever, to: z.enum(['N', 'R']) }),
    ofKind('collar-lever', { ...atLever, on }),
    ofKind('release-lever', atLever),
    ofKind('block-switch', { box: id, out: on }),
    ofKind('beat', { ...atSection, at: z.number().min(0).max(Number.MAX_SAFE_INTEGER) }),
    ofKind('end-code', atSection),
    ofKind('ring', { ...atSection, code: z.enum(ALL_CODES) }),
    ofKind('telephone', { ...atSection, text: speech }),
    ofKind('hold-down', { ...atSection, on }),
    ofKind('peg', { ...atSection, to: z.enum(NEEDLES) }),
    ofKind('release-block', atSection),
    ofKind('token', { ...atSection, action: z.enum(TOKEN_ACTIONS) }),
    ofKind('tokenless', { ...atSection, action: z.enum(TOKENLESS_ACTIONS) }),

    ofKind('drive', {
      train: id,
      power: z.int().min(0).max(FULL_POWER),
      brake: z.int().min(0).max(EMERGENCY),
    }),
    ofKind('reverser', { train: id, position: z.enum(['forward', 'neutral', 'reverse']) }),
    ofKind('aws-button', { train: id, pressed: on }),
    ofKind('horn', { train: id, on }),
    ofKind('doors', { train: id, open: on }),
    ofKind('change-ends', { train: id }),
    ofKind('isolate-aws', { train: id, on }),
    ofKind('train-waiting', { train: id }),
    ofKind('ground-frame', { train: id, action: z.enum(CREW_ACTIONS) }),
    ofKind('repeat-back', { train: id, passing: z.string().max(LONGEST_ID) }),
    ofKind('couple', { train: id }),
    ofKind('divide', { train: id }),

    ofKind('fail', { fault }),
    ofKind('mend', { equipment }),
    ofKind('remove-train', { train: id }),
    ofKind('reverse-train', { train: id }),
    ofKind('retime-train', { train: id, seconds: z.int().min(0).max(LATEST) }),
    ofKind('weather', { rail: z.enum(RAIL_CONDITIONS), fog: on }),
  ],
  { error: 'it is not a command that a player can give' },
);

export const MESSAGES: { [Type in keyof ClientMessages]: z.ZodType<ClientMessages[Type]> } = {
  command,
  why: z.discriminatedUnion('kind', [
    z.strictObject({ kind: z.enum(['signal', 'points']), id }),
    ofKind('lever', atLever),
  ]),
  post: z.strictObject({ post: post.nullable(), keep: on.optional() }),
  'hand-back': z.strictObject({ post }),
  stay: z.strictObject({}),
  unseat: z.strictObject({ player: id, ban: on.optional() }),
  graph: z.strictObject({ since: z.number() }),
  chat: z.strictObject({ text: speech }),
  name: z.strictObject({ name: personsName }),
  clock: z.strictObject({ speed: z.int().min(1).max(TOP_SPEED).optional(), paused: on.optional() }),
  privacy: z.strictObject({ private: on }),
  password: z.strictObject({ password: password.nullable() }),
  link: z.strictObject({ kind: z.enum(['host', 'watch']), on }),
  door: z.strictObject({}),
  mute: z.strictObject({ player: id, on }),
  pardon: z.strictObject({}),
  save: z.strictObject({}),
};

export const SCREENING_REQUESTS: { [Type in keyof ScreeningRequests]: z.ZodType<ScreeningRequests[Type]> } = {
  timeline: z.strictObject({
    tick: z.number().min(0).max(LAST_TICK),
    speed: z.number().positive().max(TOP_REPLAY_SPEED),
    paused: on,
  }),
  'hand-over': z.strictObject({ viewer: id }),
};

export const NEW_GAME: z.ZodType<NewGame> = z.strictObject({
  railway: id.optional(),
  playNow: on.optional(),
  from: z.int().min(0).optional(),
});

export const SEAT_REQUEST: z.ZodType<SeatRequest> = z.strictObject({
  name: personsName.optional(),
  token: id.optional(),
  onlyIfAway: on.optional(),
  spectator: on.optional(),
  identity: id.optional(),
  link: id.optional(),
  password: password.optional(),
});

export const TAKE_OVER = z.strictObject({ tick: z.int().min(0).max(LAST_TICK) });
export const NEW_SCREENING = z.strictObject({});
export const SCREENING_SEAT = z.strictObject({ name: personsName.optional() });

/** The first thing wrong with a message, as a sentence. */
export function complaint(what: string, { issues: [issue] }: z.ZodError): string {
  const where = issue.path.length > 0 ? ` in "${issue.path.join('.')}"` : '';

  return `The ${what} is wrong${where}: ${issue.message.replace(/^Invalid input: /, '')}.`;
}
