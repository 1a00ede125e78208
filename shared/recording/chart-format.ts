/**
 * What a chart from a file must be before a view is given it: every index points at something, and every figure that
 * a view might loop over is bounded. A field that is added to the chart needs a default here, for older recordings.
 */

import { z } from 'zod';
import { FURTHEST_TILE } from '../diagram/diagram.ts';
import { NONE } from '../layout.ts';
import { SECONDS_PER_DAY } from '../units.ts';

/** Whatever a map may say fits well within these. */
export const FARTHEST = 2_100_000;
const FASTEST = 200;
const LONGEST_TRAIN = 25_000;
const LATEST = 60 * SECONDS_PER_DAY;

const record = z.looseObject;
const list = z.array;
const text = z.string();
const flag = z.boolean();
const between = (least: number, most: number) => z.number().min(least).max(most);
const position = between(-FARTHEST, FARTHEST);
const length = between(0, 2 * FARTHEST);
const speed = between(0, FASTEST);
const row = between(-1000, 1000);
const tile = between(-FURTHEST_TILE, FURTHEST_TILE);
const positive = z.number().positive();
const time = between(0, LATEST);
const side = z.enum(['left', 'right']);
const lie = z.enum(['N', 'R']);

/** How many there are of each thing that an index can point at. */
export type Counts = (things: string) => number;

function indexes(count: Counts) {
  return {
    one: (things: string) => z.int().min(0).lt(count(things)),
    maybe: (things: string) => z.int().min(NONE).lt(count(things)),
    some: (things: string, least = 0) => list(z.int().min(0).lt(count(things))).min(least),
  };
}

function trackworkFormat(count: Counts) {
  const { one, maybe, some } = indexes(count);
  const course = one('courses');
  const turnout = { points: one('points'), turnout: one('turnouts') };
  const spot = record({ segment: one('segments'), offset: position });
  const end = z.discriminatedUnion('kind', [
    record({ kind: z.literal('plain'), next: course }),
    record({ kind: z.literal('facing'), ...turnout, normal: course, reverse: course }),
    record({ kind: z.literal('trailing'), ...turnout, lie, next: course }),
    record({ kind: z.literal('edge'), edge: one('edges') }),
    record({ kind: z.enum(['buffer', 'overrun']) }),
  ]);

  return {
    lines: list(
      record({
        id: text,
        name: text,
        row,
        from: position,
        to: position,
        direction: side.or(z.literal('both')),
      }),
    ).min(1),
    segments: list(
      record({
        line: one('lines'),
        link: flag,
        from: position,
        to: position,
        fromRow: row,
        toRow: row,
        length,
        track: maybe('tracks'),
        speed,
        limit: speed,
        gradient: between(-1, 1),
      }),
    ).min(1),
    ends: list(end).length(count('courses')),
    tracks: list(record({ id: text, segments: some('segments') })),
    turnouts: list(
      record({ points: one('points'), toe: course, normal: course, reverse: course, clearance: length }),
    ),
    points: list(
      record({
        id: text,
        box: one('boxes'),
        turnouts: some('turnouts', 1),
        tracks: some('tracks'),
        speed,
        workedBy: z.enum(['box', 'ground-frame', 'siding-key']).default('box'),
      }),
    ),
    diamonds: list(record({ roads: z.tuple([spot, spot]), clearance: length })),
    drawing: list(list(record({ x: tile, y: tile })).min(2))
      .length(count('segments'))
      .optional(),
  };
}

function linesideFormat(count: Counts) {
  const { one, maybe, some } = indexes(count);
  const course = one('courses');
  const byCourse = <Item extends z.ZodType>(item: Item) => list(item).length(count('courses'));
  const span = { from: position, to: position };
  const marker = record({ kind: text, course, offset: position, signal: maybe('signals').optional() });

  return {
    signalAt: byCourse(maybe('signals')),
    exitAt: byCourse(maybe('exits')),
    markersOn: byCourse(list(marker)),
    signals: list(
      record({
        id: text,
        type: text,
        aspects: z.int().min(1).max(4),
        box: one('boxes'),
        course,
        line: one('lines'),
        position,
        facing: side,
      }),
    ),
    exits: list(record({ id: text, kind: text, course, signal: maybe('signals') })),
    edges: list(record({ name: text, entries: some('courses') })),
    stations: list(record({ name: text, platforms: some('platforms', 1) })),
    platforms: list(
      record({
        id: text,
        station: one('stations'),
        line: one('lines'),
        ...span,
        marks: list(record({ course, offset: position })),
      }),
    ),
    boxes: list(record({ id: text, name: text, kind: text, position })).min(1),
    crossings: list(
      record({
        id: text,
        kind: text,
        box: one('boxes'),
        position,
        spots: list(record({ segment: one('segments'), offset: position })).min(1),
      }),
    ).default([]),
    remotes: list(
      record({
        id: text,
        box: one('boxes'),
        signals: some('signals', 1),
        points: some('points'),
        tracks: some('tracks'),
      }),
    ).default([]),
    scenery: list(record({ kind: text, name: text, ...span })),
  };
}

function framesFormat(count: Counts) {
  const { one, maybe, some } = indexes(count);
  const lever = record({
    box: one('boxes'),
    number: z.int().min(1).max(count('levers')),
    kind: text,
    plate: text,
    signal: maybe('signals'),
    route: maybe('routes'),
    points: maybe('points'),
    crossing: maybe('crossings').default(NONE),
    needs: list(record({ lever: one('levers'), lie })),
    holds: some('levers'),
  });
  const end = record({
    box: one('boxes'),
    line: maybe('lines'),
    sectionSignals: some('signals'),
    home: maybe('signals'),
    distant: maybe('signals'),
    berth: maybe('tracks'),
    courses: some('courses'),
    acceptance: maybe('routes'),
    through: maybe('sectionEnds'),
  });

  return {
    levers: list(lever),
    sections: list(record({ id: text, working: text, controls: list(text), clearing: length })),
    sectionEnds: list(end).length(2 * count('sections')),
  };
}

function timetableFormat(count: Counts) {
  const { one, maybe, some } = indexes(count);
  const call = record({
    place: z.discriminatedUnion('kind', [
      record({ kind: z.literal('edge'), index: one('edges') }),
      record({ kind: z.literal('station'), index: one('stations') }),
    ]),
    platform: maybe('platforms'),
    line: maybe('lines'),
    stops: flag,
    arrive: time.nullable(),
    depart: time.nullable(),
  });

  return record({
    start: time,
    stock: list(
      record({
        id: text,
        name: text,
        form: text,
        parts: some('stock'),
        length: between(1, LONGEST_TRAIN),
        mass: positive,
        maxSpeed: speed,
        braking: positive,
      }),
    ),
    workings: list(
      record({
        id: text,
        headcode: text,
        stock: one('stock'),
        calls: list(call).min(2),
        forms: list(record({ working: one('workings'), stock: one('stock') })),
        formedFrom: some('workings'),
      }),
    ),
  });
}

export function chartFormat(count: Counts) {
  const { one, maybe, some } = indexes(count);

  return record({
    layout: record({
      name: text,
      description: text,
      practice: text,
      overlap: length,
      ...trackworkFormat(count),
      ...linesideFormat(count),
    }),
    routes: list(
      record({
        id: text,
        entrance: maybe('signals'),
        exit: one('exits'),
        class: text,
        courses: some('courses'),
      }),
    ),
    ...framesFormat(count),
    timetable: timetableFormat(count),
    bookedPaths: list(some('routes')).length(count('workings')),
  });
}
