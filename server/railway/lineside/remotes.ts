/** A remote interlocking goes on locking when its link fails, but the box can reach it only by the override switch. */

import type { Command } from '../../../shared/commands.ts';
import { NONE } from '../../../shared/layout.ts';
import { OVERRIDE_NAMES, type Override } from '../../../shared/lineside.ts';
import type { Refusal } from '../../../shared/refusals.ts';
import { soundAlarm } from '../equipment/alarms.ts';
import { cancel } from '../interlocking/cancelling.ts';
import { signalChanged } from '../interlocking/wake.ts';
import { boxThing, unknown } from '../names.ts';
import type { Railway } from '../railway.ts';
import { outOfReach } from './reach.ts';
import { workByItself } from './self-working.ts';

/** Collars are on the panel itself, and crank handles on the ground. */
const BY_THE_LINK: readonly Command['kind'][] = [
  'set-route',
  'cancel-route',
  'restore-route',
  'auto-working',
  'replace-signal',
  'override-tracks',
  'emergency-release',
  'key-points',
  'release-ground-frame',
];

export function failLink(railway: Railway, remote: number): void {
  const { id, box } = railway.layout.remotes[remote];
  if (railway.state.remotes[remote].failed) return;

  railway.state.remotes[remote].failed = true;
  soundAlarm(railway, box, { kind: 'remote', id }, `The link to ${id} interlocking has failed.`, []);
}

export function mendLink({ layout, state }: Railway, remote: number): void {
  const { id } = layout.remotes[remote];

  state.remotes[remote].failed = false;
  state.alarms = state.alarms.filter(({ about }) => about?.kind !== 'remote' || about.id !== id);
}

/** Whether the box has lost the indications of this signal, set of points or track. */
export function isDark(
  { wiring, state }: Railway,
  things: 'signals' | 'points' | 'tracks',
  index: number,
): boolean {
  const remote = wiring.lineside.remoteOf[things][index] ?? NONE;

  return remote !== NONE && state.remotes[remote].failed;
}

export function deadButton(railway: Railway, command: Command): Refusal | undefined {
  const { ids, lineside } = railway.wiring;
  if (railway.state.remotes.length === 0 || !BY_THE_LINK.includes(command.kind)) return undefined;

  const remote =
    'signal' in command
      ? lineside.remoteOf.signals[ids.signal.get(command.signal) ?? NONE]
      : lineside.remoteOf.points[('points' in command ? ids.points.get(command.points) : NONE) ?? NONE];

  return outOfReach(railway, remote ?? NONE);
}

/** Leaving Auto is like pulling the A buttons: each signal stays off for the next train. */
export function turnOverride(railway: Railway, id: string, to: Override): Refusal | undefined {
  const { layout, state } = railway;
  const remote = railway.wiring.ids.remote.get(id);
  if (remote === undefined) return unknown('remote interlocking', id);

  const { box, signals } = layout.remotes[remote];
  const from = state.remotes[remote].override;
  if (from === to) return undefined;

  state.remotes[remote].override = to;

  for (const index of signals) {
    const signal = state.signals[index];
    const { type, replacement, semiAutomatic } = layout.signals[index];

    if (replacement && (to === 'signals-on' || from === 'signals-on')) signal.replaced = to === 'signals-on';
    if (from === 'auto' && !semiAutomatic) signal.auto = false;
    if (to === 'signals-on' && type !== 'auto' && state.routes[signal.route]?.phase === 'set')
      cancel(railway, signal.route);
    signalChanged(railway, index);
  }

  railway.report('override', `The override switch of ${id} is turned to ${OVERRIDE_NAMES[to]}.`, [
    boxThing(railway, box),
  ]);

  return undefined;
}

/** At Auto, any other route that was set is left for its train, and then gives way to the through route. */
export function workRemote(railway: Railway, remote: number): void {
  const { layout, state, wiring } = railway;
  if (state.remotes[remote].override !== 'auto') return;

  for (const signal of layout.remotes[remote].signals) {
    if (layout.signals[signal].type === 'auto') continue;

    const { route } = state.signals[signal];
    const held = state.routes[route];

    if (held?.phase === 'set' && held.used && route !== wiring.lineside.throughRoute[signal])
      cancel(railway, route);
    else workByItself(railway, signal);
  }
}
