/** The vehicles that make up each form of stock, and trains that are made of several. */

import type { Stock } from '../../../shared/stock.ts';

export type VehicleKind =
  | 'express-locomotive'
  | 'freight-locomotive'
  | 'goods-locomotive'
  | 'power-car'
  | 'high-speed-trailer'
  | 'driving-car'
  | 'unit-trailer'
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

/** The usual length of each, and whether it can be driven. */
const KINDS: Record<VehicleKind, { length: number; cab?: true }> = {
  'express-locomotive': { length: 19.4, cab: true },
  'freight-locomotive': { length: 19.4, cab: true },
  'goods-locomotive': { length: 18.7, cab: true },
  'power-car': { length: 17.8, cab: true },
  'high-speed-trailer': { length: 23 },
  'driving-car': { length: 20, cab: true },
  'unit-trailer': { length: 20 },
  coach: { length: 20 },
  'parcels-van': { length: 18.5 },
  container: { length: 19 },
  tank: { length: 16 },
  mineral: { length: 6.2 },
  'goods-van': { length: 6.4 },
  'brake-van': { length: 7.6 },
};

export const hasCab = ({ kind }: Vehicle): boolean => KINDS[kind].cab === true;

/** `parts` run from front to rear. */
export function formationOf(parts: Stock[]): Vehicle[] {
  let ahead = 0;

  return parts.flatMap((part) => {
    const vehicles = marshal(part, ahead);
    ahead += part.length;

    return vehicles;
  });
}

/** What is left of a train that has broken in two: so many metres of its front or, if `loose`, of its rear. */
export function portionOf(whole: Vehicle[], length: number, loose: boolean): Vehicle[] {
  const total = whole.reduce((sum, vehicle) => sum + vehicle.length, 0);
  const parting = loose ? total - length : length;
  const ahead = whole.filter((vehicle) => vehicle.behind + vehicle.length / 2 < parting).length;
  const kept = loose ? whole.slice(Math.min(ahead, whole.length - 1)) : whole.slice(0, Math.max(ahead, 1));
  const stretch = length / kept.reduce((sum, vehicle) => sum + vehicle.length, 0);

  return kept.map((vehicle) => ({
    ...vehicle,
    behind: (vehicle.behind - kept[0].behind) * stretch,
    length: vehicle.length * stretch,
  }));
}

function patternOf(stock: Stock): { front: VehicleKind; middle: VehicleKind[]; rear?: VehicleKind } {
  const carriage = stock.passenger ? 'coach' : 'parcels-van';

  switch (stock.form) {
    case 'hauled':
      return { front: 'express-locomotive', middle: [carriage] };
    case 'locomotive':
      return { front: 'express-locomotive', middle: ['express-locomotive'] };
    case 'coaches':
      return { front: carriage, middle: [carriage] };
    case 'high-speed':
      return { front: 'power-car', middle: ['high-speed-trailer'], rear: 'power-car' };
    case 'unit':
      return { front: 'driving-car', middle: ['unit-trailer'], rear: 'driving-car' };
    case 'freight':
      return {
        front: 'freight-locomotive',
        middle: ['container', 'container', 'container', 'container', 'tank', 'tank'],
      };
    case 'unfitted':
      return {
        front: 'goods-locomotive',
        middle: ['mineral', 'mineral', 'mineral', 'goods-van'],
        rear: 'brake-van',
      };
  }
}

/** Stretched or squeezed a little, to be exactly as long as the stock. */
function marshal(stock: Stock, ahead: number): Vehicle[] {
  const { front, middle, rear } = patternOf(stock);
  const kinds = [front];
  const lengthOf = (list: VehicleKind[]) => list.reduce((total, kind) => total + KINDS[kind].length, 0);
  const hasRoomFor = (kind: VehicleKind) => lengthOf(kinds) + KINDS[kind].length / 2 < stock.length;

  if (rear && hasRoomFor(rear)) kinds.push(rear);
  for (let count = 0; hasRoomFor(middle[count % middle.length]); count++) {
    kinds.splice(count + 1, 0, middle[count % middle.length]);
  }

  const stretch = stock.length / lengthOf(kinds);

  return kinds.map((kind, index) => ({
    kind,
    behind: ahead + lengthOf(kinds.slice(0, index)) * stretch,
    length: KINDS[kind].length * stretch,
    reversed: index > 0 && kind === front && kind === rear,
  }));
}
