/** A cluster of real server processes on loopback, with its own Redis and PostgreSQL. */

import { once } from 'node:events';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pipeline } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { Api } from '../../client/net/api.ts';
import { partsOf } from '../../server/cluster/addresses.ts';
import type { RunOptions } from '../../server/http/run-server.ts';
import { TWO_BOXES_FOLDER } from '../server/two-boxes/two-boxes.ts';
import { ask, databaseOn, Program, startPostgres, startRedis } from './services.ts';

const SERVE_PROCESS = fileURLToPath(new URL('serve-process.ts', import.meta.url));
export const COMMAND = fileURLToPath(new URL('../../server/cli/main.ts', import.meta.url));
const SERVING = /http:\/\/127\.0\.0\.1:\d+(?=\/)/;

export type Site = Awaited<ReturnType<typeof openSite>>;
export type Node = Awaited<ReturnType<Site['start']>>;

export async function openSite() {
  const [redis, postgres] = [await startRedis(), await startPostgres()];
  const database = await databaseOn(postgres.url);
  const mapsFolder = mkdtempSync(path.join(tmpdir(), 'lineclear-maps-'));
  const programs: Program[] = [];
  const closers: (() => void)[] = [];

  for (const file of ['map.yaml', 'timetable.csv'])
    cpSync(path.join(TWO_BOXES_FOLDER, file), path.join(mapsFolder, 'two-boxes', file));

  async function run(script: string, args: string[], env: object = {}) {
    const program = new Program([process.execPath, '--import', 'tsx', script, ...args], SERVING, {
      env: { ...process.env, ...env },
    });

    programs.push(program);

    const url = await program.start();

    return { program, url, port: Number(new URL(url).port), api: new Api(url) };
  }

  return {
    redis,
    postgres,
    database,
    start: (options: Partial<RunOptions> = {}) =>
      run(SERVE_PROCESS, [
        JSON.stringify({ mapsFolder, cluster: { database, redis: redis.url }, ...options }),
      ]),
    /** The command itself, with its web client. */
    serve: (args: string[], env?: object) => run(COMMAND, ['serve', ...args], env),
    /** The port of the process that has the lease of this game or class. */
    async ownerOf(code: string): Promise<number | undefined> {
      const query = `select address from leases join processes on id = process where code = '${code}'`;

      return (await ask<{ address: string }>(database, query))
        .map(({ address }) => partsOf(address).port)
        .at(0);
    },
    /** All that the servers have printed. */
    output: () => programs.map(({ output }) => output).join(''),

    /** A load balancer, which gives each connection to the next process that takes it. Resolves to its origin. */
    async balance(nodes: { port: number }[]): Promise<string> {
      let turn = 0;

      function pass(client: Socket, triesLeft: number): void {
        const onward = connect(nodes[turn++ % nodes.length].port, '127.0.0.1');
        const refused = () => (triesLeft > 1 ? pass(client, triesLeft - 1) : client.destroy());

        closers.push(() => client.destroy());
        onward.once('error', refused).once('connect', () => {
          pipeline(client, onward.off('error', refused), client, () => client.destroy());
        });
      }

      const balancer = createServer((client) =>
        pass(
          client.on('error', () => undefined),
          2 * nodes.length,
        ),
      );

      closers.push(() => balancer.close());
      await once(balancer.listen(0, '127.0.0.1'), 'listening');

      return `http://127.0.0.1:${(balancer.address() as AddressInfo).port}`;
    },

    /** A way to the database that can be cut for good. */
    async linkToPostgres() {
      const through = new URL(database);
      const port = Number(through.port);
      const sockets: Socket[] = [];
      const relay = createServer((client) => {
        sockets.push(client);
        pipeline(client, connect(port, '127.0.0.1'), client, () => client.destroy());
      });

      function cut(): void {
        relay.close();
        for (const socket of sockets) socket.destroy();
      }

      closers.push(cut);
      await once(relay.listen(0, '127.0.0.1'), 'listening');
      through.port = String((relay.address() as AddressInfo).port);

      return { database: through.href, cut };
    },

    async close() {
      for (const close of closers) close();
      await Promise.all([...programs, redis.program].map((program) => program.stop()));
      await postgres.remove();
      rmSync(mapsFolder, { recursive: true });
    },
  };
}
