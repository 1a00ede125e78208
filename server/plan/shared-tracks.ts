/** A track circuit cannot tell which of its lines a train is on, so it should not lie under two moves that can be made at once. */

import { segmentOf } from '../../shared/courses.ts';
import type { Design } from './design.ts';
import { spend } from './effort.ts';
import { clash } from './routes/ways.ts';
import type { Route, Section } from './tables.ts';

export function warnOfSharedTracks({ plan, layout, tables: { routes }, problems }: Design): void {
  const over = layout.tracks.map((): Section[] => []);
  const sources = new Map(plan.lines.flatMap(({ tracks }) => tracks.map(({ id, source }) => [id, source])));
  const lies = routes.map(({ sections }) => sections.flatMap(({ points, flank }) => [...points, ...flank]));
  const meet = (one: Route, other: Route) =>
    one.courses.some((course) => other.courses.some((it) => segmentOf(it) === segmentOf(course))) ||
    one.sections.some(({ opposing }) => opposing.some(({ route }) => routes[route] === other));
  const linesOf = ({ courses }: Section) => courses.map((course) => layout.segments[segmentOf(course)].line);

  /** Routes that follow one another through a track are left to the warning of a signal in the middle of it. */
  function areSideBySide(one: Section, other: Section): boolean {
    spend(20);

    return (
      !linesOf(one).some((line) => linesOf(other).includes(line)) &&
      !clash(lies[one.route], lies[other.route]) &&
      !meet(routes[one.route], routes[other.route])
    );
  }

  for (const { sections } of routes.filter((route) => route.class === 'main'))
    for (const section of sections) over[section.track]?.push(section);

  over.forEach((sections, track) => {
    const { id } = layout.tracks[track];

    for (const [index, one] of sections.entries()) {
      const other = sections.slice(index + 1).find((it) => areSideBySide(one, it));
      if (!other) continue;

      return problems.warn(
        sources.get(id)!,
        `Track ${id} lies under both ${routes[one.route].id} and ${routes[other.route].id}, which do not conflict, so a train on either route holds up the other.`,
        'Give each line a track of its own.',
      );
    }
  });
}
