/** Everything on the panel that can be pressed or read, with the name and the state that a screen reader gives it. */

import type { Chart } from '../../../shared/chart.ts';
import type { Key } from '../../../shared/commands.ts';
import type { ButtonPlan } from '../../../shared/diagram/buttons.ts';
import { boundsOf, centreOf, isShown, rectAround } from '../../../shared/diagram/diagram.ts';
import type { Button, Diagram, Point, Rect } from '../../../shared/diagram/diagram.ts';
import { NONE, type Layout } from '../../../shared/layout.ts';
import type { SignalIndication } from '../../../shared/observed.ts';
import type { Observed } from '../../net/session.ts';
import { slotLamp } from './slots.ts';
import { titleOf, type Subject } from './subject.ts';

export type Control = { name: string; rect: Rect } & (
  | { kind: 'button'; button: Button }
  | { kind: 'key'; points: number; key: Key }
  | { kind: 'berth'; exit: number }
  | { kind: 'subject'; subject: Subject }
);

const KEY_POSITIONS: Key[] = ['N', 'C', 'R'];
const KEY_WORDS: Record<Key, string> = { N: 'normal', C: 'centre', R: 'reverse' };
const LAMP_WORDS: Record<SignalIndication['lamp'], string> = {
  on: 'on',
  off: 'off',
  'shunt-off': 'position light off',
  timing: 'on, approach locking is timing',
  blank: 'no light',
};

/** Those later in the list lie on top. */
export function controlsOf(layout: Layout, diagram: Diagram): Control[] {
  const subject = (kind: Subject['kind'], index: number, rect: Rect, name?: string): Control => ({
    kind: 'subject',
    subject: { kind, index },
    name: name ?? titleOf(layout, { kind, index }),
    rect,
  });
  const tileAt = (point: Point, width = 1): Rect => rectAround(point, Math.max(width, 1), 1);

  const tracks = diagram.labels
    .filter(({ kind }) => kind === 'track')

    .map((label) =>
      subject(
        'track',
        label.index,
        tileAt({ x: centreOf(label).x, y: Math.floor(label.y) + 0.5 }, label.width),
      ),
    );
  const turnouts = layout.points.flatMap(({ id, turnouts: ends }, points) =>
    ends.map((turnout, end) =>
      subject(
        'points',
        points,
        tileAt(diagram.turnouts[turnout]),
        end > 0 ? `Other end of ${id}` : undefined,
      ),
    ),
  );
  const signals = diagram.labels
    .filter(({ kind }) => kind === 'signal')
    .map((label) => {
      const symbol = boundsOf([label, diagram.signals[label.index]]);

      return subject('signal', label.index, tileAt(centreOf(symbol), symbol.width), `Why? ${label.text}`);
    });
  const berths = diagram.berths.map((rect, exit): Control => ({
    kind: 'berth',
    exit,
    name: `Berth ${layout.exits[exit].id}`,
    rect,
  }));
  const buttons = diagram.buttons.map((button): Control => ({
    kind: 'button',
    button,
    name: buttonName(layout, button),
    rect: tileAt(centreOf(button)),
  }));

  return [...tracks, ...turnouts, ...signals, ...berths, ...buttons, ...keyControls(layout, diagram)].filter(
    ({ rect }) => isShown(diagram, centreOf(rect)),
  );
}

function keyControls(layout: Layout, diagram: Diagram): Control[] {
  return diagram.keys.flatMap((plate, points) =>
    KEY_POSITIONS.map((key, at): Control => {
      const width = plate.width / KEY_POSITIONS.length;
      const name = `Key ${layout.points[points].id} ${KEY_WORDS[key]}`;

      return { kind: 'key', points, key, name, rect: { ...plate, x: plate.x + at * width, width } };
    }),
  );
}

