/** A server in a process of its own, on loopback, so that what it uses can be told from what its clients do. */

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

const LONGEST_RUN_MS = 60 * 60_000;
const SERVING = /http:\/\/127\.0\.0\.1:\d+/;

/** Every client here has the one address. */
const LIMITS = { 'games-per-address': 1000, 'sockets-per-address': 5000, requests: 1e6, creations: 10_000 };

export interface Usage {
  cpuSeconds: number;
  /** Its greatest resident size so far. */
  mostBytes: number;
}

export interface Served {
  url: string;
  ask<Answer>(question: string | number): Promise<Answer>;
}

const beside = (file: string) => fileURLToPath(new URL(`../../test/bench/${file}`, import.meta.url));

/** What to give Node.js, for a folder that the server may keep its store in. */
type Program = (data: string) => string[];

export const lineclearServe: Program = (data) => [
  ...(process.env.SERVE?.split(' ') ?? ['--import', 'tsx', beside('../cluster/serve-process.ts')]),
  JSON.stringify({ dataFolder: data, access: { limits: LIMITS } }),
];

export const script =
  (file: string): Program =>
  (data) => ['--expose-gc', '--import', 'tsx', beside(file), data];

export async function withServer<Result>(program: Program, work: (served: Served) => Promise<Result>) {
  const data = mkdtempSync(path.join(tmpdir(), 'lineclear-'));
  const server = spawn(process.execPath, ['--import', beside('gauge.js'), ...program(data)], {
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
    timeout: LONGEST_RUN_MS,
    killSignal: 'SIGKILL',
  });
  const exited = once(server, 'exit');
  const stopped = exited.then(([code]) => Promise.reject(new Error(`The server has stopped, with ${code}.`)));
  const serving = new Promise<string>((resolve) =>
    createInterface(server.stdout!).on(
      'line',
      (line) => SERVING.test(line) && resolve(SERVING.exec(line)![0]),
    ),
  );

  async function ask<Answer>(question: string | number): Promise<Answer> {
    server.send(question);

    return (await once(server, 'message'))[0];
  }

  try {
    return await Promise.race([serving.then((url) => work({ url, ask })), stopped]);
  } finally {
    server.kill('SIGKILL');
    await exited;
    rmSync(data, { recursive: true });
  }
}
