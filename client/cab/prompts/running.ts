/** Advice on the move: when to brake, and what the signal ahead means. */

import { goesOnSight, ON_SIGHT } from '../../../shared/authority.ts';
import { NONE } from '../../../shared/layout.ts';
import { FULL_SERVICE } from '../../../shared/stock.ts';
import { mph } from '../../../shared/units.ts';
import { speedFigure, speedUnit } from '../../scene/speed-figure.ts';
import { bestNotch, brakingDistance } from '../braking-distance.ts';
import { signalForToken } from '../key-token.ts';
import type { SeenSignal } from '../signal-ahead.ts';
import { mustStopAtSignal, type Situation } from '../situation.ts';
import { gapText } from '../wording.ts';
import { advice, BRAKE, caution, danger, faster, type Prompt } from './advice.ts';
import { speaking } from './radio.ts';
import { comingForToken, readingArm } from './semaphores.ts';
import { COUPLING_GAP } from './standing.ts';

const SPEEDING = mph(2);
const DRAWING_UP = mph(5);
/** How far below its tripping speed to cross a TPWS loop. */
const UNDER_LOOP = mph(4);
/** Advice to brake comes in time for this share of the best braking, with these seconds to act on it. */
const COMFORTABLE_SHARE = 2 / 3;
const THINKING_SECONDS = 4;
/** Metres to leave before a signal, another train, the buffers or an obstruction. */
const SHORT_OF = { signal: 10, train: 6, buffers: 2, obstruction: 20 };
/** Any nearer than this to a stop, it is not worth taking power. */
const ROOM_TO_RUN = 1000;

/** Metres short of a mark that are worth a word. */
const WELL_SHORT = { braking: 3, coasting: 25 };
const CREEPING = mph(5);

/** Somewhere that the train must be down to a speed. */
interface Target {
  distance: number;
  speed: number;
  what: string;
}

export function running(now: Situation): Prompt | undefined {
  const targets = [...stopsAhead(now), ...limitsAhead(now)];

  return (
    targets.map((target) => brakeFor(now, target)).find(Boolean) ??
    speeding(now) ??
    creeping(now, targets) ??
    closing(now) ??
    speaking(now) ??
    failing(now) ??
    reading(now) ??
    dawdling(now, targets)
  );
}

const figure = ({ chart }: Situation, speed: number): number => speedFigure(speed, chart.layout.practice);

/** The signal that is at danger or, unseen, is sure to be. */
function redAhead(now: Situation) {
  const { signal, expectedRed } = now;

  return signal && mustStopAtSignal(now)
    ? { signal: signal.index, distance: signal.distance, why: 'which is at danger' }
    : expectedRed && { ...expectedRed, why: 'which you must expect to be at danger' };
}

const makingForMark = ({ next, desk }: Situation): boolean =>
  next.call.stops && (desk.station === '' || desk.station === 'boarding');

function stopsAhead(now: Situation): Target[] {
  const { chart, desk, road, next, ahead, propelling } = now;
  const red = redAhead(now);
  const token = signalForToken(now);
  const toMark = propelling ? -next.distance : next.distance;
  const short = desk.station === 'couple' ? COUPLING_GAP / 2 : SHORT_OF.train;
  const stops: Target[] = [];
  const add = (distance: number, what: string) => stops.push({ distance, speed: 0, what });

  if (ahead) add(ahead.distance - short, `the train ${gapText(ahead.distance)} ahead`);
  if (makingForMark(now) && (toMark > 0 || next.alongside)) add(toMark, next.name);
  if (red) add(red.distance - SHORT_OF.signal, `signal ${chart.layout.signals[red.signal].id}, ${red.why}`);
  if (token) add(token.distance - SHORT_OF.signal, 'the token, which you must have for the single line');
  if (now.obstruction !== undefined) add(now.obstruction - SHORT_OF.obstruction, 'the tree across the line');
  if (road.deadEnd !== undefined) add(road.deadEnd - SHORT_OF.buffers, 'the end of the line');

  return stops.sort((one, other) => one.distance - other.distance);
}

function onSightSign({ signal }: SeenSignal): string {
  if (!signal.semaphore) return 'two white lights';

  return signal.type === 'shunt' ? 'disc' : 'small arm';
}

function limitsAhead(now: Situation): Target[] {
  const { road, signal } = now;
  const live = [NONE, redAhead(now)?.signal, signal?.onSight ? signal.index : NONE];

  return [
    ...road.limits.map(({ distance, speed, temporary }) => ({
      distance,
      speed,
      what: `the ${temporary ? 'temporary ' : ''}${figure(now, speed)} limit`,
    })),
    ...road.loops
      .filter((loop) => live.includes(loop.signal))
      .map(({ distance, speed }) => ({
        distance,
        speed: speed - UNDER_LOOP,
        what: `the TPWS grids, which trip at ${figure(now, speed)}`,
      })),
    ...(signal && now.desk.cautioned
      ? [{ distance: signal.distance, speed: ON_SIGHT, what: 'the signal, beyond which you go at caution' }]
      : []),
    ...(signal?.onSight
      ? [{ distance: signal.distance, speed: ON_SIGHT, what: `the ${onSightSign(signal)}` }]
      : []),
  ];
}

