/**
 * Puts the nodes along one axis so that no piece is shorter than it must be, and they are stretched as little as can
 * be. That is a linear programme, solved by the network simplex method: a tree of unstretched pieces holds every
 * node, and a branch of it is slid along whenever that pays.
 */

import type { Graph, Node, Piece } from './graph.ts';
import { fromTheLeft } from './orient.ts';

/** Nodes looked at before it settles for what it has, which is always sound. */
const MOST_WORK = 10_000_000;

interface Tie {
  from: number;
  to: number;
  least: number;
}

/** Whole numbers in give whole numbers out. A longer piece is the more readily stretched. */
export function spread(graph: Graph, leastOf: (piece: Piece) => number): Map<Node, number> {
  const nodes = fromTheLeft(graph);
  const index = new Map(nodes.map((node, at) => [node, at]));
  const root = nodes.length;
  const places = new Array<number>(root + 1).fill(0);
  /** By node: what it costs to move it one to the right. */
  const costs = [...places];
  const ties: Tie[] = nodes.map((_, to) => ({ from: root, to, least: 0 }));
  const tree = [...ties];

  for (const piece of graph.pieces.toSorted(
    (a, b) => index.get(a.ends[0].node)! - index.get(b.ends[0].node)!,
  )) {
    const [from, to] = piece.ends.map(({ node }) => index.get(node)!);
    const tie = { from, to, least: leastOf(piece) };
    const stiffness = Math.ceil(2000 / (50 + tie.least));

    ties.push(tie);
    costs[to] += stiffness;
    costs[from] -= stiffness;
    if (places[from] + tie.least > places[to]) [places[to], tree[to]] = [places[from] + tie.least, tie];
  }

  const slack = ({ from, to, least }: Tie) => places[to] - places[from] - least;

  for (let work = 0; work < MOST_WORK; work += root + 1) {
    const slide = bestSlide(tree, costs);
    if (!slide) break;

    const { branch, way } = slide;
    const stop = ties
      .filter(({ from, to }) => branch.has(way > 0 ? from : to) && !branch.has(way > 0 ? to : from))
      .reduce((a, b) => (slack(b) < slack(a) ? b : a));
    const distance = way * slack(stop);

    for (const node of branch) places[node] += distance;
    tree[tree.indexOf(slide.tie)] = stop;
  }

  const first = Math.min(...places.slice(0, root));

  return new Map(nodes.map((node, at) => [node, places[at] - first]));
}

/** The branch that gains most by sliding away from the tie that it hangs by. The root is the last node. */
function bestSlide(tree: Tie[], costs: number[]): { tie: Tie; branch: Set<number>; way: number } | undefined {
  const tiesAt = costs.map((): Tie[] => []);
  const hangsBy = new Array<Tie | undefined>(costs.length);
  const across = ({ from, to }: Tie, node: number) => (from === node ? to : from);
  const order = [costs.length - 1];
  const totals = [...costs];
  let best = { gain: 0, node: 0, way: 0 };

  for (const tie of tree) for (const node of [tie.from, tie.to]) tiesAt[node].push(tie);
  for (const node of order) {
    for (const tie of tiesAt[node]) {
      if (tie === hangsBy[node]) continue;

      hangsBy[across(tie, node)] = tie;
      order.push(across(tie, node));
    }
  }
  for (const node of order.slice(1).reverse()) {
    const way = hangsBy[node]!.to === node ? 1 : -1;

    totals[across(hangsBy[node]!, node)] += totals[node];
    if (-way * totals[node] > best.gain) best = { gain: -way * totals[node], node, way };
  }
  if (best.gain === 0) return undefined;

  const branch = new Set([best.node]);
  for (const node of branch)
    for (const tie of tiesAt[node]) if (tie !== hangsBy[node]) branch.add(across(tie, node));

  return { tie: hangsBy[best.node]!, branch, way: best.way };
}
