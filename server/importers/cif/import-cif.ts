/** One day of the national timetable, as a timetable for a map. */

import { NONE } from '../../../shared/layout.ts';
import type { RailwayMap } from '../../plan/railway-map.ts';
import type { Report } from '../report.ts';
import { writeTrips, type Row, type Trip } from '../writing.ts';
import { associate } from './associations.ts';
import { Day, type Schedule, type Visit } from './day.ts';
import { readRecords } from './records.ts';
import { Router, stockFor } from './trips.ts';

const NOT_TRAINS: Partial<Record<string, string>> = { B: 'a bus', 5: 'a bus', S: 'a ship', 4: 'a ship' };

export interface ImportedTimetable extends Report {
  text: string;
  trains: number;
  /** The first and last dates of the file's schedules. */
  span: [string, string] | undefined;
}

/** `date` is YYYY-MM-DD, and `tiplocs` gives places' names by their codes. It throws an `ImportError` for a bad file. */
export async function importCif(
  chunks: AsyncIterable<Uint8Array>,
  map: RailwayMap,
  tiplocs: ReadonlyMap<string, string>,
  date: string,
): Promise<ImportedTimetable> {
  const names = [...map.layout.stations, ...map.layout.edges].map(
    ({ name }) => [name.toUpperCase(), name] as const,
  );
  const day = new Day(date, new Map([...names, ...tiplocs]));
  const report: Report = { skipped: [], changed: [] };
  const router = new Router(map);

  await readRecords(chunks, (record, line) => day.read(record, line));

  const all = tripsOf(trainsIn(day, router, report), router, report);
  const associations = day.associations.ranked().flatMap(([first]) => (first.kind === 'C' ? [] : first));

  associate(all, associations, map, router, report);

  const { text, trips } = writeTrips(all, map, report);

  return { text, trains: trips.length, span: day.span, ...report };
}

const headcodeOf = ({ headcode, uid }: Schedule): string => (/^\w{4}$/.test(headcode) ? headcode : uid);
const nameOf = (schedule: Schedule): string => `${headcodeOf(schedule)} (${schedule.uid})`;

/** Those that run over the map. The rest of the country's are not worth a remark. */
function trainsIn(day: Day, router: Router, { skipped }: Report): Schedule[] {
  const crosses = ({ visits }: Schedule) => router.crossings(visits).length > 0;

  return day.schedules.ranked().flatMap((versions) => {
    const [inForce] = versions;
    const ours = versions.find(crosses);
    if (!ours) return [];

    let why = inForce.whole ? undefined : 'The file ends, or goes on to another train, before its last call.';

    if (inForce.status in NOT_TRAINS) why = `It is ${NOT_TRAINS[inForce.status]}.`;
    if (ours !== inForce)
      why = inForce.kind === 'C' ? 'It is cancelled that day.' : 'It goes another way that day.';
    if (why) skipped.push({ what: nameOf(ours), why });

    return why ? [] : inForce;
  });
}

function tripsOf(schedules: Schedule[], router: Router, report: Report): Trip[] {
  const crossings = schedules.flatMap((schedule) =>
    router.crossings(schedule.visits).map((visits) => ({ schedule, visits })),
  );

  // Trains whose way is plain show which edge leads to each neighbouring place, and that settles the rest.
  for (const { schedule, visits } of crossings) {
    const ways = router.waysFor(visits, stockFor(schedule));
    if (ways.length === 1) router.learn(visits, ways[0]);
  }

  return crossings.flatMap(({ schedule, visits }) => tripOf(schedule, visits, router, report));
}

function tripOf(schedule: Schedule, visits: Visit[], router: Router, { skipped, changed }: Report): Trip[] {
  const what = nameOf(schedule);
  const usual = stockFor(schedule);
  // A long train may have no room to turn back.
  const stock = [usual, 'suburban'].find((it) => router.waysFor(visits, it).length > 0);

  if (stock === undefined) {
    const calls = visits.map(({ place }) => place).join(', ');

    skipped.push({ what, why: `No signalled route makes its calls: ${calls}.` });
    return [];
  }

  const [way, ...others] = router.waysFor(visits, stock);
  const [from, to] = [way[0].place, way.at(-1)!.place];

  if (stock !== usual)
    changed.push({ what, why: `It runs as a ${stock} unit, since a ${usual} train would not fit.` });
  if (others.length > 0)
    changed.push({
      what,
      why: `It runs from ${from} to ${to}, which is a guess. Give each edge a "tiploc".`,
    });

  function withPlatformOfMap(row: Row): Row {
    const known = router.platformOf(row) !== NONE;
    if (known && router.keepsPlatform(way, row, stock!)) return { ...row };

    if (row.platform !== '' && !router.isEdge(row)) {
      const fault = known
        ? `Platform ${row.platform} at ${row.place} is not on its way`
        : `${row.place} has no platform ${row.platform}`;

      changed.push({ what, why: `${fault}, so it may use any.` });
    }

    return { ...row, platform: '' };
  }

  return [
    {
      uid: schedule.uid,
      headcode: headcodeOf(schedule),
      stock: [stock],
      rows: way.map(withPlatformOfMap),
      next: [],
    },
  ];
}
