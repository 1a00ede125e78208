/** Signal heads as a driver would meet them, each with its name. */

import type { Aspect } from '../../shared/aspects.ts';

/** From the top of a four-aspect head. */
const LENSES = ['yellow', 'green', 'yellow', 'red'];

const LIT: Partial<Record<Aspect, number[]>> = {
  green: [1],
  yellow: [2],
  'double-yellow': [0, 2],
  'flashing-yellow': [2],
  'flashing-double-yellow': [0, 2],
  red: [3],
};

export function AspectRow({ aspects }: { aspects: Aspect[] }) {
  if (aspects.length === 0) return null;

  return (
    <ol class="aspect-row" aria-label="Aspects">
      {aspects.map((aspect, place) => (
        <li key={place} data-flashing={aspect.startsWith('flashing')}>
          <svg viewBox="0 0 20 56" aria-hidden="true">
            <rect x="0.5" y="0.5" width="19" height="55" rx="9.5" />
            {LENSES.map((colour, lens) => (
              <circle
                key={lens}
                cx="10"
                cy={10 + 12 * lens}
                r="5"
                data-lit={LIT[aspect]?.includes(lens) && colour}
              />
            ))}
          </svg>
          {aspect.replaceAll('-', ' ')}
        </li>
      ))}
    </ol>
  );
}
