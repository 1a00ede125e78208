/** Random railways, as YAML: a single or double line through a few stations, each with trackwork of its own. */

import fc from 'fast-check';
import { stringify } from 'yaml';

const maybe = <T>(...values: T[]) => fc.constantFrom<T | 'none'>('none', ...values);

const station = fc.record({
  above: maybe('loop', 'trapped-loop', 'two-way-loop', 'bay'),
  below: maybe('loop', 'trapped-loop', 'bay', 'siding', 'branch'),
  west: maybe('rising', 'falling', 'scissors', 'slip'),
  east: maybe('rising', 'falling', 'scissors'),
  turnoutSpeed: fc.constantFrom(15, 25, 40, 50),
  joints: fc.subarray([100, 300, 440, 800, 1160, 1300, 1500]),
  callOn: fc.boolean(),
  shunts: fc.boolean(),
  shuntsFromStarters: fc.boolean(),
  presets: fc.boolean(),
});

const design = fc.record({
  practice: fc.constantFrom('british', 'british', 'indian'),
  lines: fc.constantFrom('double', 'double', 'single', 'two-way'),
  aspects: fc.constantFrom(2, 3, 4),
  speed: fc.constantFrom(40, 60, 75),
  trainOperatedRelease: fc.boolean(),
  stations: fc.array(station, { minLength: 1, maxLength: 2 }),
});

type Design = typeof design extends fc.Arbitrary<infer T> ? T : never;
type Station = Design['stations'][number];
type Side = 'left' | 'right';

/** Positions in a station, from its west home signal. Left-running trains meet them in the other order. */
const HOME = { right: 0, left: 1600 };
const STARTER = { right: 1050, left: 550 };
const THROAT = { right: 200, left: 1400 };
const PLATFORM = [580, 1020];

/** The plain line before, between and after the stations. */
const OPEN_LINE = 2600;
const PITCH = HOME.left + OPEN_LINE;

export const randomLayout: fc.Arbitrary<string> = design.map((it) => new Drawing(it).yaml());

class Drawing {
  private readonly lines: Record<string, any> = {};
  private readonly joints: Record<string, Set<number>> = {};
  private readonly points: Record<string, any> = {};
  private readonly signals: Record<string, any> = {};
  private readonly stations: Record<string, any> = {};
  private readonly edges: Record<string, string[]> = {};
  private readonly overruns: string[] = [];
  private readonly mains: string[];

  constructor(private readonly design: Design) {
    const { lines, stations, speed } = design;
    const end = OPEN_LINE + stations.length * PITCH;

    this.mains = lines === 'single' ? ['down'] : ['down', 'up'];
    this.mains.forEach((id, at) => {
      const direction = lines === 'double' ? ['right', 'left'][at] : 'both';
      this.addLine(id, [0, end], { row: at + 1, direction, speed: `${speed} mph` });
    });
    this.edges.West = this.mains.map((id) => `${id}@0`);
    this.edges.East = this.mains.map((id) => `${id}@${end}`);

    stations.forEach((it, at) => this.addStation(it, OPEN_LINE + at * PITCH, `S${at + 1}`));
  }

  yaml(): string {
    const { practice, aspects, trainOperatedRelease } = this.design;
    const { lines, points, edges, overruns, signals, stations } = this;

    for (const [id, joints] of Object.entries(this.joints)) {
      const sorted = [...joints].sort((a, b) => a - b);
      const tracks = sorted.slice(1).map((to, at) => [`${id}-${at + 1}`, `${sorted[at]}..${to}`]);

      if (!lines[id].siding) lines[id].tracks = Object.fromEntries(tracks);
    }

    const heading = {
      lineclear: 1,
      name: 'Random',
      practice,
      aspects,
      'train-operated-release': trainOperatedRelease,
    };

    return stringify(
      { ...heading, lines, points, edges, overruns, signals, stations },
      { flowCollectionPadding: false },
    );
  }

  private addLine(id: string, [from, to]: number[], line: object): void {
    this.lines[id] = { span: `${from}..${to}`, ...line };
    this.joints[id] = new Set([from, to]);
  }

  private addSignal(line: string, position: number, facing: Side, signal: object = {}): void {
    this.signals[Object.keys(this.signals).length + 1] = { at: `${line}@${position}`, facing, ...signal };
    this.joints[line].add(position);
  }

  private addPoints(a: string, b: string, speed: number): void {
    this.points[Object.keys(this.points).length + 101] = { joins: [a, b], speed: `${speed} mph` };
  }

  private sidesOf(line: string): Side[] {
    const { direction } = this.lines[line];
    return direction === 'both' ? ['right', 'left'] : [direction];
  }

  private addPlatform(name: string, line: string, x: number): void {
    const { platforms } = (this.stations[name] ??= { platforms: {} });
    platforms[Object.keys(platforms).length + 1] = `${line}@${x + PLATFORM[0]}..${x + PLATFORM[1]}`;
  }

