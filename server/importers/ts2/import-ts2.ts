/** A Train Signalling Simulation 0.7 file, as the files of a map folder. */

import { compilePlan } from '../../plan/compile.ts';
import { Problems } from '../../plan/problems.ts';
import type { RailwayMap } from '../../plan/railway-map.ts';
import { readMap } from '../../plan/reading/read-map.ts';
import { ImportError, type Remark, type Report } from '../report.ts';
import { writeTrips, type Trip } from '../writing.ts';
import { nameOf } from './graph.ts';
import { remarkOn } from './naming.ts';
import { roadFrom } from './roads.ts';
import { canBeSet, routeName } from './routes.ts';
import { readSimulation } from './simulation.ts';
import { surveyOf, type Survey } from './survey.ts';
import { Planner } from './trips.ts';
import { jsonIn } from './unpack.ts';
import { MapWriter, type Choices } from './write-map.ts';

export interface ImportedMap extends Report {
  /** The texts of the map folder, by file name. */
  files: Record<string, string>;
  signals: number;
  points: number;
  /** Those of the file's routes that can be set, as one of ours or a chain of them. */
  routes: number;
  trains: number;
}

/** `bytes` are JSON or a `.ts2` zip. It throws an `ImportError` for a bad file. */
export function importTs2(bytes: Uint8Array): ImportedMap {
  const report: Report = { skipped: [], changed: [] };
  const survey = surveyOf(readSimulation(jsonIn(bytes), report), report);
  const { writer, text, map } = soundMap(survey, report);
  const routes = countRoutes(survey, map, report);
  const timetable = writeTrips(
    new Planner(survey, (node) => writer.lineOf(node), report).trips(),
    map,
    report,
    (trip) => withoutPasses(trip, report),
  );

  remarkOnTheRest(survey, map, report);

  return {
    files: {
      'map.yaml': text,
      ...(timetable.trips.length > 0 && { 'timetable.csv': timetable.text }),
      'changes.md': changesText(report),
    },
    signals: map.layout.signals.length,
    points: map.layout.points.length,
    routes,
    trains: timetable.trips.length,
    ...report,
  };
}

/** The map's own reader and compiler have the last word. What they refuse is tried again in a plainer form. */
function soundMap(survey: Survey, { changed }: Report): { writer: MapWriter; text: string; map: RailwayMap } {
  const { drawing } = survey;
  const tries: Choices[] = [drawing, ...(drawing ? [undefined] : [])].flatMap((it) =>
    [false, true].map((frugal) => ({ drawing: it, frugal })),
  );
  let fault = '';

  for (const choices of tries) {
    const writer = new MapWriter(survey, choices);
    const text = writer.text();
    const problems = new Problems();
    const plan = readMap(text, 'map.yaml', problems);
    const compiled = plan && compilePlan(plan, problems);

    fault = problems.errors[0]?.message;
    if (!compiled) continue;

    if (!choices.drawing)
      changed.push({
        what: 'The drawing',
        why: 'It cannot be laid out from left to right as it is, so one is derived.',
      });
    if (choices.frugal)
      changed.push({
        what: 'Signals that have no routes',
        why: 'There are too many ways on from them, so each reads only straight on.',
      });

    return {
      writer,
      text,
      map: { id: '', ...compiled, lateness: 0, timetable: { start: 0, stock: plan.stock, workings: [] } },
    };
  }

  throw new ImportError(`Its railway is beyond what a map can hold. ${fault}`);
}

function countRoutes(
  { simulation, walks, followed, ids }: Survey,
  { layout, tables }: RailwayMap,
  { skipped }: Report,
): number {
  const walkOf = new Map(walks.map((walk) => [walk.route, walk]));

  return [...simulation.routes.values()].filter((route) => {
    const walk = walkOf.get(route);
    if (walk && canBeSet(walk, ids, layout, tables)) return true;

    let why = 'Its points do not lead from the one signal to the other.';
    if (followed.has(route))
      why = walk ? 'No chain of our routes runs just that way.' : 'It runs over track that is cut.';
    if (walk?.moves.at(-1)!.to.port === 'on') why = 'It ends at a signal that faces the other way.';

    skipped.push({ what: routeName(simulation, route), why });
    return false;
  }).length;
}

