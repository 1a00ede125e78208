/** People who watch one recording together. Each plays the file for themselves: the room only says where it stands. */

import type { Client } from '@colyseus/core';
import type { Reply, ScreeningMessages, ScreeningRequests, Timeline } from '../../shared/protocol.ts';
import { limits } from '../access/limits.ts';
import { MAY_SCREEN } from '../access/permissions.ts';
import { Allowance, floodRate, messageRate, TOO_FAST } from './allowance.ts';
import { ColyseusRoom } from './colyseus-room.ts';
import { EMPTY_SCREENING_KEPT_MS } from './limits.ts';
import { complaint, SCREENING_REQUESTS } from './messages.ts';
import { BEAT_MS, type Metronome } from './metronome.ts';
import { refuse } from './refuse.ts';
import { SlowReader } from './slow-reader.ts';

type Viewer = Client<{ messages: ScreeningMessages }>;
type RequestType = keyof ScreeningRequests;

const NOT_DRIVER = refuse('not-host', 'Someone else is driving the timeline.');
const NO_SUCH_VIEWER = refuse('unknown', 'That person is no longer watching.');

export interface ScreeningOptions {
  code: string;
  recording: string;
  metronome: Metronome;
}

export class ScreeningRoom extends ColyseusRoom<{ client: Viewer }> {
  override maxClients = limits.players;
  override maxMessagesPerSecond = floodRate();
  override autoDispose = false;

  recording = '';
  /** In order of arrival. */
  private readonly viewers = new Map<
    Viewer,
    { id: string; name: string; messages: Allowance; reader: SlowReader }
  >();
  private arrivals = 0;
  private driver: Viewer | undefined;
  /** Until the driver first says. */
  private timeline: Timeline | undefined;
  private emptyMs = 0;
  private stopBeating?: () => void;

  override onCreate({ code, recording, metronome }: ScreeningOptions): void {
    this.roomId = code;
    this.recording = recording;
    this.stopBeating = metronome.onBeat((elapsedMs) => this.beat(elapsedMs));

    for (const type of Object.keys(SCREENING_REQUESTS) as RequestType[]) {
      this.onMessage(type, (viewer: Viewer, message: unknown): unknown => this.answer(viewer, type, message));
    }
    // Without this, Colyseus hangs up on a type that it does not know.
    this.onMessage('*', () => undefined);
  }

  override onJoin(viewer: Viewer, { name }: { name?: string }): void {
    const id = String(++this.arrivals);

    this.viewers.set(viewer, {
      id,
      name: name ?? `Viewer ${id}`,
      messages: new Allowance(messageRate()),
      reader: new SlowReader(viewer),
    });
    this.setDriver(this.driver ?? viewer);
    if (this.timeline) viewer.send('timeline', this.timeline);
  }

  override onLeave(viewer: Viewer): void {
    this.viewers.delete(viewer);
    this.setDriver(viewer === this.driver ? [...this.viewers.keys()][0] : this.driver);
  }

  override onDispose(): void {
    this.stopBeating?.();
  }

  /** The timeline runs on here too, so that a latecomer starts where the rest have got to. */
  private beat(elapsedMs: number): void {
    const { timeline, driver } = this;

    if (driver && timeline?.paused === false)
      this.timeline = { ...timeline, tick: timeline.tick + (elapsedMs / BEAT_MS) * timeline.speed };

    for (const { reader } of this.viewers.values()) reader.dropIfBehind();

    this.emptyMs = driver ? 0 : this.emptyMs + elapsedMs;
    if (this.emptyMs >= EMPTY_SCREENING_KEPT_MS) void this.disconnect();
  }

  private answer<Type extends RequestType>(viewer: Viewer, type: Type, message: unknown): Reply {
    if (!this.viewers.get(viewer)?.messages.take()) return { refusal: TOO_FAST };

    const parsed = SCREENING_REQUESTS[type].safeParse(message);
    if (!parsed.success) return { refusal: refuse('malformed', complaint(`${type} message`, parsed.error)) };

    if (MAY_SCREEN[type] === 'driver' && viewer !== this.driver) return { refusal: NOT_DRIVER };

    return this.answers[type](parsed.data);
  }

  private readonly answers: { [Type in RequestType]: (message: ScreeningRequests[Type]) => Reply } = {
    timeline: (timeline) => {
      this.timeline = timeline;
      for (const viewer of this.viewers.keys()) if (viewer !== this.driver) viewer.send('timeline', timeline);

      return {};
    },
    'hand-over': ({ viewer: wanted }) => {
      const [next] = [...this.viewers].find(([, { id }]) => id === wanted) ?? [];
      if (!next) return { refusal: NO_SUCH_VIEWER };

      this.setDriver(next);

      return {};
    },
  };

  /** Everyone is told who is there, and who drives. */
  private setDriver(next: Viewer | undefined): void {
    const viewers = [...this.viewers.values()].map(({ id, name }) => ({ id, name }));
    const driver = (next && this.viewers.get(next)?.id) ?? '';

    this.driver = next;
    for (const [viewer, { id }] of this.viewers) viewer.send('audience', { you: id, driver, viewers });
  }
}
