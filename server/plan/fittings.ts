/** Faults that a railway cannot have, whatever is happening on it. */

import type { Fault } from '../../shared/faults.ts';
import type { Refusal } from '../../shared/refusals.ts';
import { mph } from '../../shared/units.ts';
import type { RailwayMap } from './railway-map.ts';

const LOWEST_LIMIT = mph(5);

/** What is named must exist for there to be anything to say of it. */
export function lackOf({ layout, tables }: RailwayMap, fault: Fault): Refusal | undefined {
  const lack = (text: string): Refusal => ({ kind: 'not-fitted', text, things: [] });

  if (fault.kind === 'wire' && tables.sections.find(({ id }) => id === fault.section)?.tunnelWire === false)
    return lack(`Section ${fault.section} has no tunnel alarm wire.`);
  if (fault.kind === 'arm' && layout.signals.find(({ id }) => id === fault.signal)?.semaphore === false)
    return lack(`Signal ${fault.signal} has no arm.`);
  if (
    fault.kind === 'caught' &&
    layout.crossings.some(({ id, kind }) => id === fault.crossing && kind !== 'cctv')
  )
    return lack(`${fault.crossing} crossing has no full barriers to shut a vehicle in.`);
  if (!('line' in fault)) return undefined;

  const line = layout.lines.find(({ id }) => id === fault.line);
  const { from, to } = fault.kind === 'obstruction' ? { from: fault.at, to: fault.at } : fault;

  if (line && !(line.from <= from && from <= to && to <= line.to))
    return { ...lack(`Line ${line.id} runs only from ${line.from} m to ${line.to} m.`), kind: 'unknown' };
  if (line && fault.kind === 'restriction' && fault.speed < LOWEST_LIMIT)
    return lack('A speed restriction cannot be under 5 mph.');

  return undefined;
}
