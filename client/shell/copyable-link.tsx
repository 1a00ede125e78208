import { useRef, useState } from 'preact/hooks';

export function CopyableLink({ label, link }: { label: string; link: string }) {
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
      <input ref={field} class="text-field" aria-label={label} readOnly value={link} />
      <button class="btn btn-primary" aria-live="polite" onClick={() => void copy()}>
        {copied ? 'Copied' : 'Copy link'}
      </button>
    </div>
  );
}
