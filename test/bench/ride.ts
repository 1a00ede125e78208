/** A host who rides in the cab while robots run the railway. A spectator is sent every train, so this is the worst case. */

import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from 'playwright-core';
import type { RailwayMap } from '../../server/plan/railway-map.ts';
import { TOP_SPEED } from '../../shared/protocol.ts';
import { seconds } from '../../shared/units.ts';
import type { Rig } from '../browser/rig.ts';

/** The ride begins this many seconds before the peak. */
const LEAD = 4 * 60;
const LOOK_EVERY_MS = 200;

/** Software WebGL would hold the page to a few frames a second, so triangles are sent but never filled. */
const WITHOUT_FILLING = `{
  const gl = WebGL2RenderingContext.prototype;
  const { fenceSync } = gl;

  window.framesDrawn = 0;
  gl.drawElements = gl.drawArrays = gl.clear = () => {};
  gl.fenceSync = function (...how) {
    window.framesDrawn++;
    return fenceSync.apply(this, how);
  };
}`;

export class Ride {
  private train = '';

  private constructor(
    private readonly rig: Rig,
    private readonly code: string,
    private readonly map: RailwayMap,
    readonly page: Page,
  ) {}

  static async begin(rig: Rig, map: RailwayMap, peak: number): Promise<Ride> {
    const code = await rig.server.createGame();
    const ride = new Ride(rig, code, map, await rig.join(code));

    await ride.page.evaluate(WITHOUT_FILLING);
    await ride.setSpeed(TOP_SPEED);
    await rig.server.runUntil(() => ride.state.tick >= seconds(peak - LEAD - map.timetable.start));
    await ride.setSpeed(1);
    await ride.boardMovingTrain();

    return ride;
  }

  framesDrawn(): Promise<number> {
    return this.page.evaluate('framesDrawn');
  }

  async setSpeed(speed: number): Promise<void> {
    await this.page.getByRole('combobox', { name: 'Speed' }).selectOption(String(speed));
    while (this.state.speed !== speed) await sleep(LOOK_EVERY_MS);
  }

  /** Lets so many seconds of game time pass, changing to another train whenever this one has gone. */
  async run(duration: number): Promise<void> {
    const until = this.state.tick + seconds(duration);

    while (this.state.tick < until) {
      const stop = this.rig.server.runFreely();
      while (this.state.tick < until && this.state.trains.has(this.train)) await sleep(LOOK_EVERY_MS);
      stop();

      if (!this.state.trains.has(this.train)) await this.boardMovingTrain();
    }
  }

  private get state() {
    return this.rig.server.sitting(this.code).state;
  }

  /** The one that has come least far, and so has most of its run to go. */
  private async boardMovingTrain(): Promise<void> {
    const moving = () => [...this.state.trains].filter(([, { speed }]) => speed > 0);
    await this.rig.server.runUntil(() => moving().length > 0);

    const [[id, { working }]] = moving().sort(([, first], [, second]) => first.odometer - second.odometer);
    const { headcode } = this.map.timetable.workings[working];

    this.train = id;
    this.rig.server.beat();
    await this.page
      .getByRole('button', { name: `Ride in the cab of ${headcode}` })
      .first()
      .click();
    await this.page.locator('.stage canvas[data-drawn]').waitFor();
  }
}
