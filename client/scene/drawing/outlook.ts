/** What the shaders need to know of one frame: where the camera is in the world, its lens, and the light. */

import type { Weather } from '../../../shared/weather.ts';
import { dullByWeather, lampRangeIn, visibilityIn } from '../air.ts';
import type { Camera } from '../camera.ts';
import { daylightAt, newDaylight } from '../daylight.ts';
import type { Alignment, Vector } from '../site/alignment.ts';
import { clamp } from '../site/easing.ts';

/** The focal length as a share of the picture's width, kept between two multiples of its height. */
const LENS = { ofWidth: 1.05, shortest: 1.5, longest: 3.4 };

export class Outlook {
  readonly eye = new Float32Array(3);
  readonly right = new Float32Array(3);
  readonly up = new Float32Array(3);
  readonly forward = new Float32Array(3);
  readonly zoom = new Float32Array(2);
  readonly daylight = newDaylight();
  /** Pixels covered by one metre, a metre away: the page's or the canvas's, whichever are coarser. */
  focalLength = 1;
  /** Metres at which the haze hides everything. */
  visibility = 1;
  /** Metres at which a signal's lamp is lost. */
  lampRange = 1;
  /** These five run from 0 to 1. */
  fog = 0;
  wet = 0;
  autumn = 0;
  headlight = 0;
  blur = 0;
  /** Real seconds, by the game's clock, for whatever moves at its own pace however fast the game runs. */
  seconds = 0;
  /** Such things are shown at rest: the game is paused, or the player wants less motion. */
  still = false;

  private readonly picture = { width: 1, height: 1, resolution: 1 };
  private readonly from: Vector = { x: 0, y: 0, z: 0 };
  private readonly to: Vector = { x: 0, y: 0, z: 0 };

  /** In CSS pixels. */
  fit(width: number, height: number, resolution: number): void {
    Object.assign(this.picture, { width, height, resolution });
  }

  /** `time` is in seconds after any midnight. */
  light(time: number, weather: Weather): void {
    dullByWeather(daylightAt(time, this.daylight), weather);
    this.visibility = visibilityIn(weather);
    this.lampRange = lampRangeIn(weather);
    this.fog = Number(weather.fog);
    this.wet = Number(weather.rail === 'wet');
    this.autumn = Number(weather.rail === 'leaves');
  }

  aim({ eye, target, magnification }: Camera, alignment: Alignment): void {
    this.focus(magnification);

    const from = alignment.toWorld(eye, this.from);
    const to = alignment.toWorld(target, this.to);
    const yaw = Math.atan2(to.z - from.z, to.x - from.x);
    const pitch = Math.atan2(to.y - from.y, Math.hypot(to.x - from.x, to.z - from.z));

    set(this.eye, from.x, from.y, from.z);
    set(this.forward, Math.cos(yaw) * Math.cos(pitch), Math.sin(pitch), Math.sin(yaw) * Math.cos(pitch));
    set(this.up, -Math.cos(yaw) * Math.sin(pitch), Math.cos(pitch), -Math.sin(yaw) * Math.sin(pitch));
    set(this.right, -Math.sin(yaw), 0, Math.cos(yaw));
  }

  private focus(magnification: number): void {
    const { width, height, resolution } = this.picture;
    const lens = magnification * clamp(width * LENS.ofWidth, height * LENS.shortest, height * LENS.longest);

    this.focalLength = lens * Math.min(resolution, 1);
    this.zoom[0] = (2 * lens) / width;
    this.zoom[1] = (2 * lens) / height;
  }
}

function set(vector: Float32Array, x: number, y: number, z: number): void {
  vector[0] = x;
  vector[1] = y;
  vector[2] = z;
}
