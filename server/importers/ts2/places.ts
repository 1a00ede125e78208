/** TS2's places as stations, yards and edges. */

import type { Report } from '../report.ts';
import { follow, leaving, type Graph, type Node, type Piece } from './graph.ts';
import { Namer, remarkOn, title, word } from './naming.ts';
import { lengthOf, plainFrom, stretchAround, type Roads } from './roads.ts';
import type { Simulation } from './simulation.ts';

/** A free end this near a platform, or this near points with no signal between, is a buffer stop. */
const DEAD_END = 50;
/** How near a line's end, in the drawing, a caption must be to name it. */
const CAPTION = { x: 120, y: 25 };

export interface Platform {
  station: Station;
  id: string;
  /** Its code in the file. */
  track: string;
  /** From left to right, on one road. */
  pieces: Piece[];
}

export interface Station {
  name: string;
  code: string;
  yard: boolean;
  /** Trains only pass it. */
  timingPoint: boolean;
  platforms: Platform[];
}

export interface Edge {
  name: string;
  /** The codes of the place and the track that lie at it, or empty. */
  code: string;
  track: string;
}

const keyOf = ({ placeCode, trackCode }: { placeCode: string; trackCode: string }) =>
  `${placeCode}\n${trackCode}`;

export class Places {
  /** By code. */
  readonly stations = new Map<string, Station>();
  /** By free end. Any other is a buffer stop. */
  readonly edges = new Map<Node, Edge>();
  readonly platformOn = new Map<Piece, Platform>();

  private readonly names = new Namer(60);
  private readonly titles = new Map<string, string>();
  private readonly platformNames = new Map<Station, Namer>();
  private sidings: Station | undefined;

  constructor(
    private readonly simulation: Simulation,
    private readonly graph: Graph,
    roads: Roads,
    report: Report,
  ) {
    const items = [...simulation.items.values()];
    const calls = [...simulation.services.values()].flatMap(({ lines }) => lines);
    const built = items.filter((item) => item.__type__ === 'PlatformItem' && item.placeCode !== '');
    const standing = [...built, ...calls.filter(({ mustStop }) => mustStop)];
    const [stood, passed] = [standing, calls].map((all) => new Set(all.map(keyOf)));
    const [stops, builtAt, named] = [standing, built, calls].map(
      (all) => new Set(all.map(({ placeCode }) => placeCode)),
    );
    const fringes = new Set(
      graph.nodes.flatMap((node) => this.piecesFrom(node).map(({ item }) => item?.placeCode)),
    );
    const unused: string[] = [];

    for (const { __type__, placeCode, name } of items)
      if (__type__ === 'Place') this.titles.set(placeCode, title(name));

    for (const [code, runs] of runsOf(roads)) {
      const timingPoint = !stops.has(code) && named.has(code);
      const used = runs.filter(([{ item }]) => (timingPoint ? passed : stood).has(keyOf(item!)));

      if (!stops.has(code) && fringes.has(code)) continue;
      if (!stops.has(code) && !named.has(code) && calls.length > 0) unused.push(code);
      else {
        const yard = built.length > 0 ? !builtAt.has(code) : timingPoint;
        const station = this.addStation(code, this.titleOf(code), yard, timingPoint);

        for (const run of used.length > 0 ? used : runs)
          this.addPlatform(station, run[0].item!.trackCode, run);
      }
    }

    remarkOn(report.skipped, 'Places', unused, 'They have no platform, and no service names them.');
  }

  /** A place for a train that is standing away from any platform when it appears. */
  addSiding(piece: Piece): Platform {
    this.sidings ??= this.addStation('\n', 'Sidings', true, false);

    return this.addPlatform(this.sidings, '', stretchAround(piece));
  }

