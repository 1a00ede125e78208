import { describe, expect, test } from 'vitest';
import { railwayOf, SINGLE_LINE, THREE_BOXES } from '../railway/boxes/frames.ts';

const down = (train, stock, minute) =>
  `${train},${stock},Upton,,,09:${minute},\n${train},${stock},Downham,,09:59,,\n`;
const STOPPER = down('2D01', 'suburban', '00');
const TWO_STOPPERS = STOPPER + down('2D03', 'suburban', '03');

const CROSSING = `
2E01,suburban,Weston,,,09:00,
2E01,suburban,Moor,1,09:08,09:11,
2E01,suburban,Easton,,09:19,,
2W02,suburban,Easton,,,09:01,
2W02,suburban,Moor,2,09:09,09:11,
2W02,suburban,Weston,,09:19,,`;

const troubles = (line) => ['breach', 'violation', 'spad', 'accident'].flatMap(line.told);
const finish = (line) => line.until(() => line.game.finished);
const left = (line) => line.told('train-finished').map((text) => text.slice(0, 4));
const bells = (line, words) => line.told('bell').filter((text) => text.includes(words));

/** Robots in every box but those named. */
function worked(rows, ...byHand) {
  const railway = railwayOf(THREE_BOXES, rows);

  railway.line.leave();
  for (const box of byHand) railway[box].take();

  return railway;
}

describe('among themselves, robot signalmen', () => {
  test('keep the whole procedure, and their registers agree', () => {
    const { line, ashby, birch, crane } = worked(STOPPER);

    finish(line);

    for (const [rear, ahead] of [
      [ashby, birch],
      [birch, crane],
    ]) {
      expect(rear.register(ahead)).toEqual(['>stopping', '>entering', 'out-of-section']);
      expect(ahead.register(rear)).toEqual(['stopping', 'entering', '>out-of-section']);
    }
    expect(troubles(line)).toEqual([]);
  });

  test('work at a human pace', () => {
    const { line, ashby } = worked(STOPPER);

    expect(line.until(() => ashby.lie('Down starter') === 'R')).toBeGreaterThan(10);
  });

  test.each([
    ['put a goods aside for an express that is close behind', '08', ['1D05', '8D03']],
    ['send it on where it has the margin', '14', ['8D03', '1D05']],
  ])('%s', (_, minute, order) => {
    const { line } = worked(down('8D03', 'unfitted', '00') + down('1D05', 'hauled', minute));

    finish(line);

    expect(left(line)).toEqual(order);
    expect(troubles(line)).toEqual([]);
  });

  test('cross two trains at a loop, by token on one side and tokenless block on the other', () => {
    const { line } = railwayOf(SINGLE_LINE, CROSSING);

    finish(line.leave());

    expect(left(line).sort()).toEqual(['2E01', '2W02']);
    expect(line.state.sections[0].token).toBe('in');
    expect(troubles(line)).toEqual([]);
  });
});

