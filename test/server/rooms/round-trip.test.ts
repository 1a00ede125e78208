import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { FIRST_TRAIN } from '../two-boxes/two-boxes.ts';
import { eventually, sitDown, useTable } from './table.ts';

const table = useTable();

/** A slow link to the test's own server, which holds everything back on its way there. */
async function slowLink(delayMs: number): Promise<string> {
  const sockets: Socket[] = [];
  const link = createServer((near) => {
    const far = connect(Number(new URL(table.server.url).port), '127.0.0.1');

    sockets.push(near, far);
    near.on('data', (data) => setTimeout(() => far.write(data), delayMs));
    far.pipe(near);
    for (const socket of [near, far]) socket.on('error', () => socket.destroy());
  });

  await once(link.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    link.close();
  });

  return `http://127.0.0.1:${(link.address() as AddressInfo).port}`;
}

function allowance(): number {
  table.server.beat();

  return table.sitting().game.railway.trainById.get(FIRST_TRAIN.id).aws.allowance;
}

test('a driver on a slow link is given that much longer for the AWS, but never more than a second', async () => {
  const driver = await sitDown(table.server, table.code, {}, await slowLink(300));

  await table.untilOnRailway();
  await driver.take(FIRST_TRAIN);
  await eventually(allowance).toBeGreaterThanOrEqual(3);

  await driver.ask('clock', { speed: 16 });
  expect(allowance()).toBe(10);
});

test('a client cannot claim a delay for itself', async () => {
  const driver = await table.join();

  await table.untilOnRailway();
  await driver.take(FIRST_TRAIN);

  const { refusal } = await driver.ask('command', { kind: 'allow-delay', train: FIRST_TRAIN.id, ticks: 10 });
  expect(refusal.kind).toBe('malformed');
});
