/** How far a train runs once its driver brakes, on a plain dry line. */

import { EMERGENCY, FULL_SERVICE, type Stock } from '../../shared/stock.ts';
import { TICKS_PER_SECOND, seconds } from '../../shared/units.ts';
import { compilePlan } from '../plan/compile.ts';
import { Problems } from '../plan/problems.ts';
import { readMap } from '../plan/reading/read-map.ts';
import { tick } from '../railway/tick.ts';
import { bringOn, give, isOnRailway, openTrial } from './trial.ts';

/** A train that is still moving after this far, or this long, has run away. */
const LINE_LENGTH = 100_000;
const LONGEST_STOP = seconds(2 * 3600);

export interface BrakingTrial {
  stock: Stock;
  speed: number;
  /** Rise over run, the way that the train is going. */
  gradient: number;
  emergency: boolean;
}

export interface Stop {
  metres: number;
  seconds: number;
}

/** From the moving of the handle. Undefined if the train cannot stop. */
export function measureBraking({ stock, speed, gradient, emergency }: BrakingTrial): Stop | undefined {
  const railway = openTrial(plainLine(gradient), stock);
  const { state, layout } = railway;
  const train = bringOn(railway, layout.edges[0].entries[0], speed);

  give(railway, { kind: 'drive', train: train.id, power: 0, brake: emergency ? EMERGENCY : FULL_SERVICE });

  while (train.speed > 0) {
    if (!isOnRailway(railway) || state.tick > LONGEST_STOP) return undefined;
    tick(railway, []);
  }

  return { metres: Math.round(train.odometer * 10) / 10, seconds: state.tick / TICKS_PER_SECOND };
}

function plainLine(gradient: number) {
  const span = `0..${LINE_LENGTH}`;
  const line = {
    span,
    direction: 'right',
    speed: '500 km/h',
    tracks: { A: span },
    gradients: { [span]: `${(gradient * 100).toFixed(8)}%` },
  };
  const map = {
    lineclear: 1,
    name: 'Trial',
    lines: { line },
    edges: { Start: 'line@0', End: `line@${LINE_LENGTH}` },
  };

  const problems = new Problems();
  const plan = readMap(JSON.stringify(map), 'trial', problems);
  const compiled = plan && compilePlan(plan, problems);
  if (!compiled) throw new Error(problems.errors[0].message);

  return compiled;
}
