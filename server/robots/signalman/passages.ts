/** The trains that a box has next to signal, and the ways through it that each could take. */

import { NONE } from '../../../shared/layout.ts';
import type { RouteLeg } from '../../plan/journey.ts';
import { clash } from '../../plan/routes/ways.ts';
import type { Route, Setting } from '../../plan/tables.ts';
import { controllingEnd } from '../../railway/boxes/sections.ts';
import { isNearlyAtStand } from '../../railway/boxes/signal-levers.ts';
import { bookByHand } from '../../railway/interlocking/availability.ts';
import { settingsOfClaim } from '../../railway/interlocking/points-locking.ts';
import { isObstacle } from '../../railway/interlocking/swinging-overlap.ts';
import type { Railway } from '../../railway/railway.ts';
import { routeToUse, slackFor, WILL_DO } from '../route-choice.ts';
import type { Survey } from '../survey.ts';
import type { Prospect } from '../traffic.ts';

/** A train that is still running is sent only by ways that cost no more than this over its best. */
const AS_QUICK = 15;

const MOST_SIGNALS = 6;

/** From the signal at which a train's authority ends, as far as this box can signal it. */
export interface Way {
  legs: RouteLeg[];
  /** The end that must accept the train, or NONE where the way leads into no block section. */
  block: number;
  /** Over the cost of the train's best way. */
  extra: number;
}

export interface Passage {
  prospect: Prospect;
  /** The best first. */
  ways: Way[];
  /** It is drawing up to that signal, or stands at it. */
  checked: boolean;
}

/** A semaphore, or a panel's signal into a block section. */
export const isSignalmans = ({ layout, tables }: Railway, signal: number): boolean =>
  layout.signals[signal].semaphore ||
  tables.routesFrom[signal].some((it) => tables.routes[it].block !== NONE);

/** Those that the box has begun to signal come first, and then the rest as they will arrive. */
export function passagesAt(railway: Railway, survey: Survey, box: number): Passage[] {
  const { layout, tables } = railway;
  const isOurs = (signal: number) => layout.signals[signal]?.box === box && isSignalmans(railway, signal);
  const begun = ({ routes }: Prospect) => Number(routes.some((it) => isOurs(tables.routes[it].entrance)));

  function waysOn(prospect: Prospect, legs: RouteLeg[], extra: number): Way[] {
    const last = legs.at(-1);
    const stage = last?.to ?? prospect.stage;
    const { block } = tables.routes[last?.route ?? NONE] ?? { block: NONE };
    const goesOn = !last || (block === NONE && last.turnsAt === NONE && legs.length < MOST_SIGNALS);
    const onward = goesOn && isOurs(layout.exits[stage.exit]?.signal) ? prospect.journey.legsFrom(stage) : [];

    if (onward.length === 0)
      return last ? [{ legs, extra, block: block === NONE ? NONE : controllingEnd(railway, block) }] : [];

    return onward
      .filter(({ cost }) => cost - onward[0].cost < WILL_DO)
      .flatMap((leg) => waysOn(prospect, [...legs, leg], extra + leg.cost - onward[0].cost));
  }

  return survey
    .approaching(box)
    .filter(({ waits, train }) => !waits && !train.wrecked && train.authority !== 'none')
    .map((prospect) => ({
      prospect,
      ways: waysOn(prospect, [], 0).sort((a, b) => a.extra - b.extra),
      checked: prospect.routes.length === 0 && isNearlyAtStand(railway, prospect.train),
    }))
    .filter(({ ways }) => ways.length > 0)
    .sort((a, b) => begun(b.prospect) - begun(a.prospect) || a.prospect.eta - b.prospect.eta);
}

/** The ways that are good enough, for a train that has been kept as long as this one has. */
export function fitWays(railway: Railway, { prospect, ways, checked }: Passage): Way[] {
  const slack = checked ? slackFor(railway, prospect) : AS_QUICK;

  return ways.filter(({ extra }) => extra <= slack);
}

/** The route for a leg, if the line is clear for it and only points levers stand in its way. */
export function openRoute(railway: Railway, prospect: Prospect, leg: RouteLeg): Route | undefined {
  const { tables, state } = railway;
  const route = routeToUse(railway, prospect, leg);
  if (!route || state.signals[route.entrance].route !== NONE) return undefined;

  return isObstacle(bookByHand(railway, tables.routes.indexOf(route))) ? undefined : route;
}

export const isOpen = (railway: Railway, prospect: Prospect, legs: RouteLeg[]): boolean =>
  legs.every((leg) => openRoute(railway, prospect, leg));

/** The points for as many of the legs as can be set together. The rest must wait until the train has drawn forward. */
export function settingsAlong({ tables }: Railway, legs: RouteLeg[]): Setting[] {
  const settings: Setting[] = [];

  for (const { route } of legs) {
    const wanted = tables.routes[route].sections.flatMap(settingsOfClaim);
    if (clash(settings, wanted)) break;

    settings.push(...wanted);
  }

  return settings;
}
