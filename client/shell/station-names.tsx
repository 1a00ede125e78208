/** The names over a railway's picture. Where two would run into each other, the larger station's is shown. */

import { useLayoutEffect, useRef } from 'preact/hooks';

/** Pixels. */
const GAP = 8;

export interface StationName {
  name: string;
  platforms: number;
  /** As a style. */
  left: string;
}

export function StationNames({ stations }: { stations: StationName[] }) {
  const row = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    const names = row.current!;
    const observer = new ResizeObserver(() => hideCrowded(names));

    observer.observe(names);

    return () => observer.disconnect();
  }, [stations]);

  return (
    <div ref={row}>
      {stations
        .toSorted((one, other) => other.platforms - one.platforms)
        .map(({ name, left }) => (
          <span key={name} class="railway-picture-station" style={{ left }}>
            {name}
          </span>
        ))}
    </div>
  );
}

function hideCrowded(row: HTMLElement): void {
  const shown: DOMRect[] = [];

  for (const name of row.children) {
    const place = name.getBoundingClientRect();
    const crowded = shown.some(({ left, right }) => place.left < right + GAP && place.right > left - GAP);

    name.toggleAttribute('data-crowded', crowded);
    if (!crowded) shown.push(place);
  }
}
