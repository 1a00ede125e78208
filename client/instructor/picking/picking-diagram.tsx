/** The whole railway in strips, on which any signal, points, track, block section, train or spot can be picked. */

import type { ComponentChildren } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import type { Chart } from '../../../shared/chart.ts';
import { centreOf, type Diagram } from '../../../shared/diagram/diagram.ts';
import type { Equipment } from '../../../shared/faults.ts';
import { placingOn, Plan, PlanSignal, PlanTrain, through, type Strip } from '../../lineside/plan.tsx';
import type { Survey } from '../../lineside/survey.ts';
import { traceOf } from '../../panel/hazard-marks.tsx';
import { aspectInWords } from '../../scene/signal-words.ts';
import { useSize } from '../../shell/use-size.ts';
import { keyOf, titleOf, type Picked } from './picked.ts';
import { clearOfTurnout, pathsOfTrack, pickOnSegment, pointOf } from './places.ts';
import { trimmedStrips } from './trimmed-strips.ts';
import './picking.css';

/** Pixels, as the diagram's style has them. */
const PADDING = 60;

interface Props {
  chart: Chart;
  diagram: Diagram;
  survey: Survey;
  /** What is marked as having failed. */
  failed: Equipment[];
  /** The IDs of the tracks that report a train, truly or not. */
  occupied?: string[];
  picked: Picked | undefined;
  onPick: (picked: Picked) => void;
  /** It is drawn small rather than cut up. */
  fewestStrips?: boolean;
  /** More for each strip: drawn along the rails, in tiles; and laid over it all. */
  under?: (strip: Strip) => ComponentChildren;
  over?: (strip: Strip) => ComponentChildren;
}

export function PickingDiagram(props: Props) {
  const frame = useRef<HTMLElement>(null);
  const size = useSize(frame);
  const fitted = useMemo(
    () =>
      size && size.width > PADDING
        ? trimmedStrips(props.diagram, { ...size, width: size.width - PADDING }, props.fewestStrips)
        : undefined,
    [props.diagram, size],
  );

  return (
    <section ref={frame} class="live-diagram picking" data-whole="true" aria-label="Diagram">
      {fitted?.strips.map((strip, index) => (
        <PickingStrip key={index} {...props} {...strip} tile={fitted.tile} />
      ))}
    </section>
  );
}

function PickingStrip(props: Props & Strip) {
  const { chart, diagram, survey, failed, picked, onPick, part, tile } = props;
  const { layout } = chart;
  const { isHere, at } = placingOn({ part, tile });
  const picking = (equipment: Equipment, name = titleOf(chart, { equipment })) => ({
    'aria-label': name,
    'aria-current': keyOf(equipment) === keyOf(picked?.equipment),
    onClick: () => onPick({ equipment }),
  });
  const placed = (all: Equipment[]) =>
    all.flatMap((equipment) => {
      const point = pointOf(chart, diagram, survey, equipment);

      return point && isHere(point) ? { equipment, style: at(point) } : [];
    });

  return (
    <Plan
      layout={layout}
      diagram={diagram}
      survey={survey}
      part={part}
      tile={tile}
      drawing={<Rails {...props} />}
    >
      {diagram.turnouts.map((point, turnout) => {
        const { id } = layout.points[layout.turnouts[turnout].points];

        return (
          isHere(point) && (
            <button
              key={turnout}
              class="plan-points"
              style={at(point)}
              title={`Points ${id}`}
              {...picking({ kind: 'points', id })}
            />
          )
        );
      })}
      {diagram.labels
        .filter((label) => label.kind === 'points' && isHere(centreOf(label)))
        .map((label, index) => (
          <span
            key={index}
            class="plan-label"
            data-kind="points"
            style={at(clearOfTurnout(diagram, centreOf(label)))}
            aria-hidden="true"
          >
            {label.text}
          </span>
        ))}
      {diagram.platforms.map((face, index) => {
        const { id, station } = layout.platforms[index];

        return (
          isHere(centreOf(face)) &&
          !layout.stations[station].yard && (
            <span
              key={index}
              class="plan-label"
              data-kind="platform"
              style={at(centreOf(face))}
              aria-hidden="true"
            >
              {id}
            </span>
          )
        );
      })}
      {placed(chart.sections.map(({ id }) => ({ kind: 'section', id }))).map(({ equipment, style }) => (
        <button key={keyOf(equipment)} class="plan-box" style={style} {...picking(equipment)}>
          Block
        </button>
      ))}
      {placed(layout.crossings.map(({ id }) => ({ kind: 'crossing', id }))).map(({ equipment, style }) => (
        <button key={keyOf(equipment)} class="plan-box" style={style} {...picking(equipment)}>
          Crossing
        </button>
      ))}
      {diagram.signals.map((symbol, index) => {
        const signal = layout.signals[index];
        const aspect = survey.aspects[index];

        return (
          isHere(centreOf(symbol)) && (
            <PlanSignal
              key={index}
              layout={layout}
              signal={signal}
              aspect={aspect}
              style={at(centreOf(symbol))}
              title={`Signal ${signal.id}: ${aspectInWords(signal, aspect)}`}
              {...picking({ kind: 'signal', id: signal.id })}
            />
          )
        );
      })}
      {survey.trains
        .filter(({ trace }) => isHere(trace[0]))
        .map((train) => (
          <PlanTrain
            key={train.id}
            train={train}
            style={at(train.trace[0])}
            {...picking({ kind: 'train', id: train.id }, `Train ${train.headcode}`)}
          />
        ))}
      {placed(failed).map(({ equipment, style }, index) => (
        <span key={index} class="plan-failed" style={style} data-kind={equipment.kind} aria-hidden="true">
          !
        </span>
      ))}
      {props.over?.(props)}
    </Plan>
  );
}

