/** The locking of a frame, as its levers and arms show it. Conflicts between arms are found like any others. */

import { isOff } from '../../shared/aspects.ts';
import { NONE } from '../../shared/layout.ts';
import { pointsThing, signalThing } from '../railway/names.ts';
import type { Authority } from './authority.ts';
import { isClosed } from './blocks.ts';
import { judgePull } from './instruments.ts';
import { endanger, holderOf, report, type Watch } from './watch.ts';

export function notePull(watch: Watch, signal: number): void {
  const { railway, ground, register } = watch;
  const { pulls } = register.state;
  const at = ground.pulledAt(signal);
  if (at === NONE || at === pulls[signal]?.at) return;

  const lever = railway.wiring.frames.routeLever[railway.state.signals[signal].route];
  const unsealed = register.state.unsealed.includes(lever);

  pulls[signal] = { at, unsealed, used: false };
  if (unsealed && !railway.state.levers[lever].released)
    register.state.unsealed = register.state.unsealed.filter((other) => other !== lever);
  judgePull(watch, signal);
}

/** For what an arm has offered, or a train has been given by one. */
export function judgeArm(watch: Watch, authority: Authority): void {
  const { railway, ground, register } = watch;
  const { signal, stage, onSight, courses } = authority;
  const { course, type } = ground.layout.signals[signal];

  if (stage === 'offered' && type !== 'shunt' && isOff(ground.aspect(signal)) && !isClosed(railway, signal)) {
    const { id } = signalThing(railway, signal);
    const fault =
      ground.pulledAt(signal) === NONE ? 'with its lever normal' : 'for a second train on one pull';

    if (ground.pulledAt(signal) === NONE || register.state.pulls[signal].used)
      endanger(watch, authority, { kind: 'locking', text: `signal ${id} is off ${fault}`, things: [] });
  }
  if (onSight) return;

  for (const before of [...(stage === 'taken' ? [] : [course]), ...courses.slice(0, -1)]) {
    const end = ground.layout.ends[before];
    if (end.kind !== 'facing' || ground.isBolted(end.points) !== false) continue;

    const thing = pointsThing(railway, end.points);
    const text = `${thing.id} points are not bolted in front of ${holderOf(watch, authority).name}`;

    endanger(watch, authority, { kind: 'locking', text, things: [thing] });
  }
}

/** A bolt that is in holds its points whichever way they lie. */
export function judgeBolt(watch: Watch, points: number): void {
  const { railway, ground, register } = watch;
  const { bolted } = register.state;
  const { called } = railway.state.points[points];
  const heldAt = bolted[points] ?? '';

  bolted[points] = ground.isBolted(points) ? called : '';
  if (heldAt === '' || bolted[points] === '' || heldAt === called) return;

  const thing = pointsThing(railway, points);

  report(watch, {
    kind: 'locking',
    text: `${thing.id} points were moved with their bolt in`,
    things: [thing],
  });
}
