/** `npm run build`: makes all of `dist`. npm runs it too, when it packs or installs from git. */

import './install.js';
import { buildServer } from './build-server.js';

const { build } = await import('vite');

await buildServer();
await build({ logLevel: 'warn' });
