import { expect, test } from 'vitest';
import { readTyped } from '../../../client/panel/logic/typed-commands.ts';
import { compiled, line } from '../../shared/diagram/layouts.ts';
import { stillRailway } from './still-railway.ts';

const { chart, indexIn } = stillRailway('kesterby-junction');
const route = (signal: string, exit: string, more = {}) => ({ kind: 'set-route', signal, exit, ...more });

test.each([
  ['11 15', [route('11', '15')]],
  ['  11   13 d9 ', [route('11', '13'), route('13', 'D9')]],
  ['12 16 call-on', [route('12', '16', { class: 'call-on' })]],
  ['cancel 11', [{ kind: 'cancel-route', signal: '11' }]],
  ['PULL 11', [{ kind: 'cancel-route', signal: '11' }]],
  ['auto 13', [{ kind: 'auto-working', signal: '13', on: true }]],
  ['auto 13 off', [{ kind: 'auto-working', signal: '13', on: false }]],
  ['replace d8', [{ kind: 'replace-signal', signal: 'D8', on: true }]],
  ['key 101 r', [{ kind: 'key-points', points: '101', key: 'R' }]],
  ['key 101 centre', [{ kind: 'key-points', points: '101', key: 'C' }]],
  ['collar 11', [{ kind: 'collar-signal', signal: '11', on: true }]],
  ['collar 101 off', [{ kind: 'collar-points', points: '101', on: false }]],
])('“%s” is understood', (text, commands) => {
  expect(readTyped(chart, text)).toEqual({ kind: 'commands', commands });
});

test.each([
  ['', 'Say which signal.'],
  ['11', 'Say which exit.'],
  ['99 15', 'There is no signal “99”.'],
  ['11 15 nowhere', 'There is no exit “nowhere”.'],
  ['key 11 r', 'There are no points “11”.'],
  ['key 101 sideways', 'Say where to turn the key: N, C or R.'],
  ['cancel 11 please', '“please” makes no sense there.'],
  ['why constructor', 'There is no signal, points or track “constructor”.'],
])('“%s” is a mistake, and nothing is done', (text, says) => {
  expect(readTyped(chart, text)).toEqual({ kind: 'mistake', text: says });
});

test('why finds a signal, points or a track', () => {
  const { signals, points, tracks } = chart.layout;

  expect(['why 11', 'why 101', 'why at'].map((text) => (readTyped(chart, text) as any).subject)).toEqual([
    { kind: 'signal', index: indexIn(signals, '11') },
    { kind: 'points', index: indexIn(points, '101') },
    { kind: 'track', index: indexIn(tracks, 'AT') },
  ]);
});

test('an overlap can be chosen', () => {
  expect(readTyped(stillRailway('sundarvati-road').chart, '1 4 18r')).toMatchObject({
    commands: [route('1', '4', { overlap: '18R' })],
  });
});

test('names may have spaces, and points may share a number with a signal', () => {
  const other = compiled({
    lines: { a: line('A', 0, 0, 300, 1000), b: line('B', 1, 500, 900) },
    edges: { 'Long Eaton': ['a@1000'] },
    points: { 7: { joins: ['a@400', 'b@500'] } },
    signals: { 7: { at: 'a@300', facing: 'right' } },
  }) as any;

  expect(readTyped(other, '7 long eaton')).toMatchObject({ commands: [route('7', 'Long Eaton')] });
  expect(readTyped(other, 'why 7')).toMatchObject({ subject: { kind: 'signal' } });
  expect(readTyped(other, 'why points 7')).toMatchObject({ subject: { kind: 'points' } });
});

test.each([
  ['interpose 11 1a23', { kind: 'interpose', box: 'panel', berth: '11', code: '1A23' }],
  ['erase d8', { kind: 'cancel-description', box: 'panel', berth: 'D8' }],
  ['slot 13 off', { kind: 'ask-slot', box: 'panel', exit: '13', on: false }],
])('“%s” is given in the name of the box', (text, command) => {
  expect(readTyped(chart, text, 0)).toEqual({ kind: 'commands', commands: [command] });
});