describe('beside a person, a robot signalman', () => {
  test('calls again when he is ignored', () => {
    const { line, ashby, birch } = worked(STOPPER, 'birch');

    line.wait(60);

    expect(ashby.tapperTo(birch).codes).toBeGreaterThanOrEqual(3);
    expect(ashby.tapperTo(birch).unanswered).toBe('call-attention');
    expect(ashby.lie('Down starter')).toBe('N');
  });

  test('offers again when he is refused', () => {
    const { line, ashby, birch } = worked(STOPPER, 'birch');

    for (let offers = 0; offers < 2; offers++) {
      birch.listenFor(ashby, 'call-attention');
      birch.ring(ashby, 'call-attention');
      birch.listenFor(ashby, 'stopping');
    }
    line.wait(30);

    expect(ashby.register(birch)).toEqual(['>stopping: Refused', '>stopping: Refused']);
  });

  test('refuses a train by silence while his clearing point is occupied, and takes it afterwards', () => {
    const { line, ashby, birch } = worked(STOPPER, 'ashby');

    line.failTrack('LA');
    ashby.ring(birch, 'stopping');
    line.wait(30);
    expect(ashby.register(birch)).toEqual(['>stopping: Refused']);
    expect(birch.needleFrom(ashby)).toBe('normal');

    line.mend('track', 'LA').wait(30);
    ashby.ring(birch, 'stopping');
    expect(line.until(() => birch.needleFrom(ashby) === 'line-clear')).toBeLessThan(30);
  });

  test.each([
    ['express', 'I heard 4, but the next train is 2D01. Offer it with 3-1.'],
    ['entering', 'I heard 2, but I have accepted no train from you.'],
    ['release-token', 'I heard 5-2, but this line has no token.'],
  ])('telephones about a wrong code (%s), once', (code, words) => {
    const { line, ashby, birch } = worked(STOPPER, 'ashby');

    ashby.ring(birch, code);
    line.wait(30);

    expect(line.told('telephone')).toEqual([`Birch to Ashby: ${words}`]);
    expect(birch.needleFrom(ashby)).toBe('normal');
  });

  test('says so when he cannot make out the beats', () => {
    const { line, ashby, birch } = worked(STOPPER, 'ashby');

    for (let beat = 0; beat < 12; beat++) ashby.to(birch, 'beat', { at: beat * 250 });
    ashby.to(birch, 'end-code');
    line.wait(10);

    expect(line.told('telephone')).toEqual([
      'Birch to Ashby: I could not make that out. Send it again, please.',
    ]);
  });

  test('gives prompts that are enough to work the box', () => {
    const { line, birch } = worked(TWO_STOPPERS, 'birch');

    while (!line.game.finished) {
      const command = birch.advice?.command;

      if (command) expect(line.give(command)).toBeAccepted();
      line.wait(3);
    }

    expect(left(line)).toEqual(['2D01', '2D03']);
    expect(troubles(line)).toEqual([]);
  });

  test('takes over from a person who leaves in the middle of a code', () => {
    const { line, ashby, birch } = worked(STOPPER, 'ashby');

    for (const at of [0, 250]) ashby.to(birch, 'beat', { at });
    ashby.leave();
    finish(line);

    expect(left(line)).toEqual(['2D01']);
  });

  test.each([3, 7, 11, 17])('can be relieved for a while at any step, every %i s', (period) => {
    const { line, ...boxes } = worked(TWO_STOPPERS);

    for (let turn = 0; !line.game.finished; turn++) {
      const box = Object.values(boxes)[turn % 3];

      box.take();
      line.wait(period);
      box.leave();
    }

    expect(left(line)).toEqual(['2D01', '2D03']);
    expect(troubles(line)).toEqual([]);
  });
});

