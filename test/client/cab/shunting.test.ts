import { expect, test } from 'vitest';
import { occasionOf } from '../../../client/cab/occasion.ts';
import { promptFor } from '../../../client/cab/prompts/prompt.ts';
import { loadMap } from '../../../server/library/load-map.ts';
import { footplate } from './footplate.ts';
import { obeyPrompts } from './newcomer.ts';
import { dividing, joining, runningRound, twoStations } from './railways.ts';

test('by the prompts alone, a newcomer is called on, couples up, and takes the joined train out', async () => {
  const cab = footplate('2A02', joining);
  const { heard, told, mishaps } = await obeyPrompts(cab);

  expect(heard).toMatch(/portions of 2B03 are coupled[^]*2B03 has left for Town\./);
  expect(told).toMatch(/Driving on sight[^]*Draw up [\d.]+ m to couple[^]*couple up[^]*change ends/);
  expect([mishaps, cab.refusals]).toEqual([[], []]);
});

test('the driver of the first portion is told to wait, and is offered no control', async () => {
  const cab = footplate('2A01', joining);

  await obeyPrompts(cab, () => cab.look().desk.station === 'wait');
  expect(promptFor(cab.look())?.text).toBe('Wait here for the other portion of 2B03.');
  expect(occasionOf(cab.look())).toBeUndefined();
});

test('by the prompts alone, a newcomer divides a train and follows the other portion out', async () => {
  const cab = footplate('2A01', dividing);
  const { heard, told, mishaps } = await obeyPrompts(cab);

  expect(told).toContain('Divide the train. It forms 2B03 for Town and 2B02 for Town.');
  expect(heard).toContain('2B03 has left for Town.');
  expect([mishaps, cab.refusals]).toEqual([[], []]);
});

test('by the prompts alone, a newcomer runs an engine round its train, with no doors to work in the yards', async () => {
  const cab = footplate('1A01', runningRound);

  await obeyPrompts(cab, () => cab.look().train.working.headcode === '0A01');
  expect(cab.look().braking.stock.id).toBe('locomotive');

  const { heard, told, mishaps } = await obeyPrompts(cab);
  expect(heard).toMatch(/at Stops[^]*at Neck[^]*at Quay[^]*are coupled[^]*1B02 has left for Town\./);
  expect(told).not.toMatch(/(Stops|Neck): open the doors/);
  expect([mishaps, cab.refusals]).toEqual([[], []]);
});

test('the distance shown to the other portion is the distance that there is', () => {
  const { game, look, runUntil } = footplate('2A02', joining);

  runUntil(() => look().desk.station === 'couple');
  const [first, second] = game.railway.state.trains;

  expect(occasionOf(look())).toBe('couple');
  expect(look().ahead?.distance).toBeCloseTo(first.tail - second.head, 1);
});

test('when propelling, the driver reads the line beyond the far end', async () => {
  const cab = footplate('2A01', joining);
  const { look, controls, beat } = cab;

  await obeyPrompts(cab, () => look().desk.station === 'boarding');
  expect(look().road.deadEnd ?? look().signal?.distance).toBeLessThan(200);
  const forwards = look().signal?.signal.id;

  controls.setReverser('reverse');
  beat(1);
  expect([forwards, look().signal?.signal.id, look().propelling]).toEqual(['3', '4', true]);
});

test('a driver who has run past a station can set back to it by the prompts, and go on', async () => {
  const cab = footplate('2C01', twoStations);
  const { look, controls, runUntil, beat } = cab;

  await obeyPrompts(cab, () => look().next.name === 'Beck' && look().next.distance < 20);
  controls.setBrake(0);
  runUntil(() => look().next.distance < -3);
  controls.setBrake(6);
  runUntil(() => look().speed === 0);
  expect(promptFor(look())?.text).toContain('You have run past Beck');

  controls.setReverser('reverse');
  beat(1);
  const { heard, told, mishaps } = await obeyPrompts(cab);

  expect(told).toMatch(/To propel[^]*open the doors[^]*Put the reverser to forward/);
  expect(heard).toMatch(/arrived at Beck[^]*has left for East/);
  expect(mishaps).toEqual([]);
});

test.each([
  ['2W02', 'are coupled'],
  ['1W06', '1M13 has left for Marlchester'],
])('at Wendmouth the prompts bring %s far enough in for what comes next', async (id, outcome) => {
  const { heard, mishaps } = await obeyPrompts(footplate(id, loadMap('wendmouth-central').map));

  expect(heard).toContain(outcome);
  expect(mishaps).toEqual([]);
});
