/** Players who keep their posts working, and time how long each flick of a switch takes to show. */

import { setTimeout } from 'node:timers/promises';
import type { Line } from '../../client/net/line.ts';
import type { RailwayMap } from '../../server/plan/railway-map.ts';
import { nextRandom, seededRandom } from '../../server/railway/random.ts';
import type { Post } from '../../shared/posts.ts';
import type { PlayerCommand } from '../../shared/protocol.ts';

const PATIENCE_MS = 10_000;

export interface Switch {
  /** As this player's copy of the state has it; undefined once it has gone, as a train does. */
  shows(): boolean | undefined;
  turn(on: boolean): void;
  /** Whatever else the post needs done. */
  attend?(): void;
}

export class Hands {
  /** From each command to the patch that showed it. One that never showed counts for as long as it was waited for. */
  private readonly waitsMs: number[] = [];
  private readonly random = seededRandom(1);
  private readonly stopping = new AbortController();

  constructor(private readonly meanPauseMs: number) {}

  /** Returns the function to call whenever that player's state changes. */
  work(handle: Switch): () => void {
    let awaited: { on: boolean; since: number } | undefined;

    this.every(this.meanPauseMs, () => {
      const shown = handle.shows();
      if (shown === undefined || awaited) return;

      awaited = { on: !shown, since: performance.now() };
      handle.turn(awaited.on);
    });

    return () => {
      const shown = handle.shows();
      if (shown === undefined) return;

      handle.attend?.();
      if (!awaited) return;

      const waited = performance.now() - awaited.since;
      if (shown !== awaited.on && waited < PATIENCE_MS) return;

      this.waitsMs.push(waited);
      awaited = undefined;
    };
  }

  /** At random, so that commands fall anywhere between two ticks. */
  every(meanMs: number, act: () => void): void {
    const { signal } = this.stopping;

    void (async () => {
      for (;;) {
        await setTimeout(2 * meanMs * nextRandom(this.random), undefined, { ref: false });
        if (signal.aborted) return;

        act();
      }
    })();
  }

  async take(line: Line, map: RailwayMap, post: Post): Promise<void> {
    const refusal = (await line.request('post', { post }))?.refusal;
    if (refusal) throw new Error(refusal.text);

    const handle = post.kind === 'box' ? inBox(line, map, post.id) : inCab(line, post.id);

    watch(line, this.work(handle));
  }

  /** Those since it was last asked. `slow` is the 99th percentile. */
  takeWaits(): { commands: number; median: number; slow: number } {
    const waits = this.waitsMs.splice(0).sort((one, other) => one - other);
    const at = (share: number) => waits[Math.floor(share * waits.length)];

    return { commands: waits.length, median: at(0.5), slow: at(0.99) };
  }

  stop(): void {
    this.stopping.abort();
  }
}

/** A player who has been dropped would flatter every figure, so that ends the run. */
export function watch(line: Line, changed: () => void): void {
  line.listen({
    changed,
    events: () => undefined,
    log: () => undefined,
    lost() {
      throw new Error('A player has lost their connection.');
    },
  });
}

/** Gives one command at a time, since the state goes on asking for it until it has been judged. */
function patiently(line: Line): (command: PlayerCommand) => void {
  let giving: Promise<unknown> | undefined;

  return (command) => void (giving ??= line.request('command', command).then(() => (giving = undefined)));
}

/** A panel has automatic route setting on, and a signalman does as he is prompted. The switch is a collar. */
function inBox(line: Line, { layout, tables }: RailwayMap, box: string): Switch {
  const { state } = line;
  const index = layout.boxes.findIndex(({ id }) => id === box);
  const lever = tables.levers.findLastIndex((it) => it.box === index);
  const signal = layout.signals.findLastIndex((it) => it.box === index && it.type !== 'auto');
  const atFrame = layout.boxes[index].kind === 'frame';
  const give = patiently(line);

  return {
    shows: () => (atFrame ? state.levers[lever] : state.signals[signal]).collar,
    turn: (on) =>
      void line.request(
        'command',
        atFrame
          ? { kind: 'collar-lever', box, lever: tables.levers[lever].number, on }
          : { kind: 'collar-signal', signal: layout.signals[signal].id, on },
      ),
    attend() {
      const { ars, step } = state.boxes[index];

      if (!atFrame && !ars) give({ kind: 'ars', box, on: true });
      else if (step) give(JSON.parse(step));
    },
  };
}

/** A driver leaves the handles as the robot had them, and acknowledges the AWS. The switch is the horn. */
function inCab(line: Line, train: string): Switch {
  const { state } = line;
  let pressed = false;

  return {
    shows: () => state.trains?.get(train)?.horn,
    turn: (on) => void line.request('command', { kind: 'horn', train, on }),
    attend() {
      if (pressed === (state.desks.get(train)?.awsSound === 'horn')) return;

      pressed = !pressed;
      void line.request('command', { kind: 'aws-button', train, pressed });
    },
  };
}
