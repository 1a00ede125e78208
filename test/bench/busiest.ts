import type { RailwayMap } from '../../server/plan/railway-map.ts';
import type { Working } from '../../shared/timetable.ts';

function bookedSpan({ calls }: Working): { from: number; to: number } {
  const times = calls
    .flatMap(({ arrive, depart }) => [arrive, depart])
    .filter((time) => typeof time === 'number');

  return { from: Math.min(...times), to: Math.max(...times) };
}

/** The map and the time at which most trains are booked to be running to each kilometre of railway. */
export function busiestOf(maps: RailwayMap[]): { map: RailwayMap; peak: number; trains: number } {
  const moments = maps.flatMap((map) => {
    const { lines } = map.layout;
    const metres = Math.max(...lines.map(({ to }) => to)) - Math.min(...lines.map(({ from }) => from));
    const spans = map.timetable.workings.map(bookedSpan);

    return spans.map(({ from: peak }) => {
      const trains = spans.filter(({ from, to }) => from <= peak && peak <= to).length;

      return { map, peak, trains, density: trains / metres };
    });
  });

  return moments.reduce((busiest, moment) => (moment.density > busiest.density ? moment : busiest));
}

/** The one with most signals. */
export const largestOf = <Map extends RailwayMap>(maps: Map[]): Map =>
  maps.reduce((largest, map) => (map.layout.signals.length > largest.layout.signals.length ? map : largest));
