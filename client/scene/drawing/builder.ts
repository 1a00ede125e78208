/**
 * Builds faces in the railway's own terms. After `standAt`, every measure is in metres *ahead*, to the *right*
 * and *up*, as a driver going that way would see it. It makes no objects, so it can be used in every frame.
 */

import type { Place } from '../site/alignment.ts';
import { FULL_LIGHT } from '../site/lighting.ts';
import type { Site } from '../site/site.ts';
import { PICTURES, SHEET_SIZE, type Lettering, type Picture } from './pictures.ts';
import { Corner, LAYERS, type Layer, type Model } from './quads.ts';

export type Finish = 'plain' | 'grass' | 'ballast' | 'brick' | 'weathered' | 'window';

/** Which channel of the grain texture roughens each finish, how much, and in how many metres it repeats. */
const GRAINS: Record<Finish, { weights: number; size: number }> = {
  plain: { weights: 0, size: 1 },
  window: { weights: 0, size: 1 },
  grass: { weights: 0x0000ff, size: 22 },
  weathered: { weights: 0x000070, size: 9 },
  ballast: { weights: 0x00ff00, size: 3 },
  brick: { weights: 0xff0000, size: 3 },
};

/** The share of its true distance at which something brought forward is drawn. */
const BROUGHT_FORWARD = 0.3;

export class Builder {
  private position = 0;
  private across = 0;
  private height = 0;
  private way = 1;
  private skew = 0;

  private eye: Float32Array | undefined;

  private finish: Finish = 'plain';
  /** Ahead, right and up for each corner of the face in hand. */
  private readonly corners = new Float64Array(12);
  private held = 0;
  private readonly place: Place = { position: 0, across: 0, height: 0 };
  private readonly out = new Corner();

  constructor(
    readonly site: Site,
    private readonly model: Model,
    private readonly lettering: Lettering,
  ) {}

  clear(): void {
    for (const layer of LAYERS) this.model[layer].clear();
  }

  /** `way` is 1 to face right and -1 to face left. `skew` is metres across for each metre ahead. */
  standAt(position: number, across: number, height = 0, way = 1, skew = 0): this {
    this.position = position;
    this.across = across;
    this.height = height;
    this.way = way;
    this.skew = skew;
    return this;
  }

  /** From here on, measures are simply position, across and height. */
  onPlan(): this {
    return this.standAt(0, 0);
  }

  /** Draws what follows part of the way towards an eye, and smaller, so that it looks the same but is less hidden. */
  bringForward(eye: Float32Array | undefined): void {
    this.eye = eye;
  }

  paint(colour: number, finish: Finish = 'plain'): this {
    this.finish = finish;
    this.out.colour = colour;
    this.out.grain = GRAINS[finish].weights;
    this.out.glow = finish === 'window' ? 1 : 0;
    return this;
  }

  /** Give four of these, in order round the edge, and then `face` or `cover`. */
  corner(ahead: number, right: number, up: number): this {
    this.corners[this.held++] = ahead;
    this.corners[this.held++] = right;
    this.corners[this.held++] = up;
    return this;
  }

  /** Fills the four corners with paint, shaded by the way that they face. */
  face(): this {
    const c = this.corners;
    const along = Math.abs((c[7] - c[1]) * (c[11] - c[5]) - (c[8] - c[2]) * (c[10] - c[4]));
    const side = Math.abs((c[8] - c[2]) * (c[9] - c[3]) - (c[6] - c[0]) * (c[11] - c[5]));
    const level = Math.abs((c[6] - c[0]) * (c[10] - c[4]) - (c[7] - c[1]) * (c[9] - c[3]));
    const { out } = this;
    const shade = (level + 0.88 * along + 0.7 * side) / (level + along + side || 1);
    const { size } = GRAINS[this.finish];
    const flat = this.finish === 'grass' || (level >= along && level >= side);

    for (let index = 0; index < 12; index += 3) {
      const position = this.position + this.way * c[index];
      const across = this.across + this.way * c[index + 1];
      out.u = (flat ? across : position + across) / size;
      out.v = (flat ? position : c[index + 2]) / size;
      out.shade = shade;
      this.emit('surfaces', index);
    }

    this.held = 0;
    return this;
  }

  /** Stretches a picture over the four corners, given from its bottom left round by its bottom right. */
  cover(picture: Picture, layer: Layer = 'decals'): this {
    for (let index = 0; index < 4; index++) this.emitPicture(layer, picture, index);

    this.held = 0;
    return this;
  }

  /** Lays sleepers over the four corners: left and right at one end, then right and left at the other. */
  sleepers(repeatsFrom: number, repeatsTo: number): void {
    const whole = Math.floor(repeatsFrom);

    for (let index = 0; index < 4; index++) {
      this.out.u = isOnRight(index) ? 1 : 0;
      this.out.v = (index < 2 ? repeatsFrom : repeatsTo) - whole;
      this.emit('sleepers', index * 3);
    }

    this.held = 0;
  }

  /** An upright rectangle across the line. */
  front(ahead: number, left: number, right: number, bottom: number, top: number): this {
    return this.frame(ahead, left, right, bottom, top).face();
  }

  /** An upright rectangle along the line. */
  side(right: number, near: number, far: number, bottom: number, top: number): this {
    this.corner(near, right, bottom).corner(far, right, bottom);
    return this.corner(far, right, top).corner(near, right, top).face();
  }

