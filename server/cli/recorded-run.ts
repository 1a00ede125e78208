/** What `run --record` adds to a run: it watches the game as a room would, and writes the file as it goes. */

import { writeFileSync } from 'node:fs';
import type { RailwayEvent } from '../../shared/events.ts';
import { GameState } from '../../shared/game-state.ts';
import { END_OF_RECORDING } from '../../shared/recording/blocks.ts';
import { seconds } from '../../shared/units.ts';
import { chartOf } from '../game/chart.ts';
import type { Game } from '../game/game.ts';
import { Recorder } from '../recording/recorder.ts';
import { recordRobotSignallers } from '../recording/robot-signallers.ts';
import { Mirror } from '../rooms/mirror.ts';

/** Looking at the railway costs several times what running it does. A tick with an event is always looked at. */
const TICKS_BETWEEN_LOOKS = seconds(0.5);
const TICKS_BETWEEN_WRITES = seconds(10);

export class RecordedRun {
  /** The time that recording has taken, which is not the simulation's. */
  milliseconds = 0;

  private readonly mirror: Mirror;
  private readonly recorder: Recorder;

  /** `file` is open for writing. A failure to write is thrown. */
  constructor(
    private readonly game: Game,
    private readonly file: number,
  ) {
    this.mirror = new Mirror(new GameState(), game, game.map);
    this.recorder = Recorder.begin({ map: game.map.id, chart: chartOf(game.map) });

    recordRobotSignallers(game, this.recorder);
    this.afterTick([]);
  }

  get full(): boolean {
    return this.recorder.full;
  }

  afterTick(events: readonly RailwayEvent[]): void {
    const { tick } = this.game.railway.state;
    if (this.full || (events.length === 0 && tick % TICKS_BETWEEN_LOOKS !== 0)) return;

    const began = performance.now();

    for (const event of events) this.recorder.event(event);
    this.look();
    if (tick % TICKS_BETWEEN_WRITES === 0) this.write();
    this.milliseconds += performance.now() - began;
  }

  finish(): void {
    this.look();
    this.write();
    writeFileSync(this.file, END_OF_RECORDING);
  }

  private look(): void {
    this.mirror.copyRailway();
    this.mirror.showTo(this.recorder);
  }

  private write(): void {
    const chunk = this.recorder.takeChunk();

    if (chunk) writeFileSync(this.file, chunk);
  }
}
