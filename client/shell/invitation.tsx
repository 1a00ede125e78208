import { useRef, useState } from 'preact/hooks';
import { gameAddress } from './address.ts';
import { Dialog } from './dialog.tsx';
import { Icon } from './icon.tsx';

const LOOPBACK = /^(localhost|127\.[\d.]+|\[::1\])$/;

export function Invitation({ code }: { code: string }) {
  const [open, setOpen] = useState(false);

  return (
    <>
      <button
        class="btn top-bar-invite"
        aria-label={`Invite others to game ${code}`}
        onClick={() => setOpen(true)}
      >
        <Icon name="link" size={18} />
        <span>Invite</span>
        <span class="lit-code">{code}</span>
      </button>
      {open && (
        <Dialog title="Invite others" onClose={() => setOpen(false)}>
          <p>They can type this code in the lobby, or follow the link.</p>
          <span class="lit-code invitation-code">{code}</span>
          <CopyableLink link={location.origin + gameAddress(code)} />
          {LOOPBACK.test(location.hostname) && (
            <p>
              This link works only on this computer. For other people, start the server with{' '}
              <code>--host 0.0.0.0</code> and send them the code with the address that it prints.
            </p>
          )}
        </Dialog>
      )}
    </>
  );
}

function CopyableLink({ link }: { link: string }) {
  const field = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState(false);

  async function copy() {
    field.current?.select();

    try {
      await navigator.clipboard.writeText(link);
      setCopied(true);
    } catch {
      // A page on plain HTTP, as on a home network, has only the older way.
      setCopied(document.execCommand('copy'));
    }
  }

  return (
    <div class="invitation-link">
      <input ref={field} class="text-field" aria-label="Link to this game" readOnly value={link} />
      <button class="btn btn-primary" aria-live="polite" onClick={() => void copy()}>
        {copied ? 'Copied' : 'Copy link'}
      </button>
    </div>
  );
}
