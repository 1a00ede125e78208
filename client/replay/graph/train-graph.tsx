/** A time-distance graph, booked against actual. It knows nothing of replay, so that any page can show one. */

import type { ComponentChildren } from 'preact';
import type { Chart } from '../../../shared/chart.ts';
import { hoursAndMinutes } from '../../shell/wording.ts';
import { roundTimes } from '../round-times.ts';
import { extentOf, landmarkOf, type Fix, type Landmark, type Paths } from './paths.ts';
import './train-graph.css';

/** Pixels. */
const NAMES = { letter: 7.5, margin: 24, most: 148 };
const MARGIN = { top: 34, bottom: 14, side: 24 };
const LINE_OF_TEXT = 15;
const TIMES_APART = 70;
const LONGEST_NAME = 20;
/** Headcodes are written this far along their lines, by turns, so that those of neighbours keep apart. */
const LABELS_ALONG = [50, 95, 140];

export interface Scale {
  /** Seconds after the first midnight. */
  from: number;
  to: number;
  /** Of the plot, which has the names of places to its left. */
  width: number;
  height: number;
}

export const xOf = ({ from, to, width }: Scale, time: number): number =>
  MARGIN.side + ((time - from) / (to - from)) * (width - 2 * MARGIN.side);

const timeAtX = ({ from, to, width }: Scale, x: number): number =>
  from + ((x - MARGIN.side) / (width - 2 * MARGIN.side)) * (to - from);

interface Props {
  chart: Chart;
  booked: Paths;
  actual: Paths;
  scale: Scale;
  onTime?: (time: number) => void;
  /** Drawn over the plot. */
  children?: ComponentChildren;
}

type Plot = (fix: Fix) => { x: number; y: number };

export function TrainGraph({ chart, booked, actual, scale, onTime, children }: Props) {
  const { layout, timetable } = chart;
  const { from, to, width, height } = scale;
  const { from: top, to: bottom } = extentOf(layout);
  const yOf = (position: number) =>
    MARGIN.top + ((position - top) / (bottom - top)) * (height - MARGIN.top - MARGIN.bottom);
  const plot: Plot = ({ time, position }) => ({ x: xOf(scale, time), y: yOf(position) });
  const landmarks = landmarksOf(chart);
  const namesWidth = namesWidthOf(chart);
  const isShown = (path: Fix[] = []) =>
    path.length > 1 && path[0].time < to && path[path.length - 1].time > from;

  function onClick({ currentTarget, clientX }: MouseEvent & { currentTarget: Element }) {
    onTime?.(timeAtX(scale, clientX - currentTarget.getBoundingClientRect().left));
  }

  return (
    <div class="train-graph" style={{ width: namesWidth + width }}>
      <Names landmarks={landmarks} yOf={yOf} width={namesWidth} height={height} />
      <svg
        class="graph-plot"
        width={width}
        height={height}
        role="img"
        aria-label="Train graph"
        onClick={onClick}
      >
        {landmarks.map((it, index) => (
          <rect
            key={index}
            class="graph-place"
            y={yOf(it.from)}
            width={width}
            height={Math.max(1, yOf(it.to) - yOf(it.from))}
          />
        ))}
        {roundTimes(from, to, ((to - from) * TIMES_APART) / width).map((time) => (
          <g key={time} class="graph-time" transform={`translate(${xOf(scale, time)})`}>
            <line y1={MARGIN.top - 8} y2={height} />
            <text y={MARGIN.top - 15}>{hoursAndMinutes(time)}</text>
          </g>
        ))}
        {timetable.workings.map(
          ({ id, headcode }, working) =>
            (isShown(booked[working]) || isShown(actual[working])) && (
              <Working
                key={id}
                labelAlong={LABELS_ALONG[working % LABELS_ALONG.length]}
                headcode={headcode}
                booked={booked[working]}
                actual={actual[working] ?? []}
                plot={plot}
              />
            ),
        )}
        {children}
      </svg>
    </div>
  );
}

