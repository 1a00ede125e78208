import { useEffect, useRef, useState } from 'preact/hooks';

interface Props {
  label: string;
  /** What will follow, for the person to weigh. */
  warning: string;
  onConfirm: () => void;
}

/** A button for what cannot be undone: it asks first, in a dialog. */
export function ConfirmButton({ label, warning, onConfirm }: Props) {
  const [asking, setAsking] = useState(false);
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), [asking]);

  return (
    <>
      <button type="button" onClick={() => setAsking(true)}>
        {label}…
      </button>
      {asking && (
        <dialog
          class="nx-dialog"
          ref={dialog}
          aria-label={label}
          onClose={() => setAsking(false)}
          onKeyDown={(event) => event.stopPropagation()}
        >
          <p>{warning}</p>
          <form method="dialog" class="nx-actions">
            <button>Leave it</button>
            <button class="nx-danger" onClick={onConfirm}>
              {label}
            </button>
          </form>
        </dialog>
      )}
    </>
  );
}