  /** `entrances` are the free ends that trains are known to come in at. */
  findEdges(entrances: Set<Node>): void {
    const names = new Map<string, string>();

    for (const node of this.graph.nodes.filter(({ kind }) => kind === 'end')) {
      if (!entrances.has(node) && this.isDeadEnd(node)) continue;

      const item = this.piecesFrom(node).find(
        (it) => it.item?.placeCode && !this.stations.has(it.item.placeCode),
      )?.item;
      const wish = item
        ? this.titleOf(item.placeCode)
        : this.captionAt(node) || (node.hand > 0 ? 'East' : 'West');

      if (!names.has(wish)) names.set(wish, this.names.give(wish));
      this.edges.set(node, {
        name: names.get(wish)!,
        code: item?.placeCode ?? '',
        track: item?.trackCode ?? '',
      });
    }
  }

  private titleOf(code: string): string {
    return this.titles.get(code) || title(code) || 'Place';
  }

  /** From a free end, as far as the first points. */
  private piecesFrom(node: Node): Piece[] {
    const moves =
      node.kind === 'end' ? follow(leaving(node, 'back'), ({ to }) => to.node.kind === 'points') : [];

    return moves.map(({ piece }) => piece);
  }

  private isDeadEnd(node: Node): boolean {
    const moves = plainFrom(leaving(node, 'back'));
    const pieces = moves.map(({ piece }) => piece);
    const platform = pieces.findIndex((piece) => this.platformOn.has(piece));

    if (platform !== -1) return lengthOf(pieces.slice(0, platform)) <= DEAD_END;

    return moves.at(-1)!.to.node.kind === 'points' && lengthOf(pieces) <= DEAD_END;
  }

  private captionAt(node: Node): string {
    const { x, y } = node.ports.back!.shape.at(node.hand > 0 ? -1 : 0)!;
    const [nearest] = [...this.simulation.items.values()]
      .filter(
        (it) =>
          it.__type__ === 'TextItem' &&
          Math.abs(it.x - x) < CAPTION.x &&
          Math.abs(it.y - y) < CAPTION.y &&
          /\p{L}{3}/u.test(it.name),
      )
      .sort((a, b) => Math.hypot(a.x - x, a.y - y) - Math.hypot(b.x - x, b.y - y));

    return title(nearest?.name ?? '');
  }

  private addStation(code: string, name: string, yard: boolean, timingPoint: boolean): Station {
    const station = { name: this.names.give(name), code, yard, timingPoint, platforms: [] };

    this.stations.set(code, station);
    this.platformNames.set(station, new Namer(12));

    return station;
  }

  private addPlatform(station: Station, track: string, pieces: Piece[]): Platform {
    const id = this.platformNames.get(station)!.give(word(track) || String(station.platforms.length + 1));
    const platform = { station, id, track, pieces };

    station.platforms.push(platform);
    for (const piece of pieces) this.platformOn.set(piece, platform);

    return platform;
  }
}

/** By place: the longest run of each track code on each road, with no points in it. The longer of two with one code is first. */
function runsOf({ all }: Roads): Map<string, Piece[][]> {
  const byPlace = new Map<string, Piece[][]>();

  for (const { pieces } of all) {
    const longest = new Map<string, Piece[]>();
    let run: Piece[] = [];

    for (const piece of pieces.filter(({ item }) => item)) {
      const key = keyOf(piece.item!);
      const { node } = piece.ends[0];

      if (node.kind === 'points' || run.at(-1)?.ends[1].node !== node || keyOf(run[0].item!) !== key)
        run = [];
      run.push(piece);
      if (piece.item!.placeCode !== '' && lengthOf(run) >= lengthOf(longest.get(key) ?? []))
        longest.set(key, run);
    }
    for (const it of longest.values())
      byPlace.set(it[0].item!.placeCode, [...(byPlace.get(it[0].item!.placeCode) ?? []), it]);
  }

  const inOrder = new Intl.Collator('en', { numeric: true }).compare;

  for (const runs of byPlace.values())
    runs.sort((a, b) => inOrder(a[0].item!.trackCode, b[0].item!.trackCode) || lengthOf(b) - lengthOf(a));

  return byPlace;
}
