/** What the guide shows. Each `map` can be added, key by key, to the template of one line and the recipes above it. */

export interface Recipe {
  title: string;
  words: string;
  map?: string;
  timetable?: string;
}

export const RECIPES: Recipe[] = [
  {
    title: 'Another line',
    words:
      'Positions are metres, on one scale for all lines: measure them on a map from any spot to the left of your station. Row 0 is drawn at the top. Cover the line with tracks, and list its ends under edges so that trains can come and go.',
    map: `lines:
  up:
    row: 2
    span: 0..5000
    direction: left
    speed: 60 mph
    tracks: { UA: 3000..5000, UB: 2800..3000, UC: 0..2800 }
edges:
  West: [down@0, up@0]
  East: [down@5000, up@5000]`,
  },
  {
    title: 'A signal',
    words:
      'It faces the way that its line runs. End one track at the signal, and the next about 200 m beyond it, for the overlap. Its routes are worked out for you. Add "type: auto" for one that works by itself.',
    map: `signals:
  2: { at: up@3000 }`,
  },
  {
    title: 'A station',
    words:
      'A platform is a stretch of a line. A train stops at its far end, so that is the place for a signal. The tiploc is optional: it is the code by which "Import CIF" finds the real trains.',
    map: `stations:
  Ashby:
    tiploc: ASHBY
    platforms: { 1: down@1750..1990, 2: up@3010..3250 }`,
  },
  {
    title: 'A junction',
    words:
      'Points join a place on one line to a place further right on another. Give them a short track of their own, with the same name on both lines. A loop is the same with points at both ends, and a line that ends at no edge has a buffer stop.',
    map: `lines:
  down:
    tracks: { AE: 2200..2400, AF: 2400..5000 }
  branch:
    row: -1
    span: 2320..5000
    direction: right
    speed: 50 mph
    tracks: { AE: 2320..2400, BA: 2400..5000 }
points:
  101: { joins: [down@2260, branch@2320] }
edges:
  Coast: branch@5000`,
  },
  {
    title: 'A crossover',
    words: 'Join the middles of two lines. Both ends work as one.',
    map: `points:
  102: { joins: [up@4000, down@4080] }`,
  },
  {
    title: 'A level crossing',
    words:
      'The signaller works cctv barriers, so a signal must guard them. Half-barriers work by themselves.',
    map: `crossings:
  Mill Lane: { kind: half-barriers, at: 1000 }`,
  },
  {
    title: 'Trains',
    words:
      'In timetable.csv, write a row for each place that a train comes in, stops or leaves; or drop a spreadsheet on this page. The stock may be suburban, hauled, high-speed or freight.',
    timetable: `train,stock,place,platform,arrive,depart
2C03,suburban,West,,,08:03
2C03,,Ashby,1,08:05,08:06
2C03,,Coast,,08:09,`,
  },
];
