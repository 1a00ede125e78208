/** The nearest of our signals to each of TS2's, judged by what its aspects tell a driver and not by its country. */

import type { Report } from '../report.ts';
import { addNode, follow, leaving, meetsSignal, nameOf, type Graph, type Node } from './graph.ts';
import { remarkOn } from './naming.ts';
import type { Walk } from './routes.ts';
import type { Simulation } from './simulation.ts';

/** Metres a second. A signal that never allows more is for shunting. */
const SHUNTING_SPEED = 9;
const AT_NEXT_SIGNAL = 2;

export interface Kind {
  type: 'main' | 'distant' | 'shunt' | 'buffer';
  aspects: 2 | 3 | 4;
}

function kindOf({ signalTypes, signalAspects }: Simulation, name: string): Kind {
  const states = signalTypes.get(name)?.states ?? [];
  const actionsOf = (aspect: string) => signalAspects.get(aspect)?.actions ?? [];
  const stops = (aspect: string) =>
    actionsOf(aspect).some(([where, speed]) => where !== AT_NEXT_SIGNAL && speed === 0);
  const isSlow = (aspect: string) =>
    actionsOf(aspect).some(([where, speed]) => where !== AT_NEXT_SIGNAL && speed <= SHUNTING_SPEED);
  const shown = states.map(({ aspectName }) => aspectName).filter((aspect) => signalAspects.has(aspect));

  if (name === 'BUFFER' || (shown.length > 0 && shown.every(stops))) return { type: 'buffer', aspects: 3 };
  if (shown.length === 0) return { type: 'main', aspects: 3 };
  if (!shown.some(stops)) return { type: 'distant', aspects: 2 };
  if (shown.every(isSlow)) return { type: 'shunt', aspects: 2 };

  // Along a row of these signals, how many differ in rear of one at danger.
  const before = (isNext: (aspect: string) => boolean) =>
    states.find(({ conditions }) => !conditions.ROUTES_SET && conditions.NEXT_SIGNAL_ASPECTS.some(isNext))
      ?.aspectName;
  const first = before(stops);
  const second = before((aspect) => aspect === first);
  const third = before((aspect) => aspect === second);

  if (new Set(shown).size === 2) return { type: 'main', aspects: 2 };

  // A type that looks at the tracks ahead, and not at the next signal, has an aspect for each.
  if (first === undefined) return { type: 'main', aspects: new Set(shown).size === 4 ? 4 : 3 };

  return { type: 'main', aspects: third !== undefined && third !== second ? 4 : 3 };
}

/** By signal. */
export function kindsOf(graph: Graph, simulation: Simulation): Map<Node, Kind> {
  const known = new Map<string, Kind>();

  return new Map(
    graph.nodes.flatMap((node) => {
      if (node.kind !== 'signal') return [];

      const name = node.item!.signalType;
      if (!known.has(name)) known.set(name, kindOf(simulation, name));

      return [[node, { ...known.get(name)! }]];
    }),
  );
}

/** TS2 makes a buffer stop of a signal. Where nothing but plain track lies beyond one, the line ends at it. */
export function endAtBuffers(graph: Graph, kinds: Map<Node, Kind>): void {
  for (const [node, { type }] of kinds) {
    const beyond = type === 'buffer' ? follow(leaving(node, 'on'), ({ to }) => to.node.kind !== 'joint') : [];
    if (beyond.at(-1)?.to.node.kind !== 'end') continue;

    const [{ piece }] = beyond;
    const loose = addNode(graph, 'end');

    Object.assign(
      piece.ends.find((end) => end.node === node)!,
      { node: loose, port: 'back' },
    );
    loose.ports.back = piece;
    Object.assign(node, { kind: 'buffer', ports: { back: node.ports.back } });
    kinds.delete(node);
  }
}

/** Our main routes run from one stop signal to the next, so whatever TS2's start or end at must be one. */
export function promote(graph: Graph, kinds: Map<Node, Kind>, walks: Walk[], { changed }: Report): void {
  const promoted: string[] = [];
  const is = (node: Node | undefined, ...types: Kind['type'][]) =>
    types.some((type) => node && kinds.get(node)?.type === type);

  function makeMain(node: Node): void {
    kinds.set(node, { type: 'main', aspects: 3 });
    promoted.push(nameOf(node.item!));
  }

  for (const { signals, exit } of walks) {
    for (const node of [signals[0], exit]) if (is(node, 'distant')) makeMain(node);
    for (const node of signals) if (is(node, 'buffer')) makeMain(node);
  }
  for (const end of graph.nodes.filter(({ kind }) => kind === 'end')) {
    const first = follow(
      leaving(end, 'back'),
      (move) => meetsSignal(move) && !is(move.to.node, 'distant'),
    ).at(-1)?.to.node;
    if (first && is(first, 'shunt')) makeMain(first);
  }
  for (let before = -1; promoted.length > before;) {
    before = promoted.length;
    for (const { signals, exit } of walks)
      if (is(exit, 'shunt') && signals.some((node) => is(node, 'main'))) makeMain(exit);
  }

  remarkOn(
    changed,
    'Signals',
    promoted,
    'Each is a main signal, whatever its type, since running trains must be able to stop at it.',
  );
}

export function remarkOnTypes(simulation: Simulation, kinds: Map<Node, Kind>, { changed }: Report): void {
  for (const name of new Set([...kinds.keys()].map(({ item }) => item!.signalType))) {
    const { type, aspects } = kindOf(simulation, name);
    const ours = {
      main: `a ${aspects}-aspect colour light`,
      distant: 'a distant signal',
      shunt: 'a shunt signal',
      buffer: 'a signal with no routes, where track goes on beyond it',
    }[type];

    changed.push({
      what: `Signal type ${name}`,
      why: simulation.signalTypes.has(name)
        ? `The nearest of ours is ${ours}.`
        : `The file does not describe it, so it is ${ours}.`,
    });
  }
}
