import { compilePlan } from '../../../server/plan/compile.ts';
import { checkJourneys } from '../../../server/plan/journeys.ts';
import { Problems } from '../../../server/plan/problems.ts';
import { readMap } from '../../../server/plan/reading/read-map.ts';
import { readTimetable } from '../../../server/plan/reading/read-timetable.ts';

const HEADER = 'train,stock,place,platform,arrive,depart,next\n';

/** A map from its text, less the first two lines, and its timetable's rows. */
export function attempt(text: string, rows?: string) {
  const problems = new Problems();
  const source = {
    id: 'test',
    map: `lineclear: 1\nname: Test\n${text}`,
    timetable: rows && HEADER + rows.trim(),
  };
  const plan = readMap(source.map, 'map.yaml', problems);
  const parts = plan && compilePlan(plan, problems);
  const map = parts && {
    id: 'test',
    source,
    exercises: [],
    lessons: [],
    ...parts,
    lateness: plan.lateness,
    timetable: { start: 0, stock: plan.stock, workings: [] },
  };
  const read =
    map && rows && readTimetable(source.timetable, 'timetable.csv', map.layout, plan.stock, problems);

  if (read) {
    map.timetable = read.timetable;
    checkJourneys(map, read.sources, problems);
  }

  return {
    map,
    errors: problems.errors.map(({ message }) => message),
    warnings: problems.warnings.map(({ message }) => message),
  };
}

export function compiled(text: string, rows?: string) {
  const { map, errors } = attempt(text, rows);
  if (errors.length > 0) throw new Error(errors.join('\n'));

  return map;
}

/** A control table by route ID, with everything by name, as it would be printed. */
export function controlTable({ layout, tables }) {
  const track = (index) => layout.tracks[index].id;
  const signal = (index) => layout.signals[index].id;
  const setting = ({ points, lie }) => layout.points[points].id + lie;
  const settings = (list) => [...new Set(list.map(setting))].sort().join(' ');
  const control = (it) => [track(it.track), ...it.unless.map(setting)].join(' or ');

  function row(route) {
    const points = route.sections.flatMap((section) => section.points);
    const flank = route.sections.flatMap((section) => section.flank);
    const opposing = [...route.sections, ...route.overlaps].flatMap((claim) => claim.opposing);

    return {
      exit: layout.exits[route.exit].id,
      class: route.class,
      points: settings(points),
      tracks: route.provedTracks.map(track).join(' '),
      flank: settings(flank.filter((it) => !points.some((own) => own.points === it.points))),
      flankTracks: route.flankTracks.map(control).sort(),
      overlaps: route.overlaps.map((it) => `${settings(it.points)}: ${it.tracks.map(track).join(' ')}`),
      presets: route.presets.map((preset) => signal(preset.signal)),
      opposing: [...new Set(opposing.map((claim) => tables.routes[claim.route].id))].sort(),
      approach: route.approach.map(control),
      approachSeconds: route.approachTicks / 10,
      release: route.release.kind,
      indicator: route.indicator?.position ?? route.indicator?.text ?? null,
    };
  }

  return Object.fromEntries(
    tables.routes.filter(({ entrance }) => entrance >= 0).map((route) => [route.id, row(route)]),
  );
}
