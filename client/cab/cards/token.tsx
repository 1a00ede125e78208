/** The key token, hung in its hoop by the windscreen for as long as the driver carries it. */

import type { Chart } from '../../../shared/chart.ts';
import { boxesAtEndsOf } from '../key-token.ts';

export function Token({ chart, section }: { chart: Chart; section: number }) {
  const [from, to] = boxesAtEndsOf(chart, section);

  return (
    <section class="cab-card cab-token" role="status" aria-label="Token">
      <svg viewBox="0 0 60 120" aria-hidden="true">
        <path class="cab-token-hoop" d="M30 54C8 44 2 4 30 4S52 44 30 54Z" />
        <g class="cab-token-key">
          <path fill-rule="evenodd" d="M30 44a13 13 0 1 0 .1 0ZM30 50a6 6 0 1 1-.1 0Z" />
          <rect x="22" y="67" width="16" height="29" rx="3" />
          <path d="M27 96h6v7h9v4h-4v3h4v4h-9v4h-6Z" />
        </g>
        <path class="cab-token-engraving" d="M26 74h8M26 79h8M26 84h8M26 89h8" />
      </svg>
      <p>
        <small>You carry the token for</small>{' '}
        <strong>
          {from} – {to}
        </strong>
      </p>
    </section>
  );
}
