/** Loaded ahead of a server with `--import`, it says what the process has used whenever the benchmark asks. */

import { subscribe } from 'node:diagnostics_channel';
import process from 'node:process';

const sockets = new Set();

subscribe('net.server.socket', ({ socket }) => {
  sockets.add(socket);
  socket.once('close', () => sockets.delete(socket));
});

process.on('message', (question) => {
  if (question !== 'usage') return;

  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();

  process.send({
    cpuSeconds: (userCPUTime + systemCPUTime) / 1e6,
    mostBytes: maxRSS * 1024,
    sent: Object.fromEntries([...sockets].map((socket) => [socket.remotePort, socket.bytesWritten])),
  });
});
// A server must not outlive a benchmark that was killed.
process.on('disconnect', () => process.exit());
