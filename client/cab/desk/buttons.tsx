/** The desk's push buttons, each with its legend and key. */

import type { JSX } from 'preact';

interface Props {
  name: string;
  shortcut: string;
  colour: 'yellow' | 'red' | 'black' | 'blue';
  prompted?: boolean;
}

export function PushButton({
  name,
  shortcut,
  colour,
  prompted,
  ...rest
}: Props & JSX.IntrinsicElements['button']) {
  return (
    <button
      type="button"
      class={`cab-button cab-${colour}`}
      aria-keyshortcuts={shortcut}
      data-prompted={prompted}
      {...rest}
    >
      <span class="cab-button-cap" aria-hidden="true">
        <kbd>{shortcut}</kbd>
      </span>
      <span class="cab-engraving">{name}</span>
    </button>
  );
}

/** One that acts for as long as it is held down. */
export function HeldButton({
  held,
  onHold,
  ...props
}: Props & { held: boolean; onHold: (down: boolean) => void }) {
  return (
    <PushButton
      {...props}
      data-held={held}
      onPointerDown={(event) => {
        if (event.currentTarget.matches(':disabled')) return;
        event.currentTarget.setPointerCapture(event.pointerId);
        onHold(true);
      }}
      onLostPointerCapture={() => onHold(false)}
      onContextMenu={(event) => event.preventDefault()}
      onClick={(event) => {
        // Enter and screen readers click with no pointer, which counts as a press and a release.
        if (event.detail > 0) return;
        onHold(true);
        setTimeout(() => onHold(false), TAP_MILLISECONDS);
      }}
    />
  );
}

const TAP_MILLISECONDS = 300;
