/** The motion of the ideal train that headways are reckoned for, which no limit, gradient or signal disturbs. */

export interface IdealStop {
  /** Metres from where the train comes on. */
  at: number;
  brakingDistance: number;
  dwell: number;
  acceleration: number;
}

export interface IdealRun {
  /** How far the train has gone, so many seconds after it came on. */
  distanceAt(time: number): number;
  /** When it leaves its stop, if it has one. */
  departure?: number;
}

export function idealRun(speed: number, stop?: IdealStop): IdealRun {
  if (!stop) return { distanceAt: (time) => speed * time };

  const { at, brakingDistance, dwell, acceleration } = stop;
  const braking = (speed * speed) / (2 * brakingDistance);

  // With its stop near the start of the line, the train is already slowing as it comes on.
  const slowing = Math.min(at, brakingDistance);
  const brakesAt = (at - slowing) / speed;
  const arrival = brakesAt + Math.sqrt((2 * slowing) / braking);
  const departure = arrival + dwell;

  function distanceAt(time: number): number {
    if (time < brakesAt) return speed * time;
    if (time < departure) return at - (braking * Math.max(0, arrival - time) ** 2) / 2;

    const gaining = Math.min(time - departure, speed / acceleration);

    return at + (acceleration * gaining ** 2) / 2 + speed * (time - departure - gaining);
  }

  return { distanceAt, departure };
}
