/** All that is lit on the mosaic at one moment, as plain data: when two are alike, there is nothing to draw. */

import type { Button } from '../../../shared/diagram/diagram.ts';
import type { Side } from '../../../shared/layout.ts';
import type { PointsIndication, SignalIndication } from '../../../shared/observed.ts';
import type { Panel } from './panel.ts';
import type { Places } from './places.ts';
import { trackLights, type TrackLight } from './track-lights.ts';

export interface Showing {
  /** These two are by segment. */
  track: TrackLight[];
  directions: (Side | '')[];
  signals: SignalIndication[];
  points: PointsIndication[];
  headcodes: string[];
  entrance: Button | undefined;
  exitsOffered: Button[];
  bookedSegments: number[];
  inspected: Places;
  obstacles: Places;
}

export function showingOn(panel: Panel): Showing {
  const { chart, observed } = panel.session;

  return {
    track: trackLights(chart.layout, observed),
    directions: Array.from(observed.segments, ({ locked }) => locked),
    signals: Array.from(observed.signals, ({ lamp, route, used, auto, collar, holding }) => {
      return { lamp, route, used, auto, collar, holding };
    }),
    points: Array.from(
      observed.points,
      ({ detected, called, key, locked, collar, crankHandleOut, secured }) => {
        return { detected, called, key, locked, collar, crankHandleOut, secured };
      },
    ),
    headcodes: Array.from(observed.berths, ({ headcode }) => headcode),
    entrance: panel.diagram.buttons.find((button) => button === panel.entrance.value),
    exitsOffered: panel.exitsOffered.value,
    bookedSegments: panel.bookedSegments(),
    inspected: panel.inspectedPlaces(),
    obstacles: panel.obstacles(),
  };
}
