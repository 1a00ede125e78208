import type { Layout } from '../../shared/layout.ts';
import type { Plan } from './plan.ts';
import type { Problems } from './problems.ts';
import type { Tables } from './tables.ts';

/** A compiled plan under review, and where to put what is found. */
export interface Design {
  plan: Plan;
  layout: Layout;
  tables: Tables;
  problems: Problems;
}
