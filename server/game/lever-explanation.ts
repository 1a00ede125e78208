/** Answers "why?" for a lever, from the very checks that decide. */

import { NONE } from '../../shared/layout.ts';
import type { Condition, Explanation } from '../../shared/refusals.ts';
import { capitalised } from '../../shared/wording.ts';
import { considerLever } from '../railway/boxes/levers.ts';
import { isChecked, leversInTheWay, lieOf, liesFully } from '../railway/boxes/locking.ts';
import { leverThing, lieName } from '../railway/names.ts';
import type { Railway } from '../railway/railway.ts';

export function explainLever(railway: Railway, box: string, number: number): Explanation | undefined {
  const { tables, wiring } = railway;
  const index = wiring.frames.leversOf[wiring.ids.box.get(box) ?? NONE]?.[number - 1];
  if (index === undefined) return undefined;

  const { plate, needs } = tables.levers[index];
  const lie = lieOf(railway, index);
  const to = lie === 'N' ? 'R' : 'N';
  const outcome = considerLever(railway, index, to);
  const inTheWay = leversInTheWay(railway, index, to);

  const lies = (lever: number, wanted: typeof lie): Condition => ({
    text: `${tables.levers[lever].number} (${tables.levers[lever].plate}) ${lieName(wanted)}`,
    met: liesFully(railway, lever, wanted),
    things: [leverThing(railway, lever)],
  });
  const conditions = [
    ...inTheWay.filter(({ holds }) => holds).map(({ lever }) => lies(lever, 'N')),
    ...(to === 'R' ? needs : [])
      .filter(({ lever }) => !inTheWay.some((it) => it.holds && it.lever === lever))
      .map((need) => lies(need.lever, need.lie)),
  ];

  if (typeof outcome === 'function') conditions.push({ text: 'No lock holds it', met: true, things: [] });
  else if (inTheWay.length === 0) conditions.push({ text: outcome.text, met: false, things: outcome.things });

  const stands = isChecked(railway, index) ? `held short of ${lieName(lie)}` : lieName(lie);
  const verdict = typeof outcome === 'function' ? 'It is free.' : outcome.text;

  return {
    summary: `Lever ${number}, ${plate}, is ${stands}. ${verdict}`,
    rows: [{ title: capitalised(to === 'R' ? 'to pull it' : 'to put it back'), current: false, conditions }],
  };
}
