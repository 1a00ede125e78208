import { expect, test } from 'vitest';
import { THREE_BOXES } from '../../railway/boxes/frames.ts';
import { attempt } from '../compiled.ts';

const [SHORT_APPROACHES, SOUND] = [THREE_BOXES, THREE_BOXES.replaceAll('speed: 60 mph', 'speed: 30 mph')];

function warningsWith(old: string, changed: string, text = SOUND) {
  expect(text).toContain(old);

  const { errors, warnings } = attempt(text.replace(old, changed));

  expect(errors).toEqual([]);

  return warnings;
}

const withKeys = (keys: string) => warningsWith('scenery:', `${keys}\nscenery:`);
const saying = (...words: string[]) => words.map((it) => expect.stringContaining(it));

test('a sound design has none', () => {
  expect(attempt(SOUND)).toMatchObject({ errors: [], warnings: [] });
});

test('an edge too near the first distant', () => {
  expect(attempt(SHORT_APPROACHES).warnings).toEqual(saying('A1 34 s after it enters', 'C9 41 s after'));
});

test('a stop signal with no berth track', () => {
  expect(warningsWith('      CA: 11117..11300\n', '')).toEqual(saying('Signal C2 has no berth track'));
});

test('a track that ends at the section signal', () => {
  expect(warningsWith('AB: 2100..2710', 'AB: 2100..2700')).toEqual(
    saying('section signal A3 ends at the signal'),
  );
});

test('a clearing point that is short, or that no track proves', () => {
  expect(withKeys('sections: [{ between: [ashby, birch], clearing: 200 yd }]')).toEqual(
    saying('183 m beyond signal A8', '183 m beyond signal B2'),
  );
  expect(warningsWith('CB: 11300..11910', 'CB: 11600..11910')).toContainEqual(
    expect.stringContaining('clearing point of signal C2 over down@11300..'),
  );
});

test('a distant with facing points before its home', () => {
  const alwaysOpen = SOUND.replace(', switch-out: true', '');

  expect(warningsWith('  B2: { at: down@6400 }\n', '', alwaysOpen)).toContainEqual(
    expect.stringContaining('Distant B1 is fixed at caution'),
  );
});

test('a missing distant', () => {
  expect(warningsWith('  B1: { at: down@5200, type: distant }\n', '')).toEqual(saying('with no distant'));
});

test('successive signals that cannot be off together', () => {
  expect(withKeys('routes: { B2B: { flank: { 12: R } } }')).toContainEqual(
    expect.stringContaining('Routes B2B and B3A want the same points different ways'),
  );
});

test('block controls that are left out, for the map or for a section', () => {
  const allBut = '[line-clear, home-normal, berth-track, clearing-point]';

  expect(withKeys(`block-controls: ${allBut}`)).toEqual(
    saying('of this map, a signalman can accept a second train before the first is out.'),
  );
  expect(withKeys('sections: [{ between: [birch, crane], controls: [] }]')).toEqual(
    saying('between birch and crane, a signalman can send a train that has not been accepted; or'),
  );
});
