/**
 * Does jobs one at a time in a process of its own, so that nothing a player sends can hold up the games. A thread would
 * not do: one large allocation past a thread's limit ends the whole server, and a thread cannot be given a lower priority.
 */

import { fork, type ChildProcess } from 'node:child_process';
import { createRequire } from 'node:module';
import type { Socket } from 'node:net';
import { extname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { log } from '../operations/log.ts';
import type { Jobs, Order, Word } from './jobs.ts';
import { Busy, Refusal } from './refusal.ts';

/** It is `.ts` in a checkout, and `.js` once built. */
const EXTENSION = extname(import.meta.url);
const STARTING_MS = 60_000;
const IDLE_MS = 5 * 60_000;
/** Characters of what a dying process writes. */
const LAST_WORDS = 2000;
const UNWANTED = 'It is no longer wanted.';

export interface Allowance {
  seconds: number;
  megabytes: number;
  /** Jobs, counting the one in hand. */
  mostWaiting: number;
}

export interface Watching {
  onProgress?: (done: number) => void;
  /** Once it is aborted, the job is not begun. */
  signal?: AbortSignal;
  /** And one that is under way is stopped, which is worth the cost of a new process only if it is long. */
  stoppable?: boolean;
}

type Outcome<Job extends keyof Jobs> = Awaited<ReturnType<Jobs[Job]>>;

export class Apart {
  private child: ChildProcess | undefined;
  private last: Promise<unknown> = Promise.resolve();
  private waiting = 0;
  private idle: NodeJS.Timeout | undefined;

  constructor(private readonly allowance: Allowance) {}

  async run<Job extends keyof Jobs>(
    job: Job,
    input: Parameters<Jobs[Job]>[0],
    watching: Watching = {},
  ): Promise<Outcome<Job>> {
    if (this.waiting >= this.allowance.mostWaiting) throw new Busy();

    const outcome = this.last.then(() => this.carryOut({ job, input }, watching));

    this.last = outcome.catch(() => {});
    this.waiting++;
    clearTimeout(this.idle);

    try {
      return (await outcome) as Outcome<Job>;
    } finally {
      if (--this.waiting === 0) this.idle = setTimeout(() => this.stop(), IDLE_MS).unref();
    }
  }

  /** The next job starts another. */
  stop(): void {
    this.child?.kill('SIGKILL');
    this.child = undefined;
  }

  private carryOut(order: Order, { onProgress, signal, stoppable }: Watching): Promise<unknown> {
    if (signal?.aborted) return Promise.reject(new Refusal(UNWANTED));

    const { seconds, megabytes } = this.allowance;
    const child = (this.child ??= this.start());
    let lastWords = '';

    return new Promise((resolve, reject) => {
      let timer = setTimeout(() => abandon(new Error('The workshop did not start.')), STARTING_MS);

      const note = (text: Buffer) => (lastWords = (lastWords + text.toString()).slice(0, LAST_WORDS));

      const finish = () => {
        clearTimeout(timer);
        signal?.removeEventListener('abort', drop);
        child.off('message', hear).off('close', mourn).off('error', abandon).stderr?.off('data', note);
      };

      const abandon = (error: Error) => {
        finish();
        this.stop();
        reject(error);
      };

      const drop = () => abandon(new Refusal(UNWANTED));

      const mourn = () =>
        abandon(
          lastWords.includes('out of memory')
            ? new Refusal(`This needs more than the ${megabytes} MB of memory that the workshop allows.`)
            : new Error(`The workshop's process ended. ${lastWords}`),
        );

      function hear(word: Word): void {
        if ('progress' in word) return onProgress?.(word.progress);

        if ('begun' in word) {
          const tooLong = new Refusal(`This takes more than the ${seconds} s that the workshop allows.`);

          clearTimeout(timer);
          timer = setTimeout(() => abandon(tooLong), seconds * 1000);
          return;
        }

        finish();
        if ('outcome' in word) resolve(word.outcome);
        else reject('refusal' in word ? new Refusal(word.refusal) : word.error);
      }

      child.on('message', hear).on('close', mourn).on('error', abandon).stderr?.on('data', note);
      if (stoppable) signal?.addEventListener('abort', drop);
      child.send(order);
    });
  }

  private start(): ChildProcess {
    const child = fork(new URL(`child${EXTENSION}`, import.meta.url), {
      execArgv: [`--max-old-space-size=${this.allowance.megabytes}`, ...loader()],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    const kill = () => child.kill('SIGKILL');

    process.once('exit', kill);
    child.on('error', (err) => log.warn({ err }, "The workshop's process failed"));
    child.once('exit', () => {
      process.off('exit', kill);
      if (this.child === child) this.child = undefined;
    });

    // While there is a job, its timer keeps the server's process alive.
    for (const handle of [child, child.channel, child.stderr as Socket | null]) handle?.unref();

    return child;
  }
}

const loader = (): string[] =>
  EXTENSION === '.ts' ? ['--import', pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href] : [];
