/** The reader refuses what no game could give. These are the strangest games that we can make, and must all open. */

import { expect, test } from 'vitest';
import { Dice } from '../../../server/verify/dice.ts';
import { RandomPlay } from '../../../server/verify/random-play.ts';
import { withTraffic } from '../../../server/verify/traffic.ts';
import { Playhead } from '../../../shared/recording/playhead.ts';
import { openRecording } from '../../../shared/recording/recording.ts';
import { seconds } from '../../../shared/units.ts';
import { plain, Studio, testMap } from './studio.ts';
import { shippedMaps } from '../shipped-maps.ts';

const SECONDS = 20 * 60;
const TICKS_BETWEEN_LOOKS = 10;

test.each([...shippedMaps(), testMap('single-line')])(
  'random play on $id, with its faults and refusals, gives a recording that opens',
  async (map) => {
    const dice = new Dice(1);
    const studio = new Studio({ ...map, ...withTraffic(map, dice, SECONDS) });
    const { game, recorder } = studio.sitting;
    const play = new RandomPlay(game.railway, dice);

    while (game.railway.state.tick < seconds(SECONDS)) {
      for (const command of play.next()) {
        game.submit(command, (refusal) =>
          recorder.command({ tick: game.railway.state.tick, by: 'Sam', command, refusal }),
        );
      }
      for (const event of game.step()) recorder.event(event);
      if (game.railway.state.tick % TICKS_BETWEEN_LOOKS === 0) studio.sitting.refresh();
    }

    const recording = await openRecording(studio.file());
    const playhead = new Playhead(recording);

    playhead.seek(Infinity);

    expect(plain(playhead.state)).toEqual(plain(studio.state));
    expect(recording.entries.filter((entry) => 'refusal' in entry).length).toBeGreaterThan(10);
  },
);
