/** The railway through the front windows. */

import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { segmentOf } from '../../../shared/courses.ts';
import { NONE } from '../../../shared/layout.ts';
import { hubbubAt, PassingSounds } from '../../lineside/passing-sounds.ts';
import type { Camera } from '../../scene/camera.ts';
import { SceneCanvas } from '../../scene/scene-canvas.tsx';
import { Site } from '../../scene/site/site.ts';
import { Traffic } from '../../scene/traffic.ts';
import type { Looking } from '../logic/lookout.ts';
import { passersAt, remarkOn } from '../logic/passers.ts';
import type { SignalBox } from '../logic/signal-box.ts';

const LISTEN_EVERY_MS = 100;
/** Metres from the signalman to the middle of the running lines. */
const TO_THE_LINE = 7;
/** Radians. What he looks at is kept high in the window, clear of the levers. */
const ABOVE_THE_HANDLES = 0.04;

const WAYS: { looking: Looking; label: string; text: string }[] = [
  { looking: 'left', label: 'Look left', text: '◀' },
  { looking: 'trains', label: 'Watch trains', text: 'Watch trains' },
  { looking: 'right', label: 'Look right', text: '▶' },
];

export function BoxWindow({ box }: { box: SignalBox }) {
  const { session, lookout } = box;
  const traffic = useMemo(() => new Traffic(session), [session]);
  const site = useMemo(() => new Site(session.chart.layout), [session]);
  const lessMotion = useMemo(() => matchMedia('(prefers-reduced-motion: reduce)'), []);
  const aimedAt = useRef(-Infinity);
  const grip = useRef<PointerEvent>(undefined);
  const remarks = useRemarks(box, site, traffic);
  const eye = site.boxes[box.index];

  useEffect(() => glanceAtArms(box, site), [box, site]);

  function aim(camera: Camera): boolean {
    const now = performance.now();
    const elapsed = lessMotion.matches ? Infinity : now - aimedAt.current;

    aimedAt.current = now;
    lookout.advance(eye, eye.across - TO_THE_LINE, passersAt(site, traffic, eye), now, elapsed);

    Object.assign(camera.eye, eye);
    camera.target.position = eye.position + Math.sin(lookout.turn);
    camera.target.across = eye.across - Math.cos(lookout.turn);
    camera.target.height = eye.height + Math.tan(lookout.tilt - ABOVE_THE_HANDLES / lookout.magnification);
    camera.magnification = lookout.magnification;

    return true;
  }

  function drag(event: PointerEvent & { currentTarget: HTMLElement }) {
    if (grip.current?.pointerId !== event.pointerId) return;

    lookout.turnByHand((grip.current.clientX - event.clientX) / event.currentTarget.clientWidth);
    grip.current = event;
  }

  return (
    <>
      <div class="sb-window">
        <div
          class="sb-glass"
          onPointerDown={(event) => {
            event.currentTarget.setPointerCapture(event.pointerId);
            grip.current = event;
          }}
          onPointerMove={drag}
          onLostPointerCapture={() => (grip.current = undefined)}
        >
          <SceneCanvas session={session} traffic={traffic} label="The line outside the box" aim={aim} />
        </div>
      </div>
      <div class="sb-window-notes">
        {/* Without the prompt, it is for the signalman to look. */}
        <p
          class={box.aids.value.prompt ? 'sb-remarks' : 'read-aloud'}
          role="status"
          aria-label="Seen from the window"
        >
          {remarks}
        </p>
        <div class="sb-looking">
          {WAYS.map(({ looking, label, text }) => (
            <button
              key={looking}
              type="button"
              aria-label={label}
              aria-pressed={lookout.looking.value === looking}
              onClick={() => (lookout.looking.value = looking)}
            >
              {text}
            </button>
          ))}
        </div>
      </div>
    </>
  );
}

/** Trains are heard and remarked on even where the browser cannot draw them. */
function useRemarks({ session, index }: SignalBox, site: Site, traffic: Traffic): string {
  const [remarks, setRemarks] = useState('');

  useEffect(() => {
    const eye = site.boxes[index];
    const sounds = new PassingSounds();
    const timer = setInterval(() => {
      traffic.advance();
      sounds.play(session.observed.paused || document.hidden ? undefined : hubbubAt(eye, site, traffic));
      setRemarks(passersAt(site, traffic, eye).map(remarkOn).filter(Boolean).join(' '));
    }, LISTEN_EVERY_MS);

    return () => {
      clearInterval(timer);
      sounds.stop();
    };
  }, [session, index, site, traffic]);

  return remarks;
}

/** An arm with no repeater is looked at as it is worked. Returns a way to stop. */
function glanceAtArms({ session, levers, lookout }: SignalBox, site: Site): () => void {
  const { chart, observed } = session;
  const inSight = levers.filter(
    (lever) => chart.levers[lever].signal !== NONE && !chart.levers[lever].repeated,
  );
  const read = () => inSight.map((lever) => observed.levers[lever].lie);
  let before = read();

  return session.onChange(() => {
    const worked = inSight.find((lever, at) => observed.levers[lever].lie !== before[at]);
    if (worked === undefined) return;

    const { position, course } = chart.layout.signals[chart.levers[worked].signal];
    const across = site.roads.bySegment[segmentOf(course)].acrossAt(position);

    before = read();
    lookout.glanceAt({ position, across }, performance.now());
  });
}
