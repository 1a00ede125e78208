/** A scene on a canvas that fills its parent, drawn for as long as it is on the page. */

import { useEffect, useRef, useState } from 'preact/hooks';
import type { Session } from '../net/session.ts';
import { newCamera, type Camera } from './camera.ts';
import { Pacing } from './pacing.ts';
import { Scene } from './scene.ts';
import type { Site } from './site/site.ts';
import type { Traffic } from './traffic.ts';
import './scene-canvas.css';

interface Props {
  session: Session;
  traffic: Traffic;
  label: string;
  /** Places the camera before each frame. Returns false to leave the last picture as it is. */
  aim: (camera: Camera, site: Site) => boolean;
}

export function SceneCanvas({ session, traffic, label, aim }: Props) {
  const holder = useRef<HTMLDivElement>(null);
  const latestAim = useRef(aim);
  const [failed, setFailed] = useState(false);
  latestAim.current = aim;

  useEffect(() => {
    const leaving = new AbortController();
    // A canvas keeps its first context for good, so each scene gets a new one.
    const canvas = document.createElement('canvas');
    holder.current?.append(canvas);

    show(canvas, session, traffic, (camera, site) => latestAim.current(camera, site), leaving.signal).then(
      (shown) => setFailed(!shown),
      (error: unknown) => {
        setFailed(true);
        reportError(error);
      },
    );

    return () => {
      leaving.abort();
      canvas.remove();
    };
  }, [session, traffic]);

  return (
    <>
      <div class="scene" ref={holder} role="img" aria-label={label} />
      {failed && (
        <p class="scene-failed" role="note">
          This browser cannot draw the view ahead, which needs WebGL 2. Turn on hardware acceleration in its
          settings, or try another browser. The instruments, signals and controls here all still work.
        </p>
      )}
    </>
  );
}

/** Resolves to false where there is no WebGL. */
async function show(
  canvas: HTMLCanvasElement,
  session: Session,
  traffic: Traffic,
  aim: Props['aim'],
  leaving: AbortSignal,
) {
  const gl = canvas.getContext('webgl2', { alpha: false, antialias: true, stencil: true });
  if (!gl) return false;

  const scene = await Scene.open(gl, session, traffic);
  const camera = newCamera();
  const pacing = new Pacing(devicePixelRatio);
  const size = { width: 0, height: 0, resolution: 0 };
  const sizing = new ResizeObserver(([{ contentRect }]) => {
    Object.assign(size, { width: contentRect.width, height: contentRect.height, resolution: 0 });
  });
  let drawing: WebGLSync | null = null;

  const frame = (now: number) => {
    if (leaving.aborted) {
      sizing.disconnect();
      scene.close();
      return;
    }

    requestAnimationFrame(frame);
    if (gl.isContextLost() || !size.width || !size.height) return void (drawing = null);

    const finished = !drawing || gl.getSyncParameter(drawing, gl.SYNC_STATUS) === gl.SIGNALED;
    if (!pacing.isTimeToDraw(now, finished)) return;

    traffic.advance();
    if (!aim(camera, scene.site)) return;

    if (size.resolution !== pacing.resolution) scene.resize(size.width, size.height, pacing.resolution);
    size.resolution = pacing.resolution;
    scene.draw(camera);

    gl.deleteSync(drawing);
    drawing = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    canvas.dataset.drawn ??= '';
  };

  sizing.observe(canvas);
  requestAnimationFrame(frame);
  return true;
}
