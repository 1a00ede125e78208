/** The switches of a panel's automatic route setting: one for its whole area, and one for each train. */

import type { Refusal } from '../../../shared/refusals.ts';
import { boxThing, refusal, unknown } from '../names.ts';
import type { Railway } from '../railway.ts';

export const isUnderArs = ({ state }: Railway, box: number, working: number): boolean =>
  state.ars[box].on !== state.ars[box].except.includes(working);

export const usesArs = ({ state }: Railway, box: number): boolean =>
  state.ars[box].on || state.ars[box].except.length > 0;

/** With no train it is for the area, and then for every train alike. */
export function switchArs(
  railway: Railway,
  box: number,
  train: string | undefined,
  on: boolean,
): Refusal | undefined {
  const { layout, state, wiring } = railway;
  const ars = state.ars[box];
  const working = train === undefined ? undefined : wiring.ids.working.get(train);

  if (layout.boxes[box].kind !== 'panel')
    return refusal('not-fitted', 'A lever frame has no automatic route setting.', boxThing(railway, box));
  if (train !== undefined && working === undefined) return unknown('train', train);

  if (working === undefined) Object.assign(ars, { on, except: [] });
  else ars.except = [...ars.except.filter((it) => it !== working), ...(on === ars.on ? [] : [working])];
  state.revision++;

  return undefined;
}
