/** What is used of a TS2 file. A field that is missing or odd gets a default; a record that is no use is listed. */

import { z } from 'zod';
import { printable } from '../../plan/reading/wording.ts';
import { ImportError, type Report } from '../report.ts';

const MOST = {
  trackItems: 10_000,
  routes: 5000,
  services: 10_000,
  trains: 10_000,
  trainTypes: 1000,
  signalTypes: 1000,
  signalAspects: 1000,
};
const MOST_IN_A_LIST = 200;
const LONGEST_TEXT = 2000;
const FURTHEST = 1_000_000;

const scalar = z.union([z.string(), z.number()]);
const id = scalar.transform((it) => printable(String(it), LONGEST_TEXT).trim());
const text = id.catch('');
const number = (least: number, most: number) =>
  scalar.transform(Number).pipe(z.number().min(least).max(most));
const amount = number(0, FURTHEST).catch(0);
const coordinate = number(-FURTHEST, FURTHEST).catch(0);
const flag = z
  .unknown()
  .optional()
  .transform((it) => it === true || /^(?:1|true)$/i.test(scalar.catch('').parse(it).toString()));
const list = <Item extends z.ZodType>(item: Item) =>
  z.preprocess((it) => it ?? [], z.array(z.unknown()).max(MOST_IN_A_LIST).pipe(z.array(item)));

/** Seconds from midnight, or null. */
const time = text.transform((it) => {
  const [, hours, minutes, seconds = 0] = /^(\d\d?):([0-5]\d)(?::([0-5]\d))?$/.exec(it) ?? [];

  return hours === undefined ? null : Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
});

const item = z.object({
  __type__: id,
  tiId: text,
  name: text,
  previousTiId: text,
  nextTiId: text,
  reverseTiId: text,
  conflictTiId: text,
  pairedTiId: text,
  placeCode: text,
  trackCode: text,
  signalType: text,
  /** A signal that is drawn facing left. */
  reverse: flag,
  realLength: amount,
  maxSpeed: amount,
  /** On points, all but `x` and `y` are the tips of the toe and legs, from the middle. */
  x: coordinate,
  y: coordinate,
  xf: coordinate,
  yf: coordinate,
  xn: coordinate,
  yn: coordinate,
  xr: coordinate,
  yr: coordinate,
});

const route = z.object({
  id: text,
  beginSignal: id,
  endSignal: id,
  directions: z.record(z.string(), flag).catch({}),
  initialState: amount,
});

const service = z.object({
  serviceCode: text,
  plannedTrainType: text,
  lines: list(
    z.object({
      placeCode: text,
      trackCode: text,
      mustStop: flag,
      scheduledArrivalTime: time,
      scheduledDepartureTime: time,
    }),
  ),
  postActions: list(z.object({ actionCode: text, actionParam: text })),
});

const train = z.object({
  trainId: text,
  serviceCode: text,
  trainTypeCode: text,
  appearTime: time,
  initialSpeed: amount,
  trainHead: z.object({ trackItem: id, previousTI: text }),
});

const trainType = z.object({
  code: text,
  description: text,
  length: amount,
  maxSpeed: amount,
  stdAccel: amount,
  stdBraking: amount,
  emergBraking: amount,
});

const signalType = z.object({
  name: text,
  states: list(
    z.object({
      aspectName: text,
      conditions: z
        .object({ NEXT_SIGNAL_ASPECTS: list(text), ROUTES_SET: list(text).optional() })
        .catch({ NEXT_SIGNAL_ASPECTS: [] }),
    }),
  ),
});

/** Each action is where (0 at once, 1 at this signal, 2 at the next) and a speed. */
const signalAspect = z.object({ name: text, lineStyle: amount, actions: list(list(amount)) });

const options = z.object({ title: text, description: text, currentTime: time, defaultMaxSpeed: amount });

export type Item = z.output<typeof item>;
export type Ts2Route = z.output<typeof route>;
export type Service = z.output<typeof service>;
export type Train = z.output<typeof train>;
export type TrainType = z.output<typeof trainType>;
export type Simulation = ReturnType<typeof readSimulation>;

const fieldsOf = (it: unknown): Record<string, unknown> =>
  typeof it === 'object' && it !== null ? (it as Record<string, unknown>) : {};

export function readSimulation(json: unknown, { skipped }: Report) {
  const file = { ...fieldsOf(fieldsOf(json).signalLibrary), ...fieldsOf(json) };

  if (Object.keys(fieldsOf(file.trackItems)).length === 0)
    throw new ImportError('It is not a TS2 simulation: it has no trackItems.');
  for (const [name, most] of Object.entries(MOST))
    if (Object.keys(fieldsOf(file[name])).length > most)
      throw new ImportError(`It has more than ${most} ${name}.`);

  /** They may be in a list or by key. Each is given its ID, if it lacks one. */
  function records<Key extends string, It extends Record<Key, string>>(
    name: keyof typeof MOST,
    format: z.ZodType<It>,
    key: Key,
  ): Map<string, It> {
    const isList = Array.isArray(file[name]);
    const all = new Map<string, It>();

    for (const [at, written] of Object.entries(fieldsOf(file[name]))) {
      const { data, error } = format.safeParse(written);
      const own = (isList && data?.[key]) || text.parse(at);
      const field = error?.issues[0].path.join('.');

      if (data) all.set(all.has(own) ? `${own} (${at})` : own, { ...data, [key]: own });
      else
        skipped.push({
          what: `Entry ${printable(at, 40)} of ${name}`,
          why: field ? `Its ${field} is missing, too long or of the wrong kind.` : 'It is not an object.',
        });
    }

    return all;
  }

  return {
    options: options.parse(fieldsOf(file.options)),
    items: records('trackItems', item, 'tiId'),
    routes: records('routes', route, 'id'),
    services: records('services', service, 'serviceCode'),
    trains: records('trains', train, 'trainId'),
    trainTypes: records('trainTypes', trainType, 'code'),
    signalTypes: records('signalTypes', signalType, 'name'),
    signalAspects: records('signalAspects', signalAspect, 'name'),
  };
}
