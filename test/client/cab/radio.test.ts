import { expect, test } from 'vitest';
import { promptFor } from '../../../client/cab/prompts/prompt.ts';
import { mph } from '../../../shared/units.ts';
import { FIRST_TRAIN, twoBoxes } from '../../server/two-boxes/two-boxes.ts';
import { footplate } from './footplate.ts';
import { obeyPrompts } from './newcomer.ts';

const { id } = FIRST_TRAIN;

/** A newcomer drives by the prompts, and robots work the boxes. */
function cabWith(...faults) {
  const cab = footplate(id, twoBoxes);

  for (const fault of faults) void cab.session.send({ kind: 'fail', fault });
  cab.beat(1);

  return cab;
}

const isClean = ({ kinds, mishaps }) => {
  expect([kinds.at(-1), mishaps]).toEqual(['train-finished', []]);
  expect(kinds).not.toContain('breach');
};

test('the prompts repeat an authority back, and pass the signal at caution', async () => {
  const run = await obeyPrompts(cabWith({ kind: 'stuck-occupied', track: 'AH' }));

  expect(run.heard).toContain('I am to pass signal 7 at danger');
  isClean(run);
});

test('a driver can repeat back the wrong signal, which is a breach and gives no authority', async () => {
  const cab = cabWith({ kind: 'stuck-occupied', track: 'AH' });

  await obeyPrompts(cab, () => cab.look().desk.mustRepeat);
  const { label, slips } = cab.look().word;

  expect([label, ...slips.map((slip) => slip.label)].map((words) => words.split(' ')[5])).toEqual([
    '7',
    '9',
    '3',
  ]);
  void cab.session.send(slips[0].command);
  expect(cab.beat(1)).toContainEqual(expect.objectContaining({ kind: 'breach', rule: 'repeat-back' }));
  expect(cab.look().desk).toMatchObject({ mustRepeat: true, authorised: false });
});

test('a failed train is reported once, and goes on when the fitter has been', async () => {
  const cab = cabWith();

  cab.runUntil(() => cab.look().speed === 0 || cab.look().train.sight.odometer > 2500);
  void cab.session.send({ kind: 'fail', fault: { kind: 'failed', train: id } });
  const run = await obeyPrompts(cab);

  expect(run.heard.match(/My train has failed/g)).toHaveLength(1);
  expect(run.told).toContain('Wait for the fitter.');
  isClean(run);
});

test('an emergency call is obeyed in time, and the train stays until it is told', async () => {
  const cab = cabWith();

  await obeyPrompts(cab, () => cab.look().train.sight.odometer > 2500);
  cab.game.setHeld({ kind: 'box', id: 'east' }, true);
  void cab.session.send({ kind: 'stop-trains', box: 'east', on: true });
  const run = await obeyPrompts(cab, () => cab.look().train.sight.speed === 0);

  expect(run.told).toContain('Emergency call: stop at once.');
  expect(run.kinds).not.toContain('breach');
  expect(promptFor(cab.look())).toMatchObject({ text: expect.stringMatching(/^Stopped by radio/) });
  expect(promptFor(cab.look())?.key).toBeUndefined();
});

test('a restriction is on the strip from its start to its end, and the prompts keep to it', async () => {
  const cab = cabWith({ kind: 'restriction', line: 'main', from: 3000, to: 3400, speed: mph(20) });

  await obeyPrompts(cab, () => cab.look().road.limits.length === 2);
  const [start, end] = cab.look().road.limits;

  expect([start.temporary, start.speed, end.temporary, end.speed]).toEqual([true, mph(20), false, mph(50)]);
  expect(end.distance - start.distance).toBeCloseTo(400);

  await obeyPrompts(cab, () => cab.look().restricted);
  expect(cab.look().speed).toBeLessThan(mph(23));
});

test('an obstruction is shown only once it can be seen, and is stopped short of and reported', async () => {
  const cab = cabWith({ kind: 'restriction', line: 'main', from: 2500, to: 5000, speed: mph(30) });

  await obeyPrompts(cab, () => cab.look().train.sight.odometer > 2500);
  for (const box of ['west', 'east']) cab.game.setHeld({ kind: 'box', id: box }, true);
  void cab.session.send({ kind: 'fail', fault: { kind: 'obstruction', line: 'main', at: 4000 } });
  await obeyPrompts(cab, () => cab.look().obstruction);
  expect(cab.look().obstruction).toBeCloseTo(370, -1.3);

  const run = await obeyPrompts(cab, (events) => events.some(({ kind }) => kind === 'telephone'));

  expect(run.heard).toContain('The line is obstructed');
  expect(run.mishaps).toEqual([]);
});
