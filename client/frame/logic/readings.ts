/** What a screen reader is told of a mechanical box unasked. Bells, tokens and the window speak for themselves. */

import type { Readings } from '../../shell/announcer.tsx';
import { tracksOf } from './box-plan.ts';
import { BLOCK_LEGEND, TOKENLESS_LEGEND } from './legends.ts';
import { stateOf } from './levers.ts';
import { neighbourOf, sectionAt } from './neighbours.ts';
import type { SignalBox } from './signal-box.ts';

const LIES = { N: 'normal', R: 'reverse', '': 'not detected' };

export function readingsOf({ session, index, levers, ends }: SignalBox): Readings {
  const { chart, observed } = session;
  const readings: Readings = {};

  const note = (name: string, state: string): void => {
    readings[name] = `${name}: ${state}.`;
  };

  for (const lever of levers) {
    const { number, kind, points } = chart.levers[lever];

    note(`Lever ${number}`, stateOf(observed.levers[lever]));
    if (kind === 'points') note(`Points indicator ${number}`, LIES[observed.points[points].detected]);
  }

  for (const end of ends) {
    const { working } = sectionAt(chart, end);
    if (working === 'token') continue;

    const legend = working === 'tokenless' ? TOKENLESS_LEGEND : BLOCK_LEGEND;
    const neighbour = neighbourOf(chart, observed, end);
    const { incoming, outgoing } = observed.sectionEnds[end];

    note(`From ${neighbour}`, legend[incoming]);
    note(`To ${neighbour}`, legend[outgoing]);
  }

  for (const track of tracksOf(chart, index))
    note(`Track ${chart.layout.tracks[track].id}`, observed.tracks[track].occupied ? 'occupied' : 'clear');

  return readings;
}
