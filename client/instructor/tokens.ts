/** An instructor has no account: a secret token stands for them, and their link carries it to another browser. */

import { Api } from '../net/api.ts';
import { ClassesApi } from '../net/classes.ts';
import { CLASSES } from '../shell/address.ts';
import { instructorsTokens, rememberInstructor } from '../shell/memory.ts';

const TOKEN = /^[\w-]{1,100}$/;
const NO_CLASSES =
  "That instructor's link opens no classes here. It may be cut short, or they may have been deleted.";

const asHolderOf = (token: string) => new ClassesApi(new Api(location.origin, () => [token]));

/** After the `#`, a token stays out of servers' logs. */
export const instructorsLink = (): string => `${location.origin}${CLASSES}#${instructorsTokens().join()}`;

/** Takes the tokens out of the address, where a projector would show them, and keeps those that are good. */
export async function adoptLink(): Promise<void> {
  const offered = location.hash.slice(1);
  if (!offered) return;

  let adopted = false;

  for (const token of offered.split(',').filter((each) => TOKEN.test(each))) {
    if (!(await asHolderOf(token).list()).some(({ instructs }) => instructs)) continue;

    rememberInstructor(token);
    adopted = true;
  }
  history.replaceState(null, '', CLASSES);
  if (!adopted) throw new Error(NO_CLASSES);
}

/** The one that instructs this class, since a browser may have been given several. */
export async function tokenFor(code: string): Promise<string | undefined> {
  for (const token of instructorsTokens()) {
    if ((await asHolderOf(token).card(code)).instructs) return token;
  }

  return undefined;
}
