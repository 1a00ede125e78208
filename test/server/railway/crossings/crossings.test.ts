import { describe, expect, test } from 'vitest';
import { Game } from '../../../../server/game/game.ts';
import { playEpisode } from '../../../../server/verify/episode.ts';
import { conditionsOf } from '../../../../server/verify/mutation/conditions.ts';
import { mutate } from '../../../../server/verify/mutation/mutate.ts';
import { roadLights, shareClosed } from '../../../../shared/crossings.ts';
import { mph } from '../../../../shared/units.ts';
import { compiled } from '../../plan/compiled.ts';
import { CCTV, crossingOn, GATED, HALF_BARRIERS, lineWith } from './railways.ts';

const ONE_TRAIN = '1A01,hauled,West,,,10:00\n1A01,hauled,East,,10:06,';
const crossed = ({ lanes }) => lanes[0].count + lanes[1].count;

describe('a CCTV crossing', () => {
  test('is lowered only with the picture on, through amber and red, and only while Lower is held', () => {
    const { box, road, press } = crossingOn(CCTV);
    const showing = () => [roadLights(road, box.state.tick), shareClosed(road, box.state.tick)];

    expect(press('lower')).toBeRefused('crossing', 'Switch on the picture');
    press('picture-on');
    press('lower');
    expect(showing()).toEqual(['amber', 0]);
    box.wait(7);
    expect(showing()).toEqual(['red', 0]);

    box.wait(5);
    press('let-go');
    box.wait(30);
    expect(showing()).toEqual(['red', expect.closeTo(0.5, 1)]);
    expect(press('clear')).toBeRefused('crossing', 'not down');

    press('lower');
    expect(box.until(() => road.phase === 'closed')).toBeCloseTo(4, 0);
  });

  test('keeps its signal on until Clear is pressed, and needs that afresh each time it is lowered', () => {
    const { box, press, lower } = crossingOn(CCTV);

    for (let time = 0; time < 2; time++) {
      box.setRoute('3', '5');
      lower();
      expect(box.aspect('3')).toBe('red');
      expect(box.why('signal', '3').rows[0].conditions.find(({ met }) => !met).text).toContain('Mill Lane');
      press('clear');
      expect(box.aspect('3')).toBe('green');
      box.cancel('3');
      expect(press('raise')).toBeAccepted();
      box.wait(10);
    }
    expect(box.told('breach')).toEqual([]);
  });

  test('cannot rise under a route, an approach lock or a train', () => {
    const { box, press, lower } = crossingOn(CCTV);
    const train = box.train('main@3500');

    box.setRoute('3', '5');
    lower();
    press('clear');
    expect(press('raise')).toBeRefused('route-locked', 'route 3');
    box.cancel('3');
    expect(press('raise')).toBeRefused('approach-locked');

    box.give({ kind: 'restore-route', signal: '3' });
    train.runTo(4210);
    box.cancel('3');
    expect(press('raise')).toBeDefined();
    train.runTo(4700);
    expect(press('raise')).toBeAccepted();

    lower();
    box.failTrack('D');
    expect(press('raise')).toBeRefused('track-occupied', 'track D');
    expect(box.told('violation')).toEqual([]);
  });

  test('shuts in a rash driver, who leaves when the barriers are raised', () => {
    const { box, press, lower, fail, isOccupied, road } = crossingOn(CCTV);

    fail('caught');
    lower();
    box.wait(60);
    expect(isOccupied()).toBe(true);
    expect(box.told('telephone')).toEqual([
      expect.stringContaining('My car is shut in on Mill Lane crossing'),
    ]);

    press('raise');
    box.wait(12);
    expect([road.lanes.map(({ stuck }) => stuck), box.state.hazards]).toEqual([['', ''], []]);
  });

  test('makes Clear with a vehicle on it a breach, and the collision an incident', () => {
    const { box, press, lower, fail } = crossingOn(CCTV);

    fail('caught');
    box.setRoute('3', '5');
    lower();
    press('clear');
    expect(box.events.find(({ kind }) => kind === 'breach').rule).toBe('clear-when-empty');

    box.train('main@3900').runTo(4400);
    expect(box.told('accident')).toEqual(['2B10 struck a road vehicle on Mill Lane crossing.']);
    expect(box.game.monitor.incidents).toMatchObject([{ kind: 'collision', cause: 'road-user' }]);
    expect(box.told('violation')).toEqual([]);
  });

  test('fails down, with an alarm, and puts its signal back', () => {
    const { box, press, lower, fail } = crossingOn(CCTV);

    box.setRoute('3', '5');
    lower();
    press('clear');
    fail('barriers');
    press('picture-on');
    expect([box.aspect('3'), box.state.alarms.length]).toEqual(['red', 1]);
    expect(press('clear')).toBeRefused('crossing', 'have failed');

    box.mend('crossing', 'Mill Lane');
    press('clear');
    expect([box.aspect('3'), box.state.alarms.length]).toEqual(['green', 0]);
  });

  test('makes it a breach to authorise a train over the open road', () => {
    const { box } = crossingOn(CCTV);

    box.train('main@3990');
    box.give({ kind: 'authorise', train: '2B10' });
    expect(box.told('breach')).toEqual([expect.stringContaining('Mill Lane crossing not closed and empty')]);
  });
});

