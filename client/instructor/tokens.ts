/** An instructor has no account: a secret token stands for them, and their link carries it to another browser. */

import { Api } from '../net/api.ts';
import { ClassesApi } from '../net/classes.ts';
import { CLASSES, classes } from '../shell/address.ts';
import { instructorsTokens, rememberInstructor, rememberPerson } from '../shell/memory.ts';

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

/** Moves every class to one new token. If it is cut short, this browser holds both the old and the new. */
export async function revokeLink(): Promise<void> {
  let next: string | undefined;

  for (const old of instructorsTokens()) {
    const theirs = async () => (await asHolderOf(old).list()).filter(({ instructs }) => instructs);

    // A list holds only the latest.
    for (let cards = await theirs(); cards.length > 0; cards = await theirs()) {
      for (const { code } of cards) {
        next = (await classes.replaceInstructor(code, next)).token;
        rememberInstructor(next);
      }
    }
    rememberPerson({ instructing: instructorsTokens().filter((token) => token !== old) });
  }
}

/** The one that instructs this class, since a browser may have been given several. */
export async function tokenFor(code: string): Promise<string | undefined> {
  for (const token of instructorsTokens()) {
    if ((await asHolderOf(token).card(code)).instructs) return token;
  }

  return undefined;
}
