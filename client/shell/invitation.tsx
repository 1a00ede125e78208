import { useState } from 'preact/hooks';
import { gameAddress } from './address.ts';
import { CopyableLink } from './copyable-link.tsx';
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
          <CopyableLink label="Link to this game" link={location.origin + gameAddress(code)} />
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
