import type { Page } from 'playwright-core';
import { TOP_SPEED } from '../../shared/protocol.ts';
import type { Ride } from './ride.ts';

const MINUTE = 60;
/** Minutes of game time, in which every part of the view is used once. */
const WARM_UP = 3;
const MEASURED = 10;

/** Megabytes that the page holds before and after ten minutes. */
export async function memoryHeld(ride: Ride, realTime: boolean): Promise<{ before: number; after: number }> {
  await ride.setSpeed(TOP_SPEED);
  await ride.run(WARM_UP * MINUTE);
  if (realTime) await ride.setSpeed(1);

  const before = await megabytesIn(ride.page);
  await ride.run(MEASURED * MINUTE);

  return { before, after: await megabytesIn(ride.page) };
}

/** All that a heap snapshot finds alive, but for compiled code, which comes and goes as the engine pleases. */
async function megabytesIn(page: Page): Promise<number> {
  const devtools = await page.context().newCDPSession(page);
  const chunks: string[] = [];

  devtools.on('HeapProfiler.addHeapSnapshotChunk', ({ chunk }) => chunks.push(chunk));
  await devtools.send('HeapProfiler.takeHeapSnapshot');
  await devtools.detach();

  const { snapshot, nodes } = JSON.parse(chunks.join(''));
  const fields: string[] = snapshot.meta.node_fields;
  const [type, size] = [fields.indexOf('type'), fields.indexOf('self_size')];
  const code = snapshot.meta.node_types[type].indexOf('code');
  let bytes = 0;

  for (let node = 0; node < nodes.length; node += fields.length) {
    if (nodes[node + type] !== code) bytes += nodes[node + size];
  }

  return bytes / 1e6;
}
