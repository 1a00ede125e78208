/** What each of TS2's trains does all day: where it appears, and the services that it works one after another. */

import type { Report } from '../report.ts';
import { backwards, follow, leaving, type Graph, type Move, type Node } from './graph.ts';
import { remarkOn } from './naming.ts';
import type { Places, Platform } from './places.ts';
import { stretchAround } from './roads.ts';
import type { Service, Simulation, Train, TrainType } from './simulation.ts';

export interface Duty {
  train: Train;
  type: TrainType | undefined;
  services: Service[];
  /** The piece that its head is on, the way that it faces. */
  head: Move;
  /** A platform, or the free end that it comes in at. */
  origin: Platform | Node;
}

export function dutiesOf(simulation: Simulation, graph: Graph, places: Places, report: Report): Duty[] {
  const { services, trains, trainTypes } = simulation;
  const headOf = headFinder(graph);
  const worked = new Set<Service>();

  const duties = [...trains.values()].flatMap((train): Duty[] => {
    const what = `Train ${train.trainId}${train.serviceCode && ` (${train.serviceCode})`}`;
    const first = services.get(train.serviceCode);
    const head = headOf(train);

    if (!first || worked.has(first) || !head) {
      let why = first ? 'Another train works its service.' : 'It has no service.';
      if (!head) why = 'It does not appear on the track.';

      report.skipped.push({ what, why });
      return [];
    }

    const type = trainTypes.get(train.trainTypeCode) ?? trainTypes.get(first.plannedTrainType);
    if (!type)
      report.changed.push({ what, why: 'The file does not describe its type, so it is a suburban unit.' });

    return [
      {
        train,
        type,
        head,
        services: servicesFrom(first, simulation, worked, report),
        origin: originOf(train, first, head, places, what, report),
      },
    ];
  });

  remarkOn(
    report.skipped,
    'Services',
    [...services.values()].filter((it) => !worked.has(it)).map((it) => it.serviceCode),
    'No train works them.',
  );

  return duties;
}

function headFinder({ nodes, pieces }: Graph): (train: Train) => Move | undefined {
  const pieceOf = new Map(pieces.map((piece) => [piece.item?.tiId, piece]));
  const nodeOf = new Map(nodes.map((node) => [node.item?.tiId, node]));

  return ({ trainHead: { trackItem, previousTI } }) => {
    const [piece, node] = [pieceOf.get(trackItem), nodeOf.get(trackItem)];
    if (piece)
      return { piece, to: piece.ends[(piece.item!.nextTiId === previousTI) === piece.turned ? 1 : 0] };
    if (!node) return undefined;

    const { nextTiId, reverseTiId } = node.item!;
    const behind = leaving(
      node,
      previousTI === nextTiId ? 'on' : previousTI && previousTI === reverseTiId ? 'reverse' : 'back',
    );

    return behind && backwards(behind);
  };
}

function servicesFrom(
  first: Service,
  { services }: Simulation,
  worked: Set<Service>,
  { skipped }: Report,
): Service[] {
  const all = [first];

  for (const service of all) {
    const code = service.postActions.find(({ actionCode }) => actionCode === 'SET_SERVICE')?.actionParam;
    const next = services.get(code ?? '');

    worked.add(service);

    for (const { actionCode } of service.postActions.filter(
      (it) => !['SET_SERVICE', 'REVERSE', ''].includes(it.actionCode),
    ))
      skipped.push({
        what: `The ${actionCode} after ${service.serviceCode}`,
        why: 'Only next workings and reversals are imported.',
      });

    if (next && !worked.has(next)) all.push(next);
    else if (code)
      skipped.push({
        what: `The link from ${service.serviceCode} to ${code}`,
        why: next ? 'That service has been worked already.' : 'There is no such service.',
      });
  }

  return all;
}

/** Our trains come in at an edge or start from a platform, where TS2's appear anywhere. */
function originOf(
  { initialSpeed }: Train,
  { lines }: Service,
  head: Move,
  places: Places,
  what: string,
  { changed }: Report,
): Platform | Node {
  const behind = follow(backwards(head), () => false);
  const end = behind.at(-1)!.to.node;
  const isNearEnd =
    end.kind === 'end' &&
    !behind.some(({ to }) => to.node.kind === 'points' || (to.node.kind === 'signal' && to.port === 'on'));
  const platform = [head.piece, ...stretchAround(head.piece)]
    .map((it) => places.platformOn.get(it))
    .find(Boolean);
  const stands = initialSpeed === 0;

  if (platform && stands && (!isNearEnd || platform.station.code === lines[0]?.placeCode)) return platform;
  if (isNearEnd) return end;
  if (stands || end.kind !== 'end') return platform ?? places.addSiding(head.piece);

  changed.push({ what, why: 'It appears moving in mid-line, so it comes in at the edge behind it.' });

  return end;
}
