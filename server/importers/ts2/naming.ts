/** Names in a TS2 file are free text, and may repeat. Ours are short and tell things apart. */

import type { Remark } from '../report.ts';

const MOST_LISTED = 40;

export class Namer {
  private readonly taken = new Set<string>();
  private readonly uses = new Map<string, number>();

  constructor(private readonly longest: number) {}

  /** As near the wish as is still free, whatever its capitals. */
  give(wish: string): string {
    const stem = [...wish]
      .slice(0, this.longest - 3)
      .join('')
      .trim();

    for (let name = wish.length <= this.longest ? wish : stem.slice(0, this.longest); ;) {
      if (!this.taken.has(name.toLowerCase())) {
        this.taken.add(name.toLowerCase());
        return name;
      }

      const use = (this.uses.get(stem) ?? 1) + 1;
      this.uses.set(stem, use);
      name = `${stem}-${use}`;
    }
  }
}

/** One word, with none of the signs that mean something in a map, a timetable or a spreadsheet. */
export const word = (text: string): string =>
  text.replace(/[^\p{L}\p{N}./_]+/gu, '-').replace(/^[-.]+|-+$/g, '');

/** The name of a place. One that is all capitals was lettered for a panel, which does that for itself. */
export function title(text: string): string {
  const name = text
    .replace(/[#@\s]+/g, ' ')
    .replace(/^[-=+ ]+/, '')
    .trim();

  return name === name.toUpperCase()
    ? name.toLowerCase().replace(/(?<![\p{L}'])\p{L}/gu, (it) => it.toUpperCase())
    : name;
}

/** One remark for all the things that it is true of, if there are any. */
export function remarkOn(remarks: Remark[], what: string, names: Iterable<string>, why: string): void {
  const all = [...new Set(names)];
  const more = all.length > MOST_LISTED ? ` and ${all.length - MOST_LISTED} more` : '';

  if (all.length > 0) remarks.push({ what: `${what} ${all.slice(0, MOST_LISTED).join(', ')}${more}`, why });
}
