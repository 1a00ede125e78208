/** The survey as the text of a `map.yaml`. */

import { Document, isCollection, isMap, isScalar, isSeq } from 'yaml';
import { positionOf } from './chainage.ts';
import type { Drawing } from './drawing.ts';
import type { Node, Piece } from './graph.ts';
import type { Line } from './lines.ts';
import { marksOf } from './marks.ts';
import { leftOf, rightOf, roadThrough, type Road } from './roads.ts';
import { Speeds } from './speeds.ts';
import { stockOf } from './stock.ts';
import type { Survey } from './survey.ts';
import { signalKeys } from './write-signals.ts';

const HEADING = ' Imported from a TS2 simulation. changes.md lists what was changed or left out.';

export interface Choices {
  drawing: Drawing | undefined;
  /** Signals that have no routes in the file get only one. */
  frugal: boolean;
}

const spanText = ({ from, to }: { from: number; to: number }) => `${from}..${to}`;

export class MapWriter {
  private readonly speeds: Speeds;
  private readonly all: Line[];

  constructor(
    private readonly survey: Survey,
    private readonly choices: Choices,
  ) {
    this.speeds = new Speeds(survey.simulation);
    this.all = [...survey.lines.values()].flat();
  }

  /** The line of a road that holds a position, or else the nearest. */
  lineAt(road: Road, position: number): Line {
    const lines = this.survey.lines.get(road)!;

    return lines.find(({ to }) => to >= position) ?? lines.at(-1)!;
  }

  lineOf(node: Node): Line {
    return this.lineAt(roadThrough(this.survey.roads, node), node.position);
  }

  text(): string {
    const { simulation, ids, stock, diamonds } = this.survey;
    const { title, description } = simulation.options;
    const signals = [...signalKeys(this.survey, (node) => this.lineOf(node), this.choices.frugal)];

    const keys = {
      lineclear: '1',
      name: title.slice(0, 80) || 'Imported railway',
      description: description.slice(0, 2000) || undefined,
      overlap: '0',
      'flank-protection': 'false',
      aspects: '3',
      'train-operated-release': 'true',
      lines: new Map(this.all.map((line) => [line.id, this.line(line)])),
      points: new Map(this.survey.roads.all.flatMap((road) => this.links(road)).sort(byName)),
      diamonds: diamonds.map((roads) => roads.map((it) => this.placeOn(it.piece, positionOf(it)))),
      edges: this.edges(),
      signals: new Map(signals.map(([node, keys]) => [ids.get(node)!, keys] as const).sort(byName)),
      stations: this.stations(),
      stock: new Map([...stock].map(([type, id]) => [id, stockOf(type, this.speeds.text)])),
    };

    return yamlOf(
      new Map(
        Object.entries(keys).filter(([, it]) => it !== undefined && !(it instanceof Map && it.size === 0)),
      ),
    );
  }

  private line({ road, from, to, row, direction }: Line): object {
    const limits = this.speeds
      .along(road, from, to)
      .map((it) => ({ ...it, speed: this.speeds.text(it.speed) }));
    const metresAt = new Map<string, number>();

    for (const it of limits) metresAt.set(it.speed, (metresAt.get(it.speed) ?? 0) + it.to - it.from);

    const [[speed]] = [...metresAt].sort((a, b) => b[1] - a[1]);
    const others = limits.filter((it) => it.speed !== speed);
    const tracks = new Map<string, string>();

    for (const it of this.survey.circuits
      .get(road)!
      .filter((circuit) => circuit.to > from && circuit.from < to)) {
      // A name stands once on a line, even where both its ends leave one points track.
      const id = tracks.has(it.track.id) ? `${it.track.id}${row}` : it.track.id;
      tracks.set(id, spanText({ from: Math.max(from, it.from), to: Math.min(to, it.to) }));
    }

    return {
      row: String(row),
      span: spanText({ from, to }),
      direction: direction === 'both' ? undefined : direction,
      speed,
      speeds: others.length > 0 ? new Map(others.map((it) => [spanText(it), it.speed])) : undefined,
      tracks,
      drawn:
        this.choices.drawing &&
        new Map(
          marksOf(road, this.choices.drawing, from, to).map(({ position, x, y }) => [
            String(position),
            [String(x), String(y)],
          ]),
        ),
    };
  }

