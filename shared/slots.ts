/** Where one panel's route leads into another panel's area, and so needs that box's leave. */

import type { ChartRoute } from './chart.ts';
import { NONE, type Layout, type Signal } from './layout.ts';

/** A slot goes by the box that gives it, and the exit that it lets a train run to. */
export interface Slot {
  box: number;
  exit: number;
}

export interface SlotPlan extends Slot {
  /** The routes that need it, and the boxes that set those. */
  routes: number[];
  askers: number[];
}

export const isSameSlot = (one: Slot, other: Slot): boolean =>
  one.box === other.box && one.exit === other.exit;

/** In Indian practice, panels with open line between them are stations, and work by block instrument in place of slots. */
export const areBlockStations = ({ practice, lines, signals }: Layout, from: Signal, to: Signal): boolean =>
  practice === 'indian' &&
  from.box !== to.box &&
  from.type === 'main' &&
  to.type === 'main' &&
  lines[to.line].direction !== 'both' &&
  signals.some(
    ({ type, line, position }) =>
      type === 'distant' && line === to.line && (position - from.position) * (position - to.position) < 0,
  );

/** The panels whose slots a route needs: that of its exit signal, and those of the points that it runs over. */
export function boxesSlotting(
  layout: Layout,
  { entrance, exit, courses }: Pick<ChartRoute, 'entrance' | 'exit' | 'courses'>,
): number[] {
  const { signals, boxes } = layout;
  const isControlled = (signal: number) => signal !== NONE && signals[signal].type !== 'auto';
  if (!isControlled(entrance) || boxes[signals[entrance].box].kind !== 'panel') return [];

  const { signal } = layout.exits[exit];
  if (signal !== NONE && areBlockStations(layout, signals[entrance], signals[signal])) return [];

  const met = courses.slice(0, -1).flatMap((course) => {
    const end = layout.ends[course];
    return 'points' in end ? layout.points[end.points].box : [];
  });
  if (isControlled(signal)) met.push(signals[signal].box);

  return [...new Set(met)].filter((box) => box !== signals[entrance].box && boxes[box].kind === 'panel');
}

const cache = new WeakMap<readonly ChartRoute[], SlotPlan[]>();

export function slotsOf(layout: Layout, routes: readonly ChartRoute[]): SlotPlan[] {
  let slots = cache.get(routes);
  if (!slots) cache.set(routes, (slots = findSlots(layout, routes)));

  return slots;
}

function findSlots(layout: Layout, routes: readonly ChartRoute[]): SlotPlan[] {
  const slots: SlotPlan[] = [];

  routes.forEach((route, index) => {
    for (const box of boxesSlotting(layout, route)) {
      const asker = layout.signals[route.entrance].box;
      let slot = slots.find((it) => isSameSlot(it, { box, exit: route.exit }));

      if (!slot) slots.push((slot = { box, exit: route.exit, routes: [], askers: [] }));
      slot.routes.push(index);
      if (!slot.askers.includes(asker)) slot.askers.push(asker);
    }
  });

  return slots;
}
