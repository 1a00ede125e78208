/**
 * What each signal looks like from the front, and which of its lamps an aspect lights.
 * Sizes are metres to the right of, and above, its lowest main lamp.
 */

import type { Aspect, RouteIndicator } from '../../shared/aspects.ts';
import type { Chart } from '../../shared/chart.ts';
import type { Lamp } from '../../shared/faults.ts';
import { lampsOf } from '../../shared/fittings.ts';
import type { Signal } from '../../shared/layout.ts';
import { TICKS_PER_SECOND } from '../../shared/units.ts';

export type LampColour = 'red' | 'yellow' | 'green' | 'white';

export interface Lens {
  right: number;
  up: number;
  radius: number;
  colour: LampColour;
  /** The aspects that light it, or the position of the junction indicator that it belongs to. */
  litBy: readonly Aspect[] | readonly number[];
}

/** Four corners of black sheet, in order round it. */
export type Backboard = readonly (readonly [right: number, up: number])[];

export interface SignalFace {
  backboards: Backboard[];
  lenses: Lens[];
  /** The height of the middle of its theatre indicator, if it has one. */
  theatre: number | undefined;
  bottom: number;
  top: number;
}

export const LAMP_COLOURS: Record<LampColour, number> = {
  red: 0xff2a1a,
  yellow: 0xffc400,
  green: 0x10f0a8,
  white: 0xf4f6ff,
};

export const cssColour = (colour: number): string => `#${colour.toString(16).padStart(6, '0')}`;

const THEATRE_SIZE = 0.62;

const PITCH = 0.29;
const HEAD = { halfWidth: 0.31, margin: 0.27, lens: 0.105 };
const FEATHER = { lamps: 5, pitch: 0.2, halfWidth: 0.16, lens: 0.06 };
/** By position, in degrees clockwise from upright. */
const FEATHER_ANGLES = [0, -45, -90, -135, 45, 90, 135];
/** The share of each second for which a flashing lamp is lit. */
const FLASH_DUTY = 0.6;

const YELLOWS: Aspect[] = ['yellow', 'flashing-yellow', 'double-yellow', 'flashing-double-yellow'];
const DOUBLES: Aspect[] = ['double-yellow', 'flashing-double-yellow'];

/** From the bottom up. The red is lowest, so that snow on a hood cannot hide it; the green parts the yellows. */
const MAIN_LAMPS: [Lamp, Pick<Lens, 'colour' | 'litBy'>][] = [
  ['red', { colour: 'red', litBy: ['red', 'position-light'] }],
  ['yellow', { colour: 'yellow', litBy: YELLOWS }],
  ['green', { colour: 'green', litBy: ['green'] }],
  ['second-yellow', { colour: 'yellow', litBy: DOUBLES }],
];

/**
 * Whether flashing lamps are lit now. The game's clock keeps every client in step; dividing by the game's
 * speed keeps them to one flash in a real second.
 */
export function flashIsOn(now: number, game: { speed: number; paused: boolean }): boolean {
  return game.paused || (now / (TICKS_PER_SECOND * game.speed)) % 1 < FLASH_DUTY;
}

export const isOnGround = ({ type }: Pick<Signal, 'type'>): boolean =>
  type === 'shunt' || type === 'limit-of-shunt';

export const isFlashing = (aspect: Aspect): boolean =>
  aspect === 'flashing-yellow' || aspect === 'flashing-double-yellow';

export function isLit(
  lens: Lens,
  aspect: Aspect,
  indicator: RouteIndicator | null,
  flashOn: boolean,
): boolean {
  const litBy: readonly (Aspect | number)[] = lens.litBy;
  if (indicator?.kind === 'junction' && litBy.includes(indicator.position)) return true;

  return litBy.includes(aspect) && (flashOn || !isFlashing(aspect));
}

export function faceOf(chart: Chart, index: number): SignalFace {
  const signal = chart.layout.signals[index];

  switch (signal.type) {
    case 'limit-of-shunt':
      return { backboards: [], lenses: [], theatre: undefined, bottom: 0, top: 0 };
    case 'shunt':
      return groundSignal(signal);
    case 'main':
    case 'auto':
    case 'distant':
      return colourLight(chart, index);
  }
}

