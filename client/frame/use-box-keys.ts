import { useEffect } from 'preact/hooks';
import type { Needle } from '../../shared/frames.ts';
import { findControl } from './control.tsx';
import { TAPPER_KEYS } from './keys.ts';
import { leverControl } from './logic/controls.ts';
import { NumberEntry } from './logic/levers.ts';
import type { SignalBox } from './logic/signal-box.ts';

const TYPING = 'input:not([type=checkbox]), select, textarea';

type Actions = Partial<Record<string, () => unknown>>;

const goTo = (control: string | undefined) => control && findControl(control)?.focus();

/** What each key does now, which depends on the lever that has the focus. */
function actionsIn(box: SignalBox): Actions {
  const { levers, lookout, works } = box;
  const place = levers.findIndex((_, at) => findControl(leverControl(at + 1)) === document.activeElement);
  const lever = levers[place];
  const peg = (to: Needle) => () => {
    const end = box.lastRung.value;

    return end !== undefined && box.send({ kind: 'peg', ...box.at(end), to });
  };

  return {
    ArrowLeft: () => goTo(leverControl(Math.max(place, 1))),
    ArrowRight: () => goTo(leverControl(place + 2)),
    '[': () => (lookout.looking.value = 'left'),
    ']': () => (lookout.looking.value = 'right'),
    o: () => (lookout.looking.value = 'trains'),
    ...(lever !== undefined && { w: () => box.inspect(lever) }),
    ...(works && {
      l: peg('line-clear'),
      t: peg('train-on-line'),
      n: peg('normal'),
      v: () => (box.page.value = box.page.value === 'telephone' ? 'trains' : 'telephone'),
      p: () => goTo(box.nextControl.value),
    }),
    ...(works &&
      lever !== undefined && {
        ArrowDown: () => box.move(lever, 'R'),
        ArrowUp: () => box.move(lever, 'N'),
        c: () => box.toggleCollar(lever),
      }),
  };
}

const nameOf = ({ key }: KeyboardEvent): string => (key.length === 1 ? key.toLowerCase() : key);

export function useBoxKeys(box: SignalBox): void {
  useEffect(() => {
    const entry = new NumberEntry(box.levers.length);
    const bellOf = (event: KeyboardEvent) => box.bells[TAPPER_KEYS.indexOf(nameOf(event))];

    function actionOf(event: KeyboardEvent): (() => unknown) | undefined {
      const bell = bellOf(event);

      if (bell) return () => box.tap(bell, event.timeStamp);
      if (/^\d$/.test(event.key))
        return () => goTo(leverControl(entry.type(Number(event.key), event.timeStamp)));

      return actionsIn(box)[nameOf(event)];
    }

    function down(event: KeyboardEvent) {
      const { target, ctrlKey, metaKey, altKey, repeat, key } = event;
      if (ctrlKey || metaKey || altKey || (target instanceof Element && target.matches(TYPING))) return;

      const action = actionOf(event);
      if (!action) return;

      event.preventDefault();
      if (!repeat || key === 'ArrowLeft' || key === 'ArrowRight') action();
    }

    const listening = new AbortController();
    const { signal } = listening;

    addEventListener('keydown', down, { signal });
    // A tapper must come up again wherever the focus has gone meanwhile.
    addEventListener('keyup', (event) => bellOf(event)?.tapper.release(), { signal, capture: true });
    addEventListener('blur', () => box.bells.forEach(({ tapper }) => tapper.release()), { signal });

    return () => listening.abort();
  }, [box]);
}
