/** Two small railways on which a train can be turned. */

/** A single line that ends in a one-way loop, with a platform on the way back. */
export const BALLOON = `
aspects: 3
lines:
  main:
    span: 0..2200
    speed: 40 mph
    tracks: { A: 0..600, B: 600..1000, C: 1000..1200, D: 1200..1400, E: 1400..1600, P: 1600..1720, F: 1720..2200 }
  back:
    span: 1700..2600
    direction: left
    speed: 25 mph
    tracks: { P: 1700..1720, K: 1720..1920, J: 1920..2400, H: 2400..2600 }
  out:
    row: 0
    span: 2200..2600
    direction: right
    speed: 25 mph
    tracks: { G: 2200..2400, H: 2400..2600 }
points:
  101: { joins: [main@1640, back@1700] }
  on: { joins: [main@2200, out@2200] }
  round: { joins: [out@2600, back@2600], turns-at: 2800, speed: 20 mph }
edges: { West: [main@0] }
signals:
  1: { at: main@1000, facing: right }
  3: { at: main@2200, facing: right }
  4: { at: back@1920 }
  2: { at: main@600, facing: left }
stations:
  Quay: { platforms: { 1: back@1930..2200 } }
`;

export const ROUND_THE_BALLOON = `
2A01,suburban,West,,,06:00,
2A01,,Quay,1,06:06,06:07,
2A01,,West,,06:11,,
2A02,hauled,West,,,06:12,
2A02,,West,,06:22,,
`;

/** A branch that can be reached from both ends of a single line. */
export const TRIANGLE = `
aspects: 3
lines:
  main:
    span: 0..5000
    speed: 40 mph
    tracks:
      { A: 0..700, B: 700..1200, C: 1200..1400, P: 1400..1560, D: 1560..2000, E: 2000..2500, F: 2500..2920,
        Q: 2920..3100, G: 3100..3300, H: 3300..4000, J: 4000..5000 }
  branch:
    span: 1500..5000
    speed: 40 mph
    tracks:
      { P: 1500..1560, K: 1560..2000, L: 2000..2500, M: 2500..2920, R: 2920..3100, N: 3100..3300, S: 3300..4000,
        T: 4000..5000 }
points:
  101: { joins: [main@1440, branch@1500] }
  102: { joins: [main@3000, branch@3000], turns-at: 2800, speed: 20 mph }
edges: { West: [main@0], East: [main@5000], Port: [branch@5000] }
signals:
  1: { at: main@1200, facing: right }
  3: { at: main@2500, facing: right }
  5: { at: branch@2500, facing: right }
  7: { at: main@4000, facing: right }
  9: { at: branch@4000, facing: right }
  2: { at: main@700, facing: left }
  4: { at: main@2000, facing: left }
  6: { at: branch@2000, facing: left }
  8: { at: main@3300, facing: left }
  10: { at: branch@3300, facing: left }
stations:
  Halt: { platforms: { 1: main@3400..3700 } }
  Wharf: { platforms: { 1: branch@3400..3700 } }
`;

/** The first goes along all three sides. */
export const ROUND_THE_TRIANGLE = `
5A01,suburban,West,,,06:00,
5A01,,Halt,1,06:05,06:07,
5A01,,Wharf,1,06:11,06:13,
5A01,,West,,06:19,,
6B02,freight,Port,,,06:22,
6B02,,East,,06:32,,
`;
