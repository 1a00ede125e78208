/** One length of the diagram as a drawing, and the symbols that are laid on it as buttons. */

import type { ComponentChildren } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Aspect } from '../../shared/aspects.ts';
import {
  centreOf,
  type Diagram,
  type LabelKind,
  type Point,
  type Rect,
} from '../../shared/diagram/diagram.ts';
import type { Layout, Signal } from '../../shared/layout.ts';
import { HazardMarks } from '../panel/hazard-marks.tsx';
import { armOf, dropsItsArms } from '../scene/semaphore-face.ts';
import { isFlashing, type LampColour } from '../scene/signal-face.ts';
import type { Survey, TrainOnPlan } from './survey.ts';
import './live-diagram.css';

/** The part of the diagram that is shown, and the pixels to a tile. */
export interface Strip {
  part: Rect;
  tile: number;
}

const LETTERED: LabelKind[] = ['signal', 'station', 'edge', 'scenery'];
/** Pixels. */
const SMALLEST_TYPE = 11;

export const through = (paths: Point[][]): string =>
  paths.map((path) => `M${path.map(({ x, y }) => `${x.toFixed(2)} ${y.toFixed(2)}`).join('L')}`).join('');

export function placingOn({ part, tile }: Strip) {
  const pixels = (tiles: number) => `${tiles * tile}px`;

  return {
    pixels,
    isHere: ({ x }: Point) => x >= part.x && x < part.x + part.width,
    at: ({ x, y }: Point) => ({ left: pixels(x - part.x), top: pixels(y - part.y) }),
  };
}

interface PlanProps extends Strip {
  layout: Layout;
  diagram: Diagram;
  survey: Survey;
  /** More to draw, in tiles, over the rails and under the trains. */
  drawing?: ComponentChildren;
  children: ComponentChildren;
}

export function Plan({ layout, diagram, survey, part, tile, drawing, children }: PlanProps) {
  const { isHere, pixels, at } = placingOn({ part, tile });
  const rails = useMemo(() => railsOf(diagram), [diagram]);
  const lettering = useMemo(
    () =>
      diagram.labels
        .filter((label) => LETTERED.includes(label.kind))
        // A signal's number goes with it where the two fall either side of a strip's end.
        .filter((label) => isHere(centreOf(label.kind === 'signal' ? diagram.signals[label.index] : label)))
        .map((label, index) => (
          <span
            key={index}
            class="plan-label"
            data-kind={label.kind}
            aria-hidden="true"
            style={{ ...at(centreOf(label)), fontSize: pixels(Math.max(label.height, SMALLEST_TYPE / tile)) }}
          >
            {label.text}
          </span>
        )),
    [diagram, part.x, part.width, tile],
  );

  return (
    <div class="plan" style={{ width: pixels(part.width), height: pixels(part.height), fontSize: pixels(1) }}>
      <svg viewBox={`${part.x} ${part.y} ${part.width} ${part.height}`} aria-hidden="true">
        {diagram.structures.map(({ x, y, width, height }, index) => (
          <rect key={index} class="plan-structure" x={x} y={y} width={width} height={height} />
        ))}
        <path class="plan-rails" d={rails} />
        <path class="plan-gaps" d={through(survey.gaps)} />
        <path class="plan-routes" d={through(survey.routed)} />
        <HazardMarks layout={layout} diagram={diagram} hazards={survey.hazards} />
        {drawing}
        <path class="plan-trains" d={through(survey.trains.map(({ trace }) => trace))} />
      </svg>
      {lettering}
      {children}
    </div>
  );
}

interface Pressable {
  style: { left: string; top: string };
  title?: string;
  'aria-label': string;
  'aria-current': boolean;
  onClick: () => void;
}

interface SignalProps extends Pressable {
  layout: Layout;
  signal: Signal;
  aspect: Aspect;
}

export function PlanSignal({ layout, signal, aspect, ...button }: SignalProps) {
  const arm = armOf(signal);

  return (
    <button
      type="button"
      class="plan-signal"
      data-facing={signal.facing}
      data-flashing={isFlashing(aspect)}
      {...button}
    >
      {arm ? (
        <b data-arm={arm} data-aspect={aspect} data-drops={dropsItsArms(layout)} />
      ) : (
        <span>
          {lampsOf(signal, aspect).map((lamp, slot) => (
            <i key={slot} data-lamp={lamp} />
          ))}
        </span>
      )}
    </button>
  );
}

export function PlanTrain({ train, ...button }: Pressable & { train: TrainOnPlan }) {
  return (
    <button
      type="button"
      class="plan-train"
      data-heading={train.heading}
      title={train.description}
      {...button}
    >
      {train.headcode}
    </button>
  );
}

function railsOf({ paths, ends }: Diagram): string {
  const stops = ends.filter(({ kind }) => kind !== 'edge');

  return through([...paths, ...stops.map(({ x, y }) => [-0.3, 0.3].map((down) => ({ x, y: y + down })))]);
}

/** The lamps that are lit, from the post outwards. */
function lampsOf({ type, yellow }: Signal, aspect: Aspect): (LampColour | 'dark')[] {
  switch (aspect) {
    case 'dark':
    case 'green':
      return [aspect];
    case 'red':
      return type === 'shunt' ? [yellow ? 'yellow' : 'red', 'white'] : ['red'];
    case 'position-light':
      return type === 'shunt' ? ['white', 'white'] : ['red', 'white', 'white'];
    case 'yellow':
    case 'flashing-yellow':
      return ['yellow'];
    case 'double-yellow':
    case 'flashing-double-yellow':
      return ['yellow', 'yellow'];
  }
}
