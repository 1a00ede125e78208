import { expect, test } from 'vitest';
import { workingIndication } from '../../../../server/game/observation.ts';
import { conditionsOf, nameOf } from '../../../../server/verify/mutation/conditions.ts';
import { without } from '../../../../server/verify/mutation/removal.ts';
import { boxesSlotting } from '../../../../shared/slots.ts';
import { twoBoxes, WEST } from '../../two-boxes/two-boxes.ts';
import { signalBox } from '../signal-box.ts';

const give = (box, on = true) => box.give({ kind: 'give-slot', box: 'east', exit: '7', on });
const ask = (box, on = true) => box.give({ kind: 'ask-slot', box: 'west', exit: '7', on });
const stages = (box) => box.state.slots.map(({ given }) => (given ? 'given' : 'asked'));

test("only a route that ends at another panel's signal, or runs over its points, needs a slot", () => {
  const { layout, tables } = twoBoxes;
  const slotted = (it) =>
    tables.routes.filter((route) => boxesSlotting(it, route).length > 0).map(({ id }) => id);

  expect(slotted(layout)).toEqual(['3A']);
  expect(slotted({ ...layout, points: layout.points.map((it) => ({ ...it, box: 1 })) }).sort()).toEqual([
    '1A',
    '3A',
    '5A',
  ]);
});

test('a route is refused until its slot is given, and says how to ask', () => {
  const box = signalBox(twoBoxes);

  expect(box.request('3', '7')).toBeRefused(
    'no-slot',
    'needs the slot to 7 from East. Push the green button',
  );
  expect(box.why('signal', '3').rows[0].conditions).toContainEqual(
    expect.objectContaining({ text: 'Slot given by East', met: false }),
  );

  ask(box);
  expect(box.request('3', '7')).toBeRefused('no-slot', 'has been asked');

  give(box);
  expect(box.setRoute('3', '7').aspect('3')).toBe('yellow');
});

test('a box can neither give itself a slot, nor undo one that is given by asking again', () => {
  const box = signalBox(twoBoxes);

  expect(box.give({ kind: 'give-slot', box: 'west', exit: '7', on: true })).toBeRefused('not-fitted');
  give(box);
  ask(box);
  expect(stages(box)).toEqual(['given']);
});

test('taking the slot back puts the signal to danger, and leaves the route locked', () => {
  const box = signalBox(twoBoxes);

  give(box);
  box.setRoute('3', '7');
  give(box, false);

  expect([box.aspect('3'), box.routeFrom('3')]).toEqual(['red', '3A']);
  expect(box.told('violation')).toEqual([]);
});

test('one slot is for one train, even with the signal working automatically', () => {
  const box = signalBox(twoBoxes);
  const train = box.train('main@1900', { authority: 'main' });

  give(box);
  box.setRoute('3', '7', '9', 'Downham').give({ kind: 'auto-working', signal: '3', on: true });
  train.runTo(9000);
  expect([box.aspect('3'), stages(box)]).toEqual(['red', []]);

  give(box);
  expect(box.aspect('3')).toBe('yellow');
});

test('automatic route setting asks a person, says that it waits, and goes on once it is given', () => {
  const box = signalBox(twoBoxes, { timetabled: true });

  box.give({ kind: 'ars', box: 'west', on: true });
  box.until(() => stages(box).length > 0);
  box.wait(10);
  expect(stages(box)).toEqual(['asked']);
  expect(workingIndication(box.game, 0).plan).toBe('Waiting to set 3 to 7: East has not given the slot.');

  box.give({ kind: 'ars', box: 'east', on: true });
  expect(box.until(() => box.aspect('3') !== 'red')).toBeLessThan(10);
});

test('a robot gives a slot only when asked, and not while the line is obstructed', () => {
  const box = signalBox(twoBoxes).leave();

  box.game.setHeld(WEST, true);
  expect(stages(box.wait(10))).toEqual([]);

  box.fail({ kind: 'obstruction', line: 'main', at: 6000 });
  ask(box);
  expect(stages(box.wait(10))).toEqual(['asked']);

  box.mend('hazard', box.state.hazards[0].id);
  expect(stages(box.wait(3))).toEqual(['given']);
});

test('the monitor catches an interlocking that has lost its slot', () => {
  const condition = conditionsOf(twoBoxes).find(({ kind }) => kind === 'slot');
  const box = signalBox(without(twoBoxes, condition)).setRoute('3', '7');

  expect(nameOf(twoBoxes, condition)).toBe('route 3A: slot east');
  expect(box.told('violation')).toEqual(['Signal 3 is off into the area of East, without its slot.']);
});
