/** Files that go past each limit, with what their refusal must say. The benchmark times them. */

const times = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index)).join('');

const map = (text: string) => ({ map: `lineclear: 1\nname: Too much\n${text}` });
const line = (more: string) => `lines:\n a:\n  span: 0..90000\n  speed: 60 mph\n  direction: right\n${more}`;
const trains = (rows: string) => ({
  ...map(
    `${line('  tracks: { A: 0..900, B: 900..90000 }')}
edges: { West: a@0, East: a@90000 }
signals: { 1: { at: a@900 } }
stations: { Halt: { platforms: { 1: a@600..800 } } }`,
  ),
  timetable: `train,stock,place,platform,arrive,depart\n${rows}`,
});

/** Ten lines with crossovers to and fro, and no signal among them. */
function ladder(crossovers: number) {
  const crossover = (index: number) => {
    const [upper, turn, at] = [(index >> 1) % 9, index & 1, 500 + 100 * index];

    return `  p${index}: { joins: [l${upper + turn}@${at}, l${upper + 1 - turn}@${at + 60}] }\n`;
  };

  return map(`lines:
${times(10, (index) => `  l${index}: { span: 0..400000, speed: 40 mph, tracks: { T${index}: 0..400000 } }\n`)}
edges: { West: [${times(10, (index) => `l${index}@0,`)}] }
points:
${times(crossovers, crossover)}
signals:
${times(10, (index) => `  s${index}: { at: l${index}@100, facing: right }\n`)}`);
}

export const PAST_LIMITS: Record<string, [says: string, files: () => { map: string; timetable?: string }]> = {
  length: ['longer than 2000000 characters', () => map('a'.repeat(20e6))],
  nesting: ['nested more than 50 deep', () => map(`lines: ${'['.repeat(1e6)}`)],
  words: ['more than 400000 words', () => map(`lines: [${'a,'.repeat(9e5)}]`)],
  'mistakes in a map': ['too many mistakes', () => map(']\n'.repeat(190_000))],
  signals: [
    'more than 5000 signals',
    () => map(`${line('signals:\n')}${times(5001, (index) => `  s${index}: {at: a@${10 * index + 1}}\n`)}`),
  ],
  speeds: [
    'more than 20000 speeds',
    () => map(line(`  speeds:\n${times(20_001, (index) => `   ${index}..${index + 1}: 8 mph\n`)}`)),
  ],
  routes: ['too many routes', () => ladder(3000)],
  rows: ['more than 100000 rows', () => trains('a,b\n'.repeat(3e6))],
  'the length of a row': ['longer than 20000 characters', () => trains('a'.repeat(1e6))],
  'mistakes in a timetable': [
    'too many mistakes',
    () => trains(times(20_000, (index) => `A${index},hauled,Nowhere,,,08:00\n`)),
  ],
  'platform clashes': [
    'too many journeys or clashes',
    () =>
      trains(
        times(8000, (it) => `A${it},suburban,West,,,08:00\nA${it},,Halt,1,08:03,09:00\nA${it},,East,,,\n`),
      ),
  ],
};
