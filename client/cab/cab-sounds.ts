/** What a driver hears. Each sound follows something that the desk or the windscreen shows. */

import { FULL_POWER } from '../../shared/stock.ts';
import { YARD } from '../../shared/units.ts';
import { buzz, Drone, ring, thud } from '../sound/voices.ts';
import type { Situation } from './situation.ts';

const RAIL_LENGTH = 20 * YARD;
/** From the first axle under the cab to each of the others that can be heard. */
const AXLES = [0, 2.6];
/** The AWS bell is a trembler, struck many times in its second. */
const BELL = { partials: [1480, 2370, 3950], strikes: 14, interval: 0.065 };
/** The speed at which the running noise is at its loudest. */
const ROAR_SPEED = 50;
/** Seconds for a big diesel to answer the handle. */
const ENGINE_LAG = 1.1;
/** How much higher the engine's note rises when the wheels spin. */
const RACING = 0.7;
const BUZZER = 233;

export class CabSounds {
  private readonly drones: Record<'engine' | 'wheels' | 'air' | 'blocks' | 'horn' | 'aws' | 'skid', Drone>;
  private readonly last = {
    awsSound: '',
    station: '',
    tpwsBraking: false,
    stock: 0,
    token: 0,
    doorsOpen: false,
    brakeForce: 0,
    rail: NaN,
  };

  constructor(private readonly output: AudioNode) {
    this.drones = {
      engine: new Drone(output, { frequency: 260 }, [38, 57.4, 76.6]),
      wheels: new Drone(output, { frequency: 420 }),
      air: new Drone(output, { type: 'bandpass', frequency: 3800 }),
      blocks: new Drone(output, { type: 'bandpass', frequency: 950, Q: 5 }),
      horn: new Drone(output, { frequency: 1900 }, [311, 370]),
      aws: new Drone(output, { frequency: 2600 }, [640, 644], 'square'),
      skid: new Drone(output, { type: 'bandpass', frequency: 2400, Q: 3 }, [1170, 1213, 1795]),
    };
  }

  /** `pace` is the game's speed, or 0 while it is paused. */
  play(now: Situation, pace: number): void {
    const { desk, train, speed } = now;
    const { engine, wheels, air, blocks, horn, aws, skid } = this.drones;
    const running = pace > 0 && !train.sight.wrecked ? 1 : 0;
    const racing = desk.wheels === 'slipping' ? RACING : 0;
    const power = train.sight.doorsOpen || desk.awsBraking || desk.tpwsBraking ? 0 : desk.power / FULL_POWER;
    const roar = running * Math.min(speed / ROAR_SPEED, 1);

    engine.setPitch(1 + power + racing, ENGINE_LAG);
    engine.setLoudness(running * (0.07 + 0.09 * power), running ? ENGINE_LAG : undefined);
    wheels.setLoudness(0.5 * roar);
    blocks.setLoudness(0.3 * Math.min(desk.brakeForce, 1) * Math.sqrt(roar));
    air.setLoudness(Math.abs(desk.brakeForce - this.last.brakeForce) > 0.002 ? 0.06 : 0, 0.25);
    horn.setLoudness(running && train.sight.horn ? 0.22 : 0);
    aws.setLoudness(running && desk.awsSound === 'horn' ? 0.13 : 0, 0.01);
    skid.setPitch(racing ? 0.45 : 1);
    skid.setLoudness(running && desk.wheels ? 0.09 : 0);

    this.strike(now, pace);
  }

  stop(): void {
    for (const drone of Object.values(this.drones)) drone.stop();
  }

  private strike({ desk, train, speed }: Situation, pace: number): void {
    const { last, output } = this;
    const { doorsOpen } = train.sight;
    const rail = Math.floor(train.motion.odometer / RAIL_LENGTH);

    if (!Number.isNaN(last.rail)) {
      if (desk.awsSound === 'bell' && last.awsSound !== 'bell') this.ringBell();
      if (desk.station === 'right-away' && last.station !== 'right-away') this.buzzTwice();
      if (desk.tpwsBraking && !last.tpwsBraking) this.soundTpws();
      if (train.sight.stock !== last.stock) thud(output, { frequency: 240, loudness: 1, seconds: 0.6 });
      if (desk.token !== last.token) this.clinkToken();
      if (doorsOpen !== last.doorsOpen) thud(output, { frequency: 700, loudness: 0.6, seconds: 0.35 });
      if (rail !== last.rail && pace === 1 && speed > 1)
        this.crossJoint(train.motion.odometer - rail * RAIL_LENGTH, speed);
    }

    Object.assign(last, {
      awsSound: desk.awsSound,
      station: desk.station,
      brakeForce: desk.brakeForce,
      tpwsBraking: desk.tpwsBraking,
      stock: train.sight.stock,
      token: desk.token,
      doorsOpen,
      rail,
    });
  }

  private ringBell(): void {
    for (let strike = 0; strike < BELL.strikes; strike++) {
      BELL.partials.forEach((frequency, index) => {
        ring(this.output, {
          frequency,
          loudness: 0.1 / (index + 1),
          seconds: 0.45,
          delay: strike * BELL.interval,
        });
      });
    }
  }

  /** The guard's two beats: right away. */
  private buzzTwice(): void {
    for (const delay of [0, 0.45])
      buzz(this.output, { frequency: BUZZER, loudness: 0.12, seconds: 0.25, delay });
  }

  private clinkToken(): void {
    ring(this.output, { frequency: 2900, loudness: 0.2, seconds: 0.2 });
    ring(this.output, { frequency: 4100, loudness: 0.12, seconds: 0.3, delay: 0.09 });
  }

  private soundTpws(): void {
    for (const delay of [0, 0.2, 0.4, 0.6])
      ring(this.output, { frequency: 1250, loudness: 0.3, seconds: 0.3, delay });
  }

  /** Timed for the next joint, from `past` metres beyond the last, so that the beat is even however late this runs. */
  private crossJoint(past: number, speed: number): void {
    for (const axle of AXLES) {
      const delay = (RAIL_LENGTH - past + axle) / speed;
      if (delay < 4)
        thud(this.output, {
          frequency: 320,
          loudness: Math.min(0.9, 0.3 + speed / 50),
          seconds: 0.14,
          delay,
        });
    }
  }
}
