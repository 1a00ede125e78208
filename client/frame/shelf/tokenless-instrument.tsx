/** Tokenless block has no bell: a steel case with two needles, an acceptance switch and two buttons. */

import type { TOKENLESS_ACTIONS } from '../../../shared/commands.ts';
import { useWatched } from '../../shell/use-watched.ts';
import { Control } from '../control.tsx';
import { TOKENLESS_LEGEND } from '../logic/legends.ts';
import { Dial } from './dial.tsx';
import { Fittings, type EndProps } from './fittings.tsx';

export function TokenlessInstrument(props: EndProps) {
  const { box, end, neighbour } = props;
  const { incoming, outgoing, accepting } = useWatched(
    box.session,
    () => box.session.observed.sectionEnds[end],
  );

  const action = (
    name: (typeof TOKENLESS_ACTIONS)[number],
    words: string,
    way: string,
    pressed?: boolean,
  ) => (
    <Control
      box={box}
      class="sb-push"
      command={{ kind: 'tokenless', ...box.at(end), action: name }}
      label={`${words}, ${way} ${neighbour}`}
      pressed={pressed}
    >
      {words}
    </Control>
  );

  return (
    <div class="sb-tokenless">
      <span class="sb-nameplate">{neighbour}</span>
      <div>
        <Dial title={`To ${neighbour}`} needle={outgoing} legend={TOKENLESS_LEGEND} />
        {action('offer', 'Offer', 'to')}
        <Fittings {...props} />
      </div>
      <div>
        <Dial title={`From ${neighbour}`} needle={incoming} legend={TOKENLESS_LEGEND} />
        <div class="sb-switch">
          {action('normal', 'Normal', 'from', !accepting)}
          {action('accept', 'Accept', 'from', accepting)}
        </div>
        {action('arrived', 'Train arrived', 'from')}
      </div>
    </div>
  );
}
