/** Makes up a timetable from the map alone: trains of every kind, between any places that its routes join. */

import { NONE } from '../../shared/layout.ts';
import type { Call, Place, Working } from '../../shared/timetable.ts';
import { Journey, MISSED_CALL } from '../plan/journey.ts';
import { Network } from '../plan/network.ts';
import type { RailwayMap } from '../plan/railway-map.ts';
import type { Dice } from './dice.ts';

/** Seconds from one train to the next. */
const LEAST_INTERVAL = 20;
const MOST_INTERVAL = 300;

/** How many journeys are thought up, at most, in finding one that can be made. */
const TRIES = 30;

export function withTraffic(map: RailwayMap, dice: Dice, duration: number): RailwayMap {
  const network = new Network(map.layout, map.tables);
  const { stock } = map.timetable;
  const powered = [...stock.keys()].filter((kind) => stock[kind].power > 0);
  const workings: Working[] = [];

  for (let time = 0; time < duration; time += dice.between(LEAST_INTERVAL, MOST_INTERVAL)) {
    const kind = dice.pick(powered)!;
    const calls = findJourney(network, dice, stock[kind].length, time);
    const id = `T${workings.length + 1}`;

    if (calls) workings.push({ id, headcode: id, stock: kind, calls, forms: [], formedFrom: [] });
  }

  return { ...map, lateness: 0, timetable: { start: 0, stock, workings } };
}

function findJourney(network: Network, dice: Dice, length: number, depart: number): Call[] | undefined {
  for (let tries = 0; tries < TRIES; tries++) {
    const calls = thinkUp(network, dice);
    if (calls.length < 2) continue;

    const journey = new Journey(network, { calls, length, onward: [], joins: false });
    const [first] = calls[0].place.kind === 'edge' ? journey.entries() : journey.starts();

    calls[0].depart = depart;
    if (first && first.cost < MISSED_CALL) return calls;
  }

  return undefined;
}

function thinkUp({ layout }: Network, dice: Dice): Call[] {
  const call = (kind: Place['kind'], index: number, platform = NONE): Call => ({
    place: { kind, index },
    platform,
    line: NONE,
    stops: kind === 'station',
    arrive: null,
    depart: null,
  });

  function atEdge(): Call[] {
    return layout.edges.length === 0 ? [] : [call('edge', dice.between(0, layout.edges.length - 1))];
  }

  function atStation(): Call[] {
    const platform = dice.pick([...layout.platforms.keys()]);
    return platform === undefined ? [] : [call('station', layout.platforms[platform].station, platform)];
  }

  const terminus = () => (dice.chance(0.7) ? atEdge() : atStation());

  return [...terminus(), ...(dice.chance(0.5) ? atStation() : []), ...terminus()];
}
