/** Where routes and other commands are typed. */

import type { RefObject } from 'preact';
import { isWorked } from '../../../shared/diagram/buttons.ts';
import type { Panel } from '../logic/panel.ts';
import { readTyped } from '../logic/typed-commands.ts';
import { NoticeLine } from './notice-line.tsx';

/** Resolves to whether all of it was done. It stops at the first refusal. */
async function obey(panel: Panel, text: string): Promise<boolean> {
  const typed = readTyped(panel.session.chart, text, panel.box);

  switch (typed.kind) {
    case 'mistake':
      panel.advise(typed.text, 'typed');
      return false;
    case 'why':
      panel.notice.value = undefined;
      panel.inspected.value = typed.subject;
      panel.show(panel.inspectedPlaces());
      return true;
    case 'find':
      return panel.lookUp(typed.code);
    case 'commands':
      panel.entrance.value = undefined;
      for (const command of typed.commands) if (!(await panel.send(command, 'typed'))) return false;
      return true;
  }
}

/** With names from this railway, so that it can be tried as it stands. */
function exampleFor({ session, works, box }: Panel): string {
  const { layout, routes } = session.chart;
  const route = routes.find(
    (it) => isWorked(layout, it) && (!works || layout.signals[it.entrance].box === box),
  );
  if (!route) return 'Type why, and a signal';

  const signal = layout.signals[route.entrance].id;

  return works ? `Type a route: ${signal} ${layout.exits[route.exit].id}` : `Type: why ${signal}`;
}

export function CommandLine({ panel, field }: { panel: Panel; field: RefObject<HTMLInputElement | null> }) {
  const submit = async (event: Event): Promise<void> => {
    event.preventDefault();
    const input = field.current;
    const text = input?.value ?? '';
    if (!input || text.trim() === '') return;

    // Cleared at once, so that the next command can be typed while this one is judged.
    input.value = '';
    if ((await obey(panel, text)) || input.value !== '') return;

    input.value = text;
    input.select();
  };

  return (
    <form class="nx-typed" onSubmit={(event) => void submit(event)}>
      <input
        ref={field}
        aria-label="Type a route or command"
        placeholder={exampleFor(panel)}
        maxLength={200}
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        enterkeyhint="go"
      />
      <NoticeLine panel={panel} origin="typed" />
    </form>
  );
}
