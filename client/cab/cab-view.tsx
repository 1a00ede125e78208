/** The driver's cab: the view ahead, the cards on the windscreen, route knowledge and the desk. */

import { useEffect } from 'preact/hooks';
import { NONE } from '../../shared/layout.ts';
import { CabTray } from '../calls/cab-tray.tsx';
import type { Telephone } from '../calls/telephone.ts';
import { Dock, Handset } from '../calls/tray.tsx';
import { Explained } from '../glossary/explained.tsx';
import type { Session } from '../net/session.ts';
import { sitInCab, type Camera } from '../scene/camera.ts';
import { SceneCanvas } from '../scene/scene-canvas.tsx';
import { flashIsOn } from '../scene/signal-face.ts';
import type { Site } from '../scene/site/site.ts';
import { RouteStrip } from './cards/route-strip.tsx';
import { ScheduleCard } from './cards/schedule-card.tsx';
import { SignalCard } from './cards/signal-card.tsx';
import { Token } from './cards/token.tsx';
import { Desk } from './desk/desk.tsx';
import { OccasionalControl } from './desk/occasional-control.tsx';
import { PAD_FOR_KEY } from './input/keys.ts';
import type { Device } from './input/use-input.ts';
import type { Prompt } from './prompts/advice.ts';
import { promptFor } from './prompts/prompt.ts';
import { RunReport } from './report/run-report.tsx';
import { useCab, type Notice } from './use-cab.ts';
import { WindscreenFrame } from './windscreen-frame.tsx';
import './cab.css';
import './cards/cards.css';
import './cards/route-strip.css';

const HEARD_FOR_MS = 20_000;

interface Props {
  session: Session;
  /** The train's ID. */
  train: string;
  /** For a spectator who rides along. */
  readOnly?: boolean;
}

export function CabView({ session, train, readOnly = false }: Props) {
  const cab = useCab(session, train, readOnly);
  const { now, traffic, occasion, report, radio } = cab;
  const prompt = now && !readOnly && !session.withheld?.includes('prompts') ? promptFor(now) : undefined;

  const aim = (camera: Camera, site: Site) => {
    const own = traffic.trains.get(train);
    if (own) sitInCab(camera, site, own.motion);
    camera.aboard = train;

    return own !== undefined;
  };

  const { layout } = session.chart;
  const box =
    (now && layout.boxes[session.observed.workings[now.train.sight.working].box]?.name) ?? 'the box';
  const callers = radio.unheard.value.length > 0 ? ['Box'] : [];

  return (
    <Dock tray={radio.lifted.value && <CabTray telephone={radio} box={box} due={now?.word} />}>
      <div class="cab">
        <div class="cab-windscreen">
          <SceneCanvas session={session} traffic={traffic} label="The view ahead" aim={aim} />
          <WindscreenFrame />
          {now && <ScheduleCard now={now} onReport={report.toggle} />}
          {now && (
            <SignalCard
              chart={now.chart}
              seen={now.signal}
              flashOn={flashIsOn(session.now(), session.observed)}
            />
          )}
          {now && now.desk.token !== NONE && <Token chart={now.chart} section={now.desk.token} />}
          {now && report.run && (
            <div class="cab-report" data-ended={report.run.ended}>
              <RunReport chart={now.chart} run={report.run}>
                <button type="button" class="btn btn-primary" aria-keyshortcuts="L" onClick={report.toggle}>
                  {report.run.ended ? `Carry on with ${now.train.working.headcode}` : 'Back to the view'}
                </button>
              </RunReport>
            </div>
          )}
          <div class="cab-messages">
            {!readOnly && <Loudspeaker radio={radio} />}
            {cab.notice && <NoticeLine notice={cab.notice} onDismiss={cab.dismiss} />}
            {now && occasion && !report.run && !(occasion === 'speak' && radio.lifted.value) && (
              <OccasionalControl
                now={now}
                occasion={occasion}
                prompted={prompt?.control === occasion}
                onPress={() => cab.press(occasion)}
              />
            )}
            <PromptLine
              device={cab.device}
              prompt={now ? prompt : { tone: 'advice', text: 'Waiting for the train…' }}
            />
          </div>
        </div>
        <div class="cab-route" data-shown={cab.routeKnowledge}>
          <button
            type="button"
            aria-pressed={cab.routeKnowledge}
            aria-keyshortcuts="K"
            disabled={session.withheld?.includes('route-strip')}
            onClick={() => cab.toggleRouteKnowledge()}
          >
            Route knowledge
          </button>
          {now && cab.routeKnowledge && <RouteStrip now={now} />}
          {!readOnly && (
            <Handset telephone={radio} name="Radio" callers={callers} onPress={() => radio.toggle()} />
          )}
        </div>
        {now && <Desk now={now} controls={cab.controls} readOnly={readOnly} prompted={prompt?.control} />}
      </div>
    </Dock>
  );
}

function PromptLine({ prompt, device }: { prompt: Prompt | undefined; device: Device }) {
  const key = prompt?.key && (device === 'gamepad' ? PAD_FOR_KEY[prompt.key] : prompt.key);

  return (
    <div role="status" aria-label="What to do">
      {prompt && (
        <p class="cab-message" data-tone={prompt.tone}>
          <span>
            <Explained text={prompt.text} />
          </span>{' '}
          {key && <kbd>{key}</kbd>}
        </p>
      )}
    </div>
  );
}

/** With the radio down, the driver still hears what the signaller says. */
function Loudspeaker({ radio }: { radio: Telephone }) {
  const speech = radio.unheard.value.at(-1);

  useEffect(() => {
    const timer = speech && setTimeout(() => radio.noted(), HEARD_FOR_MS);

    return () => clearTimeout(timer);
  }, [radio, speech]);

  return speech ? (
    <p class="cab-message" data-tone="radio">
      <span role="alert">
        <b>{speech.speaker}:</b> “{speech.words}”
      </span>
      <button type="button" aria-label="Dismiss the call" onClick={() => radio.noted()}>
        ×
      </button>
    </p>
  ) : null;
}

function NoticeLine({ notice, onDismiss }: { notice: Notice; onDismiss: () => void }) {
  return (
    <p class="cab-message" data-tone={notice.grave ? 'danger' : 'caution'}>
      <span role="alert">
        <Explained text={notice.text} />
      </span>
      <button type="button" aria-label="Dismiss" onClick={onDismiss}>
        ×
      </button>
    </p>
  );
}
