/** Anything in the box that gives a command when it is pressed. */

import type { ComponentChildren } from 'preact';
import type { PlayerCommand } from '../../shared/protocol.ts';
import { Dialog } from '../shell/dialog.tsx';
import { controlOf } from './logic/controls.ts';
import type { SignalBox } from './logic/signal-box.ts';

/** By these the prompt lights a control, and a refusal finds it. */
export const marksOf = (box: SignalBox, control: string) => ({
  'data-control': control,
  'data-next': box.nextControl.value === control,
});

export const findControl = (control: string): HTMLElement | null =>
  document.querySelector(`.sb [data-control="${CSS.escape(control)}"]`);

interface Props {
  box: SignalBox;
  command: PlayerCommand;
  label: string;
  class: string;
  pressed?: boolean;
  /** For what cannot be undone: what will follow, to be weighed first. */
  warning?: string;
  children: ComponentChildren;
}

export function Control({ box, command, label, class: className, pressed, warning, children }: Props) {
  function press() {
    if (warning) box.weighing.value = { command, label, warning };
    else void box.send(command);
  }

  return (
    <button
      type="button"
      class={className}
      aria-label={label}
      aria-pressed={pressed}
      disabled={!box.works}
      onClick={press}
      {...marksOf(box, controlOf(command))}
    >
      {children}
    </button>
  );
}

export function SecondThought({ box }: { box: SignalBox }) {
  const weighing = box.weighing.value;
  if (!weighing) return null;

  return (
    <Dialog title={weighing.label} onClose={() => (box.weighing.value = undefined)}>
      <p class="sb-second-thought">{weighing.warning}</p>
      <form method="dialog" class="sb-actions">
        <button class="btn">Leave it</button>
        <button class="btn btn-primary" onClick={() => void box.send(weighing.command)}>
          Go ahead
        </button>
      </form>
    </Dialog>
  );
}
