import type { ClassOrder } from '../../shared/classes.ts';
import { classes } from '../shell/address.ts';
import { counted } from '../shell/wording.ts';

/** Rejects, saying why, if any copy would not do it. */
export async function giveOrder(code: string, order: ClassOrder): Promise<void> {
  const { refused } = await classes.order(code, order);
  if (refused.length === 0) return;

  const reasons = [...new Set(refused.map(({ text }) => text))].join(' ');

  throw new Error(
    order.copy ? reasons : `Not done in ${counted(refused.length, 'copy', 'copies')}. ${reasons}`,
  );
}
