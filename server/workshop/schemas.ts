/** JSON Schemas for editors, made from the definitions that maps and exercises are read by. */

import { z } from 'zod';
import { exerciseFormat } from '../plan/exercises/exercise-format.ts';
import { lessonFormat } from '../plan/exercises/lesson-format.ts';
import { mapFormat } from '../plan/reading/map-format.ts';
import { aspects, flag, version } from '../plan/reading/values.ts';

type Schema = z.core.JSONSchema.BaseSchema;

const EXAMPLES = new Map<unknown, unknown[]>([
  [flag, [true, false]],
  [aspects, [2, 3, 4]],
  [version, [1]],
]);

/** Adds the liberties that the reader allows and the definitions do not show. */
function override({ zodSchema, jsonSchema }: { zodSchema: unknown; jsonSchema: Schema }): void {
  if (EXAMPLES.has(zodSchema)) jsonSchema.examples = EXAMPLES.get(zodSchema);

  // A choice of numbers is written without quotation marks.
  if (jsonSchema.type === 'string' && jsonSchema.enum?.every((choice) => /^\d+$/.test(String(choice)))) {
    delete jsonSchema.type;
    jsonSchema.enum = jsonSchema.enum.flatMap((choice) => [Number(choice), choice]);
  }

  // One item may stand for a list of one.
  if (zodSchema instanceof z.ZodArray && jsonSchema.type === 'array' && !jsonSchema.minItems) {
    const items = jsonSchema.items as Schema;

    delete jsonSchema.type;
    delete jsonSchema.items;
    jsonSchema.anyOf = [{ type: 'array', items }, items];
  }

  // An optional key may be left blank.
  if (zodSchema instanceof z.ZodObject) {
    const { properties = {}, required = [] } = jsonSchema;

    for (const [key, value] of Object.entries(properties))
      if (!required.includes(key)) properties[key] = { anyOf: [value as Schema, { type: 'null' }] };
  }
}

const schemaOf = (format: z.ZodType, title: string): object => ({
  title,
  ...z.toJSONSchema(format, { io: 'input', target: 'draft-7', override }),
});

/** By the name that each is served under. */
export const SCHEMAS = new Map([
  ['map.json', () => schemaOf(mapFormat, 'Lineclear map')],
  ['exercise.json', () => schemaOf(exerciseFormat, 'Lineclear exercise')],
  ['lesson.json', () => schemaOf(lessonFormat, 'Lineclear lesson')],
]);
