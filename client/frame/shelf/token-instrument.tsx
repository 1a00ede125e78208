/** An electric key token instrument, and the hoop in which a token goes to the driver. */

import type { TOKEN_ACTIONS } from '../../../shared/commands.ts';
import { otherEnd } from '../../../shared/frames.ts';
import { useWatched } from '../../shell/use-watched.ts';
import { Control } from '../control.tsx';
import { Fittings, type EndProps } from './fittings.tsx';

const WHEREABOUTS = {
  in: 'Token in',
  'in-hand': 'In your hand',
  'held-out': 'Held out',
  away: 'Token out',
  '': '',
};
const SLOTS = [22, 50, 78];
const STACK = [82, 72, 62];

export function TokenInstrument(props: EndProps) {
  const { box, end, neighbour } = props;
  const { sectionEnds } = box.session.observed;
  const { token, heldDown, incoming, outgoing } = useWatched(box.session, () => sectionEnds[end]);
  const released = useWatched(box.session, () => sectionEnds[otherEnd(end)].heldDown);
  const here = token === 'in-hand' || token === 'held-out';
  const way = incoming !== 'normal' ? 'Train coming' : outgoing !== 'normal' ? 'Train going' : 'Token out';
  const state = released ? 'Free' : token === 'away' ? way : WHEREABOUTS[token];

  const action = (name: (typeof TOKEN_ACTIONS)[number], words: string) => (
    <Control
      box={box}
      class="sb-push"
      command={{ kind: 'token', ...box.at(end), action: name }}
      label={`${words}: token for ${neighbour}`}
    >
      {words}
    </Control>
  );

  return (
    <>
      <div class="sb-case sb-lesser">
        <svg class="sb-hoop" viewBox="0 0 90 34" aria-hidden="true">
          <ellipse cx="26" cy="17" rx="22" ry="14" fill="none" stroke="#d8c49a" stroke-width="2.5" />
          <rect
            x="44"
            y="7"
            width="42"
            height="20"
            rx="4"
            fill="#2a170b"
            stroke="#b98a55"
            stroke-dasharray="2 1.5"
          />
          {here && (
            <g fill="url(#sb-brass)">
              <circle cx="54" cy="17" r="7" />
              <path d="M60 15H83v9h-3v-5h-3v5h-3v-5H60z" />
              <circle cx="54" cy="17" r="3" fill="#2a170b" />
            </g>
          )}
        </svg>
        {token === 'held-out' || token === 'away'
          ? action('take-back', 'Take back')
          : action('hand-over', 'Hand over')}
        <Fittings {...props} />
      </div>
      <div class="sb-greater sb-token">
        <svg viewBox="0 0 100 92" aria-hidden="true">
          <circle cx="50" cy="21" r="19" fill="url(#sb-brass)" />
          <circle cx="50" cy="21" r="16" fill="#f5efdc" />
          <path d="M39 14Q50 6 61 14" fill="none" stroke="#222" stroke-width="3" stroke-dasharray="0.7 3.3" />
          <path class="sb-galvanometer" data-live={heldDown || released} d="M50 8l2 22h-4z" />
          <path d="M22 86V56Q22 49 30 49H70Q78 49 78 56V86M50 86V44" class="sb-token-slot" />
          {SLOTS.flatMap((x) => STACK.map((y) => ({ x, y })))
            .slice(0, token === 'in' ? undefined : -1)
            .map(({ x, y }) => (
              <rect
                key={`${x} ${y}`}
                x={x - 10}
                y={y - 3}
                width="20"
                height="8"
                rx="4"
                fill="url(#sb-brass)"
              />
            ))}
        </svg>
        <span class="sb-ivory" role="status" aria-label={`Token for ${neighbour}`}>
          {state}
        </span>
        <Control
          box={box}
          class="sb-push"
          command={{ kind: 'hold-down', ...box.at(end), on: !heldDown }}
          label={`Hold down for ${neighbour}`}
          pressed={heldDown}
        >
          Hold down
        </Control>
        {here ? action('replace', 'Put back') : action('withdraw', 'Withdraw')}
      </div>
    </>
  );
}
