/** Keeps a scene on a canvas up to date, frame after frame. */

import type { Session } from '../net/session.ts';
import { newCamera, type Camera } from './camera.ts';
import { DrawingQueue } from './drawing-queue.ts';
import { Pacing } from './pacing.ts';
import { Scene } from './scene.ts';
import type { Place } from './site/alignment.ts';
import type { Site } from './site/site.ts';
import type { Traffic } from './traffic.ts';

/** Places the camera before each frame. Returns false to leave the last picture as it is. */
export type Aim = (camera: Camera, site: Site) => boolean;

export class Projector {
  private readonly camera = newCamera();
  private pixelRatio = devicePixelRatio;
  private pacing = new Pacing(this.pixelRatio);
  private readonly size = { width: 0, height: 0 };
  /** What the picture on the canvas shows. */
  private readonly drawn = { ...newCamera(), now: NaN, resolution: 0 };
  private readonly sizing = new ResizeObserver(([{ contentRect }]) => this.resize(contentRect));
  private readonly stopListening: () => void;
  private readonly queue: DrawingQueue;
  private request = 0;

  /** Resolves to undefined where the browser has no WebGL 2. */
  static async open(canvas: HTMLCanvasElement, session: Session, traffic: Traffic, aim: Aim) {
    const gl = canvas.getContext('webgl2', { alpha: false, antialias: true, stencil: true });

    return gl
      ? new Projector(canvas, gl, await Scene.open(gl, session, traffic), session, traffic, aim)
      : undefined;
  }

  private constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly gl: WebGL2RenderingContext,
    private readonly scene: Scene,
    private readonly session: Session,
    private readonly traffic: Traffic,
    private readonly aim: Aim,
  ) {
    this.queue = new DrawingQueue(gl);
    this.stopListening = session.onChange(() => (this.drawn.now = NaN));
    this.sizing.observe(canvas);
    this.request = requestAnimationFrame(this.frame);
  }

  close(): void {
    cancelAnimationFrame(this.request);
    this.sizing.disconnect();
    this.stopListening();
    this.scene.close();
  }

  private resize({ width, height }: DOMRectReadOnly): void {
    Object.assign(this.size, { width, height });
    Object.assign(this.drawn, { now: NaN, resolution: 0 });
  }

  /** The page has been zoomed, or moved to a screen with pixels of another size. */
  private changeScreen(): void {
    this.pixelRatio = devicePixelRatio;
    this.pacing = new Pacing(this.pixelRatio);
    this.drawn.now = NaN;
  }

  private readonly frame = (time: number): void => {
    const { camera, drawn } = this;
    this.request = requestAnimationFrame(this.frame);
    if (!this.isReady()) return;
    if (devicePixelRatio !== this.pixelRatio) this.changeScreen();

    const now = this.session.now();
    this.traffic.advance();
    if (!this.aim(camera, this.scene.site)) return;

    const unchanged =
      now === drawn.now &&
      camera.magnification === drawn.magnification &&
      isAt(camera.eye, drawn.eye) &&
      isAt(camera.target, drawn.target);
    const resolution = this.pacing.next(time, !unchanged);
    if (resolution !== undefined) this.draw(now, resolution);
  };

  private isReady(): boolean {
    const { gl, queue, size } = this;

    if (gl.isContextLost()) {
      queue.forget();
      this.drawn.now = NaN;
      return false;
    }

    return size.width * size.height > 0 && queue.isEmpty;
  }

  private draw(now: number, resolution: number): void {
    const { scene, camera, drawn, size } = this;

    if (resolution !== drawn.resolution) scene.resize(size.width, size.height, resolution);
    scene.draw(camera);
    this.queue.mark();

    Object.assign(drawn.eye, camera.eye);
    Object.assign(drawn.target, camera.target);
    drawn.magnification = camera.magnification;
    drawn.now = now;
    drawn.resolution = resolution;
    this.canvas.dataset.drawn ??= '';
  }
}

const isAt = (place: Place, other: Place): boolean =>
  place.position === other.position && place.across === other.across && place.height === other.height;
