/** The robot that stands for the railway beyond the map. It offers each train when it is due, and queues the rest. */

import type { FringeCommand } from '../../shared/commands.ts';
import { seconds } from '../../shared/units.ts';
import type { Leg } from '../plan/journey.ts';
import { obstructionOn } from '../railway/equipment/hazards.ts';
import type { Railway } from '../railway/railway.ts';
import { considerAdmitting } from '../railway/trains/entry.ts';
import { AS_GOOD, WILL_DO } from './route-choice.ts';
import { exitsThatRunOut } from './running-out.ts';
import type { Survey } from './survey.ts';

/** How long a train waits for its best way in before it will take another. */
const PATIENCE = seconds(180);

export interface WayIn {
  by: number;
  leg: Leg;
  courses: number[];
}

/** The workings that are due and not yet on the railway, the longest waiting first. */
function waitingOutside({ timetable, state }: Railway): number[] {
  const waiting: number[] = [];

  state.workings.forEach(({ status, dueAt }, working) => {
    if (status === 'due' && dueAt <= state.tick && timetable.workings[working].formedFrom.length === 0)
      waiting.push(working);
  });

  return waiting.sort((a, b) => state.workings[a].dueAt - state.workings[b].dueAt);
}

/** The best first. */
export function waysIn({ timetable, tables, journeys }: Railway, working: number): WayIn[] {
  const journey = journeys.of[working];

  return timetable.workings[working].calls[0].place.kind === 'edge'
    ? journey.entries().map((leg) => ({ by: leg.route, leg, courses: tables.routes[leg.route].courses }))
    : journey
        .starts()
        .map((leg) => ({ by: leg.course, leg, courses: journeys.network.wayOut(leg.course).courses }));
}

/** One at a time, so that each is offered knowing of the last; but a train that nothing can hold up troubles no other. */
export function offerTrains(railway: Railway, survey: Survey, give: (command: FringeCommand) => void): void {
  const { timetable, state } = railway;
  const queues = new Set<number>();

  for (const working of waitingOutside(railway)) {
    const ways = waysIn(railway, working);
    const slack = state.tick - state.workings[working].dueAt >= PATIENCE ? WILL_DO : AS_GOOD;

    for (const { by, leg, courses } of ways) {
      // Trains cannot overtake outside the map.
      if (leg.cost > ways[0].leg.cost + slack || queues.has(courses[0]) || obstructionOn(railway, courses))
        continue;
      if ('text' in considerAdmitting(railway, working, by) || !survey.hasRoomFor(working, leg, courses))
        continue;

      give({ kind: 'admit', train: timetable.workings[working].id, by });
      if (!exitsThatRunOut(railway.map)[leg.to.exit]) return;

      queues.add(courses[0]);
      break;
    }

    if (ways.length > 0) queues.add(ways[0].courses[0]);
  }
}
