/** Tells a push from a pull. A click or tap pushes; a right-click pulls, and so does a finger held still. */

import type { Control } from './logic/controls.ts';
import type { Panel } from './logic/panel.ts';

const HOLD_MS = 500;
/** A finger that moves this many pixels is dragging the panel. */
const DRAG = 10;

export class PushOrPull {
  private readonly panel: Panel;
  private hold: { timer: ReturnType<typeof setTimeout>; x: number; y: number } | undefined;
  /** Browsers follow a long press with a click, a context menu or neither; none of them may count again. */
  private pulled = false;

  constructor(panel: Panel) {
    this.panel = panel;
  }

  handlersFor(control: Control) {
    return {
      onPointerDown: (event: PointerEvent) => this.down(event, control),
      onPointerMove: ({ clientX, clientY }: PointerEvent) => {
        if (this.hold && Math.hypot(clientX - this.hold.x, clientY - this.hold.y) > DRAG) this.letGo();
      },
      onPointerUp: () => this.letGo(),
      onPointerCancel: () => this.letGo(),
      onContextMenu: (event: MouseEvent) => {
        event.preventDefault();
        this.pull(control);
      },
      onClick: (event: MouseEvent) => {
        const byKeyboard = event.detail === 0;
        if (byKeyboard || !this.pulled) void this.panel.press(control);
      },
    };
  }

  private down(event: PointerEvent, control: Control): void {
    this.letGo();
    this.pulled = false;
    if (event.pointerType === 'mouse' || !event.isPrimary) return;

    this.hold = { timer: setTimeout(() => this.pull(control), HOLD_MS), x: event.clientX, y: event.clientY };
  }

  private pull(control: Control): void {
    this.letGo();
    if (!this.pulled) void this.panel.pull(control);
    this.pulled = true;
  }

  private letGo(): void {
    clearTimeout(this.hold?.timer);
    this.hold = undefined;
  }
}
