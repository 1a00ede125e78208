import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Icon } from './icon.tsx';
import { keepKeys } from './keep-keys.ts';
import './dialog.css';

interface Props {
  title: string;
  onClose: () => void;
  children: ComponentChildren;
}

/** Modal. Escape, its button or a click outside closes it. */
export function Dialog({ title, onClose, children }: Props) {
  const dialog = useRef<HTMLDialogElement>(null);
  const close = () => dialog.current?.close();

  useLayoutEffect(() => dialog.current?.showModal(), []);

  return (
    <dialog
      ref={dialog}
      class="shell-dialog"
      aria-label={title}
      onClose={onClose}
      onKeyDown={keepKeys}
      onClick={(event) => event.target === dialog.current && close()}
    >
      <div class="shell-dialog-body">
        <header>
          <h2>{title}</h2>
          <button class="btn top-bar-icon" aria-label="Close" onClick={close}>
            <Icon name="close" />
          </button>
        </header>
        {children}
      </div>
    </dialog>
  );
}