describe('a semi-automatic signal before a crossing', () => {
  const SEMI_AUTOMATIC = lineWith('kind: cctv, at: 4200', 'main, semi-automatic: true');

  test('works by itself until the crossing is in use', () => {
    const { box, lower, press } = crossingOn(SEMI_AUTOMATIC);

    lower();
    press('clear');
    box.train('main@3900', { authority: 'main' }).runTo(7000);
    expect(box.aspect('3')).toBe('yellow');
    expect(press('raise')).toBeRefused('route-locked');
    box.cancel('3');
    expect(press('raise')).toBeAccepted();
  });

  test('does not keep the road shut, under a robot, with no train about', () => {
    const { box, road } = crossingOn(compiled(SEMI_AUTOMATIC, ONE_TRAIN), { timetabled: true });

    box.leave().until(() => box.game.finished);
    expect(box.told('train-finished')).toHaveLength(1);
    box.wait(60);
    expect(road.phase).toBe('open');
  });
});

describe('gates', () => {
  const frame = () => {
    const it = crossingOn(GATED);
    const { levers } = it.box.game.map.tables;
    const move = (plate, to) =>
      it.box.give({
        kind: 'lever',
        box: 'mill',
        lever: levers.find((each) => each.plate === plate).number,
        to,
      });

    return { ...it, move };
  };

  test('must be fully shut before the signal is pulled, which then locks them', () => {
    const { box, move, road, press } = frame();

    expect(press('lower')).toBeRefused('not-fitted', 'gate lever');
    expect(move('Main home', 'R')).toBeRefused('lever-locked', 'Mill Lane gates');
    move('Mill Lane gates', 'R');
    expect(move('Main home', 'R')).toBeRefused('lever-locked', 'fully reverse');
    box.until(() => road.phase === 'closed');
    expect(move('Main home', 'R')).toBeAccepted();
    expect(box.aspect('3')).toBe('green');
    expect(move('Mill Lane gates', 'N')).toBeRefused('lever-locked', 'Main home');
  });

  test('stay locked by a train that has passed the signal', () => {
    const { box, move } = frame();
    const train = box.train('main@3900');

    move('Mill Lane gates', 'R');
    box.wait(15);
    move('Main home', 'R');
    train.runTo(4150);
    move('Main home', 'N');
    expect(move('Mill Lane gates', 'N')).toBeDefined();
    train.runTo(4550);
    expect(move('Mill Lane gates', 'N')).toBeAccepted();
  });

  test('are smashed by a train that passes the signal at danger, and free nothing until they are mended', () => {
    const { box, move, road, isOccupied } = frame();
    const train = box.train('main@3900', { authority: 'main' }).runTo(4190);

    box.until(() => !isOccupied());
    train.runTo(4550);
    expect(box.told('accident')).toEqual(['2B10 ran through the gates of Mill Lane crossing.']);
    expect(box.told('incident').at(-1)).toContain('gates of Mill Lane crossing: a driver did not stop');
    expect(box.told('violation')).toEqual([]);
    expect(train.state.wrecked).toBe(false);
    expect(box.state.alarms).toMatchObject([{ text: 'Mill Lane crossing: its gates are smashed.' }]);

    train.give('remove-train');
    expect(move('Main home', 'R')).toBeRefused('lever-locked', 'Mill Lane gates');
    expect(move('Mill Lane gates', 'N')).toBeRefused('crossing', 'technician');
    box.mend('crossing', 'Mill Lane').until(() => road.phase === 'closed');
    expect(move('Main home', 'R')).toBeAccepted();
  });

  test('will not shut on a stalled vehicle, or move when jammed', () => {
    const { box, move, road, fail } = frame();

    fail('stalled').wait(6);
    move('Mill Lane gates', 'R');
    box.wait(60);
    expect(road.share).toBe(0);
    box.mend('crossing', 'Mill Lane').wait(10);
    expect(road.phase).toBe('closed');
    fail('barriers');
    expect(move('Mill Lane gates', 'N')).toBeRefused('crossing', 'jammed');
  });
});

