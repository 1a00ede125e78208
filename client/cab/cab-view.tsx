/** The driver's cab: the view ahead, the cards on the windscreen, route knowledge and the desk. */

import type { Session } from '../net/session.ts';
import { sitInCab, type Camera } from '../scene/camera.ts';
import { SceneCanvas } from '../scene/scene-canvas.tsx';
import { flashIsOn } from '../scene/signal-face.ts';
import type { Site } from '../scene/site/site.ts';
import { RouteStrip } from './cards/route-strip.tsx';
import { ScheduleCard } from './cards/schedule-card.tsx';
import { SignalCard } from './cards/signal-card.tsx';
import { Desk } from './desk/desk.tsx';
import { promptFor, type Prompt } from './prompt.ts';
import { useCab, type Notice } from './use-cab.ts';
import { WindscreenFrame } from './windscreen-frame.tsx';
import './cab.css';
import './cards/cards.css';
import './cards/route-strip.css';

interface Props {
  session: Session;
  /** The train's ID. */
  train: string;
  /** For a spectator who rides along. */
  readOnly?: boolean;
}

export function CabView({ session, train, readOnly = false }: Props) {
  const cab = useCab(session, train, readOnly);
  const { now, traffic } = cab;
  const prompt = now && !readOnly ? promptFor(now) : undefined;

  const aim = (camera: Camera, site: Site) => {
    const own = traffic.trains.get(train);
    if (own) sitInCab(camera, site, own.motion);
    camera.aboard = train;

    return own !== undefined;
  };

  return (
    <div class="cab">
      <div class="cab-windscreen">
        <SceneCanvas session={session} traffic={traffic} label="The view ahead" aim={aim} />
        <WindscreenFrame />
        {now && <ScheduleCard now={now} />}
        {now && (
          <SignalCard
            chart={now.chart}
            seen={now.signal}
            flashOn={flashIsOn(session.now(), session.observed)}
          />
        )}
        <div class="cab-messages">
          {cab.notice && <NoticeLine notice={cab.notice} onDismiss={cab.dismiss} />}
          <PromptLine prompt={now ? prompt : { tone: 'advice', text: 'Waiting for the train…' }} />
        </div>
      </div>
      <div class="cab-route" data-shown={cab.routeKnowledge}>
        <button
          type="button"
          aria-pressed={cab.routeKnowledge}
          aria-keyshortcuts="K"
          onClick={() => cab.toggleRouteKnowledge()}
        >
          Route knowledge
        </button>
        {now && cab.routeKnowledge && <RouteStrip now={now} />}
      </div>
      {now && <Desk now={now} controls={cab.controls} readOnly={readOnly} prompted={prompt?.control} />}
    </div>
  );
}

function PromptLine({ prompt }: { prompt: Prompt | undefined }) {
  return (
    <div role="status" aria-label="What to do">
      {prompt && (
        <p class="cab-message" data-tone={prompt.tone}>
          {prompt.text} {prompt.key && <kbd>{prompt.key}</kbd>}
        </p>
      )}
    </div>
  );
}

function NoticeLine({ notice, onDismiss }: { notice: Notice; onDismiss: () => void }) {
  return (
    <p class="cab-message" data-tone={notice.grave ? 'danger' : 'caution'}>
      <span role="alert">{notice.text}</span>
      <button type="button" aria-label="Dismiss" onClick={onDismiss}>
        ×
      </button>
    </p>
  );
}
