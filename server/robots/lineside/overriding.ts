/** With the link to a remote interlocking down, a robot uses Auto, unless that would send a train the wrong way. */

import type { SignallerCommand } from '../../../shared/commands.ts';
import { NONE } from '../../../shared/layout.ts';
import type { Override } from '../../../shared/lineside.ts';
import type { Railway } from '../../railway/railway.ts';
import type { Survey } from '../survey.ts';

/** Seconds: longer than the technician will take. */
const LOOK_AHEAD = 15 * 60;

export function* workOverrides(
  railway: Railway,
  survey: Survey,
  works: (box: number) => boolean,
): Generator<SignallerCommand> {
  for (const [index, { id, box }] of railway.layout.remotes.entries()) {
    const { failed, override } = railway.state.remotes[index];
    if (!works(box)) continue;

    const to = failed ? bestOverride(railway, survey, index) : 'normal';

    if (to !== override) yield { kind: 'override-switch', remote: id, to };
  }
}

function bestOverride(railway: Railway, survey: Survey, remote: number): Override {
  const { layout, tables, state } = railway;
  const { remoteOf, throughRoute } = railway.wiring.lineside;
  const { override } = state.remotes[remote];

  function turnsOff(route: number): boolean {
    const { entrance, exit } = tables.routes[route];
    const through = remoteOf.signals[entrance] === remote ? throughRoute[entrance] : NONE;

    return through !== NONE && tables.routes[through].exit !== exit;
  }

  const anyTurnsOff = survey.forecasts.some(({ timings }) =>
    timings.some(({ leg, from }) => from - railway.time < LOOK_AHEAD && turnsOff(leg.route)),
  );
  if (!anyTurnsOff) return 'auto';

  const working = layout.remotes[remote].signals
    .filter((signal) => throughRoute[signal] !== NONE && state.signals[signal].route === throughRoute[signal])
    .map((signal) => throughRoute[signal]);

  // Signals On waits until it would put no signal back in front of a train.
  if (override !== 'auto') return override;

  return working.every((route) => survey.isUnwanted(route)) ? 'signals-on' : 'normal';
}
