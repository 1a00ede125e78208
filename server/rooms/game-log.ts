/** What a game's players have said and been told, kept so that a latecomer can read it too. */

import type { EventKind, RailwayEvent } from '../../shared/events.ts';
import type { Post } from '../../shared/posts.ts';
import { LOG_LENGTH, type LogEntry } from '../../shared/protocol.ts';
import type { SavedLogEntry } from '../store/save-format.ts';

/** Ordinary comings and goings would drown the chat. */
const IS_NOTABLE: Record<EventKind, boolean> = {
  'train-entered': false,
  'train-arrived': false,
  'train-departed': false,
  'train-finished': true,
  'train-misrouted': true,
  'call-missed': true,
  'train-removed': true,
  spad: true,
  intervention: true,
  accident: true,
  alarm: true,
  bell: false,
  telephone: true,
  breach: true,
  override: true,
  incident: true,
  violation: true,
};

/** Without who heard it. */
export const asRead = ({ kind, tick, from, text }: SavedLogEntry): LogEntry => ({ kind, tick, from, text });

export class GameLog {
  /** Goes up with each entry. */
  revision = 0;

  constructor(
    readonly entries: SavedLogEntry[],
    private readonly tickNow: () => number,
    private readonly onEntry: (entry: SavedLogEntry) => void,
  ) {}

  chat(from: string, text: string): void {
    this.write({ kind: 'chat', tick: this.tickNow(), from, text });
  }

  notice(text: string): void {
    this.write({ kind: 'notice', tick: this.tickNow(), from: '', text });
  }

  event({ kind, tick, text }: RailwayEvent, heardBy?: Post[]): void {
    if (IS_NOTABLE[kind]) this.write({ kind, tick, from: '', text, ...(heardBy && { heardBy }) });
  }

  private write(entry: SavedLogEntry): void {
    this.revision++;
    this.entries.push(entry);
    if (this.entries.length > LOG_LENGTH) this.entries.shift();
    this.onEntry(entry);
  }
}
