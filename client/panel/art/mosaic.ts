/** The canvas. It is drawn only when something on it has changed, so a still panel costs nothing. */

// Despite its name, this is what lets Pixi do without `eval`, which the page's policy forbids.
import 'pixi.js/unsafe-eval';
import { Container, Graphics, RenderTexture, Sprite, Ticker, WebGLRenderer, type Text } from 'pixi.js';
import type { Chart } from '../../../shared/chart.ts';
import { centreOf, isShown, type Diagram } from '../../../shared/diagram/diagram.ts';
import { DrawingQueue } from '../../scene/drawing-queue.ts';
import type { Showing } from '../logic/showing.ts';
import type { View } from '../viewport.ts';
import { inscriptionsOf, paintFittings, paintGround } from './faceplate.ts';
import { lightUp, paintMarks } from './indications.ts';
import { Lettering } from './lettering.ts';
import { DESCRIBER_LIGHT, FACE } from './palette.ts';
import { Pen, UNIT } from './pen.ts';
import { paintTiles } from './tiles.ts';
import { lightSlotsOf, type LightSlot } from './track.ts';

/** Lettering is stretched during a zoom, and set afresh once it has rested this long. */
const ZOOM_RESTS_MS = 120;

export class Mosaic {
  private readonly renderer: WebGLRenderer;
  private readonly chart: Chart;
  private readonly diagram: Diagram;
  private readonly onDrawn: () => void;
  private readonly slots: LightSlot[][];

  private readonly stage = new Container();
  /** Under the fittings, the fittings themselves, and over them. Each is moved and scaled to the view. */
  private readonly layers = [0, 1, 2].map(() => new Container({ isRenderGroup: true }));
  /** The fittings are most of what there is to draw, so they are kept as a picture until the view moves. */
  private readonly unchanging = new Container();
  private readonly picture = RenderTexture.create({ width: 1, height: 1, antialias: true, dynamic: true });
  private pictureIsStale = true;
  private readonly queue: DrawingQueue;
  private readonly tiles = new Graphics();
  private readonly marks = new Pen();
  private readonly lights = { spill: new Pen(), steady: new Pen(), flashing: new Pen() };
  private readonly lettering = new Lettering();
  private readonly headcodes: (Text | undefined)[];

  private readonly listening = new AbortController();

  private view: View | undefined;
  private frame: number | undefined;
  private sharpening: ReturnType<typeof setTimeout> | undefined;

  /** Undefined when the browser has no WebGL. */
  static async create(chart: Chart, diagram: Diagram, onDrawn: () => void): Promise<Mosaic | undefined> {
    const renderer = new WebGLRenderer();

    try {
      // Every control is a real button over the canvas, so Pixi's own events and accessibility are left out.
      await renderer.init({
        background: FACE,
        antialias: true,
        autoDensity: true,
        skipExtensionImports: true,
      });
    } catch {
      return undefined;
    }

    // Pixi's housekeeping would ask for every animation frame for ever. It is done with each drawing instead.
    Ticker.system.stop();

    return new Mosaic(renderer, chart, diagram, onDrawn);
  }

  private constructor(renderer: WebGLRenderer, chart: Chart, diagram: Diagram, onDrawn: () => void) {
    this.renderer = renderer;
    this.queue = new DrawingQueue(renderer.gl);
    this.chart = chart;
    this.diagram = diagram;
    this.onDrawn = onDrawn;
    this.slots = lightSlotsOf(diagram);

    const [ground, fittings] = [new Pen(), new Pen()];
    paintGround(ground, chart, diagram);
    paintFittings(fittings, chart, diagram, this.slots);
    for (const inscription of inscriptionsOf(chart, diagram)) this.lettering.add(inscription);
    this.headcodes = diagram.berths.map((berth) =>
      !isShown(diagram, berth)
        ? undefined
        : this.lettering.add({
            at: centreOf(berth),
            text: '',
            size: 0.58,
            colour: DESCRIBER_LIGHT,
            face: 'describer',
          }),
    );

    const [under, middle, over] = this.layers;

    under.addChild(...[ground, this.marks, this.lights.spill].map((pen) => pen.graphics));
    middle.addChild(fittings.graphics);
    over.addChild(this.lights.steady.graphics, this.lights.flashing.graphics, this.lettering.container);
    this.unchanging.addChild(middle);
    this.stage.addChild(this.tiles, under, new Sprite(this.picture), over);
    this.canvas.addEventListener('webglcontextrestored', () => {
      this.queue.forget();
      if (this.view) this.look(this.view);
    });
    this.followPixelRatio();
  }

