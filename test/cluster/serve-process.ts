/** The server as `serve` runs it, with a small map of the tests' own. It has no web client, which it would have to build. */

import { DEFAULT_LIMITS, LOOPBACK } from '../../server/cli/serve.ts';
import { runServer, type RunOptions } from '../../server/http/run-server.ts';

await runServer({
  host: LOOPBACK,
  port: 0,
  dataFolder: '',
  limits: DEFAULT_LIMITS,
  client: (_request, _response, next) => next(),
  ...(JSON.parse(process.argv[2]) as Partial<RunOptions>),
});
