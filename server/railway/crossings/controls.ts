/** A signaller's part: the buttons of a CCTV crossing, and the lever of a gated one. */

import type { CrossingCommand } from '../../../shared/commands.ts';
import type { Lie } from '../../../shared/layout.ts';
import type { Refusal, RefusalKind } from '../../../shared/refusals.ts';
import { noteBreach } from '../boxes/register.ts';
import { refusal, unknown } from '../names.ts';
import type { Railway } from '../railway.ts';
import {
  beginClosing,
  crossingChanged,
  crossingName,
  crossingThing,
  enterPhase,
  isOpenOrOpening,
  lockOn,
} from './locking.ts';
import { isOccupied } from './road.ts';
import { trainOnRoad } from './trains.ts';

const WORKED_BY = { gated: 'its gate lever', 'half-barriers': 'the trains' };

export function workCrossing(
  railway: Railway,
  { crossing: id, action }: CrossingCommand,
): Refusal | undefined {
  const { layout, state, wiring } = railway;
  const index = wiring.ids.crossing.get(id);
  if (index === undefined) return unknown('crossing', id);

  const { kind, box } = layout.crossings[index];
  const crossing = state.crossings[index];
  const name = crossingName(railway, index);
  const thing = crossingThing(railway, index);
  const refuse = (why: RefusalKind, text: string) => refusal(why, text, thing);

  if (kind !== 'cctv') return refuse('not-fitted', `${name} is worked by ${WORKED_BY[kind]}.`);
  if ((action === 'lower' || action === 'clear') && !crossing.picture)
    return refuse('crossing', `Switch on the picture of ${name} first.`);
  if ((action === 'raise' || action === 'clear') && crossing.failed)
    return refuse('crossing', `The barriers at ${name} have failed.`);

  switch (action) {
    case 'picture-on':
      crossing.picture = true;
      break;
    case 'picture-off':
      crossing.picture = crossing.held = false;
      break;
    case 'lower':
      crossing.held = crossing.phase !== 'closed';
      beginClosing(railway, index);
      break;
    case 'let-go':
      crossing.held = false;
      break;
    case 'clear':
      if (crossing.phase !== 'closed') return refuse('crossing', `The barriers at ${name} are not down.`);
      if (isOccupied(crossing, state.tick))
        noteBreach(railway, box, 'clear-when-empty', `pressed Clear with a road vehicle on ${name}`, thing);

      crossing.clear = true;
      crossing.picture = false;
      break;
    case 'raise': {
      const lock = isOpenOrOpening(railway, index) ? undefined : barToOpening(railway, index);
      if (lock) return lock;

      crossing.held = false;
      if (!isOpenOrOpening(railway, index)) enterPhase(railway, index, 'opening');
    }
  }

  crossingChanged(railway, index);

  return undefined;
}

export function barToOpening(railway: Railway, index: number): Refusal | undefined {
  const lock = lockOn(railway, index);
  if (lock || !trainOnRoad(railway, index)) return lock;

  return refusal(
    'track-occupied',
    `A train is on ${crossingName(railway, index)}.`,
    crossingThing(railway, index),
  );
}

/** The lever is reversed to shut the gates across the road. */
export function considerGates(railway: Railway, index: number, to: Lie): (() => void) | Refusal {
  if (railway.state.crossings[index].failed)
    return refusal(
      'crossing',
      `The gates at ${crossingName(railway, index)} are jammed until the technician has mended them.`,
      crossingThing(railway, index),
    );
  if (to === 'R') return () => beginClosing(railway, index);

  return barToOpening(railway, index) ?? (() => enterPhase(railway, index, 'opening'));
}