  private addStation(station: Station, x: number, name: string): void {
    for (const line of this.mains) {
      for (const joint of [THROAT.right, THROAT.left, STARTER.right, STARTER.left, ...station.joints])
        this.joints[line].add(x + joint);
      for (const side of this.sidesOf(line)) this.signalMainLine(station, x, line, side);
      this.addPlatform(name, line, x);
    }

    this.addSideLine(station, station.above, x, name, 'down', 0);
    this.addSideLine(station, station.below, x, name, this.mains.at(-1)!, this.mains.length + 1);

    if (this.mains.length === 2) {
      this.addCrossover(station.west, x + 210, station.turnoutSpeed);
      if (station.below !== 'branch') this.addCrossover(station.east, x + 1310, station.turnoutSpeed);
    }
  }

  private signalMainLine(station: Station, x: number, line: string, side: Side): void {
    const { practice, aspects, lines } = this.design;
    const [back, other]: [number, Side] = side === 'right' ? [-1, 'left'] : [1, 'right'];
    const home = x + HOME[side];
    const hasDistant = aspects === 2 || practice === 'indian' || lines !== 'double';

    this.addSignal(line, home + back * 1200, side, { type: hasDistant ? 'distant' : 'auto' });
    this.joints[line].add(home + back * 1000).add(home + back * 200);
    this.addSignal(line, home, side, { 'call-on': station.callOn });
    this.addSignal(line, x + STARTER[side], side, { shunt: station.shuntsFromStarters });
    if (station.presets) this.addSignal(line, x + THROAT[side], side, { type: 'shunt' });

    if (lines !== 'double') return;

    this.addSignal(line, x + HOME[other] - back * 200, side);
    if (station.shunts) {
      this.addSignal(line, x + THROAT[other], other, { type: 'shunt' });
      this.addSignal(line, x + STARTER[other], other, { type: 'limit-of-shunt' });
    }
  }

  /** A slip's crossover stands toe to toe with the turnout of a loop, if there is one. */
  private addCrossover(kind: string, x: number, speed: number): void {
    if (kind === 'rising' || kind === 'scissors') this.addPoints(`up@${x}`, `down@${x + 80}`, speed);
    if (kind === 'falling' || kind === 'scissors') this.addPoints(`down@${x}`, `up@${x + 80}`, speed);
    if (kind === 'slip') this.addPoints(`up@${x + 30}`, `down@${x + 130}`, speed);
  }

  private addSideLine(
    station: Station,
    kind: string,
    x: number,
    name: string,
    main: string,
    row: number,
  ): void {
    const id = `${name}-${kind}-${row}`;
    const speed = station.turnoutSpeed;
    const line = { row, speed: `${Math.min(speed, 40)} mph` };
    const starter = { shunt: station.shuntsFromStarters };

    if (kind.endsWith('loop')) {
      const spur = kind === 'trapped-loop' ? 60 : 0;
      const direction = kind === 'two-way-loop' ? 'both' : this.lines[main].direction;

      this.addLine(id, [x + 420 - spur, x + 1180 + spur], { ...line, direction });
      if (spur > 0) this.overruns.push(`${id}@${x + 420 - spur}`, `${id}@${x + 1180 + spur}`);
      this.addPoints(`${main}@${x + 340}`, `${id}@${x + 420}`, speed);
      this.addPoints(`${id}@${x + 1180}`, `${main}@${x + 1260}`, speed);
      this.joints[id].add(x + STARTER.left).add(x + STARTER.right);
      for (const side of this.sidesOf(id)) this.addSignal(id, x + STARTER[side], side, starter);
      if (direction !== 'both' && station.shunts) {
        const other = direction === 'right' ? 'left' : 'right';
        this.addSignal(id, x + STARTER[other], other, { type: 'shunt' });
      }
      this.addPlatform(name, id, x);
    } else if (kind === 'bay') {
      this.addLine(id, [x + 420, x + 1030], { ...line, direction: 'both', permissive: station.callOn });
      this.addPoints(`${main}@${x + 340}`, `${id}@${x + 420}`, speed);
      this.addSignal(id, x + STARTER.left, 'left', starter);
      this.addPlatform(name, id, x);
    } else if (kind === 'siding') {
      const tracks = { [`${id}-1`]: `${x + 1100}..${x + 1240}` };

      this.addLine(id, [x + 600, x + 1240], { row, speed: '15 mph', siding: true, tracks });
      this.overruns.push(`${id}@${x + 1240}`);
      this.addPoints(`${id}@${x + 1180}`, `${main}@${x + 1260}`, 15);
      this.addSignal(id, x + 1100, 'right', { type: 'shunt' });
    } else if (kind === 'branch') {
      // From a double line it leaves across the other main, on a diamond.
      this.addLine(id, [x + 1390, x + 3600], { ...line, direction: 'both' });
      this.edges[`${name} branch`] = [`${id}@${x + 3600}`];
      this.addPoints(`down@${x + 1280}`, `${id}@${x + 1390}`, speed);
      this.addSignal(id, x + 1700, 'left');
      this.addSignal(id, x + 2700, 'left', { type: 'distant' });
    }
  }
}