  private links(road: Road): [string, object][] {
    const { ids, lines } = this.survey;
    const { drawing } = this.choices;
    const [first, last] = [road.nodes[0], road.nodes.at(-1)!];
    const turnout = (node: Node) => ({ line: this.lineOf(node), position: node.position });

    const link = (
      id: string,
      left: { line: Line; position: number },
      right: typeof left,
    ): [string, object] => {
      const limits = this.speeds.along(road, left.position - 0.5, right.position + 0.5);
      const bends =
        drawing && left.position < right.position
          ? marksOf(road, drawing, left.position, right.position).slice(1, -1)
          : [];

      return [
        id,
        {
          joins: [left, right].map(({ line, position }) => `${line.id}@${position}`),
          speed: this.speeds.text(Math.min(...limits.map(({ speed }) => speed))),
          drawn: bends.length > 0 ? bends.map(({ x, y }) => [String(x), String(y)]) : undefined,
        },
      ];
    };

    if (road.crossover) return [link(ids.get(first)!, turnout(first), turnout(last))];

    const parts = lines.get(road)!;
    const start = (line: Line) => ({ line, position: line.from });
    const end = (line: Line) => ({ line, position: line.to });

    return [
      ...(road.branches[0] ? [link(ids.get(first)!, turnout(first), start(parts[0]))] : []),
      ...parts.slice(1).map((line, at) => link(`to ${line.id}`, end(parts[at]), start(line))),
      ...(road.branches[1] ? [link(ids.get(last)!, end(parts.at(-1)!), turnout(last))] : []),
    ];
  }

  /** A place on a line or a link. */
  private placeOn(piece: Piece, position: number): string {
    const { roads, ids } = this.survey;
    const road = roads.of.get(piece)!;
    const line = road.crossover ? undefined : this.lineAt(road, position);
    if (line && position >= line.from && position <= line.to) return `${line.id}@${position}`;

    return `${ids.get(road.nodes.at(line && position > line.to ? -1 : 0)!)}@${position}`;
  }

  private edges(): Map<string, string[]> {
    const edges = new Map<string, string[]>();

    for (const [node, { name }] of this.survey.places.edges)
      edges.set(name, [...(edges.get(name) ?? []), `${this.lineOf(node).id}@${node.position}`]);

    return edges;
  }

  private stations(): Map<string, object> {
    const stretchOf = (pieces: Piece[]) => {
      const [from, to] = [leftOf(pieces[0]), rightOf(pieces.at(-1)!)];
      const line = this.lineAt(this.survey.roads.of.get(pieces[0])!, (from + to) / 2);

      return `${line.id}@${spanText({ from: Math.max(from, line.from), to: Math.min(to, line.to) })}`;
    };

    return new Map(
      [...this.survey.places.stations.values()].map(({ name, yard, platforms }) => [
        name,
        {
          yard: yard ? 'true' : undefined,
          platforms: new Map(platforms.map(({ id, pieces }) => [id, stretchOf(pieces)])),
        },
      ]),
    );
  }
}

const inOrder = new Intl.Collator('en', { numeric: true }).compare;
const byName = ([a]: readonly [string, unknown], [b]: readonly [string, unknown]) => inOrder(a, b);

/** Laid out as a person would: a line or a station to a paragraph, and anything else to a row. */
function yamlOf(map: object): string {
  const document = new Document(map, { schema: 'failsafe', aliasDuplicateObjects: false });
  const valuesOf = (node: unknown): unknown[] =>
    isMap(node) ? node.items.map(({ value }) => value) : isSeq(node) ? node.items : [];

  for (const { key, value } of isMap(document.contents) ? document.contents.items : []) {
    if (!isScalar(key) || !isCollection(value)) continue;

    const inParagraphs = key.value === 'lines' || key.value === 'stations';

    key.spaceBefore = true;
    for (const row of inParagraphs ? valuesOf(value).flatMap(valuesOf) : valuesOf(value))
      if (isCollection(row)) row.flow = true;
  }
  document.commentBefore = HEADING;

  return document.toString({ lineWidth: 0 }).replace(/\[ (?=[^\n]* \])|(?<=\[[^\n]*) \]/g, (it) => it.trim());
}
