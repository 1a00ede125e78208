/** A seat among those who watch one recording together. One of them drives the timeline, and the rest follow. */

import { Client, type Room } from '@colyseus/sdk';
import type { Reply, ScreeningMessages, ScreeningRequests, Timeline } from '../../shared/protocol.ts';
import type { Api } from './api.ts';

export interface ScreeningListener {
  /** Called on joining, and while someone else drives. */
  timeline(timeline: Timeline): void;
  audience(audience: ScreeningMessages['audience']): void;
  lost(): void;
}

export class Screening {
  private left = false;

  private constructor(
    private readonly room: Room,
    listener: ScreeningListener,
  ) {
    room.reconnection.enabled = false;
    room.onMessage('timeline', (timeline: Timeline) => listener.timeline(timeline));
    room.onMessage('audience', (audience: ScreeningMessages['audience']) => listener.audience(audience));
    room.onLeave(() => this.left || listener.lost());
  }

  /** The first to join drives. */
  static async join(
    api: Api,
    { recording, code, name }: { recording: string; code: string; name?: string },
    listener: ScreeningListener,
  ): Promise<Screening> {
    const { reservation } = await api.screeningSeat(recording, code, name ? { name } : {});

    return new Screening(await new Client(api.origin).consumeSeatReservation(reservation), listener);
  }

  /** For the driver, after a seek, a pause or a change of speed. In between, everyone's clock runs by itself. */
  drive(timeline: Timeline): void {
    this.tell('timeline', timeline);
  }

  handOver(viewer: string): void {
    this.tell('hand-over', { viewer });
  }

  leave(): void {
    this.left = true;
    void this.room.leave();
  }

  /** A refusal means only that the timeline has just changed hands, which the next `audience` shows. */
  private tell<Type extends keyof ScreeningRequests>(type: Type, message: ScreeningRequests[Type]): void {
    this.room.request<unknown, Reply>(type, message).catch(() => undefined);
  }
}
