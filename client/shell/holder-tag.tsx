import { Icon } from './icon.tsx';
import type { Holder } from './posts.ts';

export function HolderTag({ holder }: { holder: Holder | undefined }) {
  return (
    <span class="holder-tag" data-person={holder !== undefined}>
      <Icon name={holder ? 'person' : 'robot'} size={15} />
      <span>{holderWords(holder)}</span>
    </span>
  );
}

export function holderWords(holder: Holder | undefined): string {
  if (!holder) return 'Robot';
  if (holder.isMe) return 'You';

  return holder.away ? `${holder.name} (away)` : holder.name;
}
