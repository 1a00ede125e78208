/** Getting a lever over, by first working whatever points and bolts lock it. */

import { NONE, type Lie } from '../../../shared/layout.ts';
import type { Setting } from '../../plan/tables.ts';
import { considerLever } from '../../railway/boxes/levers.ts';
import { leversInTheWay, lieOf, liesFully } from '../../railway/boxes/locking.ts';
import { showsNoTrain } from '../failures/symptoms.ts';
import type { Duty, Shift } from './shift.ts';

/** The next stroke towards it; undefined once it is there. `why` ends a sentence, as in "for 2A01". */
export function work(shift: Shift, index: number, to: Lie, why: string): Duty | undefined {
  const { railway } = shift;
  const { levers } = railway.tables;
  const { number, plate, box } = levers[index];

  if (to === 'R') for (const { lever } of levers[index].needs) shift.needed.add(lever);
  if (liesFully(railway, index, to)) return undefined;
  if (box !== shift.box) return { text: `Wait for ${railway.layout.boxes[box].name} to work the ${plate}.` };
  if (lieOf(railway, index) === to) return { text: `Wait for lever ${number} to finish its stroke.` };

  // Another signal is put back for its own reasons, never just because it is in the way.
  const [first] = leversInTheWay(railway, index, to);
  if (first && levers[first.lever].signal === NONE) return work(shift, first.lever, first.lie, why);

  const outcome = considerLever(railway, index, to);
  if (typeof outcome !== 'function') return { text: outcome.text };

  const text = `${to === 'R' ? 'Pull' : 'Put back'} lever ${number} (${plate}) ${why}.`;

  return shift.atFrame(text, { kind: 'lever', lever: number, to });
}

/** For a signal lever that nothing but a failed track is locking. */
export function breakSeal(shift: Shift, index: number): Duty | undefined {
  const { railway } = shift;
  const { number, route } = railway.tables.levers[index];
  const outcome = considerLever(railway, index, 'R');
  const failed = railway.tables.routes[route].provedTracks.some((track) => showsNoTrain(railway, track));

  return failed &&
    typeof outcome !== 'function' &&
    outcome.things.some(({ kind }) => kind === 'lever') &&
    outcome.kind === 'track-occupied'
    ? shift.atFrame(`A track has failed: break the seal of lever ${number}.`, {
        kind: 'release-lever',
        lever: number,
      })
    : undefined;
}

/** False if a more pressing duty wants any of them the other way. */
export function reserve({ reserved }: Shift, settings: Setting[]): boolean {
  if (settings.some(({ points, lie }) => (reserved.get(points) ?? lie) !== lie)) return false;

  for (const { points, lie } of settings) reserved.set(points, lie);

  return true;
}

/** The next stroke towards setting them all; undefined once they are. */
export function setPoints(shift: Shift, settings: Setting[], why: string): Duty | undefined {
  const { pointsLever } = shift.railway.wiring.frames;
  const duties = settings
    .filter(({ points }) => pointsLever[points] !== NONE)
    .flatMap(({ points, lie }) => work(shift, pointsLever[points], lie, why) ?? []);

  return duties.find(({ command }) => command) ?? duties.at(0);
}
