/** The secret that a server signs with. It is in the store so that it outlasts a restart, and a cluster shares it. */

import { newToken } from './keys.ts';
import type { Database } from './tables.ts';

const NAME = 'signing';

/** Of processes that start together, the first to write one wins. */
export async function signingSecret(db: Database): Promise<string> {
  const read = () => db.selectFrom('secrets').select('value').where('name', '=', NAME).executeTakeFirst();

  if (!(await read())) {
    await db
      .insertInto('secrets')
      .values({ name: NAME, value: newToken() })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }

  return (await read())!.value;
}
