/** A panel's register: the passing times and bells that its box has written up, among the events that concern it. */

import { BELL_CODES } from '../../../shared/bell-codes.ts';
import type { Chart } from '../../../shared/chart.ts';
import { LATE_SECONDS } from '../../../shared/describer.ts';
import type { EventKind, RailwayEvent } from '../../../shared/events.ts';
import { NONE } from '../../../shared/layout.ts';
import type { RegisterEntry } from '../../../shared/observed.ts';
import type { Thing } from '../../../shared/refusals.ts';
import type { Observed } from '../../net/session.ts';
import { latenessText } from './trains-due.ts';

export interface RegisterLine {
  tick: number;
  text: string;
  tone: 'grave' | 'late' | '';
}

const GRAVE: EventKind[] = ['spad', 'accident', 'incident', 'violation', 'train-misrouted'];

export const lineOfEvent = ({ tick, text, kind }: RailwayEvent): RegisterLine => ({
  tick,
  text,
  tone: GRAVE.includes(kind) ? 'grave' : '',
});

export function lineOfEntry({ tick, sent, code, remark, late }: RegisterEntry): RegisterLine {
  const bell = code === '' ? '' : `${sent ? 'Sent' : 'Received'}: ${BELL_CODES[code].name}`;
  const isLate = late > LATE_SECONDS;

  const text = [bell, remark, isLate && latenessText(late)].filter(Boolean).join(', ');

  return { tick, text: /[.?]$/.test(text) ? text : `${text}.`, tone: isLate ? 'late' : '' };
}

/** What is grave concerns everybody, and so does whatever names nothing. Bells are written up already. */
export function concerns({ layout }: Chart, observed: Observed, box: number, event: RailwayEvent): boolean {
  if (box === NONE || layout.boxes.length === 1 || GRAVE.includes(event.kind) || event.things.length === 0)
    return true;

  const boxOf = ({ kind, id }: Thing): number | undefined => {
    if (kind === 'box') return layout.boxes.findIndex((it) => it.id === id);
    if (kind === 'signal') return layout.signals.find((it) => it.id === id)?.box;
    if (kind === 'points') return layout.points.find((it) => it.id === id)?.box;

    return kind === 'train'
      ? Array.from(observed.workings).find(({ train }) => train === id)?.box
      : undefined;
  };

  return event.kind !== 'bell' && event.things.some((thing) => boxOf(thing) === box);
}
