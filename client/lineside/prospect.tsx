/** The railway in perspective from one viewpoint, which a drag turns. */

import { useEffect, useRef } from 'preact/hooks';
import type { Session } from '../net/session.ts';
import type { Camera } from '../scene/camera.ts';
import { SceneCanvas } from '../scene/scene-canvas.tsx';
import type { Site } from '../scene/site/site.ts';
import type { Traffic } from '../scene/traffic.ts';
import type { Gaze } from './gaze.ts';
import { hubbubAt, PassingSounds } from './passing-sounds.ts';
import { chase, lookFrom, stanceAt, type Stance } from './stance.ts';
import { isStand, type Viewpoint } from './viewpoint.ts';

const LISTEN_EVERY_MS = 100;
/** Magnification grows by this share for each pixel that a wheel scrolls. */
const WHEEL_RATE = 0.0015;

interface Props {
  session: Session;
  traffic: Traffic;
  viewpoint: Viewpoint;
  gaze: Gaze;
  label: string;
}

export function Prospect({ session, traffic, viewpoint, gaze, label }: Props) {
  const seen = useRef<{ camera: Camera; site: Site; viewpoint?: Viewpoint; stance?: Stance }>(undefined);
  const grip = useRef<PointerEvent>(undefined);
  const isOpen = viewpoint.kind !== 'railway';

  function aim(camera: Camera, site: Site): boolean {
    if (seen.current?.viewpoint !== viewpoint)
      seen.current = {
        camera,
        site,
        viewpoint,
        stance: isStand(viewpoint) ? stanceAt(site, viewpoint) : undefined,
      };

    const { stance } = seen.current;
    const train = viewpoint.kind === 'train' ? traffic.trains.get(viewpoint.id) : undefined;

    if (stance) lookFrom(camera, stance, gaze);
    if (train) chase(camera, site, train.motion, gaze);

    return Boolean(stance ?? train);
  }

  useEffect(() => {
    if (!isOpen) return undefined;

    const sounds = new PassingSounds();
    const timer = setInterval(() => {
      const from = session.observed.paused || document.hidden ? undefined : seen.current;
      sounds.play(from && hubbubAt(from.camera.eye, from.site, traffic));
    }, LISTEN_EVERY_MS);

    return () => {
      clearInterval(timer);
      sounds.stop();
    };
  }, [session, traffic, isOpen]);

  function drag(event: PointerEvent & { currentTarget: HTMLElement }) {
    const before = grip.current;
    if (before?.pointerId !== event.pointerId) return;

    // The picture keeps pace with the pointer, as if it were held.
    const { clientWidth } = event.currentTarget;
    gaze.move((before.clientX - event.clientX) / clientWidth, (event.clientY - before.clientY) / clientWidth);
    grip.current = event;
  }

  return (
    <div
      class="lineside-prospect"
      hidden={!isOpen}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        grip.current = event;
      }}
      onPointerMove={drag}
      onLostPointerCapture={() => (grip.current = undefined)}
      onWheel={(event) => gaze.magnify(Math.exp(-event.deltaY * WHEEL_RATE))}
    >
      <SceneCanvas session={session} traffic={traffic} label={label} aim={aim} />
    </div>
  );
}
