/** Arms an exercise's triggers, and turns those that fall due into commands. */

import type { CallCommand, HostCommand } from '../../shared/commands.ts';
import type { Post } from '../../shared/posts.ts';
import { seconds } from '../../shared/units.ts';
import type { Exercise, Message, Trigger } from '../plan/exercises/exercise.ts';
import { CONTROL } from '../plan/exercises/read-script.ts';
import { say } from '../railway/calls/speech.ts';
import type { Railway } from '../railway/railway.ts';
import { randomBetween, seededRandom } from '../railway/random.ts';
import { NEVER } from '../railway/state.ts';
import { trainIdFor } from './cues.ts';
import type { ExerciseState } from './state.ts';

/** The script has a generator of its own, so that no trainee's doings can move its random moments. */
export function armTriggers(
  railway: Railway,
  { triggers }: Exercise,
  seed: number,
): ExerciseState['triggers'] {
  const random = seededRandom(~seed);

  return triggers.map(({ on, wait }) => ({
    dueAt:
      on.kind === 'moment'
        ? randomBetween(random, railway.tickAt(on.earliest), railway.tickAt(on.latest)) + seconds(wait)
        : NEVER,
    fired: false,
  }));
}

export function commandsOf(railway: Railway, { faults, mends, weather }: Trigger): HostCommand[] {
  const now = railway.state.weather;
  const commands: HostCommand[] = [];

  for (const fault of faults) {
    // Lateness belongs to the working, which may not have a train yet.
    const ofTrain = 'train' in fault && fault.kind !== 'late';

    commands.push({
      kind: 'fail',
      fault: ofTrain ? { ...fault, train: trainIdFor(railway, fault.train) } : fault,
    });
  }

  for (const it of mends)
    commands.push({
      kind: 'mend',
      equipment: it.kind === 'train' ? { ...it, id: trainIdFor(railway, it.id) } : it,
    });

  if (weather)
    commands.push({ kind: 'weather', rail: weather.rail ?? now.rail, fog: weather.fog ?? now.fog });

  return commands;
}

const onRailway = (railway: Railway, post: Post): Post =>
  post.kind === 'train' ? { kind: 'train', id: trainIdFor(railway, post.id) } : post;

export const callOf = (railway: Railway, from: Post, { to, text }: Message): CallCommand => ({
  kind: 'call',
  from: onRailway(railway, from),
  to: onRailway(railway, to),
  text,
});

/** Control holds no post, so it can give no command. */
export function speakAsControl(railway: Railway, { to, text }: Message): void {
  const hearer = onRailway(railway, to);

  if (hearer.kind === 'box' || railway.trainById.has(hearer.id)) say(railway, CONTROL, hearer, text);
}
