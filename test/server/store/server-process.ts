/** The server as `serve` runs it, for tests that send it signals. It has no web client, which it would have to build. */

import { once } from 'node:events';
import { DEFAULT_LIMITS, LOOPBACK } from '../../../server/cli/serve.ts';
import { runServer } from '../../../server/http/run-server.ts';

const [dataFolder, mapsFolder] = process.argv.slice(2);

// Loading is slow, so one process does it while another still serves, and starts when its input ends.
await once(process.stdin.resume(), 'end');

await runServer({
  port: 0,
  host: LOOPBACK,
  dataFolder,
  mapsFolder,
  limits: DEFAULT_LIMITS,
  client: (_request, _response, next) => next(),
});