describe('automatic half barriers', () => {
  test.each([
    ['a person', 'main@3000', 'right'],
    ['a robot', 'main@3000', 'right'],
    ['a person going the wrong way', 'main@7000', 'left'],
  ])('give at least 27 s of warning of a train driven by %s, and rise behind it', (who, at, heading) => {
    const { box, road } = crossingOn(HALF_BARRIERS);
    const train = box.train(at, { heading });

    if (who === 'a robot') train.robot(mph(60));
    else train.run(mph(60));
    box.until(() => road.phase !== 'open');

    const warning = box.until(() => (train.position - 5000) * (heading === 'right' ? 1 : -1) >= 0);

    expect([warning >= 27, warning < 40, road.phase]).toEqual([true, true, 'closed']);
    expect(box.until(() => road.phase === 'open')).toBeLessThan(20);
    expect(box.told('accident')).toEqual([]);
  });

  test('are not interlocked: the box has an alarm, a telephone and a replacement button', () => {
    const { box, road, press, fail } = crossingOn(HALF_BARRIERS);

    expect(press('lower')).toBeRefused('not-fitted');
    fail('stalled').wait(25);
    fail('barriers').wait(20);
    expect([box.aspect('3'), road.phase]).toEqual(['green', 'closed']);
    expect(box.told('telephone')).toEqual([expect.stringContaining('stalled on Mill Lane crossing')]);
    expect(box.told('alarm')).toEqual(['Mill Lane crossing: its barriers have failed.']);
    box.give({ kind: 'replace-signal', signal: '3', on: true });
    expect(box.aspect('3')).toBe('red');
    expect(box.give({ kind: 'fail', fault: { kind: 'caught', crossing: 'Mill Lane' } })).toBeRefused(
      'not-fitted',
    );
  });
});

describe('road users', () => {
  test('queue while the road is closed, and cross when it opens', () => {
    const { box, road, press, lower } = crossingOn(CCTV);

    lower();
    const before = crossed(road);

    box.wait(600);
    expect([crossed(road), ...road.lanes.map(({ waiting }) => waiting)]).toEqual([before, 6, 6]);
    press('raise');
    box.wait(45);
    expect(crossed(road)).toBeGreaterThanOrEqual(before + 12);
  });

  test('come by the seed, carry on alike from a save, and use none of the railway’s own chance', () => {
    const map = compiled(HALF_BARRIERS, ONE_TRAIN);
    const run = (game, ticks) => {
      while (game.railway.state.tick < ticks) game.step();

      return game;
    };
    const whole = run(new Game(map, 1), 3000).railway.state;
    const saved = JSON.parse(JSON.stringify(run(new Game(map, 1), 1703).snapshot()));
    const without = compiled(HALF_BARRIERS.replace(/crossings:.*/s, ''), ONE_TRAIN);

    expect(run(new Game(map, saved), 3000).railway.state.crossings).toEqual(whole.crossings);
    expect(run(new Game(map, 2), 3000).railway.state.crossings[0].lanes).not.toEqual(
      whole.crossings[0].lanes,
    );
    expect(run(new Game(without, 1), 3000).railway.state.random).toEqual(whole.random);
  });
});