describe('in an emergency', () => {
  const trainOf = (line, id = '2D01') => line.game.railway.trainById.get(id);
  const failing = (kind, rows = STOPPER) => {
    const railway = worked(rows);

    railway.line.until(() => trainOf(railway.line));
    railway.line.fail({ kind, train: '2D01' });

    return railway;
  };
  const remarks = (line) => line.state.boxes.flatMap(({ register }) => register.map(({ remark }) => remark));

  test.each(['obstruction-danger', 'runaway-wrong-line'])(
    '%s puts the signals back at once, until Obstruction Removed',
    (code) => {
      const { line, ashby, birch } = worked(STOPPER);

      line.until(() => line.aspect('A1') === 'green');
      birch.take();
      birch.ring(ashby, code);
      expect(line.until(() => line.aspect('A3') === 'red')).toBeLessThan(8);
      line.wait(300);
      expect(birch.blockFrom(ashby).sent).toBe(false);

      birch.leave();
      finish(line);
      expect(bells(line, 'Obstruction removed')).toHaveLength(1);
      expect(left(line)).toEqual(['2D01']);
    },
  );

  test('to send a train on against Obstruction Danger is a breach', () => {
    const { line, ashby, birch } = railwayOf(THREE_BOXES);

    birch.peg(ashby, 'line-clear');
    birch.ring(ashby, 'obstruction-danger');
    ashby.pull('Down starter');

    expect(line.told('breach')).toEqual([
      'Ashby cleared signal A3 towards a line that was reported obstructed.',
    ]);
  });

  test.each(['stop-and-examine', 'no-tail-lamp-ahead', 'divided'])(
    '%s has the train stopped and looked over at the next box',
    (code) => {
      const { line, ashby, birch } = worked(STOPPER);

      line.until(() => birch.blockFrom(ashby).stage === 'entered');
      ashby.take();
      ashby.ring(birch, code);
      line.until(() => remarks(line).includes('2D01 examined: nothing wrong'));
      expect(trainOf(line).speed).toBe(0);

      ashby.leave();
      finish(line);
      expect(left(line)).toEqual(['2D01']);
    },
  );

  test('a hot box is seen from the window, and the train stopped at the next box', () => {
    const { line } = failing('hot-box');

    finish(line);

    expect(bells(line, 'Stop and examine')).toEqual(['Ashby to Birch: Stop and examine train (7)']);
    expect(remarks(line)).toContain('2D01 examined: hot axle box attended to');
  });

  test('a missing tail lamp is belled both ways, and the section is not cleared until it is explained', () => {
    const { line, ashby, birch } = worked(TWO_STOPPERS);

    line.until(() => birch.blockFrom(ashby).stage === 'entered');
    line.wait(60).fail({ kind: 'tail-lamp', train: '2D01' });
    line.until(() => remarks(line).includes('2D01 examined: tail lamp relit'));

    expect(bells(line, 'without tail lamp').map((text) => text.replace(/:.*\(/, ' ('))).toEqual([
      'Birch to Ashby (4-5)',
      'Birch to Crane (9)',
    ]);
    expect(bells(line, 'Birch to Ashby: Train out of section')).toEqual([]);

    finish(line);
    expect(left(line)).toEqual(['2D01', '2D03']);
    expect(troubles(line)).toEqual([]);
  });

  test('nothing follows a divided train into the section where its rear portion stands', () => {
    const { line, ashby, birch } = worked(TWO_STOPPERS);

    line.until(() => birch.blockFrom(ashby).stage === 'entered');
    line.wait(100).fail({ kind: 'divided', train: '2D01' }).wait(600);

    expect(bells(line, 'Train divided')).toEqual(['Birch to Crane: Train divided (5-5)']);
    expect(line.game.railway.layout.exits[trainOf(line, '2D03').berth].id).toBe('A3');
    expect(line.told('accident')).toEqual([]);
  });

  test('a runaway is belled ahead, and given the road if it is clear', () => {
    const { line, ashby, birch } = worked(STOPPER);

    line.until(() => line.aspect('A1') === 'green');
    line.fail({ kind: 'runaway', train: '2D01' });
    line.until(() => birch.blockFrom(ashby).inForce.includes('runaway-right-line'));
    line.until(() => line.aspect('B5') === 'green');

    expect(line.told('spad')).toEqual([]);
  });

  test('a cut tunnel wire stops both lines until the line is reported clear', () => {
    const { line, birch, crane } = worked(STOPPER);

    line.fail({ kind: 'wire', section: 'birch-crane' }).wait(400);
    expect(bells(line, 'Obstruction danger')).toHaveLength(2);
    line.until(() => !line.state.sections[1].wireCut);
    expect(crane.blockFrom(birch).train).toBe('');

    finish(line);
    expect(left(line)).toEqual(['2D01']);
  });

  test.each(['blocking-back-inside', 'blocking-back-outside'])(
    '%s makes it a breach to accept a train',
    (code) => {
      const { line, ashby, birch } = railwayOf(THREE_BOXES);

      birch.agree(ashby, code);
      birch.peg(ashby, 'line-clear');

      expect(line.told('breach')).toEqual([expect.stringContaining('home signal" is in force')]);
    },
  );
});
