import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { loadMap } from '../../../server/library/load-map.ts';
import { readTimeOfDay } from '../../../server/plan/reading/times-of-day.ts';
import { scratchFolder } from './scratch-folder.ts';

const CLEAN = `train,stock,place,platform,arrive,depart,next
2K02,branch-unit,Holmsea,,,23:47,
2K02,,Kesterby,5,23:55:30,,2H03
2H03,branch-unit,Kesterby,5,,24:05,
2H03,,Holmsea,,24:14,,`;

const load = (contents, name = 'timetable.csv') =>
  loadMap('kesterby-junction', { timetable: `${scratchFolder({ [name]: contents })}/${name}` });
const told = (problems) => problems.map(({ line, message }) => `${line}: ${message}`);
const expectClean = ({ map, errors }) => {
  expect(errors).toEqual([]);
  expect(map.timetable).toEqual(load(CLEAN).map.timetable);
};

describe('a time', () => {
  const SIX_FIVE = 6 * 3600 + 300;

  test.each([
    '6:05',
    '0605',
    '605',
    '06.05',
    '6.05',
    '6,05',
    '06 05',
    '6h05',
    '6:05 AM',
    '6.05am',
    '06:05:00.000',
    '1899-12-30 06:05:00',
    '0.253472222',
  ])('may be written %s', (text) => expect(readTimeOfDay(text)).toBe(SIX_FIVE));

  test.each(['06:05½', '0605½', '0605H', '06:05 1/2', '06.05.30'])('may have a half minute, as %s', (text) =>
    expect(readTimeOfDay(text)).toBe(SIX_FIVE + 30),
  );

  test.each([
    ['6.5', /dropped its last zero/],
    ['0.25', /fraction of a day/],
    ['15', /an hour, or minutes/],
    ['0675', /^Write HH:MM/],
    ['06:05:10½', /^Write HH:MM/],
  ])('is not guessed from %s', (text, remedy) => expect(readTimeOfDay(text).remedy).toMatch(remedy));
});

test('headcodes may be in any letter case, and a platform may have gained a decimal', () =>
  expectClean(load(CLEAN.replace('2K02', '2k02').replace(',2H03', ',2h03').replace(',5,', ',5.0,'))));

describe('a workbook', () => {
  const strings = [];
  const text = (value) => `t="s"><v>${strings.push(value) - 1}</v>`;
  const time = (hours, style = 1) => `s="${style}"><v>${hours / 24}</v>`;
  const number = (value) => `><v>${value}</v>`;
  const row = (at, cells) =>
    `<row r="${at}">${Object.entries(cells)
      .map(([column, cell]) => `<c r="${column}${at}" ${cell}</c>`)
      .join('')}</row>`;

  const rows = [
    row(1, { A: 't="inlineStr"><is><t>Branch trains</t></is>' }),
    row(3, {
      A: text('Train'),
      B: text('Stock'),
      C: text('Place'),
      D: text('Platform'),
      E: text('Arrive'),
      F: text('Depart'),
      G: text('Next'),
    }),
    row(4, { A: text('2K02'), B: text('branch-unit'), C: text('Holmsea'), F: number(2347) }),
    row(5, { A: text('2K02'), C: text('Kesterby'), D: number(5), E: time(23.925), G: text('2H03') }),
    row(7, {
      A: text('2H03'),
      B: text('branch-unit'),
      C: text('Kesterby'),
      D: number(5),
      F: time(24 + 5 / 60, 2),
    }),
    row(8, { A: text('2H03'), C: text('Holmsea'), E: time(45_000 * 24 + 14 / 60) }),
  ];

  function workbook(change = (sheet) => sheet) {
    const files = {
      'xl/workbook.xml': '<workbook><sheets><sheet r:id="notes"/><sheet r:id="trains"/></sheets></workbook>',
      'xl/_rels/workbook.xml.rels':
        '<Relationships><Relationship Id="notes" Target="worksheets/b.xml"/><Relationship Id="trains" Target="/xl/worksheets/a.xml"/></Relationships>',
      'xl/styles.xml':
        '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[h]:mm"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="20"/><xf numFmtId="164"/></cellXfs></styleSheet>',
      'xl/sharedStrings.xml': `<sst>${strings.map((it) => `<si><r><t>${it[0]}</t></r><r><t>${it.slice(1)}</t></r></si>`).join('')}</sst>`,
      'xl/worksheets/a.xml': change(`<worksheet><sheetData>${rows.join('')}</sheetData></worksheet>`),
      'xl/worksheets/b.xml': '<worksheet><sheetData/></worksheet>',
    };

    return Buffer.from(
      zipSync(Object.fromEntries(Object.entries(files).map(([name, xml]) => [name, strToU8(xml)]))),
    );
  }

  const errorsIn = (bytes) => told(load(bytes, 'timetable.xlsx').errors);

  test('gives the clean file’s result, from whichever sheet has the trains', () =>
    expectClean(load(workbook(), 'timetable.xlsx')));

  test('has its errors told by row', () =>
    expect(errorsIn(workbook((sheet) => sheet.replace('<c r="D7" ><v>5', '<c r="D7" ><v>9')))[0]).toMatch(
      /^7: Kesterby has no platform "9"/,
    ));

  test.each([
    ['cut short', () => workbook().subarray(0, 300), /damaged or cut short/],
    ['of broken XML', () => workbook((sheet) => sheet.replace('</row>', '')), /it is damaged/],
    ['too large unpacked', () => workbook((sheet) => sheet + ' '.repeat(25 * 2 ** 20)), /more than 24 MB/],
    [
      'with a row far down',
      () => workbook((sheet) => sheet.replace('r="8"', 'r="99999999"')),
      /more than 100000 rows/,
    ],
    ['that is some other zip', () => Buffer.from(zipSync({ 'a.txt': strToU8('a') })), /not an xlsx one/],
    ['of the old kind', () => Buffer.from('d0cf11e0a1b11ae1', 'hex'), /old xls workbook/],
  ])('%s is refused with the cause', (_, bytes, message) =>
    expect(errorsIn(bytes())).toEqual([expect.stringMatching(message)]),
  );
});

describe('check warns of', () => {
  test('a running time that no train could keep', () =>
    expect(told(load(CLEAN.replace('23:55:30', '23:49')).warnings)).toEqual([
      expect.stringMatching(
        /^3: 2K02 has 2 min from Holmsea to Kesterby, which takes 4\.5 min even at full speed/,
      ),
    ]));

  test('two trains in one platform at once, but not of one that forms another', () => {
    expect(load(CLEAN).warnings).toEqual([]);
    expect(
      told(load(`${CLEAN}\n2K04,branch-unit,Holmsea,,,23:52,\n2K04,,Kesterby,5,24:01,,`).warnings),
    ).toEqual([
      expect.stringMatching(
        /^7: 2K04 is booked into platform 5 at Kesterby at 00:01:00, while 2K02 is there until 00:05:00/,
      ),
    ]);
  });
});
