/** The `lineclear` command in a checkout: the same build that the package holds, remade when its source has changed. */

import { pathToFileURL } from 'node:url';
import { buildServerIfStale, COMMAND } from './build-server.js';

await buildServerIfStale();
await import(pathToFileURL(COMMAND).href);
