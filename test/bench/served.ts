/** A server in a process of its own, on loopback, so that what it uses can be told from what its clients do. */

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';
import { BUNDLING } from '../../scripts/build-server.js';

const LONGEST_RUN_MS = 60 * 60_000;
const SERVING = /http:\/\/127\.0\.0\.1:\d+/;

/** Every client here has the one address. */
const LIMITS = { 'games-per-address': 1000, 'sockets-per-address': 5000, requests: 1e6, creations: 10_000 };

export interface Usage {
  cpuSeconds: number;
  /** Its greatest resident size so far. */
  mostBytes: number;
  /** Bytes so far on each socket that is open, framing included, by the port at its other end. */
  sent: Record<number, number>;
}

/** The bytes sent between two readings to whichever client was sent most. */
export const mostSent = (before: Usage, after: Usage): number =>
  Math.max(...Object.entries(after.sent).map(([port, bytes]) => bytes - (before.sent[Number(port)] ?? 0)));

export interface Served {
  url: string;
  ask<Answer>(question: string | number): Promise<Answer>;
}

const beside = (file: string) => fileURLToPath(new URL(`../../test/bench/${file}`, import.meta.url));

interface Program {
  file: string;
  flags: string[];
  /** For a folder that the server may keep its store in. */
  argument(data: string): string;
}

export const lineclearServe: Program = {
  file: '../cluster/serve-process.ts',
  flags: [],
  argument: (data) => JSON.stringify({ dataFolder: data, access: { limits: LIMITS } }),
};

export const script = (file: string): Program => ({ file, flags: ['--expose-gc'], argument: (data) => data });

/** As the package's server is. Under tsx it would be slower, and carry a compiler in its memory. */
async function bundled(file: string): Promise<string> {
  const outfile = beside(`../../node_modules/.cache/bench/${path.basename(file, '.ts')}.mjs`);

  await build({ ...BUNDLING, input: beside(file), output: { file: outfile, codeSplitting: false } });

  return outfile;
}

export async function withServer<Result>(program: Program, work: (served: Served) => Promise<Result>) {
  const command = [...program.flags, '--import', beside('gauge.js'), await bundled(program.file)];
  const data = mkdtempSync(path.join(tmpdir(), 'lineclear-'));
  const server = spawn(process.execPath, [...command, program.argument(data)], {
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
