/** The railway with its posts on it: each box under the lines that it works, and each train where it is described. */

import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { Chart } from '../../shared/chart.ts';
import { headingOf, segmentOf } from '../../shared/courses.ts';
import { boundsOf, centreOf, type Diagram, type Point } from '../../shared/diagram/diagram.ts';
import { drawDiagram } from '../../shared/diagram/draw-diagram.ts';
import { ROW_PITCH } from '../../shared/diagram/sheet.ts';
import { NONE, type Layout } from '../../shared/layout.ts';
import type { Post } from '../../shared/posts.ts';
import { svgBounds } from '../../shared/diagram/diagram-svg.ts';
import { HolderTag, holderWords } from './holder-tag.tsx';
import { Icon } from './icon.tsx';
import type { PostOnOffer, TrainOnOffer } from './posts.ts';
import { placeOn, RailwayPicture } from './railway-picture.tsx';
import { useSize } from './use-size.ts';

/** A railway that would be squeezed more than this scrolls instead. */
const LEAST_PIXELS_PER_TILE = 4;
/** So that trains on neighbouring lines do not cover each other. */
const LEAST_PIXELS_PER_ROW = 28;
/** Pixels. Under a taller picture than this the boxes would be out of sight, so they go above it. */
const TALL = 400;
/** Pixels: about what a box's mark takes up, for its icon and holder and for each letter of its name. */
const MARK = { fixed: 135, letter: 7.5 };

/** Pixels to either side of the picture, as the style sheet has it. */
const MARGIN = 28;
/** The share of the window by which a button scrolls it. */
const PAGE = 0.8;

const scrolling = (): ScrollBehavior =>
  matchMedia('(prefers-reduced-motion: reduce)').matches ? 'instant' : 'smooth';
const WAYS = [
  { way: -1, label: 'Scroll the diagram left', icon: 'step-back' },
  { way: 1, label: 'Scroll the diagram right', icon: 'step-on' },
] as const;

interface Props {
  chart: Chart;
  /** As in the layout. */
  boxes: PostOnOffer[];
  trains: TrainOnOffer[];
  onTake: (post: Post) => void;
}

export function PostDiagram({ chart: { layout }, boxes, trains, onTake }: Props) {
  const diagram = useMemo(() => drawDiagram(layout), [layout]);
  const frame = useRef<HTMLDivElement>(null);
  const sheet = useRef<HTMLDivElement>(null);
  const [shownWidth = 0, width = 0] = [useSize(frame)?.width, useSize(sheet)?.width];
  const bounds = useMemo(() => svgBounds(diagram), [diagram]);
  const middles = useMemo(
    () => layout.boxes.map((_, box) => middleOfBox(layout, diagram, box)),
    [layout, diagram],
  );
  const marks = middles.map(({ x }, box) => {
    const half = (MARK.fixed + MARK.letter * layout.boxes[box].name.length) / 2;
    const wanted = ((x - bounds.x) / bounds.width) * (width - 2 * MARGIN);

    return { middle: Math.max(half - MARGIN, Math.min(width - MARGIN - half, wanted)), width: 2 * half };
  });
  const tiers = tiersOf(marks);
  const leastHeight = (bounds.height / ROW_PITCH) * LEAST_PIXELS_PER_ROW;
  const room = {
    '--least-width': `${bounds.width * LEAST_PIXELS_PER_TILE}px`,
    '--least-height': `${leastHeight}px`,
    '--tiers': width > 0 ? Math.max(...tiers) + 1 : 1,
  };

  // Where it has to scroll, it starts at the middle, as a railway's interest usually does.
  useLayoutEffect(
    () => frame.current?.scrollTo((frame.current.scrollWidth - frame.current.clientWidth) / 2, 0),
    [],
  );

  const taking = ({ post, title, holder, closed }: PostOnOffer) => ({
    'aria-label': `${title}: ${holderWords(holder)}, on the diagram`,
    'aria-current': holder?.isMe,
    disabled: closed,
    onClick: () => onTake(post),
  });

  return (
    <div ref={frame} class="post-diagram">
      <div ref={sheet} class="post-diagram-sheet" style={room} data-tall={leastHeight > TALL}>
        <RailwayPicture layout={layout} diagram={diagram}>
          {boxes.map((box, index) => (
            <button
              key={box.post.id}
              class="box-mark"
              style={{ left: `${marks[index].middle}px`, '--tier': tiers[index] }}
              {...taking(box)}
            >
              <Icon name="box" size={18} />
              {box.title} <HolderTag holder={box.holder} />
            </button>
          ))}
          {trains
            .filter((train) => train.berth !== NONE)
            .map((train) => {
              const { course } = layout.exits[train.berth];
              const heading = headingOf(course);
              const spot = diagram.paths[segmentOf(course)].at(heading === 'right' ? -1 : 0)!;

              return (
                <button
                  key={train.post.id}
                  class="train-mark"
                  data-heading={heading}
                  style={placeOn(diagram, spot)}
                  {...taking(train)}
                >
                  <Icon name={train.holder ? 'person' : 'robot'} size={14} />
                  {train.title} {train.holder && <small>{holderWords(train.holder)}</small>}
                </button>
              );
            })}
        </RailwayPicture>
      </div>
      {width > shownWidth && (
        <div class="post-diagram-ways">
          {WAYS.map(({ way, label, icon }) => (
            <button
              key={way}
              class="btn top-bar-icon"
              aria-label={label}
              onClick={() =>
                frame.current?.scrollBy({ left: way * PAGE * shownWidth, behavior: scrolling() })
              }
            >
              <Icon name={icon} />
            </button>
          ))}
        </div>
      )}
    </div>
  );
}

/** Each mark goes in the highest tier where it runs into no other. */
function tiersOf(marks: { middle: number; width: number }[]): number[] {
  const tiers = marks.map(() => 0);
  const ends: number[] = [];

  for (const [index, { middle, width }] of [...marks.entries()].sort(([, a], [, b]) => a.middle - b.middle)) {
    const free = ends.findIndex((end) => end <= middle - width / 2);

    tiers[index] = free < 0 ? ends.length : free;
    ends[tiers[index]] = middle + width / 2;
  }

  return tiers;
}

function middleOfBox(layout: Layout, diagram: Diagram, box: number): Point {
  const worked = diagram.signals.filter((_, signal) => layout.signals[signal].box === box);

  return centreOf(boundsOf(worked.length > 0 ? worked : diagram.paths.flat()));
}
