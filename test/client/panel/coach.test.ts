import { describe, expect, test } from 'vitest';
import { hintFor } from '../../../client/panel/logic/coach.ts';
import { chartOf } from '../../../server/game/chart.ts';
import { Game } from '../../../server/game/game.ts';
import * as observation from '../../../server/game/observation.ts';
import { seconds } from '../../../shared/units.ts';
import { eachShipped } from '../../server/shipped-maps.ts';

/** How long a newcomer takes over each hint. */
const PONDERING = seconds(6);

function newcomerAt(map) {
  const game = new Game(map, 1);
  const chart = chartOf(map);
  const { layout } = map;
  const box = layout.boxes[0].id;

  game.setHeld({ kind: 'box', id: box }, true);
  game.runToFirstDecision(box);

  const observe = () => ({
    tick: game.railway.state.tick,
    tracks: layout.tracks.map((_, at) => observation.trackIndication(game, at)),
    segments: observation.segmentIndications(game),
    signals: layout.signals.map((_, at) => observation.signalIndication(game, at)),
    points: layout.points.map((_, at) => observation.pointsIndication(game, at)),
    berths: observation.berthIndications(game),
    workings: map.timetable.workings.map((_, at) => observation.workingIndication(game, at)),
  });
  const refusals = new Set<string>();

  function follow() {
    const hint = hintFor(chart, observe() as any, 0);
    const answer = (refusal) => refusal && refusals.add(`${hint.text} ${refusal.kind}`);

    if (hint.kind === 'pull')
      game.submit({ kind: 'cancel-route', signal: layout.signals[hint.signal].id }, answer);
    if (hint.kind === 'set') {
      const { entrance, exit } = chart.routes[hint.route];
      game.submit(
        { kind: 'set-route', signal: layout.signals[entrance].id, exit: layout.exits[exit].id },
        answer,
      );
    }
    for (let tick = 0; tick < PONDERING; tick++) game.step();

    return hint;
  }

  return { game, observe, follow, refusals };
}

const panelRailways = eachShipped().filter(({ map }) => map.layout.boxes[0].kind === 'panel');

describe.each(panelRailways)('a newcomer at $id', ({ map }) => {
  test('is told at once which buttons to press, and for which train', () => {
    expect(newcomerAt(map).follow().text).toMatch(/^Press \S+, then .+ to signal \S+ /);
  });
});

// The hints follow booked paths one train at a time, and know nothing of shunting, joins or divides.
const throughRailways = panelRailways.filter(({ map }) =>
  map.timetable.workings.every(({ forms, formedFrom }) => forms.length < 2 && formedFrom.length < 2),
);

describe.each(throughRailways)('a newcomer at $id', ({ map }) => {
  test('who does only what the hints say, works the whole timetable', () => {
    const { game, observe, follow, refusals } = newcomerAt(map);
    const hints = [];
    while (!game.finished) hints.push(follow());

    expect(observe().workings.filter(({ status }) => status !== 'finished')).toHaveLength(0);
    expect(refusals.size).toBeLessThan(hints.filter(({ kind }) => kind === 'set').length / 10);
  });
});
