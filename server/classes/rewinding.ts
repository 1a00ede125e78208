/** Takes a copy back to an earlier moment. It keeps its code, its people and its recording. */

import type { CopyStanding } from '../../shared/classes.ts';
import type { Refusal } from '../../shared/refusals.ts';
import { clockText } from '../../shared/units.ts';
import type { GameRoom } from '../rooms/game-room.ts';
import type { Games } from '../rooms/games.ts';
import { refuse } from '../rooms/refuse.ts';
import type { Company } from '../store/save-format.ts';
import type { Store } from '../store/store.ts';
import { atRest, standingOf } from './standing.ts';

const NOT_SO_FAR = refuse('not-in-exercise', 'It has not gone past that moment.');
const NOT_SAVED = refuse('not-saved', 'The server cannot write to its store, so it cannot rewind.');

/** A tick before the exercise's start means the start. It throws if the save no longer goes back so far. */
export async function rewind(
  games: Games,
  store: Store,
  room: GameRoom,
  wanted: number,
): Promise<Refusal | undefined> {
  const { sitting } = room;
  const { startTick, tick: now } = standingOf(sitting);
  const tick = Math.max(wanted, startTick);
  const started = tick > startTick;
  if (started && tick >= now) return NOT_SO_FAR;

  sitting.invigilator!.setClock({ paused: true }, 'instructor');
  if (!(await room.save())) return NOT_SAVED;

  const { company } = (await store.saves.load(sitting.recording, tick))!;
  const time = sitting.timeAt(tick);
  const { copy } = company;
  const rewinds = copy!.rewinds + 1;
  const earlier: Company = {
    ...company,
    // Trainees are put back at their posts as they return.
    players: company.players.map((player) => ({ ...player, post: undefined })),
    log: [
      ...company.log.filter((entry) => entry.tick <= tick),
      { kind: 'notice', tick, from: '', text: `The exercise has been rewound to ${clockText(time)}.` },
    ],
    copy: {
      ...copy!,
      started,
      pausedBy: started ? 'instructor' : undefined,
      stopped: false,
      waiting: [],
      rewinds,
    },
  };
  // The rest of it is put right when the copy comes back into memory.
  const standing: CopyStanding = {
    ...standingOf(sitting),
    phase: started ? 'running' : 'briefing',
    tick,
    rewinds,
    ending: undefined,
    verdict: undefined,
  };

  await games.windBack(room, () => store.classes.windBack(atRest(standing), time, earlier));
  await games.reach(sitting.code);

  return undefined;
}
