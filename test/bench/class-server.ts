/** A real server in a process of its own, so that its CPU time can be told from its clients'. */

import { DEFAULT_LIMITS, LOOPBACK } from '../../server/cli/serve.ts';
import { loadRailways } from '../../server/http/railways.ts';
import { startServer } from '../../server/http/server.ts';
import { openSqlite } from '../../server/store/sqlite.ts';
import { openStore } from '../../server/store/store.ts';

const store = await openStore(openSqlite(process.argv[2]), DEFAULT_LIMITS);
const { address } = await startServer({ port: 0, host: LOOPBACK, maps: loadRailways().maps, store, seed: 1 });

process.on('message', () => process.send!(process.cpuUsage()));
process.on('disconnect', () => process.exit());
process.send!(`http://${LOOPBACK}:${address.port}`);