  get canvas(): HTMLCanvasElement {
    return this.renderer.canvas;
  }

  get hasFlashing(): boolean {
    return !this.lights.flashing.isBlank;
  }

  look(view: View): void {
    const sharpen = (): void => {
      this.lettering.sharpen(view.tile * devicePixelRatio);
      this.drawSoon();
    };

    clearTimeout(this.sharpening);
    if (this.view) this.sharpening = setTimeout(sharpen, ZOOM_RESTS_MS);
    else sharpen();

    this.view = view;
    this.pictureIsStale = true;
    for (const layer of this.layers) {
      layer.position.set(view.x, view.y);
      layer.scale.set(view.tile / UNIT);
    }
    this.lettering.showBetween(-view.x / view.tile, (view.width - view.x) / view.tile);
    paintTiles(this.tiles, view);
    this.drawSoon();
  }

  show(showing: Showing): void {
    for (const pen of [this.marks, ...Object.values(this.lights)]) pen.clear();
    paintMarks(this.marks, this.diagram, showing);
    lightUp(this.lights, this.chart, this.diagram, this.slots, showing);
    for (const [exit, words] of this.headcodes.entries()) if (words) words.text = showing.headcodes[exit];
    this.drawSoon();
  }

  flash(lit: boolean): void {
    if (this.lights.flashing.graphics.visible === lit) return;

    this.lights.flashing.graphics.visible = lit;
    this.drawSoon();
  }

  destroy(): void {
    clearTimeout(this.sharpening);
    if (this.frame !== undefined) cancelAnimationFrame(this.frame);
    this.listening.abort();
    // Given any options at all, a Graphics keeps its geometry unless `context` is among them.
    for (const root of [this.stage, this.unchanging])
      root.destroy({ children: true, context: true, style: true });
    this.picture.destroy(true);
    this.renderer.destroy({ removeView: true });
  }

  /** A window that is moved to another screen keeps its size, so nothing else would draw it again. */
  private followPixelRatio(): void {
    const onChange = (): void => {
      if (this.view) this.look(this.view);
      this.followPixelRatio();
    };

    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', onChange, {
      once: true,
      signal: this.listening.signal,
    });
  }

  private drawSoon(): void {
    this.frame ??= requestAnimationFrame(() => {
      this.frame = undefined;
      // Pixi would fail to compile its shaders for a lost context.
      if (!this.view || this.renderer.context.isLost) return this.queue.forget();
      if (!this.queue.isEmpty) return this.drawSoon();

      this.draw(this.view);
      this.queue.mark();
      this.onDrawn();
    });
  }

  private draw({ width, height }: View): void {
    const { renderer, picture } = this;
    const { screen, resolution } = renderer;

    if (screen.width !== width || screen.height !== height || resolution !== devicePixelRatio)
      renderer.resize(width, height, devicePixelRatio);
    Ticker.system.update();

    if (this.pictureIsStale) {
      picture.resize(width, height, devicePixelRatio);
      renderer.render({ container: this.unchanging, target: picture, clear: true, clearColor: [0, 0, 0, 0] });
      this.pictureIsStale = false;
    }
    renderer.render(this.stage);
  }
}