/** What is drawn along the rails. The list of equipment does for a keyboard what a click on them does. */
function Rails({
  chart: { layout },
  diagram,
  survey,
  occupied = [],
  picked,
  onPick,
  under,
  part,
  tile,
}: Props & Strip) {
  const { equipment, spot } = picked ?? {};
  const line = layout.lines.findIndex(({ id }) => id === spot?.line);

  function pick(segment: number, { clientX, currentTarget }: MouseEvent & { currentTarget: SVGElement }) {
    const x = part.x + (clientX - currentTarget.ownerSVGElement!.getBoundingClientRect().left) / tile;
    const there = pickOnSegment(layout, diagram, segment, x);

    if (there) onPick(there);
  }

  const reaches = useMemo(
    () =>
      diagram.paths.map((path, segment) => {
        const track = layout.tracks[layout.segments[segment].track]?.id as string | undefined;
        if (path[0].x > part.x + part.width || path[path.length - 1].x < part.x) return null;

        return (
          <path
            key={segment}
            class="plan-reach"
            data-track={track}
            d={through([path])}
            onClick={(event) => pick(segment, event)}
          >
            {track && <title>Track {track}</title>}
          </path>
        );
      }),
    [layout, diagram, part.x, part.width, tile, onPick],
  );

  return (
    <>
      {diagram.platforms.map((face, index) =>
        layout.stations[layout.platforms[index].station].yard ? null : (
          <rect key={index} class="plan-face" x={face.x} y={face.y} width={face.width} height={face.height} />
        ),
      )}
      {equipment?.kind === 'track' && (
        <path class="plan-picked" d={through(pathsOfTrack(layout, diagram, equipment.id))} />
      )}
      <path class="plan-occupied" d={through(occupied.flatMap((id) => pathsOfTrack(layout, diagram, id)))} />
      {spot && (
        <path
          class="plan-spot"
          d={through(
            [
              traceOf(layout, diagram, {
                id: '',
                kind: 'obstruction',
                line,
                from: spot.at,
                to: spot.at,
                speed: 0,
              }),
            ].filter((trace) => trace.length > 0),
          )}
        />
      )}
      {under?.({ part, tile })}
      {reaches}
      {survey.hazards.map((hazard) => (
        <path
          key={hazard.id}
          class="plan-hazard"
          d={through([traceOf(layout, diagram, hazard)])}
          onClick={() => onPick({ equipment: { kind: 'hazard', id: hazard.id } })}
        />
      ))}
    </>
  );
}
