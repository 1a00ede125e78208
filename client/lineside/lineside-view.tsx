/** The spectator's view: from beside a signal, on a platform or following a train, over a live diagram. */

import { useMemo, useState } from 'preact/hooks';
import { drawDiagram } from '../../shared/diagram/draw-diagram.ts';
import type { Layout } from '../../shared/layout.ts';
import type { Session } from '../net/session.ts';
import { aspectInWords } from '../scene/signal-words.ts';
import { Traffic } from '../scene/traffic.ts';
import { Gaze } from './gaze.ts';
import { LiveDiagram } from './live-diagram.tsx';
import { Prospect } from './prospect.tsx';
import type { Survey } from './survey.ts';
import { useKeys } from './use-keys.ts';
import { useSurvey } from './use-survey.ts';
import { ViewpointList } from './viewpoint-list.tsx';
import { nameOf, nextStand, openingViewpoint, WHOLE_RAILWAY, type Viewpoint } from './viewpoint.ts';
import './lineside.css';

/** For one press of a key or button. */
const STEP = { turn: 0.05, magnification: 1.3 };

export function LinesideView({ session }: { session: Session }) {
  const { layout } = session.chart;
  const diagram = useMemo(() => drawDiagram(layout), [layout]);
  const traffic = useMemo(() => new Traffic(session), [session]);
  const survey = useSurvey(session, traffic, diagram);
  const [chosen, setChosen] = useState(() => openingViewpoint(layout));
  const [wantsWhole, setWantsWhole] = useState(false);
  const gaze = useMemo(() => new Gaze(), [chosen]);

  const following = survey.trains.findIndex(({ id }) => chosen.kind === 'train' && id === chosen.id);
  const hasGone = chosen.kind === 'train' && following < 0;
  const viewpoint = wantsWhole || hasGone ? WHOLE_RAILWAY : chosen;
  const whole = viewpoint.kind === 'railway';
  const { title, detail } = captionOf(layout, survey, viewpoint);

  function go(there: Viewpoint) {
    if (there.kind !== 'railway') setChosen(there);
    setWantsWhole(there.kind === 'railway');
  }

  function toggleWhole() {
    if (hasGone) go(openingViewpoint(layout));
    else setWantsWhole(!wantsWhole);
  }

  function followNext() {
    const next = survey.trains.at((following + 1) % survey.trains.length);
    if (next) go({ kind: 'train', id: next.id });
  }

  const closer = () => gaze.magnify(STEP.magnification);
  const wider = () => gaze.magnify(1 / STEP.magnification);

  useKeys({
    m: toggleWhole,
    n: followNext,
    '[': () => go(nextStand(layout, chosen, -1)),
    ']': () => go(nextStand(layout, chosen, 1)),
    ...(!whole && {
      ArrowLeft: () => gaze.move(-STEP.turn, 0),
      ArrowRight: () => gaze.move(STEP.turn, 0),
      ArrowUp: () => gaze.move(0, STEP.turn),
      ArrowDown: () => gaze.move(0, -STEP.turn),
      t: () => gaze.turnRound(),
      '+': closer,
      '=': closer,
      '-': wider,
    }),
  });

  return (
    <div class="lineside">
      <Prospect
        session={session}
        traffic={traffic}
        viewpoint={viewpoint}
        gaze={gaze}
        label={`The view: ${title}`}
      />
      <div class="lineside-bar">
        <div class="lineside-caption">
          <h1 aria-live="polite">{title}</h1>
          <p>{hasGone ? `Your train has finished its run. ${detail}` : detail}</p>
        </div>
        {!whole && (
          <div class="lineside-gaze" role="group" aria-label="Look">
            <button type="button" class="btn" aria-keyshortcuts="T" onClick={() => gaze.turnRound()}>
              Turn round
            </button>
            <button type="button" class="btn" aria-label="Look wider" onClick={wider}>
              −
            </button>
            <button type="button" class="btn" aria-label="Look closer" onClick={closer}>
              +
            </button>
          </div>
        )}
        <ViewpointList layout={layout} trains={survey.trains} viewpoint={viewpoint} onGo={go} />
        <button type="button" class="btn" aria-pressed={whole} aria-keyshortcuts="M" onClick={toggleWhole}>
          Whole railway
        </button>
      </div>
      <LiveDiagram layout={layout} diagram={diagram} survey={survey} viewpoint={viewpoint} onGo={go} />
    </div>
  );
}

function captionOf(layout: Layout, survey: Survey, viewpoint: Viewpoint): { title: string; detail: string } {
  switch (viewpoint.kind) {
    case 'signal': {
      const aspect = aspectInWords(layout.signals[viewpoint.index], survey.aspects[viewpoint.index]);
      return { title: nameOf(layout, viewpoint), detail: `Showing ${aspect}` };
    }
    case 'platform':
    case 'box':
    case 'crossing':
      return {
        title: nameOf(layout, viewpoint),
        detail: 'Drag to look about, or pick a place below.',
      };
    case 'train': {
      const train = survey.trains.find(({ id }) => id === viewpoint.id);
      return { title: `Following ${train?.headcode}`, detail: train?.description ?? '' };
    }
    case 'railway':
      return { title: layout.name, detail: 'Pick a signal or platform to stand at, or a train to follow.' };
  }
}
