/** `npm run dev`: the server with the client served from source. Vite reloads the page, and tsx the server. */

import { createServer } from 'vite';
import { DEFAULT_DATA, DEFAULT_LIMITS, DEFAULT_PORT, LOOPBACK } from '../server/cli/serve.ts';
import { runServer } from '../server/http/run-server.ts';

// Vite's usual loader writes the config to a temporary file, which tsx would take for a change.
const vite = await createServer({
  configLoader: 'native',
  server: { middlewareMode: true, hmr: { host: LOOPBACK } },
});

await runServer({
  port: Number(process.env.PORT ?? DEFAULT_PORT),
  host: LOOPBACK,
  dataFolder: DEFAULT_DATA,
  limits: DEFAULT_LIMITS,
  client: vite.middlewares,
});
