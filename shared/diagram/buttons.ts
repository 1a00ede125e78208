/** Which push buttons a panel needs, from the routes that it can set. */

import type { ChartRoute } from '../chart.ts';
import { NONE, type Layout } from '../layout.ts';
import { boxesSlotting } from '../slots.ts';

/** The `route` button stands in the line, as entrance, exit or both. The others stand beside it. */
export type ButtonKind = 'route' | 'auto' | 'replace' | 'shunt' | 'call-on' | 'warning' | 'slot' | 'overlap';

export interface ButtonPlan {
  kind: ButtonKind;
  /** NONE at a buffer stop or an edge. */
  signal: number;
  /** NONE at a signal where no route can end. */
  exit: number;
  /** Which overlap an `overlap` button chooses; else empty. */
  overlap: string;
}

/** The routes that a panel sets: not those of automatic signals or of levers, nor those in from an edge. */
export const isWorked = (layout: Layout, route: ChartRoute): boolean =>
  route.entrance !== NONE &&
  layout.signals[route.entrance].type !== 'auto' &&
  !layout.signals[route.entrance].semaphore;

/** The buttons at the far end of a course. */
export function buttonsAt(layout: Layout, routes: readonly ChartRoute[], course: number): ButtonPlan[] {
  const signal = layout.signalAt[course];
  const exit = layout.exitAt[course];
  const from = routes.filter((route) => route.entrance === signal && isWorked(layout, route));
  const to = routes.filter((route) => route.exit === exit && isWorked(layout, route));
  const mains = from.filter((route) => route.class === 'main');

  const wanted: Record<Exclude<ButtonKind, 'overlap'>, boolean> = {
    route: from.length > 0 || to.length > 0,
    auto: mains.length > 0,
    replace: signal !== NONE && layout.signals[signal].type === 'auto' && layout.signals[signal].replacement,
    // The entrance and exit alone choose a main route where there is one.
    shunt: from.some((route) => route.class === 'shunt' && mains.some((main) => main.exit === route.exit)),
    // An Indian calling-on signal also serves when a track has failed, so the signaller must be able to ask for it.
    'call-on': layout.practice === 'indian' && from.some((route) => route.class === 'call-on'),
    warning: to.some((route) => route.class === 'warning'),
    slot: to.some((route) => boxesSlotting(layout, route).length > 0),
  };
  const kinds = (Object.keys(wanted) as (keyof typeof wanted)[]).filter((kind) => wanted[kind]);
  const overlaps = [...new Set(to.map((route) => route.overlap))].filter((overlap) => overlap !== '');

  return [
    ...kinds.map((kind) => ({ kind, signal, exit, overlap: '' })),
    ...(overlaps.length > 1 ? overlaps : []).map((overlap) => ({
      kind: 'overlap' as const,
      signal,
      exit,
      overlap,
    })),
  ];
}
