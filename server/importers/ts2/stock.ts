/** TS2's train types as stock. They give rates where ours have forces, so a usual mass is assumed. */

import { kmh } from '../../../shared/units.ts';
import { BUILT_IN_STOCK } from '../../plan/stock.ts';
import { Namer, word } from './naming.ts';
import type { TrainType } from './simulation.ts';

export const USUAL_STOCK = BUILT_IN_STOCK.find(({ id }) => id === 'suburban')!;

/** The share of its top speed up to which a train keeps its full acceleration. */
const FULL_EFFORT = 0.5;
/** Full service braking, as a share of emergency braking. TS2's standard braking is a driver's usual rate. */
const FULL_SERVICE = 0.6;

const within = (amount: number, least: number, most: number) => Math.min(most, Math.max(least, amount));

export const lengthOfType = (type: TrainType | undefined): number =>
  within(Math.round(type?.length || USUAL_STOCK.length), 5, 2000);

export function stockIds(types: Iterable<TrainType>): Map<TrainType, string> {
  const names = new Namer(40);

  for (const { id } of BUILT_IN_STOCK) names.give(id);

  return new Map([...types].map((type) => [type, names.give(word(type.code) || 'train')]));
}

/** Its keys in the map. */
export function stockOf(type: TrainType, speedText: (speed: number) => string): Record<string, string> {
  const length = lengthOfType(type);
  const tonnes = (length * USUAL_STOCK.mass) / USUAL_STOCK.length / 1000;
  const speed = within(type.maxSpeed || USUAL_STOCK.maxSpeed, kmh(5), kmh(490));
  const effort = within(tonnes * within(type.stdAccel || 0.5, 0.1, 2), 5, 2000);
  const braking = Math.max(type.stdBraking, type.emergBraking * FULL_SERVICE) || USUAL_STOCK.braking;

  return {
    like: USUAL_STOCK.id,
    name: (type.description || type.code || 'Train').slice(0, 80),
    length: `${length} m`,
    mass: `${Math.round(tonnes)} t`,
    speed: speedText(speed),
    effort: `${Math.round(effort)} kN`,
    power: `${Math.round(within(effort * speed * FULL_EFFORT, 20, 20_000))} kW`,
    braking: `${within(braking, 0.3, 2).toFixed(2)} m/s2`,
  };
}