function groundSignal(signal: Signal): SignalFace {
  const face: SignalFace = { backboards: [], lenses: [], theatre: undefined, bottom: -0.14, top: 0.42 };
  addPositionLights(face, 0, ['red', 'position-light']);
  face.lenses.push({
    right: -0.14,
    up: 0,
    radius: 0.065,
    colour: signal.yellow ? 'yellow' : 'red',
    litBy: ['red'],
  });

  return face;
}

function colourLight(chart: Chart, index: number): SignalFace {
  const routes = chart.routes.filter((route) => route.entrance === index);
  const lamps = lampsOf(chart, index);
  const lenses = MAIN_LAMPS.filter(([lamp]) => lamps.includes(lamp)).map(([, lens], slot) => ({
    ...lens,
    right: 0,
    up: slot * PITCH,
    radius: HEAD.lens,
  }));
  const top = (lenses.length - 1) * PITCH + HEAD.margin;
  const backboards = [rectangle(HEAD.halfWidth, -HEAD.margin, top)];
  const face: SignalFace = { backboards, lenses, theatre: undefined, bottom: -HEAD.margin, top };

  if (lamps.includes('position-light')) {
    addPositionLights(face, -0.76, ['position-light']);
    face.bottom = -0.9;
  }

  if (routes.some(({ indicator }) => indicator?.kind === 'theatre')) {
    face.theatre = face.top + 0.05 + THEATRE_SIZE / 2;
    face.top += 0.05 + THEATRE_SIZE;
    backboards.push(rectangle(THEATRE_SIZE / 2, face.top - THEATRE_SIZE, face.top));
  }

  const positions = routes.flatMap(({ indicator }) =>
    indicator?.kind === 'junction' ? [indicator.position] : [],
  );
  if (positions.length) addFeathers(face, [...new Set(positions)]);

  return face;
}

/** A pivot lamp at the lower right, and another up to its left at 45°. */
function addPositionLights(face: SignalFace, up: number, pivotLitBy: Aspect[]): void {
  face.backboards.push([
    [-0.28, up - 0.14],
    [0.32, up - 0.14],
    [0.02, up + 0.42],
    [-0.28, up + 0.42],
  ]);
  face.lenses.push(
    { right: 0.14, up, radius: 0.065, colour: 'white', litBy: pivotLitBy },
    { right: -0.14, up: up + 0.28, radius: 0.065, colour: 'white', litBy: ['position-light'] },
  );
}

/** Every arm shares the lamp at the pivot. */
function addFeathers(face: SignalFace, positions: number[]): void {
  const droops = positions.some((position) => Math.abs(FEATHER_ANGLES[position]) > 90);
  const pivot = face.top + (droops ? 0.6 : 0.2);
  const length = (FEATHER.lamps - 1) * FEATHER.pitch + FEATHER.halfWidth;

  face.backboards.push(rectangle(0.1, face.top, pivot));
  face.lenses.push({ right: 0, up: pivot, radius: FEATHER.lens, colour: 'white', litBy: positions });

  for (const position of positions) {
    const angle = (FEATHER_ANGLES[position] * Math.PI) / 180;
    const turned = (side: number, along: number): [number, number] => [
      side * Math.cos(angle) + along * Math.sin(angle),
      pivot - side * Math.sin(angle) + along * Math.cos(angle),
    ];
    const board = rectangle(FEATHER.halfWidth, -FEATHER.halfWidth, length).map(([side, along]) =>
      turned(side, along),
    );

    face.backboards.push(board);
    face.top = Math.max(face.top, ...board.map(([, up]) => up));

    for (let lamp = 1; lamp < FEATHER.lamps; lamp++) {
      const [right, up] = turned(0, lamp * FEATHER.pitch);
      face.lenses.push({ right, up, radius: FEATHER.lens, colour: 'white', litBy: [position] });
    }
  }
}

const rectangle = (halfWidth: number, bottom: number, top: number): Backboard => [
  [-halfWidth, bottom],
  [halfWidth, bottom],
  [halfWidth, top],
  [-halfWidth, top],
];
