/** A piece of equipment that can be looked into, by its index in the layout. */

import type { Layout } from '../../../shared/layout.ts';

export interface Subject {
  kind: 'signal' | 'points' | 'track';
  index: number;
}

const LISTS = { signal: 'signals', points: 'points', track: 'tracks' } as const;
const TITLES = { signal: 'Signal', points: 'Points', track: 'Track' } as const;

export const allOf = (layout: Layout, kind: Subject['kind']): { id: string }[] => layout[LISTS[kind]];
export const idOf = (layout: Layout, { kind, index }: Subject): string => allOf(layout, kind)[index].id;
export const titleOf = (layout: Layout, subject: Subject): string =>
  `${TITLES[subject.kind]} ${idOf(layout, subject)}`;
