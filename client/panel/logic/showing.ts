/** All that is lit on the mosaic at one moment, as plain data: when two are alike, there is nothing to draw. */

import { isShown, showsSegment, type Button } from '../../../shared/diagram/diagram.ts';
import type { Side } from '../../../shared/layout.ts';
import type { PointsIndication, SignalIndication } from '../../../shared/observed.ts';
import { linesideLamps, type LinesideLamps } from './lineside.ts';
import type { Panel } from './panel.ts';
import type { Places } from './places.ts';
import { slotLamp, type SlotLamp } from './slots.ts';
import { trackLights, type TrackLight } from './track-lights.ts';

export interface Showing {
  /** These two are by segment. */
  track: TrackLight[];
  directions: (Side | '')[];
  /** What lies outside the box's area is left out, so that its changes draw nothing. */
  signals: (SignalIndication | undefined)[];
  points: (Omit<PointsIndication, 'release'> | undefined)[];
  headcodes: string[];
  /** The berths that hold more than one description. */
  queues: number[];
  /** The exits with no signal whose buttons have collars on. */
  collars: number[];
  slots: { exit: number; lamp: SlotLamp }[];
  lineside: LinesideLamps;
  entrance: Button | undefined;
  exitsOffered: Button[];
  bookedSegments: number[];
  inspected: Places;
  obstacles: Places;
}

export function showingOn(panel: Panel): Showing {
  const { diagram } = panel;
  const { chart, observed } = panel.session;
  const berths = diagram.berths.map((berth, exit) =>
    isShown(diagram, berth) ? observed.berths[exit] : undefined,
  );

  return {
    track: trackLights(chart.layout, observed).map((light, at) =>
      light && showsSegment(diagram, at) ? light : '',
    ),
    directions: Array.from(observed.segments, ({ locked }, at) =>
      locked && showsSegment(diagram, at) ? locked : '',
    ),
    signals: Array.from(observed.signals, ({ lamp, route, used, auto, collar, holding }, at) =>
      isShown(diagram, diagram.signals[at]) ? { lamp, route, used, auto, collar, holding } : undefined,
    ),
    points: Array.from(
      observed.points,
      ({ detected, called, key, locked, collar, crankHandleOut, secured, release }, at) =>
        isShown(diagram, diagram.keys[at])
          ? { detected, called, key, locked, collar, crankHandleOut, secured, release }
          : undefined,
    ),
    headcodes: berths.map((berth) => berth?.headcode ?? ''),
    queues: [...berths.keys()].filter((exit) => berths[exit]?.queued),
    collars: [...berths.keys()].filter((exit) => berths[exit]?.collar),
    slots: diagram.buttons
      .filter(({ kind }) => kind === 'slot')
      .map(({ exit }) => ({ exit, lamp: slotLamp(observed, exit) })),
    lineside: linesideLamps(chart.layout, observed),
    entrance: panel.diagram.buttons.find((button) => button === panel.entrance.value),
    exitsOffered: panel.exitsOffered.value,
    bookedSegments: panel.bookedSegments(),
    inspected: panel.inspectedPlaces(),
    obstacles: panel.obstacles(),
  };
}
