/** `npm run dev`: the server with the client served from source. Vite reloads the page, and tsx the server. */

import { createServer } from 'vite';
import { DEFAULT_DATA, DEFAULT_LIMITS, DEFAULT_PORT, LOOPBACK } from '../server/cli/serve.ts';
import { runServer } from '../server/http/run-server.ts';

const POLICY = 'Content-Security-Policy';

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
  client(request, response, next) {
    // Vite adds styles as it goes, and has a socket and a worker of its own. Scripts are held to the real policy.
    const policy = String(response.get(POLICY))
      .replace(/style-src[^;]*/, "style-src 'self' 'unsafe-inline';worker-src 'self' blob:")
      .replace('connect-src', `connect-src ws://${LOOPBACK}:* http://${LOOPBACK}:*`);

    vite.middlewares(request, response.set(POLICY, policy), next);
  },
});
