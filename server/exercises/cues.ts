/** Whether what a trigger or an objective waits for has come in this tick. */

import type { Command } from '../../shared/commands.ts';
import { trackOf } from '../../shared/courses.ts';
import type { Equipment } from '../../shared/faults.ts';
import { isAmong, type Post } from '../../shared/posts.ts';
import type { Cue, Deed, Movement } from '../plan/exercises/exercise.ts';
import type { Railway } from '../railway/railway.ts';
import type { Train } from '../railway/state.ts';

/** A command that was carried out. */
export interface Act {
  command: Command;
  post: Post;
}

const trainOn = ({ state }: Railway, working: number): Train | undefined =>
  state.trains.find((train) => train.working === working && !train.loose);

/** The script names a train by a working, but the railway knows it by the first of its day. */
export const trainIdFor = (railway: Railway, working: string): string =>
  trainOn(railway, railway.wiring.ids.working.get(working)!)?.id ?? working;

export function hasCome(railway: Railway, cue: Cue, acts: readonly Act[], posts: readonly Post[]): boolean {
  if (cue.kind !== 'deed') return hasMoved(railway, cue);

  const doers: readonly Post[] = cue.box === undefined ? posts : [{ kind: 'box', id: cue.box }];

  return cue.action === 'bell'
    ? doers.some((post) => post.kind === 'box' && hasRung(railway, post.id, cue))
    : acts.some(({ command, post }) => isAmong(doers, post) && isDeed(railway, command, cue));
}

function hasMoved(railway: Railway, movement: Movement): boolean {
  const { layout, timetable, state, events } = railway;
  const train = trainOn(railway, movement.working);

  if (movement.kind === 'passes') {
    const { signal } = movement;

    return (
      state.signals[signal].passedAt === state.tick && !!train?.path.includes(layout.signals[signal].course)
    );
  }
  if (movement.kind === 'enters')
    return !!train?.path.some((course) => trackOf(layout, course) === movement.track);

  const { place, stops } = timetable.workings[movement.working].calls[movement.call];
  const { call, completed } = state.workings[movement.working];

  if (place.kind === 'edge') return movement.call === 0 ? train !== undefined : completed;
  if (!stops) return train !== undefined && call > movement.call;

  const arrives = movement.kind === 'arrives';
  const wanted = arrives ? 'train-arrived' : 'train-departed';

  return (
    call === movement.call + (arrives ? 0 : 1) &&
    events.some(({ kind, things }) => kind === wanted && things[0].id === train?.id)
  );
}

/** A code counts once the far box has repeated it, which is when it goes in the register. */
function hasRung({ tables, state, wiring }: Railway, box: string, deed: Deed): boolean {
  const { register } = state.boxes[wiring.ids.box.get(box)!];
  const [section] = deed.equipment;
  if (register.at(-1)?.tick !== state.tick) return false;

  return register.some(
    ({ tick, sent, code, remark, end }) =>
      tick === state.tick &&
      sent &&
      remark === '' &&
      code === (deed.code ?? code) &&
      (!section || isSame(section, { kind: 'section', id: tables.sections[end >> 1].id })),
  );
}

function isDeed(railway: Railway, command: Command, { action, equipment, lever, phrase }: Deed): boolean {
  if (command.kind !== action || isUndoing(command)) return false;
  if (lever !== undefined && !('lever' in command && command.lever === lever)) return false;
  if (phrase !== undefined && !('phrase' in command && command.phrase === phrase)) return false;

  return equipment.every((wanted) =>
    names(command, wanted.kind === 'train' ? { ...wanted, id: trainIdFor(railway, wanted.id) } : wanted),
  );
}

/** Taking a collar off is not collaring, nor is putting a lever back pulling it. */
const isUndoing = (command: Command): boolean =>
  ('on' in command && !command.on) ||
  ('out' in command && !command.out) ||
  ('open' in command && !command.open) ||
  (command.kind === 'key-points' && command.key === 'C') ||
  (command.kind === 'lever' && command.to === 'N');

function names(command: Command, wanted: Equipment): boolean {
  if (wanted.kind === 'mains') return false;
  if (command.kind === 'call') return [command.from, command.to].some((post) => post?.id === wanted.id);
  if (command.kind === 'stop-trains') return (command.train ?? wanted.id) === wanted.id;
  if (command.kind !== 'call-technician') return Object.entries(command).some(isEntryFor(wanted));

  // Help for a train that has parted is sent to its rear portion.
  return [wanted, { ...wanted, id: `${wanted.id} rear` }].some((it) => isSame(command.equipment, it));
}

const isEntryFor =
  ({ kind, id }: Extract<Equipment, { id: string }>) =>
  ([key, value]: [string, unknown]) =>
    key === kind && value === id;

const isSame = (one: Equipment, other: Extract<Equipment, { id: string }>): boolean =>
  one.kind === other.kind && one.id === other.id;