/** Returns whether it had any to lose. */
function withoutPasses(trip: Trip, { changed }: Report): boolean {
  const stops = trip.rows.filter(
    ({ arrive, depart }, at) => at === trip.rows.length - 1 || (arrive ?? depart) !== null,
  );
  if (stops.length === trip.rows.length) return false;

  trip.rows = stops;
  changed.push({
    what: trip.headcode,
    why: 'No route takes it by all the places that it passes, so those are left out.',
  });

  return true;
}

/** What differs in every import. */
function remarkOnTheRest(
  { simulation, graph, roads, walks, ids, kinds }: Survey,
  { layout }: RailwayMap,
  { changed, skipped }: Report,
): void {
  const automatic = new Set(layout.signals.filter(({ type }) => type === 'auto').map(({ id }) => id));
  const routed = new Set(walks.flatMap(({ signals }) => signals));
  const preset = walks.filter(
    ({ route, signals }) => route.initialState > 0 && !signals.every((it) => automatic.has(ids.get(it)!)),
  );
  const turnouts = graph.nodes.filter(({ kind }) => kind === 'points');
  const unpaired = turnouts.filter(
    (node) =>
      node.item!.pairedTiId &&
      !(
        roadFrom(roads, node).crossover &&
        roadFrom(roads, node).nodes.some(({ item }) => item?.tiId === node.item!.pairedTiId)
      ),
  );
  const captions = [...simulation.items.values()].filter(({ __type__ }) => __type__ === 'TextItem');

  changed.push(
    {
      what: 'Overlaps and flank protection',
      why: 'TS2 has neither, and its layouts leave no room for them, so the map turns them off.',
    },
    { what: 'Track circuits', why: 'They are laid with joints at the signals and round the points.' },
  );
  remarkOn(
    changed,
    'Points',
    turnouts.filter((node) => roadFrom(roads, node).crossover).map((node) => ids.get(node)!),
    'Each is a crossover, whose two ends work as one and share a number.',
  );
  remarkOn(changed, 'Signals', automatic, 'They stand on plain one-way line, and work automatically.');
  remarkOn(
    changed,
    'Signals',
    [...kinds]
      .filter(([node, { type }]) => (type === 'main' || type === 'shunt') && !routed.has(node))
      .map(([node]) => ids.get(node)!),
    'The file gives them no route, so theirs are derived.',
  );
  remarkOn(
    changed,
    'Routes',
    preset.map(({ route }) => route.id),
    'They are not set at the start. Set them, and use the auto button to keep them set.',
  );
  remarkOn(
    changed,
    'Train types',
    simulation.trainTypes.keys(),
    'Their mass and power are reckoned from their length and acceleration.',
  );
  remarkOn(
    skipped,
    'The pairing of points',
    unpaired.map(({ item }) => nameOf(item!)),
    'Only the ends of a crossover work as one.',
  );
  remarkOn(
    skipped,
    'Captions',
    captions.map(({ name }) => `"${name.slice(0, 40)}"`),
    'A panel names its own places and platforms.',
  );
  if (simulation.trains.size > 0)
    skipped.push({
      what: 'Random delays, least stopping times and scoring',
      why: 'Trains are offered on time. Set "lateness" and "dwell-lateness" in the map for more.',
    });
}

function changesText({ changed, skipped }: Report): string {
  const escaped = (text: string) => text.replace(/[\\<[`*]/g, '\\$&');
  const section = (heading: string, remarks: Remark[]) =>
    remarks.length > 0
      ? [`## ${heading}`, remarks.map(({ what, why }) => `- ${escaped(`${what}. ${why}`)}`).join('\n')]
      : [];

  return `${['# Changes from the TS2 simulation', ...section('Left out', skipped), ...section('Changed', changed)].join('\n\n')}\n`;
}
