/** Runs the `lineclear` command as a user does, and says what it took. */

import { execFileSync } from 'node:child_process';
import { buildServerIfStale, COMMAND } from '../../scripts/build-server.js';

const TELL_MEMORY = 'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';

export async function measured(...args: string[]) {
  await buildServerIfStale();

  const began = performance.now();
  const lines = execFileSync(process.execPath, ['--import', TELL_MEMORY, COMMAND, ...args, '--json'], {
    encoding: 'utf8',
    maxBuffer: Infinity,
  })
    .trim()
    .split('\n');
  const seconds = (performance.now() - began) / 1000;
  const megabytes = Number(lines.pop()) / 1024;

  return { json: JSON.parse(lines.join('\n')), seconds, megabytes };
}
