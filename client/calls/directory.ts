/** Whom a box can talk to: the drivers in its area, its neighbours, and the technician. */

import type { Chart } from '../../shared/chart.ts';
import { otherEnd, sectionOf } from '../../shared/frames.ts';
import { NONE } from '../../shared/layout.ts';
import type { Session } from '../net/session.ts';
import { isSame, STAFF, type Party } from './speech.ts';
import type { Telephone } from './telephone.ts';

export interface Listing {
  party: Party;
  name: string;
  /** They have called, and have not been heard or not been answered. */
  calling: boolean;
  /** A train's working; NONE for all else, and for a portion that has been left behind. */
  working: number;
  stopped: boolean;
  /** The signal on whose telephone a driver is calling, or empty. */
  signal: string;
  /** The block section whose wire reaches a neighbour, or empty. */
  section: string;
}

export const boxOf = ({ session, post }: Telephone): number =>
  session.chart.layout.boxes.findIndex(({ id }) => id === post.id);

export function directoryOf(telephone: Telephone): Listing[] {
  const { session, said, unheard, chosen } = telephone;
  const { chart, observed } = session;
  const box = boxOf(telephone);
  // The railway says whether a driver who only waits at a signal is still on the line, since he may have gone on.
  const isUnheard = (party: Party) =>
    unheard.value.some((speech) => isSame(speech.party, party) && speech.phrase !== 'at-signal');
  const listing = (party: Party, name: string, more?: Partial<Listing>): Listing => ({
    party,
    name,
    working: NONE,
    stopped: false,
    signal: '',
    section: '',
    ...more,
    calling: !!more?.calling || isUnheard(party),
  });

  // A train that was stopped from here may have come to rest in the next box's area.
  const drivers = chart.timetable.workings.flatMap(({ headcode }, working) => {
    const { train, box: over, calling, stopped, telephone: from } = observed.workings[working];
    const party = { kind: 'train', id: train } as const;
    if (train === '') return [];

    const inTouch =
      isUnheard(party) || telephone.isOnTheLine(party) || (stopped && telephone.saidWith(party).length > 0);

    return over === box || inTouch
      ? listing(party, headcode, {
          working,
          stopped,
          signal: chart.layout.signals[from]?.id ?? '',
          calling: calling && over === box,
        })
      : [];
  });
  const neighbours = neighboursOf(session, box).map(({ box: index, section }) => {
    const { id, name } = chart.layout.boxes[index];

    return listing({ kind: 'box', id }, name, { section });
  });
  const listed = [...drivers, ...neighbours, listing(STAFF, 'Technician')];

  // Anyone else who calls can be answered: a far box, or the guard of a divided train. A train that has gone cannot.
  for (const { party, speaker, mine, phrase } of said.value) {
    const matters =
      party.kind === 'box' || phrase === 'train-divided' || (chosen.value && isSame(chosen.value, party));

    if (!mine && matters && !listed.some((each) => isSame(each.party, party)))
      listed.splice(drivers.length, 0, listing(party, speaker));
  }

  return listed;
}

/** Brings the tray out at whoever is calling, or puts it away. */
export function pickUp(telephone: Telephone): void {
  if (telephone.lifted.value) telephone.hangUp();
  else telephone.lift(directoryOf(telephone).find(({ calling }) => calling)?.party);
}

function neighboursOf({ chart, observed }: Session, box: number): { box: number; section: string }[] {
  const byBlock = chart.sectionEnds.flatMap((own, end) => {
    if (own.box !== box) return [];

    const { far } = observed.sectionEnds[end];

    return {
      box: chart.sectionEnds[far === NONE ? otherEnd(end) : far].box,
      section: far === NONE ? '' : chart.sections[sectionOf(end)].id,
    };
  });
  const byRoute = chart.routes
    .map((route) => boxesAlong(chart, route))
    .filter((boxes) => boxes.includes(box))
    .flatMap((boxes) => boxes.filter((other) => other !== box).map((other) => ({ box: other, section: '' })));

  return [...byBlock, ...byRoute].filter(
    (neighbour, at, all) => all.findIndex((each) => each.box === neighbour.box) === at,
  );
}

/** The boxes that work the signals at a route's two ends. */
export function boxesAlong({ layout }: Chart, { entrance, exit }: Chart['routes'][number]): number[] {
  return [entrance, layout.exits[exit]?.signal ?? NONE]
    .filter((signal) => signal !== NONE)
    .map((signal) => layout.signals[signal].box);
}
