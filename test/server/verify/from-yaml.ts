import { compilePlan } from '../../../server/plan/compile.ts';
import { Problems } from '../../../server/plan/problems.ts';
import type { RailwayMap } from '../../../server/plan/railway-map.ts';
import { readMap } from '../../../server/plan/reading/read-map.ts';

/** A map with no trains. It throws if the text has errors. */
export function fromYaml(text: string): RailwayMap {
  const problems = new Problems();
  const plan = readMap(text, 'map.yaml', problems);
  const compiled = plan && compilePlan(plan, problems);
  if (!plan || !compiled) throw new Error(problems.errors.map(({ message }) => message).join('\n'));

  return { id: 'test', ...compiled, lateness: 0, timetable: { start: 0, stock: plan.stock, workings: [] } };
}
