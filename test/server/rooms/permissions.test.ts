import { expect, test } from 'vitest';
import { EAST, FIRST_TRAIN, SECOND_TRAIN, signalIndex, WEST } from '../two-boxes/two-boxes.ts';
import { useTable, type Guest } from './table.ts';

const table = useTable();

const WEST_COMMANDS = [
  { kind: 'set-route', signal: '1', exit: '3' },
  { kind: 'cancel-route', signal: '1' },
  { kind: 'restore-route', signal: '1' },
  { kind: 'auto-working', signal: '1', on: true },
  { kind: 'replace-signal', signal: '1', on: true },
  { kind: 'override-tracks', signal: '1' },
  { kind: 'emergency-release', signal: '1' },
  { kind: 'collar-signal', signal: '1', on: true },
  { kind: 'key-points', points: '101', key: 'R' },
  { kind: 'collar-points', points: '101', on: true },
  { kind: 'crank-handle', points: '101', out: true },
  { kind: 'wind-points', points: '101', lie: 'R' },
  { kind: 'acknowledge-alarms', box: 'west' },
  { kind: 'ars', box: 'west', on: true },
  { kind: 'call-technician', box: 'west', equipment: { kind: 'track', id: 'AB' } },
];

const DRIVER_COMMANDS = [
  { kind: 'drive', train: '2A01', power: 1, brake: 0 },
  { kind: 'reverser', train: '2A01', position: 'forward' },
  { kind: 'aws-button', train: '2A01', pressed: true },
  { kind: 'horn', train: '2A01', on: true },
  { kind: 'doors', train: '2A01', open: true },
  { kind: 'change-ends', train: '2A01' },
  { kind: 'repeat-back', train: '2A01', passing: '1' },
  { kind: 'isolate-aws', train: '2A01', on: true },
  { kind: 'train-waiting', train: '2A01' },
  { kind: 'couple', train: '2A01' },
  { kind: 'divide', train: '2A01' },
];

const HOST_COMMANDS = [
  { kind: 'fail', fault: { kind: 'stuck-occupied', track: 'AL' } },
  { kind: 'mend', equipment: { kind: 'track', id: 'AL' } },
  { kind: 'weather', rail: 'dry', fog: true },
  { kind: 'remove-train', train: '2A01' },
];

async function expectAllRefused(guest: Guest, commands: object[], kind: string) {
  for (const command of commands) {
    expect((await guest.ask('command', command)).refusal, JSON.stringify(command)).toMatchObject({ kind });
  }
  expect(table.sitting().running.ordersWaiting).toBe(0);
}

async function expectAllJudged(guest: Guest, commands: object[]) {
  for (const command of commands) {
    const refusal = await table.command(guest, command);

    expect(['malformed', 'not-your-post', 'not-host', 'unknown']).not.toContain(refusal?.kind);
  }
}

test('a signaller sets a route, and sees it set by the time of the reply', async () => {
  const signaller = await table.joinAt(WEST);

  expect(await table.command(signaller, { kind: 'set-route', signal: '1', exit: '3' })).toBeUndefined();
  expect(signaller.state.signals[signalIndex('1')].route).not.toBe(-1);
});

test("the interlocking's refusal reaches the signaller, with the thing in the way", async () => {
  const signaller = await table.joinAt(WEST);

  await table.command(signaller, { kind: 'set-route', signal: '1', exit: '3' });

  const refusal = await table.command(signaller, { kind: 'set-route', signal: '5', exit: '3' });

  expect(refusal?.things.length).toBeGreaterThan(0);
  expect(signaller.state.signals[signalIndex('5')].route).toBe(-1);
});

test("only a box's own signaller works it", async () => {
  const host = await table.join();

  await table.untilOnRailway();

  for (const other of [host, await table.joinAt(EAST), await table.joinAt(FIRST_TRAIN)]) {
    await expectAllRefused(other, WEST_COMMANDS, 'not-your-post');
  }
  await expectAllJudged(await table.joinAt(WEST), WEST_COMMANDS);
});

test("only a train's own driver drives it", async () => {
  const host = await table.join();

  await table.untilOnRailway(SECOND_TRAIN);

  for (const other of [host, await table.joinAt(WEST), await table.joinAt(SECOND_TRAIN)]) {
    await expectAllRefused(other, DRIVER_COMMANDS, 'not-your-post');
  }
  await expectAllJudged(await table.joinAt(FIRST_TRAIN), DRIVER_COMMANDS);
});

test('only the host fails equipment, mends it and removes trains', async () => {
  const host = await table.join();

  await table.untilOnRailway();
  await expectAllRefused(await table.joinAt(EAST), HOST_COMMANDS, 'not-host');
  await expectAllJudged(host, HOST_COMMANDS);
});

test('the box concerned or the host may authorise, caution or stop a train, but not its driver or another box', async () => {
  const authorise = [
    { kind: 'authorise', train: '2A01' },
    { kind: 'caution', train: '2A01' },
    { kind: 'stop-trains', box: 'west', train: '2A01', on: true },
  ];
  const host = await table.join();
  const signaller = await table.joinAt(WEST);

  await table.untilOnRailway();
  await expectAllRefused(await table.joinAt(FIRST_TRAIN), authorise, 'not-your-post');
  await expectAllRefused(await table.joinAt(EAST), authorise, 'not-your-post');
  await expectAllJudged(signaller, authorise);
  await expectAllJudged(host, authorise);
});

test('a call comes from the post that its sender holds, and only the host may speak as another', async () => {
  const [asWest, asDriver] = [
    [{ kind: 'call', from: WEST, to: FIRST_TRAIN, phrase: 'wait' }],
    [{ kind: 'call', from: FIRST_TRAIN, text: 'Good morning' }],
  ];
  const host = await table.join();

  await table.untilOnRailway();

  const [signaller, driver] = [await table.joinAt(WEST), await table.joinAt(FIRST_TRAIN)];

  await expectAllRefused(signaller, asDriver, 'not-your-post');
  await expectAllRefused(driver, asWest, 'not-your-post');
  await expectAllRefused(await table.joinAt(EAST), [...asWest, ...asDriver], 'not-your-post');
  await expectAllJudged(signaller, asWest);
  await expectAllJudged(driver, asDriver);
  await expectAllJudged(host, [...asWest, ...asDriver]);
});

test('a signaller who has handed the box back can no longer work it', async () => {
  const signaller = await table.joinAt(WEST);

  await signaller.take(null);
  await expectAllRefused(signaller, WEST_COMMANDS, 'not-your-post');
});

test('a command for something that is not there names it', async () => {
  const signaller = await table.joinAt(WEST);
  const { refusal } = await signaller.ask('command', { kind: 'cancel-route', signal: 'constructor' });

  expect(refusal).toMatchObject({ kind: 'unknown', text: expect.stringContaining('signal constructor') });
});

test('anyone may ask why a signal is held', async () => {
  const spectator = await table.join();

  expect((await spectator.ask('why', { kind: 'signal', id: '1' })).explanation?.rows).not.toHaveLength(0);
  expect((await spectator.ask('why', { kind: 'points', id: '999' })).refusal?.kind).toBe('unknown');
});
