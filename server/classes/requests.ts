/** The shape of everything that a client may ask of a class. */

import { z } from 'zod';
import {
  LONGEST_COUNTDOWN,
  LONGEST_EXERCISE,
  LONGEST_NOTES,
  type ClassOrder,
  type Enrolment,
  type NewClass,
} from '../../shared/classes.ts';
import { TOP_SPEED, UNPRINTABLE } from '../../shared/protocol.ts';
import { LAST_TICK } from '../../shared/recording/format.ts';
import { SEEDS } from '../rooms/games.ts';
import { id, MESSAGES, personsName, post, speech } from '../rooms/messages.ts';
import { isHostCommand } from '../rooms/permissions.ts';

const text = z.string().max(LONGEST_EXERCISE, `it is longer than ${LONGEST_EXERCISE} characters`);

export const CHECK_REQUEST = z.strictObject({ railway: id, text });

export const NEW_CLASS = z
  .strictObject({
    railway: id,
    exercise: id.optional(),
    text: text.optional(),
    arrangement: z.enum(['each', 'teams', 'alone']),
    seed: z.int().min(0).lt(SEEDS).optional(),
  })
  .refine(
    (it) => 'exercise' in it !== 'text' in it,
    'give one of "exercise" and "text"',
  ) as z.ZodType<NewClass>;

export const ENROLMENT: z.ZodType<Enrolment> = z.strictObject({
  name: personsName,
  team: z.int().min(1).optional(),
  post: post.optional(),
});

export const NEW_INSTRUCTOR = z.strictObject({ token: id.optional() });

export const NOTES = z.strictObject({
  notes: z
    .string()
    .max(LONGEST_NOTES, `it is longer than ${LONGEST_NOTES} characters`)
    .refine((notes) => !UNPRINTABLE.test(notes.replace(/[\t\r\n]/g, '')), 'it holds a control character'),
});

const order = <Kind extends string, Fields extends z.ZodRawShape>(kind: Kind, fields: Fields) =>
  z.strictObject({ kind: z.literal(kind), copy: id.optional(), ...fields });

export const CLASS_ORDER: z.ZodType<ClassOrder> = z.discriminatedUnion('kind', [
  order('start', { countdown: z.int().min(0).max(LONGEST_COUNTDOWN).optional() }),
  order('clock', { speed: z.int().min(1).max(TOP_SPEED).optional(), paused: z.boolean().optional() }),
  order('rewind', { tick: z.int().min(0).max(LAST_TICK) }),
  order('stop', {}),
  order('command', {
    command: MESSAGES.command.refine(
      isHostCommand,
      "it must be fail, mend, weather or one of the host's for a train",
    ),
  }),
  order('announce', { text: speech }),
]);
