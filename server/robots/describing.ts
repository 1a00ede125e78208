/** A robot knows where its trains truly are, and puts the describer right for whoever reads it. */

import type { SignallerCommand } from '../../shared/commands.ts';
import { trackOf } from '../../shared/courses.ts';
import { berthBoxes } from '../../shared/describer.ts';
import { NONE } from '../../shared/layout.ts';
import { headcodeOf } from '../railway/names.ts';
import type { Railway } from '../railway/railway.ts';
import type { Train } from '../railway/state.ts';
import { headCourse } from '../railway/trains/path.ts';

/** `first` has the nearest train to each exit. */
export function correctDescriber(
  railway: Railway,
  first: ReadonlyMap<number, Train>,
  works: (box: number) => boolean,
  give: (command: SignallerCommand) => void,
): void {
  const { layout, state } = railway;
  const boxes = berthBoxes(layout);
  const awaited = new Uint8Array(state.berths.length);

  for (const exit of first.keys()) if (exit !== NONE) awaited[exit] = 1;

  for (let exit = 0; exit < state.berths.length; exit++) {
    if (state.berths[exit].length === 0 && !awaited[exit]) continue;

    const shown = state.berths[exit].at(0);
    const train = first.get(exit);
    const code = train && headcodeOf(railway, train);
    if (shown === code || layout.boxes[boxes[exit]].kind !== 'panel' || !works(boxes[exit])) continue;
    if (
      state.trains.some((it) => [shown, code].includes(headcodeOf(railway, it)) && isYetToStep(railway, it))
    )
      continue;

    const at = { box: layout.boxes[boxes[exit]].id, berth: layout.exits[exit].id };

    give(code === undefined ? { kind: 'cancel-description', ...at } : { kind: 'interpose', ...at, code });
  }
}

/** It has passed the signal whose berth shows it, but has not come to the joint beyond. */
function isYetToStep(railway: Railway, train: Train): boolean {
  const { layout, state } = railway;
  const code = headcodeOf(railway, train);
  const track = trackOf(layout, headCourse(train));

  return state.berths.some(
    (codes, exit) =>
      exit !== train.berth && codes[0] === code && trackOf(layout, layout.exits[exit].course) === track,
  );
}
