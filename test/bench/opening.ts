import type { Rig } from '../browser/rig.ts';

/** From following a game's link in a new browser profile to the first drawing of its panel. */
export async function secondsToPanel(rig: Rig): Promise<number> {
  const code = await rig.server.createGame({ playNow: true });
  const page = await rig.open(`/game/${code}`, { viewport: { width: 1440, height: 900 } });

  await page.locator('[data-drawn]').waitFor();

  return Number(await page.evaluate('performance.now()')) / 1000;
}
