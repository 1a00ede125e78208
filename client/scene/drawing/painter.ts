/** Puts models on the canvas. This is the only part of the scene that knows Pixi. */

// Despite its name, this is what lets Pixi do without `eval`, which the page's policy forbids.
import 'pixi.js/unsafe-eval';
import {
  Buffer,
  BufferImageSource,
  BufferUsage,
  CanvasSource,
  Container,
  Geometry,
  GlProgram,
  RenderContainer,
  Shader,
  State,
  UniformGroup,
  WebGLRenderer,
  type TextureSource,
} from 'pixi.js';
import { GRAIN_SIZE, paintGrain, paintSleepers } from './grain.ts';
import type { Outlook } from './outlook.ts';
import { CORNER_WORDS, LAYERS, MOST_QUADS, QUAD_WORDS, type Layer, type Model, type Quads } from './quads.ts';
import { RAILWAY_FRAGMENTS, RAILWAY_VERTEX, SKY_FRAGMENT, SKY_VERTEX } from './shaders.ts';

const WORD_BYTES = 4;
const QUAD_INDICES = [0, 1, 2, 0, 2, 3];

interface Upload {
  buffer: Buffer;
  geometry: Geometry;
}

export class Painter {
  private readonly stage = new Container();
  private readonly uniforms: UniformGroup;
  private readonly textures: TextureSource[];
  private readonly shaders: Record<Layer | 'sky', Shader>;
  private readonly solid = stateFor('solid');
  private readonly clear = stateFor('clear');
  private readonly sky = new Geometry({ attributes: { aPosition: [-1, -1, 3, -1, -1, 3] } });
  private readonly indices = quadIndices();
  private readonly uploads = new Map<Quads, Upload>();
  private models: readonly Model[] = [];

  static async open(
    gl: WebGL2RenderingContext,
    sheet: HTMLCanvasElement,
    outlook: Outlook,
  ): Promise<Painter> {
    const renderer = new WebGLRenderer();
    await renderer.init({ canvas: gl.canvas, context: gl, skipExtensionImports: true });

    return new Painter(renderer, sheet, outlook);
  }

  private constructor(
    private readonly renderer: WebGLRenderer,
    sheet: HTMLCanvasElement,
    private readonly outlook: Outlook,
  ) {
    const sampling = { autoGenerateMipmaps: true, addressMode: 'repeat', scaleMode: 'linear' } as const;
    const pictures = new CanvasSource({ ...sampling, resource: sheet });
    const sleepers = new CanvasSource({ ...sampling, resource: paintSleepers(), maxAnisotropy: 8 });
    const grain = new BufferImageSource({
      ...sampling,
      resource: paintGrain(),
      width: GRAIN_SIZE,
      height: GRAIN_SIZE,
      format: 'rgba8unorm',
      alphaMode: 'no-premultiply-alpha',
      maxAnisotropy: 4,
    });

    this.textures = [pictures, sleepers, grain];
    this.uniforms = uniformsOf(outlook);
    this.shaders = {
      surfaces: this.shader(RAILWAY_VERTEX, RAILWAY_FRAGMENTS.surfaces, grain),
      cutouts: this.shader(RAILWAY_VERTEX, RAILWAY_FRAGMENTS.cutouts, pictures),
      sleepers: this.shader(RAILWAY_VERTEX, RAILWAY_FRAGMENTS.sleepers, sleepers),
      decals: this.shader(RAILWAY_VERTEX, RAILWAY_FRAGMENTS.decals, pictures),
      glows: this.shader(
        RAILWAY_VERTEX.replace('\n', '\n#define GLOWS\n'),
        RAILWAY_FRAGMENTS.glows,
        pictures,
      ),
      sky: this.shader(SKY_VERTEX, SKY_FRAGMENT, grain),
    };
    this.stage.addChild(new RenderContainer({ render: () => this.drawLayers() }));
  }

  /** In the canvas's own pixels. */
  resize(width: number, height: number): void {
    this.renderer.resize(width, height);
  }

  /** Call this whenever a model has been built or rebuilt. */
  upload(model: Model): void {
    for (const layer of LAYERS) {
      const quads = model[layer];
      if (quads.count === 0) continue;

      const upload = this.uploads.get(quads) ?? this.newUpload(quads);
      upload.buffer.setDataWithSize(quads.floats, quads.count * QUAD_WORDS, true);
    }
  }

