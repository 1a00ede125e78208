/** The shape and paint of each kind of semaphore arm, as it lies when on: in metres right of and above its pivot. */

import type { LampColour } from './signal-face.ts';

export type ArmKind = 'stop' | 'distant' | 'small' | 'disc' | 'yellow-disc';

type Spot = readonly [right: number, up: number];

export interface Patch {
  /** Four, in order round it. */
  corners: readonly Spot[];
  front: number;
  back: number;
}

export interface Roundel {
  at: Spot;
  radius: number;
  front: number;
  back: number;
}

export interface ArmShape {
  kind: ArmKind;
  /** Radians anticlockwise, as the driver sees it, from on to off. */
  swing: number;
  /** Patches lie over roundels, and each over those before it. */
  roundels: Roundel[];
  patches: Patch[];
  /** The lamp stays still, and the arm brings one glass or the other in front of it. */
  lamp: Spot;
  glasses: { at: Spot; radius: number; colour: LampColour }[];
}

export const GLASS_COLOURS: Record<LampColour, number> = {
  red: 0x9c1a14,
  yellow: 0xc08a12,
  green: 0x14808c,
  white: 0xc8ccd0,
};

const RED = 0xe02418;
const YELLOW = 0xfcc40c;
const WHITE = 0xfafaf4;
const BLACK = 0x141517;

const OFF = Math.PI / 4;
const BLADE = { length: 1.4, half: 0.15, notch: 0.17, band: { from: 0.22, to: 0.44 } };
const SMALL_BLADE = { length: 0.85, half: 0.11 };
const DISC = { radius: 0.26, half: 0.07 };

const strip = (from: number, to: number, half: number, front: number, back: number): Patch => ({
  corners: [
    [from, -half],
    [to, -half],
    [to, half],
    [from, half],
  ],
  front,
  back,
});

/** The two halves of a stripe whose ends are notched by so much, like a fish's tail. */
const notched = (from: Spot, to: Spot, front: number, back: number): Patch[] =>
  [-BLADE.half, BLADE.half].map((edge) => ({
    corners: [
      [from[0], edge],
      [to[0], edge],
      [to[0] + to[1], 0],
      [from[0] + from[1], 0],
    ],
    front,
    back,
  }));

function bladeOf(kind: 'stop' | 'distant' | 'small', root: number): Patch[] {
  const { length, half, notch, band } = BLADE;

  switch (kind) {
    case 'stop':
      return [
        strip(-length, root, half, RED, WHITE),
        strip(band.from - length, band.to - length, half, WHITE, BLACK),
      ];
    case 'distant':
      return [
        ...notched([-length, notch], [root, 0], YELLOW, WHITE),
        ...notched([band.from - length, notch], [band.to - length, notch], BLACK, BLACK),
      ];
    case 'small':
      return [
        strip(-SMALL_BLADE.length, root, SMALL_BLADE.half, RED, WHITE),
        strip(-SMALL_BLADE.length, root, SMALL_BLADE.half / 3, WHITE, BLACK),
      ];
  }
}

function spectacles(lamp: Spot, swing: number, radius: number, on: LampColour): ArmShape['glasses'] {
  return [
    { at: lamp, radius, colour: on },
    { at: [lamp[0] * Math.cos(swing), -lamp[0] * Math.sin(swing)], radius, colour: 'green' },
  ];
}

/** Its spectacle plate is the weight that puts it back if the wire breaks: beyond the pivot, on one that drops. */
function armOf(kind: 'stop' | 'distant' | 'small', swing: number): ArmShape {
  const size = kind === 'small' ? 0.65 : 1;
  const lamp: Spot = [Math.sign(swing) * 0.36 * size, 0];
  const glasses = spectacles(lamp, swing, 0.105 * size, kind === 'distant' ? 'yellow' : 'red');
  const rim = (at: Spot, radius: number): Roundel => ({ at, radius, front: BLACK, back: BLACK });
  const web: Patch = { corners: [[0, 0], [0, 0], glasses[0].at, glasses[1].at], front: BLACK, back: BLACK };

  return {
    kind,
    swing,
    lamp,
    glasses,
    roundels: [rim([0, 0], 0.1 * size), ...glasses.map(({ at }) => rim(at, 0.155 * size))],
    patches: [web, ...bladeOf(kind, swing > 0 ? 0.1 * size : -0.5 * size)],
  };
}

function discOf(kind: 'disc' | 'yellow-disc', swing: number): ArmShape {
  const yellow = kind === 'yellow-disc';
  const lamp: Spot = [Math.sign(swing) * 0.17, 0];
  const reach = Math.sqrt(DISC.radius ** 2 - DISC.half ** 2);

  return {
    kind,
    swing,
    lamp,
    glasses: spectacles(lamp, swing, 0.045, yellow ? 'yellow' : 'red'),
    roundels: [{ at: [0, 0], radius: DISC.radius, front: yellow ? BLACK : WHITE, back: BLACK }],
    patches: [strip(-reach, reach, DISC.half, yellow ? YELLOW : RED, BLACK)],
  };
}

const shapesFor = (swing: number): Record<ArmKind, ArmShape> => ({
  stop: armOf('stop', swing),
  distant: armOf('distant', swing),
  small: armOf('small', swing),
  disc: discOf('disc', swing),
  'yellow-disc': discOf('yellow-disc', swing),
});

/** By the quadrant that the arm moves into. */
export const ARM_SHAPES = { lower: shapesFor(OFF), upper: shapesFor(-OFF) };

/** The glass that is in front of the lamp. Between the two, the rim hides it. */
export function lightOf({ glasses }: ArmShape, stroke: number): LampColour | undefined {
  return Math.abs(stroke - 0.5) < 0.15 ? undefined : glasses[Number(stroke > 0.5)].colour;
}
