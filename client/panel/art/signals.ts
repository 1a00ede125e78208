/** Signal symbols. Red is always the lamp nearest the post, so an indication can be read by place as well as colour. */

import type { Chart } from '../../../shared/chart.ts';
import { ARM, armOutline } from '../../../shared/diagram/arm-symbol.ts';
import { boundsOf, centreOf, type Point, type SignalSymbol } from '../../../shared/diagram/diagram.ts';
import type { Signal } from '../../../shared/layout.ts';
import type { SignalIndication } from '../../../shared/observed.ts';
import { lightLens, paintLens, type Lights } from './lenses.ts';
import { DARK_LENS, GREEN_LIGHT, HOUSING, INK, IVORY, RED_LIGHT, WHITE_LIGHT } from './palette.ts';
import { YELLOW_LIGHT, YELLOW_RIM } from './palette.ts';
import type { Pen } from './pen.ts';

const RED_PAINT = 0xa8241b;

const LENS = 0.17;
const HEAD = 0.48;
/** Distances from the post. */
const NEAR_LAMP = 0.75;
const FAR_LAMP = 1.18;
const GROUND_LAMP = 0.55;

/** Measures along the symbol from its post, and out from the line. */
type Measure = (along: number, out?: number) => Point;

function measureOf(symbol: SignalSymbol): Measure {
  const forward = symbol.facing === 'right' ? 1 : -1;
  const { x, y } = centreOf(symbol);

  return (along, out = 0) => ({ x: x + forward * (along + 0.06 - symbol.width / 2), y: y - forward * out });
}

const isOnGround = ({ type }: Signal): boolean => type === 'shunt' || type === 'limit-of-shunt';

const positionLights = (signal: Signal, at: Measure): Point[] =>
  isOnGround(signal) ? [at(0.92, -0.14), at(1.14, 0.1)] : [at(0.17, -0.09), at(0.35, 0.09)];

export function paintSignal(pen: Pen, { layout, routes }: Chart, index: number, symbol: SignalSymbol): void {
  const signal = layout.signals[index];
  const at = measureOf(symbol);

  if (isArm(signal)) return paintArm(pen, signal, at);

  pen.line([at(0, -0.4), at(0), at(0.6)], 0.08, INK);
  pen.line([at(-0.06, -0.4), at(0.16, -0.4)], 0.06, INK);

  switch (signal.type) {
    case 'main':
      pen.bar([at(NEAR_LAMP), at(FAR_LAMP)], HEAD, HOUSING);
      for (const lamp of [NEAR_LAMP, FAR_LAMP]) paintLens(pen, at(lamp), LENS, DARK_LENS);
      if (
        routes.some(
          (route) => route.entrance === index && (route.class === 'shunt' || route.class === 'call-on'),
        )
      ) {
        pen.plate(boundsOf([at(0.04, -0.22), at(0.48, 0.22)]), 0.1, HOUSING);
        for (const light of positionLights(signal, at)) pen.disc(light, 0.085, DARK_LENS);
      }
      break;
    case 'auto':
      // Its plate: white, with a black bar.
      pen.bar([at(NEAR_LAMP), at(FAR_LAMP)], HEAD, INK);
      pen.bar([at(NEAR_LAMP), at(FAR_LAMP)], HEAD - 0.1, IVORY);
      pen.line([at(FAR_LAMP - 0.14), at(FAR_LAMP + 0.1)], 0.09, INK);
      if (signal.replacement) paintLens(pen, at(NEAR_LAMP), LENS, DARK_LENS);
      else pen.ring(at(NEAR_LAMP), LENS - 0.05, 0.04, INK);
      break;
    case 'distant': {
      const fishtail = [at(0.5, -0.22), at(0.5, 0.22), at(1.4, 0.22), at(1.18), at(1.4, -0.22)];
      pen.shape(fishtail, YELLOW_RIM);
      pen.outline(fishtail, 0.05, INK);
      paintLens(pen, at(NEAR_LAMP), LENS - 0.03, DARK_LENS);
      break;
    }
    case 'shunt':
      pen.shape([at(0.3, -0.3), at(0.3, 0.08), at(0.55, 0.3), at(1.32, 0.3), at(1.32, -0.3)], HOUSING);
      paintLens(pen, at(GROUND_LAMP, -0.05), LENS - 0.02, DARK_LENS);
      for (const light of positionLights(signal, at)) pen.disc(light, 0.11, DARK_LENS);
      break;
    case 'limit-of-shunt': {
      const board = boundsOf([at(0.35, -0.24), at(1.2, 0.24)]);
      pen.plate(board, 0.05, IVORY);
      pen.frame(board, 0.05, 0.05, INK);
      for (const spot of [0.6, 0.95]) pen.disc(at(spot), 0.11, RED_PAINT);
      break;
    }
  }
}

const isArm = (signal: Signal): boolean => signal.semaphore && !isOnGround(signal);

/** A neighbour's semaphore is only painted on: the panel does not repeat it. */
function paintArm(pen: Pen, { type }: Signal, at: Measure): void {
  const arm = armOutline(type === 'distant').map(([along, out]) => at(along, out));

  pen.line([at(0, -0.4), at(0, ARM.post), at(ARM.top, ARM.post)], 0.08, INK);
  pen.shape(arm, type === 'distant' ? YELLOW_RIM : RED_PAINT);
  pen.line([at(ARM.from, 0.12), at(ARM.to, 0.12)], 0.1, type === 'distant' ? INK : IVORY);
  pen.outline(arm, 0.04, INK);
}

export function lightSignal(
  lights: Lights,
  signal: Signal,
  symbol: SignalSymbol,
  lamp: SignalIndication['lamp'],
): void {
  if (lamp === 'blank' || signal.type === 'limit-of-shunt' || isArm(signal)) return;

  const at = measureOf(symbol);
  const onGround = isOnGround(signal);
  const danger = onGround ? at(GROUND_LAMP, -0.05) : at(NEAR_LAMP);
  const dangerColour = signal.yellow || signal.type === 'distant' ? YELLOW_LIGHT : RED_LIGHT;

  if (lamp === 'on') lightLens(lights.steady, danger, LENS, dangerColour);
  if (lamp === 'off' && !onGround) lightLens(lights.steady, at(FAR_LAMP), LENS, GREEN_LIGHT);
  if (lamp === 'timing') {
    lightLens(lights.flashing, danger, LENS, dangerColour);
    lights.steady.ring(danger, LENS + 0.08, 0.05, WHITE_LIGHT);
  }
  if (lamp === 'shunt-off' || (lamp === 'off' && onGround)) {
    if (!onGround) lightLens(lights.steady, danger, LENS, dangerColour);
    for (const light of positionLights(signal, at))
      lights.steady.disc(light, onGround ? 0.13 : 0.1, WHITE_LIGHT);
  }
}
