/** A small sound map that tests vary: a double line with one station, whose down side has a loop. */
export const WAYSIDE = `lineclear: 1
name: Wayside
aspects: 3
lines:
  loop: { span: 2080..2700, direction: right, speed: 20 mph, tracks: { AC: 2080..2120, LA: 2120..2500, LB: 2500..2700 } }
  down:
    span: 0..5000
    direction: right
    speed: 60 mph
    tracks: { AA: 0..1750, AB: 1750..1950, AC: 1950..2120, AD: 2120..2500, AE: 2500..2700, AF: 2700..5000 }
  up: { span: 0..5000, direction: left, speed: 60 mph, tracks: { BA: 2200..5000, BB: 2000..2200, BC: 0..2000 } }
edges:
  West: [down@0, up@0]
  East: [down@5000, up@5000]
overruns: [loop@2700]
points:
  101: { joins: [down@2020, loop@2080] }
  102: { joins: [loop@2560, down@2620] }
signals:
  11: { at: down@1750 }
  13: { at: down@2500 }
  15: { at: loop@2500 }
  2: { at: up@2200, type: auto }
stations:
  Café Halt:
    platforms: { 1: loop@2250..2490, 2: down@2250..2490, 3: up@2250..2490 }
`;

export const WAYSIDE_TRAINS = `train,stock,place,platform,arrive,depart
2A01,suburban,West,,,06:00
2A01,suburban,Café Halt,1,06:04,06:05
2A01,suburban,East,,06:08,
1E10,hauled,East,,,06:01
1E10,hauled,West,,06:04:30,
`;

/** The number of the first line that holds some text. */
export const lineOf = (text: string, part: string): number =>
  text.split('\n').findIndex((line) => line.includes(part)) + 1;
