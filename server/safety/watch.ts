/** What every rule of the monitor is given, and how it names things and reports a danger. */

import { segmentOf } from '../../shared/courses.ts';
import { NONE } from '../../shared/layout.ts';
import type { Thing } from '../../shared/refusals.ts';
import { capitalised } from '../../shared/wording.ts';
import { headcodeOf, signalThing, trackThing } from '../railway/names.ts';
import type { Railway } from '../railway/railway.ts';
import type { Train } from '../railway/state.ts';
import type { Authority } from './authority.ts';
import type { Block } from './blocks.ts';
import { sentenceOf, type Cause, type Danger } from './findings.ts';
import type { Ground } from './ground.ts';
import type { Register } from './register.ts';

export interface Watch {
  railway: Railway;
  ground: Ground;
  register: Register;
  blocks: Block[];
}

export function report({ railway, register }: Watch, danger: Danger): void {
  const { kind, things, cause } = danger;
  const text = capitalised(sentenceOf(danger));
  const { tick } = railway.state;

  if (cause) register.state.incidents.push({ kind, tick, text, things, cause });
  else register.state.violations.push({ kind, tick, text, things });

  railway.report(cause ? 'incident' : 'violation', text, things);
}

/** Reports a danger to an authority once. What comes of an incident is then put down to the same cause. */
export function endanger(watch: Watch, authority: Authority, danger: Danger): void {
  const key = `${danger.kind} ${danger.things.map(({ id }) => id).join()}`;
  if (authority.reported.includes(key)) return;

  const cause = danger.cause ?? (authority.stage === 'offered' ? undefined : authority.excuse);

  authority.reported.push(key);
  authority.excuse ??= cause;
  report(watch, { ...danger, cause, things: [holderOf(watch, authority).thing, ...danger.things] });
}

/** Why a train may be where the interlocking did not send it, or did not know it to be. */
export function excuseOf({ register }: Watch, { id, authority, runaway, loose }: Train): Cause | undefined {
  if (runaway) return 'runaway';
  if (loose) return 'divided';

  const held = register.heldBy(id).find((it) => it.excuse)?.excuse;

  return register.records.get(id)?.excuse ?? held ?? (authority === 'draw-up' ? 'unsignalled' : undefined);
}

/** Such as "signal 12", or "1A23" once the authority is a train's. */
export function holderOf(
  { railway }: Watch,
  { train: id, signal }: Authority,
): { name: string; thing: Thing } {
  const train = railway.trainById.get(id);
  if (id !== '') return { name: train ? headcodeOf(railway, train) : id, thing: { kind: 'train', id } };

  const thing = signalThing(railway, signal);

  return { name: `signal ${thing.id}`, thing };
}

export function placeOf({ railway }: Watch, course: number): { name: string; things: Thing[] } {
  const { layout } = railway;
  const { track, line } = layout.segments[segmentOf(course)];
  if (track === NONE) return { name: `line ${layout.lines[line].id}`, things: [] };

  return { name: `track ${layout.tracks[track].id}`, things: [trackThing(railway, track)] };
}
