/**
 * What a screen reader is told of a panel unasked. Tracks are left out, and so are points that routes move: there
 * are too many to listen to, and the signals and berths tell the same story.
 */

import { isShown } from '../../../shared/diagram/diagram.ts';
import type { Readings } from '../../shell/announcer.tsx';
import { buttonName, stateOf } from './controls.ts';
import type { Panel } from './panel.ts';
import { titleOf, type Subject } from './subject.ts';

export function readingsOf(panel: Panel): Readings {
  const { diagram, box } = panel;
  const { chart, observed } = panel.session;
  const { layout } = chart;
  const readings: Readings = { entrance: aboutEntrance(panel) };

  const note = (subject: Subject): void => {
    const title = titleOf(layout, subject);

    readings[title] = `${title}: ${stateOf(chart, observed, subject)}.`;
  };

  for (const [index, signal] of layout.signals.entries())
    if (signal.box === box && signal.type !== 'distant') note({ kind: 'signal', index });

  for (const [index, points] of layout.points.entries()) {
    if (points.box !== box) continue;

    const { key } = observed.points[index];

    if (key === 'C') readings[titleOf(layout, { kind: 'points', index })] = `Key ${points.id}: centre.`;
    else note({ kind: 'points', index });
  }

  for (const [exit, berth] of diagram.berths.entries()) {
    const { headcode } = observed.berths[exit];

    if (headcode && isShown(diagram, berth))
      readings[`berth ${exit}`] = `${headcode} is in berth ${layout.exits[exit].id}.`;
  }

  return readings;
}

function aboutEntrance({ session, entrance, exitsOffered }: Panel): string {
  if (!entrance.value) return '';

  const { layout } = session.chart;
  const exits = exitsOffered.value.map((exit) => buttonName(layout, exit));

  return `Entrance: ${buttonName(layout, entrance.value)}. Exits: ${exits.join(', ')}.`;
}