  level(up: number, near: number, far: number, left: number, right: number): this {
    return this.corner(near, left, up)
      .corner(near, right, up)
      .corner(far, right, up)
      .corner(far, left, up)
      .face();
  }

  /** It has no underside. */
  box(near: number, far: number, left: number, right: number, bottom: number, top: number): this {
    this.front(near, left, right, bottom, top).front(far, left, right, bottom, top);
    this.side(left, near, far, bottom, top).side(right, near, far, bottom, top);
    return this.level(top, near, far, left, right);
  }

  post(ahead: number, right: number, width: number, bottom: number, top: number): this {
    const half = width / 2;

    return this.box(ahead - half, ahead + half, right - half, right + half, bottom, top);
  }

  /** The four corners of an upright rectangle across the line. */
  frame(ahead: number, left: number, right: number, bottom: number, top: number): this {
    this.corner(ahead, left, bottom).corner(ahead, right, bottom);
    return this.corner(ahead, right, top).corner(ahead, left, top);
  }

  disc(ahead: number, right: number, up: number, radius: number): this {
    return this.frame(ahead, right - radius, right + radius, up - radius, up + radius).cover(
      PICTURES.disc,
      'cutouts',
    );
  }

  /** A picture that stands on a spot and always faces the camera. A negative width mirrors it. */
  sprite(picture: Picture, ahead: number, right: number, up: number, width: number, height: number): this {
    return this.turnToCamera('cutouts', picture, ahead, right, up, width, height, 1);
  }

  /** Light round a lamp. With the `window` finish it shows only after dark. */
  glow(picture: Picture, ahead: number, right: number, up: number, radius: number, strength: number): this {
    return this.turnToCamera('glows', picture, ahead, right, up - radius, 2 * radius, 2 * radius, strength);
  }

  /** A thin upright gleam, such as a falling drop makes. */
  streak(
    picture: Picture,
    ahead: number,
    right: number,
    up: number,
    width: number,
    length: number,
    strength: number,
  ): this {
    return this.turnToCamera('glows', picture, ahead, right, up, width, length, strength);
  }

  textWidth(text: string, size: number): number {
    let width = 0;
    for (const character of text) width += this.lettering.get(character)?.advance ?? 0;

    return width * size;
  }

  /** Centred on a spot and facing the oncoming driver. In the `glows` layer it is lit from within. */
  text(text: string, ahead: number, right: number, up: number, size: number, layer: Layer = 'decals'): this {
    return this.write(text, size, (glyph, from, to) =>
      this.frame(ahead, right + from, right + to, up - size / 2, up + size / 2).cover(glyph, layer),
    );
  }

  /** Centred on a spot and facing left, for someone on that side to read. */
  sideText(text: string, right: number, ahead: number, up: number, size: number): this {
    return this.write(text, size, (glyph, from, to) => {
      this.corner(ahead - from, right, up - size / 2).corner(ahead - to, right, up - size / 2);
      this.corner(ahead - to, right, up + size / 2)
        .corner(ahead - from, right, up + size / 2)
        .cover(glyph);
    });
  }

  /** Gives each letter's edges, measured from the middle of the text. */
  private write(text: string, size: number, put: (glyph: Picture, from: number, to: number) => void): this {
    let pen = -this.textWidth(text, size) / 2;

    for (const character of text) {
      const glyph = this.lettering.get(character);
      if (!glyph) continue;
      const middle = pen + (glyph.advance * size) / 2;
      const half = (size * glyph.width) / glyph.height / 2;
      put(glyph, middle - half, middle + half);
      pen += glyph.advance * size;
    }

    return this;
  }

  private turnToCamera(
    layer: Layer,
    picture: Picture,
    ahead: number,
    right: number,
    up: number,
    width: number,
    height: number,
    strength: number,
  ): this {
    this.frame(ahead, right, right, up, up + height);

    for (let index = 0; index < 4; index++) {
      this.out.spread = isOnRight(index) ? width / 2 : -width / 2;
      this.out.exposure = Math.round(strength * FULL_LIGHT);
      this.emitPicture(layer, picture, index);
    }

    this.held = 0;
    return this;
  }

  private emitPicture(layer: Layer, picture: Picture, corner: number): void {
    this.out.u = (picture.x + (isOnRight(corner) ? picture.width - 1 : 1)) / SHEET_SIZE;
    this.out.v = (picture.y + (corner < 2 ? picture.height - 1 : 1)) / SHEET_SIZE;
    this.emit(layer, corner * 3);
  }

  /** Finishes the corner that is going out, and adds it to a layer. */
  private emit(layer: Layer, index: number): void {
    const { site, corners, place, out, eye } = this;

    place.position = this.position + this.way * corners[index];
    place.across = this.across + this.way * corners[index + 1] + this.skew * corners[index];
    place.height = this.height + corners[index + 2];
    site.alignment.toWorld(place, out);

    if (eye) {
      out.x = eye[0] + (out.x - eye[0]) * BROUGHT_FORWARD;
      out.y = eye[1] + (out.y - eye[1]) * BROUGHT_FORWARD;
      out.z = eye[2] + (out.z - eye[2]) * BROUGHT_FORWARD;
      out.spread *= BROUGHT_FORWARD;
    }

    if (layer !== 'glows') out.exposure = site.lighting.daylightAt(place);
    out.lamplight = site.lighting.lamplightAt(place);
    this.model[layer].addCorner(out);

    out.spread = 0;
    out.shade = 1;
    out.exposure = FULL_LIGHT;
  }
}

const isOnRight = (corner: number): boolean => corner === 1 || corner === 2;
