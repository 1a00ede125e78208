/** Delta debugging: drops ever smaller runs of a list for as long as what is left still fails. */

export function shorten<Item>(
  items: Item[],
  stillFails: (items: Item[]) => boolean,
  mostTries: number,
): Item[] {
  let kept = items;
  let tries = 0;

  for (let size = kept.length; size > 0 && tries < mostTries;) {
    const before = kept.length;

    for (let from = 0; from < kept.length && tries < mostTries; tries++) {
      const rest = kept.toSpliced(from, size);

      if (stillFails(rest)) kept = rest;
      else from += size;
    }

    // Dropping one can make another needless, so single items are tried until none will go.
    if (size > 1) size = Math.ceil(Math.min(size, kept.length) / 2);
    else if (kept.length === before || kept.length === 0) break;
  }

  return kept;
}