/** Says nothing while there is room in hand, or while the brake is on hard enough. */
function brakeFor({ braking, speed, desk }: Situation, target: Target): Prompt | undefined {
  const best = bestNotch(braking);
  const fits = (notch: number, spare = 0) =>
    brakingDistance(braking, notch, target.speed) + spare < target.distance;

  if (speed <= target.speed + (target.speed > 0 ? SPEEDING : 0)) return undefined;
  if (fits(Math.max(1, Math.floor(best * COMFORTABLE_SHARE)), speed * THINKING_SECONDS)) return undefined;
  if (desk.brake > 0 && fits(desk.brake)) return undefined;
  if (desk.brake >= best && best < FULL_SERVICE)
    return danger(`Hold that brake for ${target.what}: any more and the wheels will slide.`);

  const text = `${desk.brake > 0 ? 'Brake harder' : 'Brake'} for ${target.what}.`;
  return { ...BRAKE, ...(fits(best) ? caution(text) : danger(text)) };
}

/** The most that the train should do here, and why. */
function ceiling(now: Situation): { speed: number; why: string } {
  const { desk, propelling, restricted } = now;

  if (desk.station === 'couple') return { speed: DRAWING_UP, why: 'draw up at no more than' };
  if (propelling && desk.limit > ON_SIGHT) return { speed: ON_SIGHT, why: 'propel at no more than' };
  if (goesOnSight(desk) && desk.limit > ON_SIGHT) return { speed: ON_SIGHT, why: 'on sight, keep to' };

  return { speed: desk.limit, why: `the ${restricted ? 'temporary ' : ''}limit here is` };
}

function speeding(now: Situation): Prompt | undefined {
  const { speed, why } = ceiling(now);
  if (now.speed <= speed + SPEEDING) return undefined;

  const prompt = danger(`Too fast: ${why} ${figure(now, speed)} ${speedUnit(now.chart.layout.practice)}.`);
  return now.desk.brake < bestNotch(now.braking) ? { ...BRAKE, ...prompt } : prompt;
}

/** A train that stops well short of its mark may leave no room behind it, or stand the wrong side of a signal. */
function creeping(now: Situation, targets: Target[]): Prompt | undefined {
  const { braking, desk, speed, next } = now;
  const [stop] = targets;
  if (stop?.what !== next.name || stop.distance > ROOM_TO_RUN) return undefined;

  if (desk.brake === 0) {
    const stalling = desk.power === 0 && speed < CREEPING && stop.distance > WELL_SHORT.coasting;
    return stalling ? { ...faster(desk), ...advice('Take a little power to reach the mark.') } : undefined;
  }

  const eased = { ...now, desk: { ...desk, brake: desk.brake - 1 } };
  const short = stop.distance - brakingDistance(braking, desk.brake);
  if (short < WELL_SHORT.braking + speed || targets.some((target) => brakeFor(eased, target)))
    return undefined;

  return { ...faster(desk), ...advice(`Ease the brake, or you will stop short at ${next.name}.`) };
}

function closing(now: Situation): Prompt | undefined {
  const { next, desk, ahead } = now;

  if (desk.station === 'couple' && ahead)
    return advice(`${gapText(ahead.distance)} to the other portion. Stop just short of it.`);
  if (!makingForMark(now) || !next.alongside) return undefined;
  if (ahead && ahead.distance < next.distance)
    return caution(`${next.name}: stop short of the train in the platform.`);

  return advice(
    `${next.name}: stop ${next.yard ? 'at the far end' : 'by the board at the end of the platform'}.`,
  );
}

function failing({ desk }: Situation): Prompt | undefined {
  if (!desk.failed) return undefined;

  const prompt = caution('The train has lost power. Bring it to a stand, and then report it.');
  return desk.brake === 0 ? { ...BRAKE, ...prompt } : prompt;
}

function reading(now: Situation): Prompt | undefined {
  const { signal, desk, propelling } = now;

  if (now.obstruction !== undefined) return danger('A tree is across the line: stop short of it.');
  if (signal && mustStopAtSignal(now))
    return caution(`Signal ${signal.signal.id} is at danger: stop before it.`);
  if (propelling)
    return caution('Propelling: the far end leads. The strip and the signal card look that way.');
  if (signal?.onSight)
    return caution(`Past the ${onSightSign(signal)}, go on slowly, ready to stop short of anything.`);
  if (goesOnSight(desk)) return caution('Driving on sight: be ready to stop short of anything.');
  if (desk.cautioned) return caution('Cautioned: from the next signal, be ready to stop short of anything.');
  if (desk.needsToken) return comingForToken(now);
  if (signal?.signal.semaphore) return readingArm(now, signal);

  switch (signal?.aspect) {
    case 'yellow':
      return caution('Yellow: be ready to stop at the signal after this one.');
    case 'double-yellow':
      return caution('Double yellow: the signal after this one is at yellow. Start braking.');
    case 'flashing-yellow':
    case 'flashing-double-yellow':
      return caution('Flashing yellows: the junction ahead is set to turn you off. Slow for its limit.');
    case 'red':
    case 'dark':
    case 'position-light':
    case 'green':
      return undefined;
    case undefined:
      return now.expectedRed && caution(whyExpected(now, now.expectedRed.signal));
  }
}

function whyExpected({ chart }: Situation, red: number): string {
  const { semaphore, id } = chart.layout.signals[red];

  return semaphore
    ? `Signal ${id} may be at danger: be ready to stop.`
    : 'The last signal was at caution: be ready to stop.';
}

function dawdling({ speed, desk }: Situation, targets: Target[]): Prompt | undefined {
  const near = targets.filter((target) => target.speed > 0 || target.distance < ROOM_TO_RUN);
  const limit = Math.min(desk.limit, ...near.map((target) => target.speed));
  if (speed > limit / 2 || (desk.power > 0 && desk.brake === 0)) return undefined;

  return { ...faster(desk), ...advice('The line is clear: you can go faster.') };
}
