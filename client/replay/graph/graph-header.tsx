/** What stands above a train graph: its title, its key and its zoom. */

import type { ComponentChildren } from 'preact';

interface Props {
  children: ComponentChildren;
  /** Each is absent at its limit. */
  showMore?: () => void;
  showLess?: () => void;
}

export function GraphHeader({ children, showMore, showLess }: Props) {
  return (
    <header>
      <h2>Train graph</h2>
      <span class="graph-key" data-line="booked">
        Booked
      </span>
      <span class="graph-key" data-line="actual">
        Actual
      </span>
      {children}
      <button class="btn top-bar-icon" aria-label="Show more time" disabled={!showMore} onClick={showMore}>
        −
      </button>
      <button class="btn top-bar-icon" aria-label="Show less time" disabled={!showLess} onClick={showLess}>
        +
      </button>
    </header>
  );
}
