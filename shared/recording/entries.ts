/** Checks what a recording says happened. Kinds are left open, so that new events and commands need nothing here. */

import { z } from 'zod';
import { LAST_TICK, LONGEST_TEXT, corrupt, type Entry } from './format.ts';

const tick = z.int().min(0).max(LAST_TICK);
const text = z.string().transform((written) => written.slice(0, LONGEST_TEXT));
const named = z.object({ kind: text, id: text });
const told = z.looseObject({ kind: text, text, things: z.array(named) });

const FORMATS = new Map<string, z.ZodType>([
  ['event', told.extend({ tick })],
  [
    'command',
    z.looseObject({
      tick,
      by: text,
      post: named.optional(),
      command: z.looseObject({ kind: text }),
      refusal: told.optional(),
    }),
  ],
  ['message', z.looseObject({ tick, from: text, text })],
]);

/** An entry of a type that is not known here gives nothing. */
export function readEntry(value: unknown): Entry[] {
  const type = (value as { type?: unknown } | null)?.type;
  if (typeof type !== 'string') throw corrupt('a line is neither a frame nor an entry');

  const format = FORMATS.get(type);
  if (!format) return [];

  const { data } = format.safeParse(value);
  if (!data) throw corrupt(`one of its ${type}s is malformed`);

  return [data as Entry];
}
