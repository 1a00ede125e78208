/** `npm run screenshots [-- FOLDER]`: remakes the pictures in `docs/images/` from seeded games of the shipped railways. */

import path from 'node:path';
import type { Page } from 'playwright-core';
import { Api } from '../client/net/api.ts';
import { ClassesApi } from '../client/net/classes.ts';
import { Line } from '../client/net/line.ts';
import { trainSight } from '../server/game/observation.ts';
import { frontOf } from '../server/rooms/ground.ts';
import type { Sitting } from '../server/rooms/sitting.ts';
import { isMainProceed } from '../shared/aspects.ts';
import { NONE } from '../shared/layout.ts';
import { seconds } from '../shared/units.ts';
import { codeOf, startRig } from '../test/browser/rig.ts';

const FOLDER = process.argv[2] ?? 'docs/images';
const SCREEN = { viewport: { width: 1440, height: 900 }, reducedMotion: 'reduce' } as const;
const JPEG_QUALITY = 86;
/** Long enough for the shell's passing messages to go, and the views to come to rest. */
const SETTLING_MS = 8000;
const WARMING_UP = seconds(10 * 60);
const RECORDED = seconds(70 * 60);
const SIGNAL_DISTANCE = 60;
const FRAME = { railway: 'orrendale-line', box: 'orrendale' };
const CLASS = { title: 'A track circuit failure in the peak', picked: 'Signal 13' };

function clearedSignals({ state, map }: Sitting): string[] {
  return map.layout.signals
    .filter(({ type }, signal) => type === 'main' && state.signals[signal].lamp === 'off')
    .map(({ id }) => id);
}

/** Routes are set, and a train stands at a platform while another passes over points. */
function isBusy(sitting: Sitting): boolean {
  const { state } = sitting;
  const { layout } = sitting.map;
  const cleared = clearedSignals(sitting);
  const onPoints = layout.points.some(({ tracks }) => tracks.some((track) => state.tracks[track].occupied));
  const atPlatform = [...state.desks.values()].some((desk) => desk.station !== '');

  return state.tick > WARMING_UP && state.trains.size >= 4 && cleared.length >= 2 && onPoints && atPlatform;
}

/** A train that is just coming up to a controlled signal which is off, with its route indicator lit. */
function trainAtJunction({ state, game, map: { layout } }: Sitting): string | undefined {
  return state.workings.find(({ train, berth }) => {
    const signal = berth === NONE ? NONE : layout.exits[berth].signal;
    const sight = state.signalSights.get(String(signal));
    if (!sight || !isMainProceed(sight.aspect) || sight.indicated === NONE) return false;

    return (
      Math.abs(frontOf(layout, trainSight(game, train)) - layout.signals[signal].position) < SIGNAL_DISTANCE
    );
  })?.train;
}

/** The register has something in it, and a train is about to pass the window. */
function trainComing({ state, game, map: { layout } }: Sitting, id: string): boolean {
  const { position } = layout.boxes.find((box) => box.id === id)!;

  return (
    state.tick > 2 * WARMING_UP &&
    [...state.trains.keys()].some(
      (train) => Math.abs(frontOf(layout, trainSight(game, train)) - position) < SIGNAL_DISTANCE,
    )
  );
}

async function save(page: Page, name: string): Promise<void> {
  const file = path.join(FOLDER, `${name}.jpg`);

  await page.waitForTimeout(SETTLING_MS);
  await page.screenshot({ path: file, quality: JPEG_QUALITY });
  await page.close();
  console.log(file);
}

const rig = await startRig({ seed: 1, pictures: true });
const { server } = rig;

/** An empty game is paused, and a page cannot keep up with one run flat out. So the host has no page. */
async function startGame(railway?: string) {
  const code = await server.createGame({ railway });

  await Line.open(server.url, await new Api(server.url).seat(code, { name: 'Sam' }));

  return { code, sitting: server.sitting(code) };
}

/** An instructor's page, once the script has failed something in a trainee's copy. */
async function lookInOnClass(): Promise<Page> {
  const page = await rig.open('/', SCREEN);
  const api = new Api(server.url);

  await page
    .getByRole('listitem', { name: CLASS.title })
    .getByRole('button', { name: 'Set for a class' })
    .click();
  await page.getByLabel('Link for trainees').waitFor();

  const { copy, token } = await new ClassesApi(api).enrol(codeOf(page), { name: 'Asha' });
  const sitting = server.sitting(copy);
  const invigilator = sitting.invigilator!;

  await Line.open(server.url, await api.seat(copy, { token }));
  invigilator.start(0);
  await server.runUntil(() => invigilator.truth().troubles.length > 0);
  await page.getByRole('link', { name: 'Look in on Asha' }).click();
  await page.getByRole('button', { name: CLASS.picked, exact: true }).click();

  return page;
}

try {
  const { code, sitting } = await startGame();

  await server.runUntil(() => isBusy(sitting));

  const panel = await rig.join(code, { kind: 'box', id: sitting.map.layout.boxes[0].id }, SCREEN);

  await panel.locator('[data-drawn]').waitFor();
  await panel.getByRole('button', { name: `Signal ${clearedSignals(sitting)[0]}`, exact: true }).press('w');
  await save(panel, 'panel');
  await save(await rig.open('/', SCREEN), 'lobby');

  await server.runUntil(() => trainAtJunction(sitting));
  await save(await rig.join(code, { kind: 'train', id: trainAtJunction(sitting)! }, SCREEN), 'cab');

  await server.runUntil(() => sitting.state.tick > RECORDED);

  const replay = await rig.open(`/replay/${sitting.recording}`, SCREEN);

  await replay.getByRole('button', { name: 'Graph' }).click();
  await replay.getByRole('button', { name: 'Events' }).click();
  await replay.getByRole('img', { name: 'Train graph' }).click();
  await save(replay, 'replay');

  const midland = await startGame(FRAME.railway);

  await server.runUntil(() => trainComing(midland.sitting, FRAME.box));

  const signalman = await rig.join(midland.code, { kind: 'box', id: FRAME.box }, SCREEN);

  // The prompt is worked out in the next tick.
  server.beat();
  await save(signalman, 'signal-box');
  await save(await lookInOnClass(), 'instructing');
} finally {
  await rig.close();
}
