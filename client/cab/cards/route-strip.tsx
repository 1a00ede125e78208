/** Route knowledge: the line ahead as a strip, with the train at its left. Near things get more room than far. */

import type { ComponentChildren } from 'preact';
import { armOf } from '../../scene/semaphore-face.ts';
import { speedFigure } from '../../scene/speed-figure.ts';
import { bestNotch, brakingDistance } from '../braking-distance.ts';
import { ROUTE_KNOWLEDGE } from '../road-ahead.ts';
import type { Situation } from '../situation.ts';
import { distanceText, gradientText } from '../wording.ts';

const SCALE = [100, 500, 1000, 2000];
const MOVING = 0.3;

const shareOf = (distance: number): number => Math.min(distance / ROUTE_KNOWLEDGE, 1) ** 0.6;
const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;

export function RouteStrip({ now }: { now: Situation }) {
  const { road, chart, next, signal: seen } = now;
  const { layout } = chart;

  return (
    <ul class="cab-strip" aria-label="The line ahead">
      <Gradients now={now} />
      {SCALE.map((distance) => (
        <li
          key={distance}
          class="cab-strip-scale"
          data-near={distance === SCALE[0]}
          style={{ left: percent(shareOf(distance)) }}
          aria-hidden="true"
        >
          {distance < 1000 ? `${distance} m` : `${distance / 1000} km`}
        </li>
      ))}
      {now.speed > MOVING && <StoppingPoint now={now} />}
      {road.marks.map(({ distance, platform: index }) => {
        const platform = layout.platforms[index];
        if (layout.stations[platform.station].yard && platform !== next.platform) return null;

        const start = shareOf(Math.max(0, distance - (platform.to - platform.from)));
        const end = shareOf(distance);
        const style = {
          right: percent(1 - end),
          width: percent(end - start),
          '--room': `${(100 * end).toFixed(1)}cqw`,
        };

        return (
          <li
            key={`platform ${index}`}
            class="cab-strip-platform"
            style={style}
            data-booked={platform === next.platform}
          >
            <span>{layout.stations[platform.station].name}</span>
          </li>
        );
      })}
      {road.signals.map(({ distance, signal }) => (
        <Item
          key={`signal ${signal}`}
          kind="signal"
          distance={distance}
          name={`Signal ${layout.signals[signal].id}`}
        >
          <i
            data-aspect={seen?.index === signal ? seen.aspect : 'unseen'}
            data-arm={armOf(layout.signals[signal])}
          />
          <span>{layout.signals[signal].id}</span>
        </Item>
      ))}
      {road.limits.map(({ distance, speed, temporary }, index) => (
        <Item
          key={`limit ${index}`}
          kind={temporary ? 'restriction' : 'limit'}
          distance={distance}
          name={`${temporary ? 'Temporary limit' : 'Limit'} ${speedFigure(speed, layout.practice)}`}
        >
          {speedFigure(speed, layout.practice)}
        </Item>
      ))}
      {now.ahead && <Item kind="train" distance={now.ahead.distance} name={`Train ${now.ahead.headcode}`} />}
      {now.obstruction !== undefined && (
        <Item kind="obstruction" distance={now.obstruction} name="Obstruction" />
      )}
      {road.deadEnd !== undefined && <Item kind="end" distance={road.deadEnd} name="End of the line" />}
    </ul>
  );
}

function Item(props: { kind: string; distance: number; name: string; children?: ComponentChildren }) {
  const { kind, distance, name, children } = props;

  return (
    <li
      class={`cab-strip-${kind}`}
      style={{ left: percent(shareOf(distance)) }}
      aria-label={`${name} in ${distanceText(distance)}`}
    >
      {children}
    </li>
  );
}

function Gradients({ now: { road } }: { now: Situation }) {
  return road.gradients.map(({ distance, gradient }, index) => {
    const end = road.gradients[index + 1]?.distance ?? road.deadEnd ?? ROUTE_KNOWLEDGE;
    const style = { left: percent(shareOf(distance)), width: percent(shareOf(end) - shareOf(distance)) };

    return (
      <li key={index} class="cab-strip-gradient" style={style}>
        <span>{gradientText(gradient)}</span>
      </li>
    );
  });
}

/** With the brake as it is or, while it is off, with the most that the rail will take. */
function StoppingPoint({ now: { braking, desk } }: { now: Situation }) {
  const applied = desk.brake > 0;
  const distance = brakingDistance(braking, applied ? desk.brake : bestNotch(braking));
  const share = shareOf(distance);
  const reach = distance > ROUTE_KNOWLEDGE ? `over ${distanceText(ROUTE_KNOWLEDGE)}` : distanceText(distance);

  return (
    <li class="cab-strip-stop" style={{ width: percent(share) }} data-applied={applied}>
      <span>
        {applied ? 'stops in' : 'could stop in'} {reach}
      </span>
    </li>
  );
}
