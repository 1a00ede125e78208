/** A checked plan in, a layout and its control tables out. */

import type { Layout } from '../../shared/layout.ts';
import { warnOfDesign } from './design-warnings.ts';
import { withinEffort } from './effort.ts';
import { buildLayout } from './layout/build-layout.ts';
import { ROUTES } from './limits.ts';
import type { Plan } from './plan.ts';
import type { Problems } from './problems.ts';
import { deriveTables } from './routes/derive-tables.ts';
import type { Tables } from './tables.ts';

export const compilePlan = (plan: Plan, problems: Problems) =>
  withinEffort(ROUTES, plan.source, problems, () => compile(plan, problems));

function compile(plan: Plan, problems: Problems): { layout: Layout; tables: Tables } | undefined {
  const errorsBefore = problems.errors.length;
  const layout = buildLayout(plan, problems);
  if (problems.errors.length > errorsBefore) return undefined;

  const tables = deriveTables(plan, layout, problems);
  if (problems.errors.length > errorsBefore) return undefined;

  warnOfDesign(plan, layout, tables, problems);

  return { layout, tables };
}
