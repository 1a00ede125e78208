/** A player's runs. It outlives the cab, since a train's last report is read after the train has gone. */

import type { Session } from '../../net/session.ts';
import { sightOf } from '../own-train.ts';
import { RunRecorder } from './run-recorder.ts';
import { lengthRun, type Run } from './run.ts';

/** Metres. Any less, such as drawing up to couple, is no run to report. */
const SHORTEST_RUN = 50;

const isWorthReporting = (run: Run): boolean => lengthRun(run) >= SHORTEST_RUN || run.mishaps.length > 0;

export class Logbook {
  /** The latest run in this cab that has ended and is worth a report. */
  finished: Run | undefined;

  private train: string | undefined;
  private recorder: RunRecorder | undefined;
  /** The train has gone, but the events of its last moments may be still to come. */
  private closing: RunRecorder | undefined;
  private seeks: number | undefined;

  constructor(private readonly session: Session) {
    session.onChange(() => this.look());
    session.onEvent((event) => (this.recorder ?? this.closing)?.hear(event));
  }

  get current(): Run | undefined {
    return this.recorder?.run;
  }

  /** Starts on a clean page. Returns a function to call on leaving the cab. */
  follow(train: string): () => void {
    this.train = train;
    this.finished = this.recorder = this.closing = undefined;
    this.look();

    return () => {
      if (this.train !== train) return;

      this.look();
      this.train = this.recorder = undefined;
    };
  }

  private look(): void {
    const { session, train } = this;
    if (train === undefined) return;

    // A replay that jumps starts a clean page.
    if (this.seeks !== session.replay?.seeks) this.finished = this.recorder = this.closing = undefined;
    this.seeks = session.replay?.seeks;

    const sight = sightOf(session, train);
    const desk = session.observed.desk(train);

    if (this.recorder && this.recorder.run.working !== sight?.working) this.close(this.recorder);
    if (!sight || !desk) return;

    this.recorder ??= new RunRecorder(session, train, sight, desk.limit);
    this.recorder.see(sight, desk.limit);
  }

  private close(recorder: RunRecorder): void {
    const { run } = recorder;

    run.ended = true;
    if (isWorthReporting(run)) this.finished = run;
    this.closing = recorder;
    this.recorder = undefined;
  }
}

const logbooks = new WeakMap<Session, Logbook>();

export function logbookOf(session: Session): Logbook {
  const logbook = logbooks.get(session) ?? new Logbook(session);
  logbooks.set(session, logbook);

  return logbook;
}
