import { afterAll, beforeAll, expect, test } from 'vitest';
import { trainSight } from '../../server/game/observation.ts';
import { FIRST_TRAIN, trackIndex, twoBoxes, WEST } from '../server/two-boxes/two-boxes.ts';
import { startRig, type Rig } from './rig.ts';

let rig: Rig;

beforeAll(async () => {
  rig = await startRig({ maps: [twoBoxes] });
});
afterAll(() => rig.close());

test('one player signals a train through a junction while another drives it', async () => {
  const { server } = rig;
  const code = await server.createGame();
  const { game, state } = server.sitting(code);
  const desk = () => state.desks.get(FIRST_TRAIN.id)!;
  const train = () => trainSight(game, FIRST_TRAIN.id);
  const occupied = (track: string) => state.tracks[trackIndex(track)].occupied;

  const signaller = await rig.join(code, WEST);
  const control = (name: string) => signaller.getByRole('button', { name, exact: true });
  const panelShows = (name: string) => expect.poll(() => control(name).getAttribute('aria-description'));

  // A robot brings the train to a stand at signal 1, and a person takes over.
  await server.runUntil(() => state.trains.size > 0 && train().odometer > 0 && train().speed === 0);

  const driver = await rig.join(code, FIRST_TRAIN);
  const signalAhead = () =>
    expect.poll(() => driver.getByRole('status', { name: 'Signal ahead' }).innerText());
  const awsShows = (what: string) => driver.getByRole('img', { name: `AWS: ${what}` }).waitFor();

  await signalAhead().toMatch(/\b1\b.*red/i);

  // The signaller sets the route, and the driver sees the signal clear.
  await control('Signal 1').click();
  await server.judge(code, () => control('Signal 3').click());
  server.beat(10);
  await panelShows('Signal 1').toMatch(/^off, route 1A set/);
  await panelShows('Track AC').toBe('clear, route locked');
  await signalAhead().toMatch(/\b1\b.*yellow/i);

  // A route from the branch would conflict, and the panel says why.
  await control('Signal 5').click();
  await server.judge(code, () => control('Signal 3').click());
  await signaller
    .getByRole('alert')
    .filter({ hasText: /101 points.*route 1A/ })
    .waitFor();
  await panelShows('Signal 5').toBe('on');

  // The driver releases the brake, takes power and goes past.
  while (desk().power < 3) await server.judge(code, () => driver.keyboard.press('ArrowUp'));
  await server.runUntil(() => occupied('AB'));
  await panelShows('Track AB').toContain('occupied');
  await panelShows('Signal 1').toMatch(/^on, .*wants pulling/);

  // The signaller pulls the button. The route holds ahead of the train, and frees behind it.
  await server.judge(code, () => control('Signal 1').click({ button: 'right' }));
  await panelShows('Signal 1').not.toContain('set');
  await panelShows('Track AC').toBe('clear, route locked');

  await server.runUntil(() => !occupied('AB'));
  server.beat(20);
  await panelShows('Track AB').toBe('clear');
  await panelShows('Track AC').toBe('occupied, route locked');

  await server.runUntil(() => !occupied('AC'));
  server.beat(20);
  await panelShows('Track AC').toBe('clear');
  await panelShows('Track AD').toBe('occupied, route locked');

  // Signal 3 is at red, so its magnet sounds the horn, and the driver acknowledges it.
  await server.runUntil(() => desk().awsSound === 'horn');
  await awsShows('horn');
  await server.judge(code, () => driver.keyboard.down('Space'));
  await server.judge(code, () => driver.keyboard.up('Space'));
  await awsShows('sunflower');

  server.beat(40);
  expect(desk()).toMatchObject({ awsSound: '', awsBraking: false, sunflower: true });
  expect(rig.errors).toEqual([]);
});
