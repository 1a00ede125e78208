/** A day with robots at every post, on which much goes wrong. */

import { Game } from '../../../server/game/game.ts';
import { Dice } from '../../../server/verify/dice.ts';
import { POINTS_FAULTS } from '../../../shared/faults.ts';
import { seconds } from '../../../shared/units.ts';

/** Whatever robots can put right or work round without the host. */
function someFault({ layout, tables, state }, dice) {
  const train = dice.pick(state.trains.filter(({ loose }) => !loose))?.id;
  const signal = dice.pick(layout.signals);
  const burn = (lamp) => ({ kind: 'filament', signal: signal.id, lamp });

  return dice.pick([
    [{ kind: 'stuck-occupied', track: dice.pick(layout.tracks).id }],
    [{ kind: dice.pick(POINTS_FAULTS), points: dice.pick(layout.points).id }],
    ['red', 'red', 'yellow', 'yellow'].map(burn),
    tables.sections.length > 0
      ? [{ kind: 'instrument', section: dice.pick(tables.sections).id }]
      : [burn('red')],
    train ? [{ kind: dice.pick(['failed', 'aws', 'tail-lamp', 'hot-box']), train }] : [burn('red')],
  ]);
}

/** A third of the trains are up to 30 minutes late, and something fails every hour. */
export function badDay(map, seed, hear = (_event) => {}) {
  const game = new Game(map, seed);
  const dice = new Dice(seed);
  const fail = (fault) => game.submit({ kind: 'fail', fault });

  for (const { id, formedFrom } of map.timetable.workings)
    if (formedFrom.length === 0 && dice.chance(1 / 3))
      fail({ kind: 'late', train: id, seconds: dice.between(1, 1800) });

  while (!game.finished) {
    if (game.railway.state.tick % seconds(3600) === seconds(1800))
      someFault(game.railway, dice).forEach(fail);
    game.step().forEach(hear);
  }

  return game;
}
