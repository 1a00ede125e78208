/** A driver's tray: the radio to whichever box has charge of the train. */

import { PHRASES } from '../../shared/calls.ts';
import { Mouthpiece, Transcript } from './conversation.tsx';
import { phrasesFor, type Reply } from './replies.ts';
import type { Telephone } from './telephone.ts';
import { Tray } from './tray.tsx';

interface Props {
  telephone: Telephone;
  /** The name of the box. */
  box: string;
  /** What the driver ought to say now, why, and what could be said by mistake. */
  due: (Reply & { advice: string; slips?: Reply[] }) | undefined;
}

export function CabTray({ telephone, box, due }: Props) {
  const phrases = phrasesFor('train')
    .map((phrase) => ({ label: PHRASES[phrase].label, command: telephone.call({ phrase }) }))
    .filter(({ label }) => label !== due?.label);
  // In order of their words, so that the right one is not given away by its place.
  const answers = (due ? [due, ...(due.slips ?? [])] : []).sort((a, b) =>
    a.label.localeCompare(b.label, 'en', { numeric: true }),
  );
  const script = { advice: due?.advice ?? '', replies: [...answers, ...phrases], next: due?.label };

  return (
    <Tray telephone={telephone} title={`Radio to ${box}`}>
      <Transcript
        telephone={telephone}
        said={telephone.said.value}
        silence="Nothing has been said. A set phrase tells the signaller where you are."
      />
      <Mouthpiece telephone={telephone} script={script} saying={(text) => telephone.call({ text })} />
    </Tray>
  );
}
