import { Dialog } from '../shell/dialog.tsx';

interface Props {
  title: string;
  warning: string;
  /** What its button says. */
  action: string;
  onConfirm: () => void;
  onClose: () => void;
}

/** Asks before something that cannot be undone. */
export function Confirm({ title, warning, action, onConfirm, onClose }: Props) {
  function confirm() {
    onClose();
    onConfirm();
  }

  return (
    <Dialog title={title} onClose={onClose}>
      <p>{warning}</p>
      <div class="dialog-buttons">
        <button class="btn btn-primary" onClick={confirm}>
          {action}
        </button>
        <button class="btn" onClick={onClose}>
          Leave it
        </button>
      </div>
    </Dialog>
  );
}
