/** Push buttons: a coloured rim round a lens that lights. A solid arrow marks an entrance, and a hollow one an exit. */

import type { Chart } from '../../../shared/chart.ts';
import { headingOf } from '../../../shared/courses.ts';
import type { ButtonKind } from '../../../shared/diagram/buttons.ts';
import { centreOf, type Button, type Point } from '../../../shared/diagram/diagram.ts';
import { NONE } from '../../../shared/layout.ts';
import type { SignalIndication } from '../../../shared/observed.ts';
import { routesFrom } from '../logic/buttons.ts';
import { CHROME, COLLAR, INK, PALE_LENS, RIMS, WHITE_LIGHT, YELLOW_RIM } from './palette.ts';
import { shifted, type Pen } from './pen.ts';

/** Of the whole button's radius. */
const LENS = 0.66;

export const BUTTON_LETTERS: Record<ButtonKind, string> = {
  route: '',
  auto: 'A',
  replace: 'E',
  shunt: 'S',
  'call-on': 'C',
  warning: 'W',
  slot: '',
  overlap: 'O',
};

function rimOf({ layout, routes }: Chart, { kind, signal, exit }: Button): number {
  const shuntsOnly = routes
    .filter((route) => (signal !== NONE && route.entrance === signal) || route.exit === exit)
    .every((route) => route.class === 'shunt');

  return kind === 'route' && shuntsOnly && layout.signals[signal]?.type !== 'main' ? YELLOW_RIM : RIMS[kind];
}

export function paintButton(pen: Pen, chart: Chart, button: Button): void {
  const centre = centreOf(button);
  const radius = button.width / 2;

  pen.disc(shifted(centre, 0.035, 0.07), radius + 0.01, INK, 0.3);
  pen.disc(centre, radius, INK);
  pen.disc(centre, radius - 0.025, rimOf(chart, button));
  pen.disc(shifted(centre, -0.015, -0.025), radius * 0.8, WHITE_LIGHT, 0.22);
  pen.disc(centre, radius * LENS + 0.03, INK, 0.75);
  pen.disc(centre, radius * LENS, PALE_LENS);
  pen.disc(shifted(centre, -radius * 0.1, -radius * 0.14), radius * 0.46, CHROME, 0.3);
  engrave(pen, chart, button);
}

export function lightButton(pen: Pen, chart: Chart, button: Button, lens = WHITE_LIGHT): void {
  const centre = centreOf(button);
  const radius = button.width / 2;

  pen.ring(centre, radius + 0.08, 0.16, WHITE_LIGHT, 0.5);
  pen.disc(centre, radius * 0.84, WHITE_LIGHT, 0.3);
  pen.disc(centre, radius * LENS, lens);
  engrave(pen, chart, button);
}

function engrave(pen: Pen, chart: Chart, button: Button): void {
  if (button.kind !== 'route') return;

  const { signals, exits } = chart.layout;
  const { course } = button.signal === NONE ? exits[button.exit] : signals[button.signal];
  const forward = headingOf(course) === 'right' ? 1 : -1;
  const centre = centreOf(button);
  const arrow = [
    shifted(centre, forward * 0.2),
    shifted(centre, -forward * 0.12, -0.17),
    shifted(centre, -forward * 0.12, 0.17),
  ];

  if (routesFrom(chart, button).length > 0) pen.shape(arrow, INK);
  else pen.outline(arrow, 0.045, INK);
}

/** A route lights the entrance button that asked for it, where a signal has more than one. */
export function isLit(
  chart: Chart,
  buttons: readonly Button[],
  button: Button,
  signal: SignalIndication,
): boolean {
  const route = signal.route === NONE || signal.lamp === 'timing' ? undefined : chart.routes[signal.route];

  switch (button.kind) {
    case 'auto':
      return signal.auto;
    case 'replace':
      return signal.lamp !== 'blank';
    case 'shunt':
    case 'call-on':
      return route?.class === button.kind;
    case 'route':
      return (
        route !== undefined &&
        chart.layout.signals[button.signal].type !== 'auto' &&
        !buttons.some(
          (other) => other.signal === button.signal && other.kind === route.class && other.kind !== 'warning',
        )
      );
    case 'warning':
    case 'slot':
    case 'overlap':
      return false;
  }
}

/** A reminder collar: a thick ring with a bar across, so that it cannot be taken for a rim. */
export function paintCollar(pen: Pen, centre: Point, radius: number): void {
  pen.ring(shifted(centre, 0.03, 0.06), radius, 0.24, INK, 0.35);
  pen.ring(centre, radius, 0.22, COLLAR);
  pen.line(
    [shifted(centre, -radius * 0.7, radius * 0.7), shifted(centre, radius * 0.7, -radius * 0.7)],
    0.14,
    COLLAR,
  );
}
