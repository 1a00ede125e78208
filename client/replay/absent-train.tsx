/** Covers a cab at a moment when its train is not on the railway, and offers a way to one when it is. */

import { clockAt } from '../../shared/recording/moments.ts';
import { seconds } from '../../shared/units.ts';
import { useWatched } from '../shell/use-watched.ts';
import type { ReplaySession } from './replay-session.ts';

/** A game that runs fast is seen a moment after its events. */
const SURELY_IN_SIGHT = seconds(2);

export function AbsentTrain({ session, train }: { session: ReplaySession; train: string }) {
  const { absent, led } = useWatched(session, () => ({
    absent: !session.observed.desk(train),
    led: session.led,
  }));
  if (!absent) return null;

  const { recording } = session;
  const first = recording.entries.find(
    (entry) =>
      entry.type === 'event' && entry.things.some(({ kind, id }) => kind === 'train' && id === train),
  );
  const tick = first && first.tick + SURELY_IN_SIGHT;

  return (
    <div class="waiting-page theatre-absent" role="status">
      <p>{train} is not on the railway at this moment.</p>
      {tick !== undefined && !led && (
        <button class="btn btn-primary" onClick={() => session.steer({ tick })}>
          Join it at {clockAt(recording, tick)}
        </button>
      )}
    </div>
  );
}
