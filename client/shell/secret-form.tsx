import { useLayoutEffect, useRef } from 'preact/hooks';
import { LONGEST_PASSWORD } from '../../shared/protocol.ts';
import './door.css';

interface Props {
  label: string;
  /** What its button says. */
  action: string;
  /** A secret that is being chosen is shown as it is typed, so that it can be passed on rightly. */
  choosing?: boolean;
  onSubmit: (secret: string) => void;
}

export function SecretForm({ label, action, choosing = false, onSubmit }: Props) {
  const field = useRef<HTMLInputElement>(null);

  useLayoutEffect(() => void (choosing || field.current?.focus()), [choosing]);

  function submit(event: Event) {
    const secret = field.current!.value.trim();

    event.preventDefault();
    field.current!.value = '';
    if (secret) onSubmit(secret);
  }

  return (
    <form class="secret-form" onSubmit={submit}>
      <input
        ref={field}
        class="text-field"
        {...(choosing ? { type: 'text', maxLength: LONGEST_PASSWORD } : { type: 'password' })}
        aria-label={label}
        placeholder={label}
        autofocus={!choosing}
        autocomplete="off"
        autocapitalize="none"
        spellcheck={false}
        required
      />
      <button class={choosing ? 'btn' : 'btn btn-primary'}>{action}</button>
    </form>
  );
}
