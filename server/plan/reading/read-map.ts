/** The text of a `map.yaml` as a plan. Every part is read however wrong the others are, to find all errors at once. */

import type { Practice, Scenery } from '../../../shared/layout.ts';
import { withinEffort } from '../effort.ts';
import { isWithinCounts, READING } from '../limits.ts';
import { readParts, withParts, type Parts, type PlanOfPart } from '../parts/read-parts.ts';
import type { Groundwork } from '../parts/placing.ts';
import type { Plan, PlanStation, RouteOverride } from '../plan.ts';
import type { Problems, Source } from '../problems.ts';
import { mapFormat, type WrittenMap } from './map-format.ts';
import { readBoxes, readControls, readSections } from './read-boxes.ts';
import { readCatchPoints, readDiamonds, readLineEnds, readPoints, readSettings } from './read-connections.ts';
import { readCrossings } from './read-crossings.ts';
import { Lines, checkWithin } from './read-lines.ts';
import { readLineside } from './read-lineside.ts';
import { readSignals } from './read-signals.ts';
import { readStock } from './read-stock.ts';
import { readWritten, valuesIn } from './written.ts';
import { parseYaml } from './yaml-file.ts';

const LONGEST_MAP = 2_000_000;

export interface PartText {
  file: string;
  text: string;
}

/** Undefined once the reason is among the problems. */
export type FetchPart = (ref: string, source: Source, problems: Problems) => PartText | undefined;

const refuseParts: FetchPart = (_ref, source, problems) =>
  void problems.error(source, 'A map that is a part cannot have parts.', 'List them all in the one map.');

export function readMap(
  text: string,
  file: string,
  problems: Problems,
  fetchPart = refuseParts,
): Plan | undefined {
  const top = { file, line: 1 };
  const errorsBefore = problems.errors.length;

  if (text.length > LONGEST_MAP) {
    problems.error(top, `The map is longer than ${LONGEST_MAP} characters.`, 'Make it smaller.');
    return undefined;
  }

  const plan = withinEffort(READING, top, problems, () => {
    const yaml = parseYaml(text, file, problems);
    const written = yaml && readWritten(yaml, mapFormat, top, problems);

    return written && planOf(written, partReader(fetchPart, problems), problems);
  });

  if (plan) isWithinCounts(plan, top, problems);

  return problems.errors.length === errorsBefore ? plan : undefined;
}

/** A map that is used for several parts is read once. */
function partReader(fetchPart: FetchPart, problems: Problems): PlanOfPart {
  const plans = new Map<string, Plan | undefined>();

  return (ref, source) => {
    if (!plans.has(ref)) {
      const part = fetchPart(ref, source, problems);
      plans.set(ref, part && readMap(part.text, part.file, problems));
    }

    return plans.get(ref);
  };
}

/** Where a value is missing or wrong, a stand-in lets the reading go on. Such a plan is never returned. */
function planOf(written: WrittenMap, planOfPart: PlanOfPart, problems: Problems): Plan | undefined {
  const practice = written.practice?.value ?? 'british';
  const parts = readParts(written, practice, planOfPart, problems);
  if (!parts.whole) return undefined;

  return {
    source: written.source,
    name: written.name?.value ?? '',
    description: written.description?.value ?? '',
    practice,
    overlap: written.overlap?.value,
    flankProtection: written['flank-protection']?.value ?? true,
    trainOperatedRelease: written['train-operated-release']?.value ?? false,
    tpws: written.tpws?.value ?? false,
    lateness: written.lateness?.value ?? 0,
    dwellLateness: written['dwell-lateness']?.value ?? 0,
    blockControls: readControls(written['block-controls']),
    blockControlsSource: written['block-controls']?.[0]?.source ?? written.source,
    ...withParts(groundworkOf(written, practice, parts, problems), parts, written.source, problems),
    stock: readStock(written, parts.stock, problems),
  };
}

/** The map's own items, which may stand on the lines of its parts. */
function groundworkOf(
  written: WrittenMap,
  practice: Practice,
  { ground }: Parts,
  problems: Problems,
): Groundwork {
  const lines = new Lines(written, ground.lines, problems);

  return {
    lines: lines.all,
    points: readPoints(written, lines, problems),
    diamonds: readDiamonds(written, lines, problems),
    ...readLineEnds(written, lines, problems),
    catchPoints: readCatchPoints(written, lines, problems),
    ...readLineside(written, lines, problems),
    signals: readSignals(written, practice, lines, problems),
    stations: readStations(written, lines, problems),
    boxes: readBoxes(written, practice, lines, problems),
    sections: readSections(written, ground.boxes, problems),
    crossings: readCrossings(written, lines, [...ground.lines, ...lines.all], problems),
    routes: readRoutes(written),
    scenery: readScenery(written),
  };
}

function readStations(written: WrittenMap, lines: Lines, problems: Problems): PlanStation[] {
  const edges = new Set(written.edges?.map(({ key }) => key));

  return (written.stations ?? []).map(({ source, key: name, item }) => {
    if (edges.has(name)) {
      const fault = `${name} is both a station and an edge, so a timetable could not tell them apart.`;
      problems.error(source, fault, 'Rename one of them.');
    }
    if (item.platforms?.length === 0) {
      problems.error(source, `${name} has no platforms.`, 'Add one, such as { 1: up@2830..3080 }.');
    }

    const platforms = (item.platforms ?? []).flatMap(({ source, key: id, item: { value: stretch } }) => {
      if (!stretch) return [];

      const what = `Platform ${id} at ${name}`;
      const line = lines.named(stretch.line, source, what);
      if (line) checkWithin(stretch, line, source, what, problems);

      return { source, id, ...stretch };
    });

    return { source, name, yard: item.yard?.value ?? false, tiplocs: valuesIn(item.tiploc ?? []), platforms };
  });
}

function readRoutes(written: WrittenMap): RouteOverride[] {
  return (written.routes ?? []).map(({ source, key, item }) => ({
    source,
    route: key,
    omit: item.omit?.value ?? false,
    overlap: item.overlap?.value,
    flank: item.flank && readSettings(item.flank),
    flankTracks: item['flank-tracks'] && valuesIn(item['flank-tracks']),
    release: item.release?.value,
    approachLocking: item['approach-locking']?.value,
    indicator: item.indicator?.value,
  }));
}

function readScenery(written: WrittenMap): Scenery[] {
  return (written.scenery ?? []).flatMap(({ kind, name, span }) =>
    kind?.value && span?.value ? { kind: kind.value, name: name?.value ?? '', ...span.value } : [],
  );
}
