/** `npm run screenshots [-- FOLDER]`: remakes the pictures in `docs/images/` from seeded games of the shipped railways. */

import path from 'node:path';
import type { Page } from 'playwright-core';
import { trainSight } from '../server/game/observation.ts';
import { frontOf } from '../server/rooms/outlook.ts';
import type { Sitting } from '../server/rooms/sitting.ts';
import { isMainProceed } from '../shared/aspects.ts';
import { NONE } from '../shared/layout.ts';
import { seconds } from '../shared/units.ts';
import { startRig } from '../test/browser/rig.ts';

const FOLDER = process.argv[2] ?? 'docs/images';
const SCREEN = { viewport: { width: 1440, height: 900 }, reducedMotion: 'reduce' } as const;
const JPEG_QUALITY = 86;
/** Long enough for the shell's passing messages to go, and the views to come to rest. */
const SETTLING_MS = 8000;
const WARMING_UP = seconds(10 * 60);
const RECORDED = seconds(70 * 60);
const SIGNAL_DISTANCE = 60;
const FRAME = { railway: 'orrendale-line', box: 'tenter-sidings' };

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
  console.log(file);
}

const rig = await startRig({ seed: 1 });

try {
  const { server } = rig;
  const code = await server.createGame();
  const sitting = server.sitting(code);
  const host = await rig.join(code, undefined, SCREEN);

  await server.runUntil(() => isBusy(sitting));
  await host.locator('[data-post^="box:"]').first().click();
  await host.locator('[data-drawn]').waitFor();
  await host.getByRole('button', { name: `Signal ${clearedSignals(sitting)[0]}`, exact: true }).press('w');
  await save(host, 'panel');

  const lobby = await rig.open('/', SCREEN);

  await save(lobby, 'lobby');
  await lobby.close();

  await host.getByRole('button', { name: 'Change post' }).click();
  await host.getByRole('button', { name: 'Watch the panel' }).click();
  await host.getByRole('heading', { name: 'Choose a post' }).waitFor({ state: 'detached' });
  await host.getByRole('button', { name: 'Change post' }).click();
  await server.runUntil(() => trainAtJunction(sitting));
  await host.locator(`[data-post="train:${trainAtJunction(sitting)}"]`).click();
  await host.getByRole('img', { name: 'The view ahead' }).waitFor();
  await save(host, 'cab');

  // The host stays, since an empty game is paused, but leaves the train to its robot.
  await host.getByRole('button', { name: 'Change post' }).click();
  await host.getByRole('button', { name: 'Watch the panel' }).click();
  await host.getByRole('heading', { name: 'Choose a post' }).waitFor({ state: 'detached' });
  await server.runUntil(() => sitting.state.tick > RECORDED);
  await host.close();

  const replay = await rig.open(`/replay/${sitting.recording}`, SCREEN);

  await replay.getByRole('button', { name: 'Graph' }).click();
  await replay.getByRole('button', { name: 'Events' }).click();
  await replay.getByRole('img', { name: 'Train graph' }).click();
  await save(replay, 'replay');
  await replay.close();

  const midland = await server.createGame({ railway: FRAME.railway });
  const signalman = await rig.join(midland, undefined, SCREEN);

  await server.runUntil(() => trainComing(server.sitting(midland), FRAME.box));
  await signalman.locator(`[data-post="box:${FRAME.box}"]`).click();
  await signalman.getByRole('region', { name: 'Lever frame' }).waitFor();
  await save(signalman, 'signal-box');
} finally {
  await rig.close();
}
