/** The vehicles that make up each form of stock. */

import type { Stock } from '../../../shared/stock.ts';

export type VehicleKind =
  | 'locomotive'
  | 'power-car'
  | 'driving-car'
  | 'coach'
  | 'parcels-van'
  | 'container'
  | 'tank'
  | 'mineral'
  | 'goods-van'
  | 'brake-van';

export interface Vehicle {
  kind: VehicleKind;
  /** From the front of the train to the front of this vehicle. */
  behind: number;
  length: number;
  /** Its cab is at the rear. */
  reversed: boolean;
}

const LENGTHS: Record<VehicleKind, number> = {
  locomotive: 19.4,
  'power-car': 17.8,
  'driving-car': 20,
  coach: 20.5,
  'parcels-van': 18.5,
  container: 19,
  tank: 16,
  mineral: 6.2,
  'goods-van': 6.4,
  'brake-van': 7.6,
};

const formations = new WeakMap<Stock, Vehicle[]>();

/** Stretched or squeezed a little, to be exactly as long as the train. */
export function formationOf(stock: Stock): Vehicle[] {
  let formation = formations.get(stock);
  if (!formation) formations.set(stock, (formation = marshal(stock)));

  return formation;
}

function patternOf(stock: Stock): { front: VehicleKind; middle: VehicleKind[]; rear?: VehicleKind } {
  switch (stock.form) {
    case 'hauled':
      return { front: 'locomotive', middle: [stock.passenger ? 'coach' : 'parcels-van'] };
    case 'locomotive':
      return { front: 'locomotive', middle: ['locomotive'] };
    case 'coaches':
      return { front: 'coach', middle: ['coach'] };
    case 'high-speed':
      return { front: 'power-car', middle: ['coach'], rear: 'power-car' };
    case 'unit':
      return { front: 'driving-car', middle: ['coach'], rear: 'driving-car' };
    case 'freight':
      return {
        front: 'locomotive',
        middle: ['container', 'container', 'container', 'container', 'tank', 'tank'],
      };
    case 'unfitted':
      return {
        front: 'locomotive',
        middle: ['mineral', 'mineral', 'mineral', 'goods-van'],
        rear: 'brake-van',
      };
  }
}

function marshal(stock: Stock): Vehicle[] {
  const { front, middle, rear } = patternOf(stock);
  const kinds = [front];
  const lengthOf = (list: VehicleKind[]) => list.reduce((total, kind) => total + LENGTHS[kind], 0);
  const hasRoomFor = (kind: VehicleKind) => lengthOf(kinds) + LENGTHS[kind] / 2 < stock.length;

  if (rear && hasRoomFor(rear)) kinds.push(rear);
  for (let count = 0; hasRoomFor(middle[count % middle.length]); count++) {
    kinds.splice(count + 1, 0, middle[count % middle.length]);
  }

  const stretch = stock.length / lengthOf(kinds);

  return kinds.map((kind, index) => ({
    kind,
    behind: lengthOf(kinds.slice(0, index)) * stretch,
    length: LENGTHS[kind] * stretch,
    reversed: index > 0 && kind === front,
  }));
}
