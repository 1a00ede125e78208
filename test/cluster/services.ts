/** A real Redis and a real PostgreSQL, on free loopback ports, which a test may stop, freeze and start again. */

import { execFileSync, spawn, type ChildProcess, type SpawnOptions } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { chownSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import pg from 'pg';
import { asRoot, getPrograms } from './programs.ts';

/** Both ask for it, so that tests can see that it is never printed. */
export const PASSWORD = 'tunnel-vision-42';

export async function freePort(): Promise<number> {
  const server = createServer();

  await once(server.listen(0, '127.0.0.1'), 'listening');

  const { port } = server.address() as AddressInfo;

  await once(server.close(), 'close');

  return port;
}

/** A child process that is ready once it has printed something, and that does not outlive the tests. */
export class Program {
  output = '';
  private child: ChildProcess | undefined;
  private exited: Promise<number | null> = Promise.resolve(null);

  constructor(
    private readonly command: string[],
    private readonly ready: RegExp,
    private readonly options: SpawnOptions = {},
    private readonly quickStop: NodeJS.Signals = 'SIGKILL',
  ) {}

  get pid(): number {
    return this.child!.pid!;
  }

  get running(): boolean {
    return this.child?.exitCode === null && this.child.signalCode === null;
  }

  /** Resolves to what matched, or rejects with all that it printed. */
  start(): Promise<string> {
    const child = spawn(this.command[0], this.command.slice(1), {
      ...this.options,
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    const from = this.output.length;
    const abandon = () => child.kill(this.quickStop);

    this.child = child;
    process.once('exit', abandon);
    this.exited = new Promise((resolve) => child.once('close', resolve));
    void this.exited.then(() => process.off('exit', abandon));

    return new Promise((resolve, reject) => {
      for (const stream of [child.stdout, child.stderr]) {
        stream.on('data', (text: Buffer) => {
          const [match] = this.ready.exec((this.output += text.toString()).slice(from)) ?? [];

          if (match) resolve(match);
        });
      }
      child.once('error', reject);
      void this.exited.then((code) =>
        reject(new Error(`It exited with ${code}: ${this.output.slice(from)}`)),
      );
    });
  }

  signal(signal: NodeJS.Signals): void {
    this.child?.kill(signal);
  }

  /** Resolves to its exit code. */
  stop(signal = this.quickStop): Promise<number | null> {
    this.signal(signal);
    this.signal('SIGCONT');

    return this.exited;
  }
}

export async function startRedis() {
  const port = await freePort();
  const settings = ['--bind', '127.0.0.1', '--port', String(port), '--save', '', '--requirepass', PASSWORD];
  const program = new Program([getPrograms().redis, ...settings], /Ready to accept connections/, {
    cwd: tmpdir(),
  });

  await program.start();

  return { program, url: `redis://:${PASSWORD}@127.0.0.1:${port}` };
}

export async function startPostgres() {
  const { initdb, postgres } = getPrograms();
  const port = await freePort();
  const folder = mkdtempSync(path.join(tmpdir(), 'lineclear-postgres-'));
  const [data, passwordFile] = ['data', 'password'].map((name) => path.join(folder, name));
  // PostgreSQL will not run as root.
  const [uid, gid] = asRoot ? ['-u', '-g'].map((flag) => Number(execFileSync('id', [flag, 'nobody']))) : [];
  const options = { cwd: folder, uid, gid, env: { ...process.env, LC_ALL: 'C' } };

  writeFileSync(passwordFile, PASSWORD);
  if (asRoot) for (const each of [folder, passwordFile]) chownSync(each, uid, gid);
  execFileSync(
    initdb,
    ['-D', data, '-U', 'lineclear', '-A', 'password', '--pwfile', passwordFile, '-E', 'UTF8', '--no-sync'],
    options,
  );

  // No test cuts the power, so nothing need wait for the disk. SIGQUIT stops it as a crash would, children and all.
  const program = new Program(
    [postgres, '-D', data, '-p', String(port), '-h', '127.0.0.1', '-k', '', '-F'],
    /ready to accept connections/,
    options,
    'SIGQUIT',
  );

  await program.start();

  return {
    program,
    url: `postgres://lineclear:${PASSWORD}@127.0.0.1:${port}/postgres`,
    async remove() {
      await program.stop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

export async function ask<Row extends object>(url: string, query: string): Promise<Row[]> {
  const client = new pg.Client(url).on('error', () => undefined);

  await client.connect();

  return (await client.query<Row>(query).finally(() => client.end())).rows;
}

/** Resolves to the URL of a database on that server, which is empty if its name is new. */
export async function databaseOn(
  server: string,
  name = `test_${randomBytes(8).toString('hex')}`,
): Promise<string> {
  const found = await ask(server, `select from pg_database where datname = '${name}'`);

  if (found.length === 0) await ask(server, `create database ${name}`);

  return server.replace(/\w+$/, name);
}
