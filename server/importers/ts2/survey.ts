/** All that is worked out about a simulation's railway before any of it is written down. */

import { ImportError, type Report } from '../report.ts';
import { measure } from './chainage.ts';
import { diamondsOf } from './diamonds.ts';
import { drawingOf } from './drawing.ts';
import { dutiesOf } from './duties.ts';
import { graphOf, nameOf, withoutScenery, type Graph, type Node } from './graph.ts';
import { linesOf, trafficOf } from './lines.ts';
import { Namer, remarkOn, word } from './naming.ts';
import { orient } from './orient.ts';
import { Places } from './places.ts';
import { findCrossovers, roadFrom, roadsOf, type Roads } from './roads.ts';
import { walkRoutes } from './routes.ts';
import { endAtBuffers, kindsOf, promote, remarkOnTypes } from './signals.ts';
import type { Simulation } from './simulation.ts';
import { stockIds } from './stock.ts';
import { circuitsOf } from './track-circuits.ts';

const LONGEST_ID = 10;
const LONGEST_RAILWAY = 2_000_000;

export type Survey = ReturnType<typeof surveyOf>;

export function surveyOf(simulation: Simulation, report: Report) {
  const whole = graphOf(simulation, report);
  const kinds = kindsOf(whole, simulation);

  endAtBuffers(whole, kinds);

  const graph = withoutScenery(whole, report);
  if (graph.pieces.length === 0) throw new ImportError('It has no track with a signal on it.');

  const uncut = walkRoutes(graph, simulation);
  orient(graph, uncut, report);

  const walks = walkRoutes(graph, simulation);
  promote(graph, kinds, walks, report);
  remarkOnTypes(simulation, kinds, report);

  const roads = roadsOf(graph);
  const places = new Places(simulation, graph, roads, report);
  const duties = dutiesOf(simulation, graph, places, report);
  const diamonds = diamondsOf(graph, roads, report);

  places.findEdges(new Set(duties.flatMap(({ origin }) => ('station' in origin ? [] : origin))));
  findCrossovers(roads, new Set(places.platformOn.keys()));
  measure(graph, roads, diamonds, places, duties, report);
  if (graph.nodes.some(({ position }) => position > LONGEST_RAILWAY))
    throw new ImportError(`It is more than ${LONGEST_RAILWAY / 1000} km long.`);

  const traffic = trafficOf(graph, walks, duties);
  const lines = linesOf(roads, traffic, places);

  return {
    simulation,
    graph,
    kinds,
    walks,
    /** The routes that could be followed before any track was cut. */
    followed: new Set(uncut.map(({ route }) => route)),
    roads,
    places,
    duties,
    diamonds,
    traffic,
    lines,
    circuits: circuitsOf(roads, lines, diamonds),
    drawing: drawingOf(graph, places),
    ids: idsOf(
      graph,
      roads,
      [...lines.values()].flat().map(({ id }) => id),
      report,
    ),
    stock: stockIds(simulation.trainTypes.values()),
  };
}

/** By signal and by turnout. The two ends of a crossover are one set of points. */
function idsOf({ nodes }: Graph, roads: Roads, lines: string[], report: Report): Map<Node, string> {
  const ids = new Map<Node, string>();

  for (const kind of ['signal', 'points'] as const) {
    const names = new Namer(LONGEST_ID);
    const renamed: string[] = [];

    for (const line of lines) names.give(line);
    for (const node of nodes.filter((it) => it.kind === kind).sort((a, b) => a.position - b.position)) {
      if (ids.has(node)) continue;

      const name = nameOf(node.item!);
      const id = names.give(word(name) || word(node.item!.tiId) || kind);
      const branch = kind === 'points' ? roadFrom(roads, node) : undefined;

      for (const end of branch?.crossover ? [node, branch.nodes.at(-1)!] : [node]) ids.set(end, id);
      if (id !== name) renamed.push(`${name} (now ${id})`);
    }

    remarkOn(
      report.changed,
      kind === 'signal' ? 'Signals' : 'Points',
      renamed,
      `An ID is one word of up to ${LONGEST_ID} characters, used once.`,
    );
  }

  return ids;
}
