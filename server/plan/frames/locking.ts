/**
 * The locking between levers, read off the control tables. Each lock is written once, on the lever that needs it;
 * that it then holds the other lever is what makes it reciprocal.
 */

import type { Lever } from '../../../shared/frames.ts';
import { NONE, type Layout } from '../../../shared/layout.ts';
import { claimsOf } from '../routes/claims.ts';
import { clash, distinct, withRequired } from '../routes/ways.ts';
import type { Route, Setting, Tables } from '../tables.ts';

type Need = Lever['needs'][number];

/** `through` lists, by distant signal, the routes that must be off before it is. */
export function lockFrames(layout: Layout, tables: Tables, levers: Lever[], through: number[][]): void {
  levers.forEach((lever, index) => {
    const inFrame = (lie: Need['lie'], test: (other: Lever) => boolean): Need[] =>
      levers.flatMap((other, at) =>
        at !== index && other.box === lever.box && test(other) ? [{ lever: at, lie }] : [],
      );
    const pointsFor = (settings: Setting[]) =>
      settings.flatMap(({ points, lie }) =>
        inFrame(lie, (it) => it.kind === 'points' && it.points === points),
      );

    switch (lever.kind) {
      case 'stop':
      case 'shunt': {
        const route = tables.routes[lever.route];

        lever.needs = [
          ...pointsFor(settingsOfRoute(route)),
          ...inFrame('R', ({ kind, points }) => kind === 'lock' && facesTrain(layout, route, points)),
          ...inFrame('R', ({ crossing }) => route.crossings.includes(crossing)),
          ...inFrame('N', (other) => other.route !== NONE && conflict(tables, lever.route, other.route)),
        ];
        break;
      }
      case 'distant':
      case 'king':
        lever.needs = through[lever.signal].flatMap((route) => inFrame('R', (it) => it.route === route));
        break;
      case 'points':
        lever.needs = pointsFor(withRequired(layout, [{ points: lever.points, lie: 'R' }]));
        break;
      case 'lock':
        lever.holds = pointsFor([{ points: lever.points, lie: 'N' }]).map((need) => need.lever);
        break;
      case 'gates':
      case 'spare':
        break;
    }
  });
}

/** The points that a route runs over, and those that protect it. */
export const settingsOfRoute = ({ sections }: Route): Setting[] =>
  distinct(sections.flatMap(({ points, flank }) => [...points, ...flank]));

/** Routes that want the same points different ways are already kept apart by those points' levers. */
function conflict({ routes }: Tables, index: number, other: number): boolean {
  const [ours, theirs] = [routes[index], routes[other]];
  const opposed = claimsOf(ours).some(({ opposing }) => opposing.some(({ route }) => route === other));

  return (
    (opposed || ours.entrance === theirs.entrance || ours.excludes.includes(other)) &&
    !clash(settingsOfRoute(ours), settingsOfRoute(theirs))
  );
}

/** Whether a running move takes these points in the facing direction, and so needs them bolted. */
export function facesTrain(layout: Layout, route: Route, points: number): boolean {
  const before = route.entrance === NONE ? [] : [layout.signals[route.entrance].course];

  return (
    route.class !== 'shunt' &&
    [...before, ...route.courses.slice(0, -1)].some((course) => {
      const end = layout.ends[course];

      return end.kind === 'facing' && end.points === points;
    })
  );
}
