/** Where a server has an operator's key, the page asks for it when it is first needed, and remembers it. */

import { render } from 'preact';
import type { Operator } from '../net/api.ts';
import { Dialog } from './dialog.tsx';
import { recallPerson, rememberPerson } from './memory.ts';
import { SecretForm } from './secret-form.tsx';
import { Trouble } from './trouble.tsx';

/** These are sent whenever typing stops, so someone who has declined once is not asked again for them. */
const UNBIDDEN = /\/checks?$/;

let asking: Promise<boolean> | undefined;
let declined = false;

export const operator: Operator = {
  key: () => recallPerson().operatorKey,

  ask(route) {
    if (declined && UNBIDDEN.test(route)) return Promise.resolve(false);

    return (asking ??= prompt(operator.key() !== undefined).then((operatorKey) => {
      rememberPerson({ operatorKey });
      asking = undefined;
      declined = operatorKey === undefined;

      return !declined;
    }));
  },
};

function prompt(wasWrong: boolean): Promise<string | undefined> {
  const place = document.body.appendChild(document.createElement('div'));

  return new Promise((resolve) => {
    function answer(key?: string) {
      render(null, place);
      place.remove();
      // No key holds anything else, and a header could not.
      resolve(key?.replace(/[^!-~]/g, '?'));
    }

    render(
      <Dialog title="The operator's key" onClose={() => answer()}>
        <p>
          On this server, starting a game or an exercise, or uploading a file, needs a key. Whoever runs the
          server can give it to you. You need none to join a game or a class.
        </p>
        <SecretForm label="Operator's key" action="Go on" onSubmit={answer} />
        <Trouble text={wasWrong ? 'That is not the key.' : undefined} />
      </Dialog>,
      place,
    );
  });
}
