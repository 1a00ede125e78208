/** Small railways for testing rules on. Trains run to the right unless a line says otherwise. */

/**
 *                    ______14___
 *                   /101        \103
 *   A1  A2  6  8  10------------12-------A5--- East
 *                     \102
 *                      ---------16------------ Branch
 */
export const junction = ({
  aspects = 4,
  line = '100 mph',
  branch = '50 mph',
  loop = '25 mph',
  more = '',
} = {}) => `
aspects: ${aspects}
lines:
  loop:
    { row: 0, span: 5300..6300, direction: right, speed: ${loop}, tracks: { LA: 5300..5360, LB: 5360..6000, LC: 6000..6300 } }
  main:
    row: 1
    span: 0..9000
    direction: right
    speed: ${line}
    tracks:
      { T1: 0..1000, T2: 1000..1200, T3: 1200..2000, T4: 2000..2200, T5: 2200..3000, T6: 3000..3200, T7: 3200..4000,
        T8: 4000..4200, T9: 4200..5000, AA: 5000..5200, AB: 5200..5340, AC: 5340..5500, AD: 5500..6000,
        AE: 6000..6060, AF: 6060..6250, AG: 6250..7000, AH: 7000..7200, AJ: 7200..9000 }
  branch:
    { row: 2, span: 5480..9000, direction: right, speed: 70 mph, tracks: { BA: 5480..6000, BB: 6000..6200, BC: 6200..9000 } }
edges: { West: [main@0], East: [main@9000], Branch: [branch@9000] }
overruns: [loop@6300]
points:
  101: { joins: [main@5240, loop@5300], speed: ${loop} }
  102: { joins: [main@5380, branch@5480], speed: ${branch} }
  103: { joins: [loop@6080, main@6140], speed: ${loop} }
signals:
  A1: { at: main@1000, type: auto }
  A2: { at: main@2000, type: auto, replacement: true }
  6: { at: main@3000, type: auto }
  8: { at: main@4000, type: auto }
  10: { at: main@5000, call-on: true }
  12: { at: main@6000 }
  14: { at: loop@6000 }
  16: { at: branch@6000 }
  A5: { at: main@7000, type: auto }
stations:
  Town: { platforms: { 1: loop@5600..5990, 2: main@5600..5990 } }
${more}
`;

/**
 * The overlap beyond 3 has facing points. Swung, it runs over trailing points on the relief line.
 *
 *                --7--
 *                     \202
 *              ---------------- Relief
 *             /201
 *   1-----3-------------5------ East
 */
export const swinging = `
lines:
  yard: { row: 0, span: 1500..2120, direction: right, speed: 30 mph, tracks: { YA: 1500..2050, RB: 2050..2120 } }
  relief: { row: 1, span: 2100..4000, direction: right, speed: 60 mph, tracks: { RA: 2100..2130, RB: 2130..2260, RC: 2260..4000 } }
  main:
    { row: 2, span: 0..4000, direction: right, speed: 60 mph,
      tracks: { MA: 0..1000, MB: 1000..1200, MC: 1200..2000, MD: 2000..2110, ME: 2110..2260, MF: 2260..3000, MG: 3000..4000 } }
edges: { West: [main@0], Yard: [yard@1500], East: [main@4000], Relief: [relief@4000] }
points:
  201: { joins: [main@2040, relief@2100] }
  202: { joins: [yard@2120, relief@2180] }
signals:
  1: { at: main@1000 }
  3: { at: main@2000 }
  5: { at: main@3000 }
  7: { at: yard@2050 }
`;

/**
 * A two-way line through one platform, with a shunt signal on the way in at each end, and a trapped siding.
 *
 *        ----53-------  siding
 *                 \301
 *   1---51------------[ 2  platform  3 ]---52---4
 */
export const twoWay = `
lines:
  siding: { row: 0, span: 900..1400, speed: 15 mph, siding: true, tracks: { SA: 900..1260, SB: 1260..1400 } }
  single:
    row: 1
    span: 0..3400
    direction: both
    speed: 40 mph
    tracks: { WA: 0..800, WB: 800..1000, WC: 1000..1200, WD: 1200..1300, WE: 1300..1500, PT: 1500..1900,
              EA: 1900..2100, EB: 2100..2400, EC: 2400..2600, ED: 2600..3400 }
edges: { West: [single@0], East: [single@3400] }
overruns: [siding@1400]
points:
  301: { joins: [siding@1300, single@1360], speed: 15 mph }
signals:
  1: { at: single@800, facing: right, call-on: true, shunt: true }
  51: { at: single@1200, facing: right, type: shunt }
  53: { at: siding@1260, facing: right, type: shunt }
  3: { at: single@1900, facing: right }
  4: { at: single@2600, facing: left }
  52: { at: single@2100, facing: left, type: shunt }
  2: { at: single@1500, facing: left }
stations:
  Halt: { platforms: { 1: single@1510..1890 } }
`;

/**
 * A double junction: the down branch leaves across the up main on a diamond.
 *
 *   down  --1----401--------------
 *   up    -----402-\----------2---
 *                 \ \______________ down branch
 *                  \__________4____ up branch
 */
