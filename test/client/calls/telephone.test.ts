import { expect, test } from 'vitest';
import { directoryOf, pickUp } from '../../../client/calls/directory.ts';
import { reportablesIn } from '../../../client/calls/repairs.ts';
import { scriptFor } from '../../../client/calls/replies.ts';
import { Telephone } from '../../../client/calls/telephone.ts';
import { ALL_PHRASES, PHRASES } from '../../../shared/calls.ts';
import { FIRST_TRAIN, twoBoxes, WEST } from '../../server/two-boxes/two-boxes.ts';
import { footplate } from '../cab/footplate.ts';

/** West box, with its first train standing at signal 1. */
function westBox() {
  const cab = footplate(FIRST_TRAIN.id, twoBoxes);
  const telephone = new Telephone(cab.session, WEST);
  const give = (command) => {
    void cab.session.send(command);

    return cab.beat(1);
  };

  cab.game.setHeld(WEST, true);
  give({ kind: 'cancel-route', signal: '1' });
  cab.runUntil(() => cab.look().held);
  cab.takeOver();
  telephone.connect();

  const script = () => scriptFor(telephone, directoryOf(telephone)[0]);
  const callers = () => directoryOf(telephone).flatMap(({ name, calling }) => (calling ? name : []));
  const follow = () => give(script().replies.find(({ label }) => label === script().next)!.command);

  return { ...cab, telephone, give, script, callers, follow };
}

test('every set phrase is known again from the words that the railway gives it', () => {
  const { telephone, give } = westBox();

  for (const phrase of ALL_PHRASES) {
    give(
      PHRASES[phrase].by === 'box'
        ? { kind: 'call', from: WEST, to: FIRST_TRAIN, phrase }
        : { kind: 'call', from: FIRST_TRAIN, phrase },
    );
    // At a signal, these two are the same words.
    expect(telephone.said.value.at(-1)?.phrase).toBe(phrase === 'position' ? 'at-signal' : phrase);
  }
});

test("a driver's lamp stays lit until he is answered, and a box's until it is heard", () => {
  const { telephone, give, callers, script, follow } = westBox();

  expect(directoryOf(telephone).map(({ name }) => name)).toEqual([FIRST_TRAIN.id, 'East', 'Technician']);

  give({ kind: 'call', from: FIRST_TRAIN, phrase: 'at-signal' });
  give({ kind: 'call', from: { kind: 'box', id: 'east' }, to: WEST, text: 'West to East: tea?' });
  pickUp(telephone);
  expect(callers()).toEqual([FIRST_TRAIN.id, 'East']);
  expect(script().next).toBe('Wait for the signal');

  follow();
  telephone.lift({ kind: 'box', id: 'east' });
  expect(callers()).toEqual([]);
  expect(telephone.saidWith({ kind: 'box', id: 'east' })).toMatchObject([
    { mine: false, speaker: 'East', words: 'West to East: tea?' },
  ]);
});

test('a failed train is offered the technician until he has been sent', () => {
  const { game, give, script, follow } = westBox();

  give({ kind: 'call', from: FIRST_TRAIN, phrase: 'train-failed' });
  follow();

  expect(game.railway.state.jobs).toMatchObject([{ equipment: FIRST_TRAIN }]);
  expect(script().next).toBe('Wait for the signal');
});

test('each box can report its own equipment, and between them every track', () => {
  const { session } = westBox();
  const [west, east] = [0, 1].map((box) => reportablesIn(session, box).map(({ name }) => name));

  expect(west).toEqual(expect.arrayContaining(['Points 101', 'Signal 1', `Train ${FIRST_TRAIN.id}`]));
  expect(west).not.toContain('Points 201');
  expect([...west, ...east]).toEqual(
    expect.arrayContaining(twoBoxes.layout.tracks.map(({ id }) => `Track ${id}`)),
  );
});
