/** Trains as they are heard from beside the line. */

import { placeOnTrain } from '../scene/camera.ts';
import type { Place } from '../scene/site/alignment.ts';
import { clamp } from '../scene/site/easing.ts';
import type { Site } from '../scene/site/site.ts';
import type { Traffic } from '../scene/traffic.ts';
import { audioOutput } from '../sound/sound.ts';
import { Drone } from '../sound/voices.ts';

/** Metres at which each is half as loud. */
const CARRY = { wheels: 35, engine: 25, horn: 250 };
const LOUDEST = { wheels: 0.5, engine: 0.12, horn: 0.14 };
/** Wheels get no louder above this speed. */
const ROARING = 40;
/** Seconds for a sound to follow a change. */
const GLIDE = 0.15;

export type Hubbub = Record<keyof typeof CARRY, number>;

const front: Place = { position: 0, across: 0, height: 0 };

/** The loudest of each sound that reaches a place, from 0 to 1. */
export function hubbubAt(ear: Place, site: Site, traffic: Traffic): Hubbub {
  const hubbub = { wheels: 0, engine: 0, horn: 0 };

  for (const { motion, stock, sight } of traffic.trains.values()) {
    const way = placeOnTrain(site, motion, 0, front);
    const back = (front.position - ear.position) * way;
    const aside = front.across - ear.across;
    const toFront = Math.hypot(back, aside);
    const toNearest = Math.hypot(back - clamp(back, 0, stock.length), aside);
    const hear = (sound: keyof Hubbub, loudness: number, distance: number) =>
      (hubbub[sound] = Math.max(hubbub[sound], loudness / (1 + (distance / CARRY[sound]) ** 2)));

    hear('wheels', Math.min(Math.abs(motion.speed) / ROARING, 1), toNearest);
    if (stock.power > 0) hear('engine', sight.acceleration > 0 ? 1 : 0.4, toFront);
    if (sight.horn) hear('horn', 1, toFront);
  }

  return hubbub;
}

export class PassingSounds {
  private drones: Record<keyof Hubbub, Drone> | undefined;

  /** Undefined is silence. */
  play(hubbub: Hubbub | undefined): void {
    const master = audioOutput()?.master;
    if (!master) return;

    this.drones ??= {
      wheels: new Drone(master, { frequency: 700 }),
      engine: new Drone(master, { frequency: 220 }, [41, 62]),
      horn: new Drone(master, { frequency: 1800 }, [311, 370]),
    };

    for (const sound of ['wheels', 'engine', 'horn'] as const)
      this.drones[sound].setLoudness((hubbub?.[sound] ?? 0) * LOUDEST[sound], GLIDE);
  }

  stop(): void {
    for (const drone of Object.values(this.drones ?? {})) drone.stop();
    this.drones = undefined;
  }
}