export function buttonName(layout: Layout, { kind, signal, exit, overlap }: ButtonPlan): string {
  const id = signal === NONE ? layout.exits[exit].id : layout.signals[signal].id;

  switch (kind) {
    case 'route':
      return signal === NONE ? `Exit ${id}` : `Signal ${id}`;
    case 'auto':
      return `Auto working ${id}`;
    case 'replace':
      return `Replace ${id}`;
    case 'shunt':
      return `Shunt from ${id}`;
    case 'call-on':
      return `Call on from ${id}`;
    case 'warning':
      return `Warning route to ${id}`;
    case 'slot':
      return `Slot to ${id}`;
    case 'overlap':
      return `To ${id} with overlap ${overlap}`;
  }
}

/** The equipment that "why?" would be asked of. */
export function subjectOf(control: Control): Subject | undefined {
  switch (control.kind) {
    case 'subject':
      return control.subject;
    case 'key':
      return { kind: 'points', index: control.points };
    case 'button':
      return control.button.signal === NONE ? undefined : { kind: 'signal', index: control.button.signal };
    case 'berth':
      return undefined;
  }
}

export function stateOfControl(chart: Chart, observed: Observed, control: Control): string {
  if (control.kind === 'berth') return berthState(observed, control.exit);
  if (control.kind === 'button' && control.button.kind === 'slot')
    return slotLamp(observed, control.button.exit) || 'not given';

  const subject = subjectOf(control);
  if (subject) return stateOf(chart, observed, subject);

  return control.kind === 'button' && observed.berths[control.button.exit].collar ? 'collared' : '';
}

export function berthState(observed: Observed, exit: number): string {
  const { headcode, queued } = observed.berths[exit];

  return queued ? `${headcode}, then ${queued}` : headcode || 'empty';
}

const listed = (...parts: (string | false)[]): string => parts.filter(Boolean).join(', ');

/** All that the panel's lamps say of a thing, in words. */
export function stateOf({ layout, routes }: Chart, observed: Observed, { kind, index }: Subject): string {
  const things = ({ signal: 'signals', points: 'points', track: 'tracks' } as const)[kind];

  if (layout.remotes.some((remote, at) => observed.remotes[at]?.failed && remote[things].includes(index)))
    return 'no indication';

  switch (kind) {
    case 'signal': {
      const { lamp, route, used, auto, collar } = observed.signals[index];
      const { type } = layout.signals[index];
      const isSet = route !== NONE && lamp !== 'timing' && type !== 'auto';

      return listed(
        lamp === 'blank' && (type === 'auto' || type === 'distant') ? 'working by itself' : LAMP_WORDS[lamp],
        isSet && `route ${routes[route].id} set`,
        isSet && used && 'wants pulling',
        auto && 'auto working',
        collar && 'collared',
      );
    }
    case 'points': {
      const { detected, key, locked, collar, crankHandleOut, secured } = observed.points[index];

      return listed(
        detected === '' ? 'not detected' : `detected ${KEY_WORDS[detected]}`,
        `key ${KEY_WORDS[key]}`,
        locked && 'locked',
        collar && 'collared',
        secured && 'clipped',
        crankHandleOut && 'crank handle out',
      );
    }
    case 'track': {
      const held = layout.tracks[index].segments
        .map((at) => observed.segments[at])
        .filter(({ locked }) => locked);

      return listed(
        observed.tracks[index].occupied ? 'occupied' : 'clear',
        held.length > 0 && (held.every(({ overlap }) => overlap) ? 'overlap locked' : 'route locked'),
      );
    }
  }
}

/** The nearest control that way, favouring those in line. `towards` is a step of one along an axis. */
export function controlTowards(controls: Control[], from: Control, towards: Point): Control | undefined {
  const ACROSS_PENALTY = 8;
  const origin = centreOf(from.rect);
  let best: { control: Control; cost: number } | undefined;

  for (const control of controls) {
    const { x, y } = centreOf(control.rect);
    const along = (x - origin.x) * towards.x + (y - origin.y) * towards.y;
    const across =
      Math.abs((x - origin.x) * towards.y) + Math.abs((y - origin.y) * towards.x) * ACROSS_PENALTY;
    if (along > 0.1 && (!best || along + across < best.cost)) best = { control, cost: along + across };
  }

  return best?.control;
}
