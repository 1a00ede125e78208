/** The panel with most signals, in its railway's peak, with automatic route setting at work and the view always moving. */

import { setTimeout as sleep } from 'node:timers/promises';
import { loadRailways } from '../../server/http/railways.ts';
import { clockText, seconds } from '../../shared/units.ts';
import { startRig } from '../browser/rig.ts';
import { busiestOf } from './busiest.ts';
import { scriptPerFrame } from './frames.ts';
import { report } from './report.ts';

const LOOK_EVERY_MS = 200;

/** A still panel draws nothing, so it is swept to and fro. Triangles are sent but never filled, as in the cab. */
const SWEEPING = `{
  const gl = WebGL2RenderingContext.prototype;
  const surface = document.querySelector('.nx-surface');

  window.framesDrawn = 0;
  gl.drawElements = gl.drawArrays = () => {};
  gl.clear = () => window.framesDrawn++;

  requestAnimationFrame(function sweep(time) {
    surface.dispatchEvent(new WheelEvent('wheel', { deltaX: Math.floor(time / 3000) % 2 ? 8 : -8, cancelable: true }));
    requestAnimationFrame(sweep);
  });
}`;

export async function benchPanel(): Promise<void> {
  const { map, box, signals } = loadRailways()
    .maps.flatMap((map) =>
      map.layout.boxes.map((box, index) => {
        return { map, box, signals: map.layout.signals.filter((signal) => signal.box === index).length };
      }),
    )
    .filter(({ box }) => box.kind === 'panel')
    .reduce((largest, panel) => (panel.signals > largest.signals ? panel : largest));
  const { peak, trains } = busiestOf([map]);
  const rig = await startRig({ maps: [map], pictures: true });

  console.log(`${box.name}, with ${signals} signals; ${trains} trains are booked at ${clockText(peak)}\n`);

  try {
    const code = await rig.server.createGame({ from: Math.floor(peak / 60) * 60 });
    const page = await rig.join(
      code,
      { kind: 'box', id: box.id },
      { viewport: { width: 1440, height: 900 } },
    );
    const { state } = rig.server.sitting(code);

    const run = async (duration: number) => {
      const until = state.tick + seconds(duration);
      const stop = rig.server.runFreely();

      while (state.tick < until) await sleep(LOOK_EVERY_MS);
      stop();
    };

    await page.locator('[data-drawn]').waitFor();
    await rig.server.judge(code, () => page.getByRole('switch', { name: 'the whole area' }).click());
    await page.evaluate(SWEEPING);

    const { milliseconds, frames } = await scriptPerFrame({
      page,
      run,
      framesDrawn: () => page.evaluate('framesDrawn'),
    });

    report('Script per frame on a panel', milliseconds, 'ms', 4, `CPU time, over ${frames} frames`);
  } finally {
    await rig.close();
  }
}
