/**
 * What pushing and pulling the buttons means. The panel only remembers the entrance:
 * whether a route may be set is for the interlocking to say.
 */

import type { Chart, ChartRoute } from '../../../shared/chart.ts';
import type { SignallerCommand } from '../../../shared/commands.ts';
import { isWorked, type ButtonPlan } from '../../../shared/diagram/buttons.ts';
import { NONE } from '../../../shared/layout.ts';
import type { Observed } from '../../net/session.ts';

export interface Outcome {
  /** The button left flashing, waiting for an exit. */
  entrance?: ButtonPlan;
  command?: SignallerCommand;
  /** Why nothing could be asked of the railway. */
  advice?: string;
}

type Signals = Pick<Observed, 'signals'>;

/** The routes that start from a button. */
export function routesFrom({ layout, routes }: Chart, { kind, signal }: ButtonPlan): ChartRoute[] {
  return routes.filter(
    (route) =>
      route.entrance === signal && isWorked(layout, route) && (kind === 'route' || kind === route.class),
  );
}

/** Whether a route runs from one button to the other. */
export function leadsTo(chart: Chart, entrance: ButtonPlan, button: ButtonPlan): boolean {
  return routesFrom(chart, entrance).some(
    (route) =>
      route.exit === button.exit &&
      (button.kind === 'route' ||
        (button.kind === 'warning' && route.class === 'warning') ||
        (button.kind === 'overlap' && route.overlap === button.overlap)),
  );
}

export function push(
  chart: Chart,
  observed: Signals,
  entrance: ButtonPlan | undefined,
  button: ButtonPlan,
): Outcome {
  if (button === entrance) return {};

  switch (button.kind) {
    case 'auto':
      return { command: autoWorking(chart, button, !observed.signals[button.signal].auto) };
    case 'replace':
      return { command: replacement(chart, button, observed.signals[button.signal].lamp === 'blank') };
    case 'shunt':
    case 'call-on':
      return pushEntrance(chart, observed, button);
    case 'route':
    case 'warning':
    case 'slot':
    case 'overlap':
      return entrance ? pushExit(chart, entrance, button) : pushEntrance(chart, observed, button);
  }
}

export function pull(
  chart: Chart,
  observed: Signals,
  entrance: ButtonPlan | undefined,
  button: ButtonPlan,
): Outcome {
  if (button.kind === 'auto') return { command: autoWorking(chart, button, false) };
  if (button.kind === 'replace') return { command: replacement(chart, button, true) };
  if (!isEntrance(chart, button)) return { advice: 'To cancel a route, pull the button at its entrance.' };
  if (button === entrance && observed.signals[button.signal].route === NONE) return {};

  return { command: { kind: 'cancel-route', signal: signalOf(chart, button) } };
}

const isEntrance = (chart: Chart, button: ButtonPlan): boolean =>
  button.kind !== 'warning' && routesFrom(chart, button).length > 0;

function pushEntrance(chart: Chart, observed: Signals, button: ButtonPlan): Outcome {
  if (!isEntrance(chart, button)) {
    return { advice: 'This is only an exit. First push the button at the signal where the route starts.' };
  }
  if (observed.signals[button.signal].lamp === 'timing') {
    return { command: { kind: 'restore-route', signal: signalOf(chart, button) } };
  }

  return { entrance: button };
}

function pushExit(chart: Chart, entrance: ButtonPlan, button: ButtonPlan): Outcome {
  if (button.exit === NONE) return { advice: `No route ends at signal ${signalOf(chart, button)}.` };

  const command: SignallerCommand = {
    kind: 'set-route',
    signal: signalOf(chart, entrance),
    exit: chart.layout.exits[button.exit].id,
  };
  if (entrance.kind === 'shunt' || entrance.kind === 'call-on') command.class = entrance.kind;
  if (button.kind === 'warning') command.class = 'warning';
  if (button.kind === 'overlap') command.overlap = button.overlap;

  return { command };
}

const signalOf = (chart: Chart, button: ButtonPlan): string => chart.layout.signals[button.signal].id;

const autoWorking = (chart: Chart, button: ButtonPlan, on: boolean): SignallerCommand => ({
  kind: 'auto-working',
  signal: signalOf(chart, button),
  on,
});

const replacement = (chart: Chart, button: ButtonPlan, on: boolean): SignallerCommand => ({
  kind: 'replace-signal',
  signal: signalOf(chart, button),
  on,
});
