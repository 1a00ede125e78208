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
  /** What the driver ought to say now, and why. */
  due: (Reply & { advice: string }) | undefined;
}

export function CabTray({ telephone, box, due }: Props) {
  const phrases = phrasesFor('train')
    .map((phrase) => ({ label: PHRASES[phrase].label, command: telephone.call({ phrase }) }))
    .filter(({ label }) => label !== due?.label);
  const script = { advice: due?.advice ?? '', replies: due ? [due, ...phrases] : phrases, next: due?.label };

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
