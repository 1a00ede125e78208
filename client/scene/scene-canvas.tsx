/** A scene on a canvas that fills its parent, drawn for as long as it is on the page. */

import { useEffect, useRef, useState } from 'preact/hooks';
import type { Session } from '../net/session.ts';
import { PICTURE_LOST, watchContext } from './context-loss.ts';
import { Projector, type Aim } from './projector.ts';
import type { Traffic } from './traffic.ts';
import './scene-canvas.css';

interface Props {
  session: Session;
  traffic: Traffic;
  label: string;
  aim: Aim;
}

export function SceneCanvas({ session, traffic, label, aim }: Props) {
  const holder = useRef<HTMLDivElement>(null);
  const latestAim = useRef(aim);
  const [failed, setFailed] = useState(false);
  const [lost, setLost] = useState(false);
  latestAim.current = aim;

  useEffect(() => {
    // A canvas keeps its first context for good, so each scene gets a new one.
    const canvas = document.createElement('canvas');
    const stopWatching = watchContext(canvas, setLost);
    holder.current?.append(canvas);

    const opening = Projector.open(canvas, session, traffic, (camera, site) =>
      latestAim.current(camera, site),
    ).catch((error: unknown) => void reportError(error));
    void opening.then((projector) => setFailed(!projector));

    return () => {
      stopWatching();
      setLost(false);
      canvas.remove();
      void opening.then((projector) => projector?.close());
    };
  }, [session, traffic]);

  return (
    <>
      <div class="scene" ref={holder} role="img" aria-label={label} hidden={lost} />
      {lost && (
        <p class="scene-failed" role="alert">
          {PICTURE_LOST}
        </p>
      )}
      {failed && (
        <p class="scene-failed" role="note">
          This browser cannot draw the railway in perspective, which needs WebGL 2. Turn on hardware
          acceleration in its settings, or try another browser. Everything else here still works.
        </p>
      )}
    </>
  );
}
