/** One length of the live diagram. Each signal, platform, box and train on it is a button that goes there. */

import { centreOf, type Diagram } from '../../shared/diagram/diagram.ts';
import type { Layout } from '../../shared/layout.ts';
import { aspectInWords } from '../scene/signal-words.ts';
import { placingOn, Plan, PlanSignal, PlanTrain, type Strip } from './plan.tsx';
import type { Survey } from './survey.ts';
import { keyOf, nameOf, type Viewpoint } from './viewpoint.ts';

export interface Showing {
  layout: Layout;
  diagram: Diagram;
  survey: Survey;
  viewpoint: Viewpoint;
  onGo: (viewpoint: Viewpoint) => void;
}

export function DiagramStrip({ layout, diagram, survey, viewpoint, onGo, part, tile }: Showing & Strip) {
  const { isHere, pixels, at } = placingOn({ part, tile });
  const goingTo = (there: Viewpoint) => ({
    type: 'button' as const,
    'aria-current': keyOf(there) === keyOf(viewpoint),
    onClick: () => onGo(there),
  });

  return (
    <Plan layout={layout} diagram={diagram} survey={survey} part={part} tile={tile}>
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

        return (
          <PlanSignal
            key={index}
            layout={layout}
            signal={signal}
            aspect={aspect}
            style={at(centreOf(symbol))}
            aria-label={`Stand at ${words}`}
            title={words}
            {...goingTo({ kind: 'signal', index })}
          />
        );
      })}
      {survey.trains
        .filter(({ trace }) => isHere(trace[0]))
        .map((train) => (
          <PlanTrain
            key={train.id}
            train={train}
            style={at(train.trace[0])}
            aria-label={`Follow ${train.headcode}`}
            {...goingTo({ kind: 'train', id: train.id })}
          />
        ))}
    </Plan>
  );
}
