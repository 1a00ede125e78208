/** Which parts of a train go to each working that it forms. No vehicle may come from nowhere, or be left over. */

import type { Problems } from '../problems.ts';
import type { Journey } from './timetable-journeys.ts';
import type { Link } from './timetable-links.ts';
import { sameParts, without, type Fleet } from './timetable-stock.ts';

/** One end of a journey, with the links that must between them carry all its parts. */
interface Handover {
  journey: Journey;
  links: Link[];
}

/** The parts that go by each link. It is whole only if no error is reported. */
export function shareOutParts(links: Link[], fleet: Fleet, problems: Problems): Map<Link, number[]> {
  const starts = handovers(links, ({ to }) => to);
  const ends = handovers(links, ({ from }) => from);
  const shares = new Map<Link, number[]>();

  for (const group of connected(links, starts, ends)) {
    const formers = [...new Set(group.map(({ from }) => from))];
    const formed = [...new Set(group.map(({ to }) => to))];
    const sides = [...formed.map((it) => starts.get(it)!), ...formers.map((it) => ends.get(it)!)];

    if (settle(sides, shares, fleet)) continue;

    const names = (journeys: Journey[]) =>
      journeys.map((it) => `${it.headcode} (${fleet.stock[it.stock].id})`).join(' and ');
    const parts = (journeys: Journey[]) => journeys.flatMap(({ stock }) => fleet.partsOf(stock));
    const fault = `${names(formers)} cannot form ${names(formed)}`;
    const { source } = group.at(-1)!;

    if (sameParts(parts(formers), parts(formed))) {
      const remedy = 'Name only workings that take a part of the train, and let one of them take it alone.';
      problems.error(source, `${fault}: their parts cannot be shared out so.`, remedy);
    } else {
      const remedy = `Make what leaves add up to what arrives, which is ${fleet.nameOf(parts(formers))}.`;
      problems.error(source, `${fault}: their stock differs.`, remedy);
    }
  }

  return shares;
}

function handovers(links: Link[], journeyOf: (link: Link) => Journey): Map<Journey, Handover> {
  const found = new Map<Journey, Handover>();

  for (const link of links) {
    const journey = journeyOf(link);

    if (!found.has(journey)) found.set(journey, { journey, links: [] });
    found.get(journey)!.links.push(link);
  }

  return found;
}

/** Links that share a train which divides or is joined stand or fall together. */
function connected(links: Link[], starts: Map<Journey, Handover>, ends: Map<Journey, Handover>): Link[][] {
  const left = new Set(links);
  const groups: Link[][] = [];

  for (const first of left) {
    const group = new Set([first]);

    for (const link of group) {
      left.delete(link);
      for (const other of [...ends.get(link.from)!.links, ...starts.get(link.to)!.links]) group.add(other);
    }
    groups.push([...group]);
  }

  return groups;
}

/** Wherever all links but one have their parts, that one takes what is left. Returns whether it all adds up. */
function settle(sides: Handover[], shares: Map<Link, number[]>, fleet: Fleet): boolean {
  const open = ({ links }: Handover) => links.filter((link) => !shares.has(link));
  const spare = ({ journey, links }: Handover) =>
    without(
      fleet.partsOf(journey.stock),
      links.flatMap((link) => shares.get(link) ?? []),
    );

  for (;;) {
    const side = sides.find((it) => open(it).length === 1);
    if (!side) return sides.every((it) => open(it).length === 0 && spare(it)?.length === 0);

    const parts = spare(side);
    if (!parts?.length) return false;

    shares.set(open(side)[0], parts);
  }
}