describe('robots', () => {
  const worked = (text) => {
    const it = crossingOn(compiled(text, ONE_TRAIN), { timetabled: true });
    const finish = () => {
      const seen = new Set();

      it.box.until(() => {
        for (const { lastSignal, lastAspect } of it.box.state.trains)
          if (lastSignal >= 0) seen.add(lastAspect);

        return it.box.state.workings[0].status === 'finished';
      });
      expect(['accident', 'violation', 'breach', 'spad'].flatMap(it.box.told)).toEqual([]);

      return [...seen];
    };

    return { ...it, finish };
  };

  test.each([
    ['barriers', CCTV],
    ['gates', GATED],
  ])('close the %s in time for greens, and open the road again', (_, text) => {
    const { box, road, finish } = worked(text);

    box.leave();
    expect(finish()).toEqual(['green']);
    expect(road.phase).toBe('open');
  });

  test.each([
    ['a vehicle shut in', CCTV, 'caught'],
    ['a vehicle stalled between barriers', CCTV, 'stalled'],
    ['failed barriers', CCTV, 'barriers'],
    ['a vehicle stalled between gates', GATED, 'stalled'],
    ['jammed gates', GATED, 'barriers'],
    ['a vehicle stalled on automatic barriers', HALF_BARRIERS, 'stalled'],
  ])('get a train safely past %s', (_, text, fault) => {
    const { box, road, fail, finish } = worked(text);

    fail(fault).wait(1).leave();
    finish();
    box.until(() => !road.failed);
    expect([road.fated, box.state.hazards, box.state.workings[0].completed]).toEqual(['', [], true]);
  });

  test('leave the crossing to a signaller who has automatic route setting on, and say so', () => {
    const { box, road } = worked(CCTV);

    box.give({ kind: 'ars', box: 'panel', on: true });
    box.until(() => box.routeFrom('3'));
    box.wait(30);
    expect(road.phase).toBe('open');
    expect(box.game.counsel.planFor(box.state.trains[0])).toContain(
      'Mill Lane crossing is yours to lower and clear.',
    );
  });
});

describe('the monitor', () => {
  test.each([
    ['barriers', CCTV, ['crossing-proof', 'crossing-holding']],
    ['gates', GATED, ['crossing-proof']],
  ])('catches the removal of each control of the %s', (_, text, kinds) => {
    const map = compiled(text);
    const { survivors, unsafe } = mutate(map);

    expect(
      conditionsOf(map)
        .filter((it) => 'crossing' in it)
        .map(({ kind }) => kind),
    ).toEqual(kinds);
    expect([survivors.filter((name) => name.includes('crossing')), unsafe]).toEqual([[], []]);
  });

  test('catches barriers that rise in front of a train whose signal has been put back', () => {
    const map = compiled(CCTV);
    const { box, press, lower } = crossingOn(map);

    lower();
    press('clear');
    box.setRoute('3', '5').train('main@3500').run();
    box.cancel('3');
    map.tables.crossings[0].lockedBy = [];
    press('raise');
    expect(box.game.monitor.violations).toMatchObject([{ kind: 'crossing' }]);
  });

  test.each([
    ['barriers', CCTV],
    ['gates', GATED],
  ])('finds nothing wrong in random play that gets trains over the %s', (_, text) => {
    const map = compiled(text, ONE_TRAIN);
    const episodes = [1, 2].map((seed) => playEpisode(map, seed));

    expect(episodes.map(({ violation }) => violation)).toEqual([undefined, undefined]);
    expect(episodes.some(({ moves }) => moves.main > 6)).toBe(true);
  });
});
