import { expect, test } from 'vitest';
import { Outlook } from '../../../client/scene/drawing/outlook.ts';
import { RAIL_CONDITIONS, sightingIn } from '../../../shared/weather.ts';

const HOUR = 3600;

function outlookAt(hour: number, rail, fog: boolean): Outlook {
  const outlook = new Outlook();
  outlook.light(hour * HOUR, { rail, fog });

  return outlook;
}

test.each(RAIL_CONDITIONS)('on %s rails, a player sees a signal as soon as a robot does', (rail) => {
  for (const fog of [false, true]) {
    const { lampRange, visibility } = outlookAt(12, rail, fog);

    expect(lampRange).toBeGreaterThan(sightingIn({ rail, fog }));
    expect(visibility).toBeGreaterThanOrEqual(lampRange);
  }
});

test('fog hides everything a little beyond that, and is pale by day and dark by night', () => {
  const [day, night] = [outlookAt(12, 'dry', true), outlookAt(23, 'dry', true)];

  expect(day.visibility).toBeLessThan(1.25 * sightingIn({ rail: 'dry', fog: true }));
  expect(day.daylight.zenith).toEqual(day.daylight.horizon);
  expect(Math.min(...day.daylight.horizon)).toBeGreaterThan(0.7);
  expect(Math.max(...night.daylight.horizon)).toBeLessThan(0.2);
});
