/** One length of the live diagram. Each signal, platform, box and train on it is a button that goes there. */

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
import { aspectInWords } from '../scene/signal-words.ts';
import type { Survey } from './survey.ts';
import { keyOf, nameOf, type Viewpoint } from './viewpoint.ts';

export interface Showing {
  layout: Layout;
  diagram: Diagram;
  survey: Survey;
  viewpoint: Viewpoint;
  onGo: (viewpoint: Viewpoint) => void;
}

type Props = Showing & { part: Rect; tile: number };

const LETTERED: LabelKind[] = ['signal', 'station', 'edge', 'scenery'];
/** Pixels. */
const SMALLEST_TYPE = 11;

const through = (paths: Point[][]): string =>
  paths.map((path) => `M${path.map(({ x, y }) => `${x.toFixed(2)} ${y.toFixed(2)}`).join('L')}`).join('');

export function DiagramStrip({ layout, diagram, survey, viewpoint, onGo, part, tile }: Props) {
  const isHere = ({ x }: Point) => x >= part.x && x < part.x + part.width;
  const pixels = (tiles: number) => `${tiles * tile}px`;
  const at = ({ x, y }: Point) => ({ left: pixels(x - part.x), top: pixels(y - part.y) });
  const goingTo = (there: Viewpoint) => ({
    type: 'button' as const,
    'aria-current': keyOf(there) === keyOf(viewpoint),
    onClick: () => onGo(there),
  });

  const rails = useMemo(() => railsOf(diagram), [diagram]);
  const lettering = useMemo(
    () =>
      diagram.labels
        .filter((label) => LETTERED.includes(label.kind) && isHere(centreOf(label)))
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
        <path class="plan-trains" d={through(survey.trains.map(({ trace }) => trace))} />
      </svg>
      {lettering}
      {diagram.platforms.map((face, index) => {
        const from = Math.max(face.x, part.x);
        const to = Math.min(face.x + face.width, part.x + part.width);
        if (to <= from || layout.stations[layout.platforms[index].station].yard) return null;

        const stand = { kind: 'platform', index } as const;
        const style = {
          ...at({ x: from, y: face.y }),
          width: pixels(to - from),
          height: pixels(face.height),
        };

        return (
          <button
            key={index}
            class="plan-platform"
            style={style}
            aria-label={`Stand on ${nameOf(layout, stand)}`}
            {...goingTo(stand)}
          >
            {layout.platforms[index].id}
          </button>
        );
      })}
      {diagram.labels
        .filter((label) => label.kind === 'box' && isHere(centreOf(label)))
        .map((label) => (
          <button
            key={label.index}
            class="plan-box"
            style={at(centreOf(label))}
            aria-label={`Stand by ${label.text}`}
            {...goingTo({ kind: 'box', index: label.index })}
          >
            {label.text}
          </button>
        ))}
      {diagram.signals.map((symbol, index) => {
        if (!isHere(centreOf(symbol))) return null;

        const signal = layout.signals[index];
        const aspect = survey.aspects[index];
        const words = `signal ${signal.id}: ${aspectInWords(signal, aspect)}`;
        const arm = armOf(signal);

        return (
          <button
            key={index}
            class="plan-signal"
            style={at(centreOf(symbol))}
            data-facing={symbol.facing}
            data-flashing={isFlashing(aspect)}
            aria-label={`Stand at ${words}`}
            title={words}
            {...goingTo({ kind: 'signal', index })}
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
      })}
      {survey.trains
        .filter(({ trace }) => isHere(trace[0]))
        .map(({ id, headcode, description, heading, trace }) => (
          <button
            key={id}
            class="plan-train"
            style={at(trace[0])}
            data-heading={heading}
            aria-label={`Follow ${headcode}`}
            title={description}
            {...goingTo({ kind: 'train', id })}
          >
            {headcode}
          </button>
        ))}
    </div>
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
