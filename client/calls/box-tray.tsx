/** A signaller's tray, at a panel or a lever frame: a key and a lamp for each line, and the emergency call. */

import { useLayoutEffect } from 'preact/hooks';
import { useWatched } from '../shell/use-watched.ts';
import { Mouthpiece, Transcript } from './conversation.tsx';
import { directoryOf, pickUp, type Listing } from './directory.ts';
import { sayingTo, scriptFor } from './replies.ts';
import { isSame, keyOf } from './speech.ts';
import { Technician } from './technician.tsx';
import type { Telephone } from './telephone.ts';
import { Handset, Tray } from './tray.tsx';

const useDirectory = (telephone: Telephone) => useWatched(telephone.session, () => directoryOf(telephone));

export function useCallers(telephone: Telephone): string[] {
  return useDirectory(telephone).flatMap(({ calling, name }) => (calling ? name : []));
}

export function BoxHandset({ telephone }: { telephone: Telephone }) {
  const callers = useCallers(telephone);

  return <Handset telephone={telephone} name="Calls" callers={callers} onPress={() => pickUp(telephone)} />;
}

export function BoxTray({ telephone }: { telephone: Telephone }) {
  const directory = useDirectory(telephone);
  const chosen = telephone.chosen.value;
  const onLine = directory.find(({ party }) => chosen && isSame(party, chosen)) ?? directory[0];

  // Once somebody is on the line they stay there, however the trains before them in the list come and go.
  useLayoutEffect(() => telephone.lift(onLine.party), [telephone, keyOf(onLine.party)]);

  return (
    <Tray
      telephone={telephone}
      title="Calls"
      tools={<Emergency telephone={telephone} directory={directory} />}
    >
      <div class="calls-lines" role="group" aria-label="Lines">
        {directory.map(({ party, name, calling, stopped, signal }) => (
          <button
            key={keyOf(party)}
            type="button"
            aria-pressed={party === onLine.party}
            aria-description={
              calling
                ? `calling${signal && ` from signal ${signal}`}`
                : stopped
                  ? 'stopped by radio'
                  : undefined
            }
            data-kind={party.kind}
            data-lamp={calling ? 'calling' : stopped ? 'stopped' : 'out'}
            onClick={() => telephone.lift(party)}
          >
            {signal && (
              <span class="calls-signal" aria-hidden="true">
                {signal}
              </span>
            )}
            {name}
          </button>
        ))}
      </div>
      {onLine.party.kind === 'staff' ? (
        <Technician telephone={telephone} />
      ) : (
        <Call key={keyOf(onLine.party)} telephone={telephone} listing={onLine} />
      )}
    </Tray>
  );
}

function Emergency({ telephone, directory }: { telephone: Telephone; directory: Listing[] }) {
  const stop = (on: boolean) => () =>
    void telephone.send({ kind: 'stop-trains', box: telephone.post.id, on });

  return (
    <>
      {directory.some(({ stopped }) => stopped) && (
        <button type="button" onClick={stop(false)}>
          Resume all
        </button>
      )}
      <button type="button" class="calls-danger" onClick={stop(true)}>
        Stop all trains
      </button>
    </>
  );
}

function Call({ telephone, listing }: { telephone: Telephone; listing: Listing }) {
  const script = useWatched(telephone.session, () => scriptFor(telephone, listing));

  return (
    <>
      <Transcript
        telephone={telephone}
        said={telephone.saidWith(listing.party)}
        silence={`Nothing has been said to ${listing.name}.`}
      />
      <Mouthpiece
        telephone={telephone}
        script={script}
        saying={(text) => sayingTo(telephone, listing, { text })}
      />
    </>
  );
}
