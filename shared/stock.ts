/** A kind of train. */
export interface Stock {
  id: string;
  name: string;
  /** What it looks like. */
  form: 'hauled' | 'high-speed' | 'unit' | 'freight' | 'unfitted' | 'locomotive' | 'coaches';
  /** For a formation such as `locomotive+coaches`, the stock that it is made of, by index; else empty. */
  parts: number[];
  passenger: boolean;
  length: number;
  /** Kilograms. */
  mass: number;
  maxSpeed: number;
  /** Watts at the rail. */
  power: number;
  /** The most that it can pull at low speed, in newtons. */
  effort: number;
  /** Full-service deceleration at walking pace. */
  braking: number;
  /** The speed at which the brakes have faded to half of that. */
  brakeFade: number;
  /** Seconds for the brakes to go from off to full service, and back. */
  brakeApply: number;
  brakeRelease: number;
  /** Air drag, in newtons at 1 m/s; it grows with the square of speed. */
  drag: number;
}

/** The power handle runs from 0 (off) to this. */
export const FULL_POWER = 5;
/** The brake handle runs from 0 (release) to full service, with emergency one step beyond. */
export const FULL_SERVICE = 6;
export const EMERGENCY = FULL_SERVICE + 1;

/** Full-service deceleration at a speed, on the level, once the brakes have built up. */
export function serviceBraking(stock: Stock, speed: number): number {
  const fade = speed / stock.brakeFade;

  return stock.braking / (1 + fade * fade);
}

/** An emergency application, where 1 is full service. */
const EMERGENCY_FORCE = 1.12;

/** The force that a notch of the brake handle builds up to, where 1 is full service. */
export const brakeDemand = (notch: number): number =>
  notch === EMERGENCY ? EMERGENCY_FORCE : notch / FULL_SERVICE;

const ROLLING = 0.012;

/** Rolling resistance and air drag, as a deceleration. */
export const resistance = (stock: Stock, speed: number): number =>
  ROLLING + (stock.drag * speed * speed) / stock.mass;