  /** Give the nearest first, so that what they hide is never shaded. */
  paint(models: readonly Model[]): void {
    const { uniforms } = this.uniforms;
    const { outlook } = this;

    uniforms.uDarkness = outlook.daylight.darkness;
    uniforms.uVisibility = outlook.visibility;
    uniforms.uHeadlight = outlook.headlight;
    uniforms.uBlur = outlook.blur;
    uniforms.uFog = outlook.fog;
    uniforms.uWet = outlook.wet;
    uniforms.uAutumn = outlook.autumn;
    this.uniforms.update();

    this.models = models;
    this.renderer.render(this.stage);
  }

  destroy(): void {
    for (const shader of Object.values(this.shaders)) shader.destroy();
    for (const texture of this.textures) texture.destroy();
    this.stage.destroy({ children: true });
    this.renderer.destroy();
  }

  private drawLayers(): void {
    this.drawLayer('surfaces', this.solid);
    this.drawLayer('cutouts', this.solid);
    this.renderer.encoder.draw({ geometry: this.sky, shader: this.shaders.sky, state: this.solid });
    this.drawLayer('sleepers', this.clear);
    this.drawLayer('decals', this.clear);
    this.drawLayer('glows', this.clear);

    // The depth buffer can be cleared for the next frame only while it is writable.
    this.renderer.state.set(this.solid);
  }

  private drawLayer(layer: Layer, state: State): void {
    const { models } = this;

    for (let index = 0; index < models.length; index++) {
      const quads = models[state === this.solid ? index : models.length - 1 - index][layer];
      const geometry = this.uploads.get(quads)?.geometry;
      if (!geometry || quads.count === 0) continue;

      const size = quads.count * QUAD_INDICES.length;
      this.renderer.encoder.draw({ geometry, shader: this.shaders[layer], state, size });
    }
  }

  private shader(vertex: string, fragment: string, uTexture: TextureSource): Shader {
    const glProgram = GlProgram.from({ vertex, fragment, preferredFragmentPrecision: 'highp' });

    return new Shader({ glProgram, resources: { outlook: this.uniforms, uTexture } });
  }

  private newUpload(quads: Quads): Upload {
    const buffer = new Buffer({ data: quads.floats, usage: BufferUsage.VERTEX | BufferUsage.COPY_DST });
    const at = (word: number) => ({ buffer, stride: CORNER_WORDS * WORD_BYTES, offset: word * WORD_BYTES });
    const geometry = new Geometry({
      indexBuffer: this.indices,
      attributes: {
        aPosition: { ...at(0), format: 'float32x3' },
        aUV: { ...at(3), format: 'float32x2' },
        aSpreadAndGlow: { ...at(5), format: 'float32x2' },
        aColour: { ...at(7), format: 'unorm8x4' },
        aFinish: { ...at(8), format: 'unorm8x4' },
      },
    });

    this.uploads.set(quads, { buffer, geometry });
    return { buffer, geometry };
  }
}

/** The arrays are shared with the outlook, so they follow it without being copied. */
function uniformsOf(outlook: Outlook): UniformGroup {
  const vector = (value: Float32Array) => ({ value, type: 'vec3<f32>' }) as const;
  const number = () => ({ value: 0, type: 'f32' }) as const;

  return new UniformGroup({
    uEye: vector(outlook.eye),
    uRight: vector(outlook.right),
    uUp: vector(outlook.up),
    uForward: vector(outlook.forward),
    uZoom: { value: outlook.zoom, type: 'vec2<f32>' },
    uAmbient: vector(outlook.daylight.ambient),
    uCloud: vector(outlook.daylight.ambient),
    uHorizon: vector(outlook.daylight.horizon),
    uZenith: vector(outlook.daylight.zenith),
    uDarkness: number(),
    uVisibility: number(),
    uHeadlight: number(),
    uBlur: number(),
    uFog: number(),
    uWet: number(),
    uAutumn: number(),
  });
}

function stateFor(kind: 'solid' | 'clear'): State {
  return Object.assign(new State(), {
    depthTest: true,
    depthMask: kind === 'solid',
    blend: kind === 'clear',
  });
}

function quadIndices(): Buffer {
  const { length } = QUAD_INDICES;
  const data = Uint16Array.from(
    { length: MOST_QUADS * length },
    (_, index) => 4 * Math.floor(index / length) + QUAD_INDICES[index % length],
  );

  return new Buffer({ data, usage: BufferUsage.INDEX | BufferUsage.COPY_DST });
}
