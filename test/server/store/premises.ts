/** Servers that come and go over one data folder, and the API as a browser with certain tokens has it. */

import { expect, onTestFinished } from 'vitest';
import { Api } from '../../../client/net/api.ts';
import { scratchFolder } from '../library/scratch-folder.ts';
import type { Guest } from '../rooms/table.ts';
import { startTestServer, type TestServer, type TestServerOptions } from '../test-server.ts';
import { twoBoxes } from '../two-boxes/two-boxes.ts';

/** Returns its data folder, and a function that stops the last server and starts the next. */
export function premises(data = scratchFolder({})) {
  let server: TestServer | undefined;

  onTestFinished(async () => void (await server?.close()));

  async function start(options: TestServerOptions = {}): Promise<TestServer> {
    await server?.close();

    return (server = await startTestServer({ maps: [twoBoxes], data, ...options }));
  }

  return { data, start };
}

export const apiFor = ({ url }: TestServer, ...holders: (Guest | string)[]) =>
  new Api(url, () => holders.map((holder) => (typeof holder === 'string' ? holder : holder.welcome.token)));

export const expectRefusal = (request: Promise<unknown>, status: number, cause: string) =>
  expect(request).rejects.toMatchObject({ status, message: expect.stringContaining(cause) });

/** A copy of the railway's state. Its revision only counts work done. */
export const railwayOf = (server: TestServer, code: string): object =>
  JSON.parse(JSON.stringify({ ...server.sitting(code).game.railway.state, revision: 0 }));
