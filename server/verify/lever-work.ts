/** The shortest way through a frame's locking and its instruments, for a hand that rings no bells and keeps no rules. */

import type { Command, SectionCommand } from '../../shared/commands.ts';
import { otherEnd, sectionOf } from '../../shared/frames.ts';
import { NONE, type Lie } from '../../shared/layout.ts';
import type { Setting } from '../plan/tables.ts';
import { lieOf } from '../railway/boxes/locking.ts';
import { controllingEnd, hasLineClear } from '../railway/boxes/sections.ts';
import type { Railway } from '../railway/railway.ts';

/** A pause for points to go over. */
export const WAIT = 'wait';

export type Work = (Command | typeof WAIT)[];

type Without<T, Key extends string> = T extends unknown ? Omit<T, Key> : never;
export type ShelfCommand = Without<SectionCommand, 'section'>;

export function atLever({ layout, tables }: Railway, index: number): { box: string; lever: number } {
  const { box, number } = tables.levers[index];

  return { box: layout.boxes[box].id, lever: number };
}

export const moveLever = (railway: Railway, index: number, to: Lie): Command => ({
  kind: 'lever',
  ...atLever(railway, index),
  to,
});

export const atShelf = ({ layout, tables }: Railway, end: number, command: ShelfCommand): Command => ({
  ...command,
  box: layout.boxes[tables.sectionEnds[end].box].id,
  section: tables.sections[sectionOf(end)].id,
});

/** Draws the bolt first, and leaves it out. */
export function throwLever(railway: Railway, { points, lie }: Setting): Command[] {
  const { pointsLever, lockLever } = railway.wiring.frames;
  if (railway.state.points[points].called === lie) return [];

  return [
    ...(lockLever[points] === NONE ? [] : [moveLever(railway, lockLever[points], 'N')]),
    moveLever(railway, pointsLever[points], lie),
  ];
}

/** Gives Line Clear at this end, by whatever instrument it has. */
export function accept(railway: Railway, end: number): Command[] {
  switch (railway.tables.sections[sectionOf(end)].working) {
    case 'token':
      return [atShelf(railway, end, { kind: 'hold-down', on: true })];
    case 'tokenless':
      return [
        atShelf(railway, end, { kind: 'tokenless', action: 'accept' }),
        atShelf(railway, otherEnd(end), { kind: 'tokenless', action: 'offer' }),
      ];
    default:
      return [atShelf(railway, end, { kind: 'peg', to: 'line-clear' })];
  }
}

/** Puts the instrument at this end back to Normal, as far as it will go. */
export function clearBack(railway: Railway, end: number): Command[] {
  switch (railway.tables.sections[sectionOf(end)].working) {
    case 'token':
      return [
        atShelf(railway, end, { kind: 'hold-down', on: false }),
        atShelf(railway, otherEnd(end), { kind: 'token', action: 'take-back' }),
        ...[end, otherEnd(end)].map((at) => atShelf(railway, at, { kind: 'token', action: 'replace' })),
      ];
    case 'tokenless':
      return (['arrived', 'normal'] as const).map((action) =>
        atShelf(railway, end, { kind: 'tokenless', action }),
      );
    default:
      return [atShelf(railway, end, { kind: 'peg', to: 'normal' })];
  }
}

/** Line Clear for a section signal, with the token drawn and held out where there is one. */
export function obtainLineClear(railway: Railway, block: number): Command[] {
  const end = controllingEnd(railway, block);
  const byToken = railway.tables.sections[sectionOf(end)].working === 'token';
  const actions = byToken ? (['withdraw', 'hand-over'] as const) : [];

  return [
    ...(hasLineClear(railway, end) ? [] : accept(railway, end)),
    ...actions.map((action) => atShelf(railway, otherEnd(end), { kind: 'token', action })),
  ];
}

/** The points and bolts that a route's lever needs. */
export function setRoad(railway: Railway, route: number): Work {
  const { levers } = railway.tables;
  const { needs } = levers[railway.wiring.frames.routeLever[route]];
  const ofKind = (kind: string) => needs.filter(({ lever }) => levers[lever].kind === kind);
  const throws = ofKind('points').flatMap(({ lever, lie }) =>
    throwLever(railway, { points: levers[lever].points, lie }),
  );
  const bolts = ofKind('lock').filter(({ lever }) => throws.length > 0 || lieOf(railway, lever) === 'N');

  return [
    ...throws,
    ...(throws.length > 0 ? ([WAIT] as const) : []),
    ...bolts.map(({ lever }) => moveLever(railway, lever, 'R')),
  ];
}

export function pullOff(railway: Railway, route: number): Work {
  const { block } = railway.tables.routes[route];

  return [
    ...setRoad(railway, route),
    ...(block === NONE ? [] : obtainLineClear(railway, block)),
    moveLever(railway, railway.wiring.frames.routeLever[route], 'R'),
  ];
}

/** Any distant that holds it goes first. */
export function putBack(railway: Railway, route: number): Command[] {
  const { routeLever, heldBy } = railway.wiring.frames;
  const distants = heldBy[routeLever[route]].filter(
    (lever) => railway.tables.levers[lever].kind === 'distant' && lieOf(railway, lever) === 'R',
  );

  return [...distants, routeLever[route]].map((lever) => moveLever(railway, lever, 'N'));
}
