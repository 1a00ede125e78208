import { describe, expect, test } from 'vitest';
import { Game } from '../../../../server/game/game.ts';
import { berthIndications } from '../../../../server/game/observation.ts';
import { loadMap } from '../../../../server/library/load-map.ts';
import { seconds } from '../../../../shared/units.ts';
import { twoBoxes } from '../../two-boxes/two-boxes.ts';
import { signalBox } from '../signal-box.ts';

/** Every berth that shows anything, by its exit. */
const shown = ({ game }) =>
  Object.fromEntries(
    berthIndications(game)
      .map(({ headcode, queued }, exit) => [game.map.layout.exits[exit].id, `${headcode} ${queued}`.trim()])
      .filter(([, codes]) => codes !== ''),
  );

const interpose = (box, berth, code, at = 'west') => box.give({ kind: 'interpose', box: at, berth, code });
const cancel = (box, berth) => box.give({ kind: 'cancel-description', box: 'west', berth });
const alarms = (box) => box.state.alarms.map((alarm) => box.game.map.layout.boxes[alarm.box].id);

function atFirstSignal() {
  const box = signalBox(twoBoxes);

  return { box, train: box.train('main@700', { authority: 'main' }) };
}

describe('the train describer', () => {
  test('steps as the train occupies the first track past a signal, from box to box, and clears at the edge', () => {
    const { box, train } = atFirstSignal();

    box.give({ kind: 'give-slot', box: 'east', exit: '7', on: true });
    box.setRoute('1', '3', '7', '9', 'Downham');
    train.runTo(795);
    expect(shown(box)).toEqual({ 1: '2B10' });

    train.runTo(805);
    expect(shown(box)).toEqual({ 3: '2B10' });

    train.runTo(2005);
    expect(shown(box)).toEqual({ 7: '2B10' });

    train.runTo(9000);
    expect(shown(box)).toEqual({ Downham: '2B10' });

    train.runTo(11_000);
    expect(shown(box)).toEqual({});
  });

  test('steps whatever code is in the berth, and nothing where no route is set', () => {
    const { box, train } = atFirstSignal();

    expect(interpose(box, '1', '9Z99')).toBeAccepted();
    box.setRoute('1', '3');
    train.runTo(1990).authorise().runTo(2300);

    expect(shown(box)).toEqual({ 3: '9Z99' });
  });

  test('is fooled by a track that fails in front of a waiting train, but not with no train there, nor by a power break', () => {
    const { box } = atFirstSignal();

    box.give({ kind: 'give-slot', box: 'east', exit: '7', on: true });
    box.setRoute('1', '3', '7').failTrack('AE').fail({ kind: 'mains' }).wait(60);
    expect(shown(box)).toEqual({ 1: '2B10' });

    box.failTrack('AB').wait(1);
    expect(shown(box)).toEqual({ 3: '2B10' });
  });

  test('shows **** for a train that steps undescribed, with an alarm until a code is interposed', () => {
    const { box, train } = atFirstSignal();

    expect(cancel(box, '1')).toBeAccepted();
    box.setRoute('1', '3');
    train.runTo(900);
    expect(shown(box)).toEqual({ 3: '****' });
    expect(alarms(box)).toEqual(['west']);

    interpose(box, '3', '2B10');
    expect(alarms(box)).toEqual([]);
  });

  test('queues two trains between one pair of signals, and the second moves up', () => {
    const box = signalBox(twoBoxes);

    box.train('main@4000', { authority: 'main' });
    const first = box.train('main@6900', { authority: 'main' });
    expect(shown(box)).toEqual({ 7: '2B11 2B10' });

    box.setRoute('7', '9');
    first.runTo(7100);
    expect(shown(box)).toEqual({ 7: '2B10', 9: '2B11' });
  });

  test("refuses another box's berth, and one that does not exist", () => {
    const { box } = atFirstSignal();

    expect(interpose(box, '7', '1A23')).toBeRefused('not-your-post', 'Berth 7 is kept by East');
    expect(interpose(box, '77', '1A23')).toBeRefused('unknown', 'no berth 77');
  });

  test('is put right by a robot, who calls no technician for it', () => {
    const { box, train } = atFirstSignal();

    cancel(box, '1');
    interpose(box, '5', '0Z00');
    box.setRoute('1', '3');
    train.runTo(1500);
    box.leave().wait(5);

    expect(shown(box)).toEqual({ 3: '2B10' });
    expect([alarms(box), box.state.jobs]).toEqual([[], []]);
  });

  test('writes each passing time in the register, with how late the train is', () => {
    const box = signalBox(twoBoxes, { timetabled: true });
    const { register } = box.state.boxes[1];

    box.game.setHeld({ kind: 'box', id: 'west' }, false);
    box.wait(15 * 60).leave();
    box.until(() => register.length > 0);

    expect(register[0]).toMatchObject({ remark: '2A01 passed 7', tick: box.state.tick });
    expect(register[0].late).toBeGreaterThan(7 * 60);
  });
});

// Between them: edges, call-ons, turning back, joins, divides, shunts, and lever frames with no track circuits.
test.each(['kesterby-junction', 'wendmouth-central', 'orrendale-line', 'sundarvati-road'])(
  'with nothing failed, the describer follows every train of %s unaided',
  (name) => {
    const game = new Game(loadMap(name).map, 1);
    const { state, timetable } = game.railway;
    const corrections = [];

    game.overhearRobots = (command) => void ('berth' in command && corrections.push(command));
    while (!game.finished && state.tick < seconds(90 * 60)) {
      game.step();
      if (state.tick % seconds(30) !== 0) continue;

      expect(state.berths.flat().sort()).toEqual(
        state.trains
          .filter(({ berth }) => berth >= 0)
          .map(({ working }) => timetable.workings[working].headcode)
          .sort(),
      );
    }

    expect(corrections).toEqual([]);
  },
);