export const doubleJunction = `
lines:
  down: { row: 0, span: 0..3000, direction: right, speed: 60 mph, tracks: { DA: 0..1000, DB: 1000..1200, DC: 1200..1340, DD: 1340..3000 } }
  up:
    { row: 1, span: 0..3000, direction: left, speed: 60 mph,
      tracks: { UE: 0..1160, UD: 1160..1290, UC: 1290..1440, UB: 1440..1700, UA: 1700..3000 } }
  down-branch: { row: 2, span: 1460..3000, direction: right, speed: 50 mph, tracks: { BA: 1460..1520, BB: 1520..3000 } }
  up-branch: { row: 3, span: 1400..3000, direction: left, speed: 50 mph, tracks: { UD: 1400..1480, CB: 1480..1700, CA: 1700..3000 } }
edges: { West: [down@0, up@0], East: [down@3000, up@3000], Branch: [down-branch@3000, up-branch@3000] }
points:
  401: { joins: [down@1260, down-branch@1460] }
  402: { joins: [up@1200, up-branch@1400] }
signals:
  1: { at: down@1000 }
  2: { at: up@1700 }
  4: { at: up-branch@1700 }
`;

/** A single line with a passing loop at Cross, and a dead-end terminus of one platform at Pier. */
export const branchLine = `
aspects: 3
lines:
  loop: { row: 0, span: 1900..2700, direction: both, speed: 25 mph, tracks: { LA: 1900..2100, LB: 2100..2500, LC: 2500..2700 } }
  single:
    row: 1
    span: 0..5400
    direction: both
    speed: 50 mph
    tracks: { SA: 0..1400, SB: 1400..1600, SC: 1600..1850, SD: 1850..2100, SE: 2100..2500, SF: 2500..2750,
              SG: 2750..3000, SH: 3000..3200, SJ: 3200..4800, SK: 4800..5100, SL: 5100..5400 }
edges: { Junction: [single@0] }
overruns: [loop@1900, loop@2700]
points:
  501: { joins: [single@1900, loop@1960] }
  502: { joins: [loop@2640, single@2700] }
signals:
  1: { at: single@1400, facing: right }
  3: { at: single@2500, facing: right }
  5: { at: loop@2500, facing: right }
  7: { at: single@4800, facing: right }
  2: { at: single@5100, facing: left }
  4: { at: single@3200, facing: left }
  6: { at: single@2100, facing: left }
  8: { at: loop@2100, facing: left }
stations:
  Cross: { platforms: { 1: loop@2150..2450, 2: single@2150..2450 } }
  Pier: { platforms: { 1: single@5120..5395 } }
`;

/** Plain line with signals of the given kinds a kilometre apart, from 1000 m on, each with an overlap track. */
export function plainLine(signals: string[], { speed = '60 mph', line = '', more = '' } = {}) {
  const end = (signals.length + 2) * 1000;
  const at = (index) => (index + 1) * 1000;
  const tracks = signals.map(
    (_, index) =>
      `O${index + 1}: ${at(index)}..${at(index) + 200}, B${index + 2}: ${at(index) + 200}..${index === signals.length - 1 ? end : at(index + 1)}`,
  );

  return `
lines:
  main: { span: 0..${end}, direction: right, speed: ${speed}, ${line} tracks: { B1: 0..1000, ${tracks.join(', ')} } }
edges: { West: [main@0], East: [main@${end}] }
signals:
${signals.map((signal, index) => `  S${index + 1}: { at: main@${at(index)}, ${signal} }`).join('\n')}
${more}
`;
}

/**
 * A terminus with an engine release, and a neck for the engine to reverse in.
 *
 *            ----4 [ 1 ] 3-------] stops
 *           /601           \602
 *   --1--51----------6 [ 2 ]-------
 */
export const terminus = `
aspects: 3
tpws: true
lines:
  one: { row: 0, span: 1900..2400, direction: both, speed: 25 mph, tracks: { PA: 1900..2000, PB: 2000..2400 } }
  stops: { row: 0, span: 2400..2560, speed: 10 mph, siding: true, tracks: { PC: 2400..2500, PD: 2500..2560 } }
  two:
    row: 1
    span: 0..2410
    direction: both
    speed: 40 mph
    tracks: { TA: 0..1200, TB: 1200..1400, TC: 1400..1750, TD: 1750..2000, TE: 2000..2380, PC: 2380..2410 }
edges: { Town: [two@0] }
points:
  601: { joins: [two@1840, one@1900], speed: 25 mph }
  602: { joins: [two@2410, stops@2470], speed: 10 mph }
  end: { joins: [one@2400, stops@2400] }
signals:
  1: { at: two@1200, facing: right, call-on: true }
  51: { at: two@1750, facing: right, type: shunt }
  52: { at: two@1400, facing: left, type: limit-of-shunt }
  3: { at: one@2400, facing: right }
  5: { at: two@2380, facing: right }
  54: { at: stops@2500, facing: left, type: shunt }
  4: { at: one@2000, facing: left }
  6: { at: two@2000, facing: left, shunt: true }
stations:
  Quay: { platforms: { 1: one@2020..2395, 2: two@2020..2375 } }
  Stops: { yard: true, platforms: { 1: stops@2505..2555 } }
  Neck: { yard: true, platforms: { 1: two@1600..1740 } }
`;
