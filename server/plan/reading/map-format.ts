/** The keys of `map.yaml`. `docs/maps.md` explains each; what one part says of another is checked afterwards. */

import { z } from 'zod';
import { CROSSING_KINDS } from '../../../shared/crossings.ts';
import { BLOCK_CONTROLS, BLOCK_WORKINGS } from '../../../shared/frames.ts';
import * as values from './values.ts';
import type { Written } from './written.ts';

const { aspects, at, choice, flag, lie, name, span, speed } = values;

const named = <Item extends z.ZodType>(item: Item) => z.record(name, item);

const point = z.array(values.tiles).length(2);

const line = z.strictObject({
  row: values.row.optional(),
  span,
  direction: choice(['right', 'left', 'both']).optional(),
  speed,
  tracks: named(span).optional(),
  speeds: z.record(z.string(), speed).optional(),
  restrictions: z.record(z.string(), speed).optional(),
  gradients: z.record(z.string(), values.gradient).optional(),
  siding: flag.optional(),
  permissive: flag.optional(),
  drawn: z.record(z.string(), point).optional(),
});

const points = z.strictObject({
  joins: z.array(at).length(2).describe('the two ends of the link, such as [up@2680, loop@2740]'),
  'turns-at': values.position.optional(),
  speed: speed.optional(),
  flyover: flag.optional(),
  requires: named(lie).optional(),
  'worked-by': choice(['box', 'ground-frame', 'siding-key']).optional(),
  drawn: z.array(point).optional(),
});

const signal = z.strictObject({
  at,
  facing: choice(['right', 'left']).optional(),
  type: choice(['main', 'auto', 'distant', 'shunt', 'limit-of-shunt']).optional(),
  aspects: aspects.optional(),
  'call-on': flag.optional(),
  shunt: flag.optional(),
  replacement: flag.optional(),
  'semi-automatic': flag.optional(),
  yellow: flag.optional(),
  aws: flag.optional(),
  ways: z.array(z.array(name)).optional(),
});

const tiploc = z.array(name).optional();

const edge = z.union([z.array(at), z.strictObject({ ends: z.array(at).describe('its line ends'), tiploc })]);

const station = z.strictObject({
  tiploc,
  yard: flag.optional(),
  platforms: named(values.stretch).describe('its platforms, such as { 1: up@2830..3080 }'),
});

const box = z.strictObject({
  name: name.optional(),
  span,
  lines: z.array(name).optional(),
  kind: choice(['panel', 'frame']).optional(),
  at: values.position.optional(),
  'switch-out': flag.optional(),
});

const remote = z.strictObject({ span, lines: z.array(name).optional() });

const controls = z.array(choice(BLOCK_CONTROLS));

const section = z.strictObject({
  between: z.array(name).length(2).describe('its two boxes, such as [north, south]'),
  working: choice(BLOCK_WORKINGS).optional(),
  controls: controls.optional(),
  clearing: values.overlap.optional(),
});

const route = z.strictObject({
  omit: flag.optional(),
  overlap: values.overlap.optional(),
  flank: named(lie).optional(),
  'flank-tracks': z.array(name).optional(),
  release: choice(['free', 'from-red', 'flashing']).optional(),
  'approach-locking': values.duration.optional(),
  indicator: values.indicator.optional(),
});

const crossing = z.strictObject({
  kind: choice(CROSSING_KINDS),
  at: values.position,
  lines: z.array(name).optional(),
});

const scenery = z.strictObject({
  kind: choice(['overbridge', 'underbridge', 'viaduct', 'tunnel', 'town', 'wood']),
  name: name.optional(),
  span,
});

const stock = z.strictObject({
  like: name.optional(),
  name: name.optional(),
  passenger: flag.optional(),
  length: values.trainLength.optional(),
  mass: values.mass.optional(),
  speed: speed.optional(),
  power: values.power.optional(),
  effort: values.effort.optional(),
  braking: values.braking.optional(),
});

const part = z.strictObject({
  map: values.path,
  join: named(name).optional(),
  at: values.position.optional(),
  row: values.row.optional(),
  reversed: flag.optional(),
  prefix: name.optional(),
  rename: named(name).optional(),
});

export const mapFormat = z.strictObject({
  lineclear: values.version,
  name,
  description: values.prose.optional(),
  practice: choice(['british', 'midland', 'indian']).optional(),
  overlap: values.overlap.optional(),
  'flank-protection': flag.optional(),
  aspects: aspects.optional(),
  'train-operated-release': flag.optional(),
  tpws: flag.optional(),
  lateness: values.duration.optional(),
  'dwell-lateness': values.duration.optional(),
  parts: named(part).optional(),
  lines: named(line).optional(),
  points: named(points).optional(),
  diamonds: z.array(z.array(at).length(2)).optional(),
  edges: named(edge).optional(),
  overruns: z.array(at).optional(),
  'catch-points': z.array(at).optional(),
  'hot-box-detectors': z.array(at).optional(),
  'remote-interlockings': named(remote).optional(),
  signals: named(signal).optional(),
  stations: named(station).optional(),
  boxes: named(box).optional(),
  'block-controls': controls.optional(),
  sections: z.array(section).optional(),
  crossings: named(crossing).optional(),
  routes: named(route).optional(),
  scenery: z.array(scenery).optional(),
  stock: named(stock).optional(),
});

export type WrittenMap = Written<typeof mapFormat>;
export type WrittenLine = Written<typeof line>;
export type WrittenSignal = Written<typeof signal>;
export type WrittenPart = Written<typeof part>;
