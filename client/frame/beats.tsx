/** A bell code as it sounds: a dot for each beat, and a space for each pause. */
export function Beats({ groups }: { groups: number[] }) {
  if (groups.length === 0) return null;

  return (
    <span class="sb-beats" role="img" aria-label={groups.join('-')}>
      {groups.map((count, group) => (
        <span key={group} style={{ '--beats': count }} />
      ))}
    </span>
  );
}
