/** The railway with its posts on it: each box under the lines that it works, and each train where it is described. */

import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { Chart } from '../../shared/chart.ts';
import { headingOf, segmentOf } from '../../shared/courses.ts';
import { boundsOf, centreOf, type Diagram, type Point } from '../../shared/diagram/diagram.ts';
import { drawDiagram } from '../../shared/diagram/draw-diagram.ts';
import { NONE, type Layout } from '../../shared/layout.ts';
import type { Post } from '../../shared/posts.ts';
import { svgBounds } from '../../shared/diagram/diagram-svg.ts';
import { HolderTag, holderWords } from './holder-tag.tsx';
import { Icon } from './icon.tsx';
import type { PostOnOffer, TrainOnOffer } from './posts.ts';
import { placeOn, RailwayPicture } from './railway-picture.tsx';

/** A railway that would be squeezed more than this scrolls instead. */
const LEAST_PIXELS_PER_TILE = 4;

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

  // Where it has to scroll, it starts at the middle, as a railway's interest usually does.
  useLayoutEffect(
    () => frame.current?.scrollTo((frame.current.scrollWidth - frame.current.clientWidth) / 2, 0),
    [],
  );

  const taking = ({ post, title, holder, closed }: PostOnOffer) => ({
    'aria-label': `${title} on the diagram: ${holderWords(holder)}`,
    'aria-current': holder?.isMe,
    disabled: closed,
    onClick: () => onTake(post),
  });

  return (
    <div ref={frame} class="post-diagram">
      <div
        class="post-diagram-sheet"
        style={{ '--least': `${svgBounds(diagram).width * LEAST_PIXELS_PER_TILE}px` }}
      >
        <RailwayPicture layout={layout} diagram={diagram}>
          {boxes.map((box, index) => (
            <button
              key={box.post.id}
              class="box-mark"
              style={{ left: placeOn(diagram, middleOfBox(layout, diagram, index)).left }}
              {...taking(box)}
            >
              <Icon name="box" size={18} />
              {box.title}
              <HolderTag holder={box.holder} />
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
                  {train.title}
                  {train.holder && <small>{holderWords(train.holder)}</small>}
                </button>
              );
            })}
        </RailwayPicture>
      </div>
    </div>
  );
}

function middleOfBox(layout: Layout, diagram: Diagram, box: number): Point {
  const worked = diagram.signals.filter((_, signal) => layout.signals[signal].box === box);

  return centreOf(boundsOf(worked.length > 0 ? worked : diagram.paths.flat()));
}
