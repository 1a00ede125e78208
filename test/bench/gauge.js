/** Loaded ahead of a server with `--import`, it says what the process has used whenever the benchmark asks. */

import process from 'node:process';

process.on('message', (question) => {
  if (question !== 'usage') return;

  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();

  process.send({ cpuSeconds: (userCPUTime + systemCPUTime) / 1e6, mostBytes: maxRSS * 1024 });
});
// A server must not outlive a benchmark that was killed.
process.on('disconnect', () => process.exit());
