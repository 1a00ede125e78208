/** Where each picture lies on the one sheet that holds them all. */

export const SHEET_SIZE = 1024;

/** In pixels. */
export interface Picture {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A character's picture, and how far it moves the next along, as a share of its height. */
export interface Glyph extends Picture {
  advance: number;
}

export type Lettering = ReadonlyMap<string, Glyph>;

const cell = (x: number, y: number, width: number, height = width): Picture => ({ x, y, width, height });

export const PICTURES = {
  oak: cell(0, 0, 256),
  ash: cell(256, 0, 256),
  beech: cell(512, 0, 256),
  pine: cell(768, 0, 128, 256),
  poplar: cell(896, 0, 128, 256),
  bush: cell(0, 256, 256, 128),
  hedge: cell(0, 384, 512, 128),
  fence: cell(256, 256, 256, 56),
  valance: cell(256, 328, 256, 40),
  disc: cell(528, 272, 96),
  glow: cell(656, 272, 96),
  person: cell(784, 272, 48, 112),
  sheep: cell(864, 272, 96, 64),
  paling: cell(528, 408, 240, 64),
  lattice: cell(784, 416, 224, 56),
};

/** Glyphs fill the rest of the sheet, from this height down. */
export const GLYPHS = { top: 528, width: 51, height: 54 };