/** Pixels: room for the name of every place. */
export const leastHeightOf = ({ layout }: Chart): number =>
  MARGIN.top + MARGIN.bottom + LINE_OF_TEXT * (layout.edges.length + layout.stations.length);

/** Pixels: no more than the names of places need, which leaves the rest to the plot. */
export function namesWidthOf(chart: Chart): number {
  const longest = Math.max(0, ...landmarksOf(chart).map(({ name }) => name.length));

  return Math.min(NAMES.most, Math.ceil(NAMES.margin + NAMES.letter * longest));
}

function landmarksOf({ layout }: Chart): Landmark[] {
  return [
    ...layout.edges.map((_, index) => landmarkOf(layout, { kind: 'edge', index })),
    ...layout.stations.map((_, index) => landmarkOf(layout, { kind: 'station', index })),
  ].sort((one, other) => one.from + one.to - other.from - other.to);
}

/** Names that would overlap are moved apart, each with a line to its place. */
function Names({
  landmarks,
  yOf,
  width,
  height,
}: {
  landmarks: Landmark[];
  yOf: (position: number) => number;
  width: number;
  height: number;
}) {
  const places = landmarks.map(({ from, to }) => yOf((from + to) / 2));
  const rows = [...places];

  for (let row = 1; row < rows.length; row++) rows[row] = Math.max(rows[row], rows[row - 1] + LINE_OF_TEXT);
  for (let row = rows.length - 1; row >= 0; row--)
    rows[row] = Math.min(rows[row], (rows[row + 1] ?? height + LINE_OF_TEXT / 2) - LINE_OF_TEXT);

  return (
    <svg class="graph-names" width={width} height={height} aria-hidden="true">
      {landmarks.map(({ name }, index) => (
        <g key={index}>
          <text x={width - 16} y={rows[index]}>
            {name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name}
          </text>
          <line x1={width - 12} y1={rows[index]} x2={width} y2={places[index]} />
        </g>
      ))}
    </svg>
  );
}

interface WorkingProps {
  headcode: string;
  booked: Fix[];
  actual: Fix[];
  plot: Plot;
  labelAlong: number;
}

function Working({ headcode, booked, actual, plot, labelAlong }: WorkingProps) {
  const pointsOf = (path: Fix[]) =>
    path
      .map(plot)
      .map(({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`)
      .join(' ');
  const named = (actual.length > 1 ? actual : booked).map(plot);
  const course = booked.length > 1 ? booked : actual;
  const heading = course[course.length - 1].position >= course[0].position ? 'right' : 'left';

  return (
    <g class="graph-working" data-heading={heading}>
      <title>{headcode}</title>
      <polyline class="graph-booked" points={pointsOf(booked)} />
      <polyline class="graph-actual" points={pointsOf(actual)} />
      <polyline class="graph-reach" points={pointsOf(actual.length > 1 ? actual : booked)} />
      <text transform={labelOn(named, labelAlong)} y={-5}>
        {headcode}
      </text>
    </g>
  );
}

/** Lays a label along a line, where that is first well away from the place that it starts at. */
function labelOn(points: { x: number; y: number }[], wanted: number): string {
  const along = Math.min(wanted, Math.max(...points.map(({ y }) => Math.abs(y - points[0].y))) / 2);
  const away = points.findIndex(({ y }) => Math.abs(y - points[0].y) >= along);

  // A line too short to lie along has its label at its start, though never up among the times.
  if (along < LINE_OF_TEXT)
    return `translate(${points[0].x} ${Math.max(points[0].y, MARGIN.top + LINE_OF_TEXT)})`;

  const [before, after] = [points[away - 1], points[away]];
  const share = (along - Math.abs(before.y - points[0].y)) / Math.abs(after.y - before.y);
  const [across, down] = [after.x - before.x, after.y - before.y];

  return `translate(${before.x + share * across} ${before.y + share * down}) rotate(${(Math.atan2(down, across) * 180) / Math.PI})`;
}
