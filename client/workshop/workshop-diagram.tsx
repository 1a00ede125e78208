/** The railway at rest, with its track circuits in colour and a flag on whatever is at fault. */

import { segmentOf } from '../../shared/courses.ts';
import { centreOf, type Point } from '../../shared/diagram/diagram.ts';
import { lengthAlong, pointAlong } from '../../shared/diagram/paths.ts';
import type { Drawing, Finding } from '../../shared/workshop.ts';
import type { Picked } from '../instructor/picking/picked.ts';
import { PickingDiagram } from '../instructor/picking/picking-diagram.tsx';
import { pointOf } from '../instructor/picking/places.ts';
import { placingOn, through, type Strip } from '../lineside/plan.tsx';
import type { Survey } from '../lineside/survey.ts';
import type { Thing } from './outline.ts';

const TRACK_COLOURS = [0, 1, 2, 3];

export interface Flag {
  thing: Thing;
  finding: Finding;
  severity: 'error' | 'warning';
}

interface Props {
  drawing: Drawing;
  flags: Flag[];
  /** Routes, by their index in the chart. */
  lit: number[];
  chosen: Thing | undefined;
  onChoose: (thing: Thing) => void;
  onFlag: (finding: Finding) => void;
}

export function WorkshopDiagram({ drawing, flags, lit, chosen, onChoose, onFlag }: Props) {
  const { chart, diagram } = drawing;
  const { layout } = chart;
  const routes = lit.map((route) => chart.routes[route]);
  const survey: Survey = {
    aspects: layout.signals.map(({ type }, signal) => {
      if (routes.some(({ entrance }) => entrance === signal))
        return type === 'shunt' ? 'position-light' : 'yellow';

      return type === 'distant' ? 'yellow' : 'red';
    }),
    trains: [],
    routed: [],
    gaps: [],
    hazards: [],
  };
  const routed = routes.flatMap(({ courses }) => courses.map((course) => diagram.paths[segmentOf(course)]));
  const placed = flags.flatMap((flag) => {
    const point = placeOf(drawing, survey, flag.thing);

    return point ? { ...flag, point } : [];
  });

  function pick({ equipment, spot }: Picked) {
    const thing = equipment && 'id' in equipment && equipmentOf(equipment);

    if (thing) onChoose(thing);
    else if (spot) onChoose({ kind: 'line', id: spot.line });
  }

  function under({ part }: Strip) {
    const isNear = (path: Point[]) =>
      path.some(({ x }) => x >= part.x) && path.some(({ x }) => x <= part.x + part.width);
    const pathsIn = (colour: number) =>
      diagram.paths.filter(
        (path, segment) => diagram.colours[layout.segments[segment].track] === colour && isNear(path),
      );

    return (
      <>
        {chosen?.kind === 'line' && <path class="plan-picked" d={through(pathsOfLine(drawing, chosen.id))} />}
        {TRACK_COLOURS.map((colour) => (
          <path key={colour} class="workshop-track" data-colour={colour} d={through(pathsIn(colour))} />
        ))}
        <path class="workshop-route" d={through(routed)} />
      </>
    );
  }

  function over(strip: Strip) {
    const { isHere, at } = placingOn(strip);

    return (
      <>
        {diagram.labels
          .filter((label) => label.kind === 'track' && isHere(centreOf(label)))
          .map((label, index) => (
            <span
              key={index}
              class="plan-label"
              data-kind="track"
              style={at(centreOf(label))}
              aria-hidden="true"
            >
              {label.text}
            </span>
          ))}
        {diagram.platforms.map((face, index) => {
          const { id, station } = layout.platforms[index];
          const { name } = layout.stations[station];

          return (
            isHere(centreOf(face)) && (
              <button
                key={`platform ${index}`}
                class="workshop-platform"
                style={at(centreOf(face))}
                aria-label={`Platform ${id} at ${name}`}
                onClick={() => onChoose({ kind: 'station', id: name })}
              >
                {id}
              </button>
            )
          );
        })}
        {placed
          .filter(({ point }) => isHere(point))
          .map(({ point, finding, severity }, index) => (
            <button
              key={`flag ${index}`}
              class="workshop-flag"
              data-severity={severity}
              style={at(point)}
              title={finding.message}
              aria-label={`${severity === 'error' ? 'Error' : 'Warning'} on line ${finding.line}`}
              onClick={() => onFlag(finding)}
            >
              {severity === 'error' ? '×' : '!'}
            </button>
          ))}
      </>
    );
  }

  const equipment = chosen && equipmentOf(chosen);

  return (
    <PickingDiagram
      {...{ chart, diagram, survey, under, over }}
      fewestStrips
      failed={[]}
      picked={{ equipment }}
      onPick={pick}
    />
  );
}

const equipmentOf = ({ kind, id }: { kind: string; id: string }) =>
  kind === 'signal' || kind === 'points' || kind === 'track' || kind === 'crossing'
    ? ({ kind, id } as const)
    : undefined;

const pathsOfLine = ({ chart: { layout }, diagram }: Drawing, id: string): Point[][] =>
  diagram.paths.filter((_, segment) => {
    const { line, link } = layout.segments[segment];

    return !link && layout.lines[line].id === id;
  });

/** Undefined for what was not in the last text that could be drawn. */
function placeOf(drawing: Drawing, survey: Survey, thing: Thing): Point | undefined {
  const { chart, diagram } = drawing;
  const { layout } = chart;
  const equipment = equipmentOf(thing);
  const centre = (rect: Parameters<typeof centreOf>[0] | undefined) => rect && centreOf(rect);

  switch (thing.kind) {
    case 'line': {
      const [path] = pathsOfLine(drawing, thing.id).sort(
        (one, other) => lengthAlong(other) - lengthAlong(one),
      );

      return path && pointAlong(path, lengthAlong(path) / 2);
    }
    case 'station':
      return centre(
        diagram.platforms[layout.stations.find(({ name }) => name === thing.id)?.platforms[0] ?? -1],
      );
    case 'route':
      return centre(diagram.signals[chart.routes.find(({ id }) => id === thing.id)?.entrance ?? -1]);
    case 'edge':
      return centre(
        diagram.labels.find(({ kind, index }) => kind === 'edge' && layout.edges[index]?.name === thing.id),
      );
    default:
      return equipment && pointOf(chart, diagram, survey, equipment);
  }
}
