/** A notched handle in its quadrant. Underneath it is a range input, so it answers mouse, touch and keys. */

interface Props {
  name: string;
  /** From notch 0 on: what is engraved beside each, and what it is called. */
  notches: { mark: string; name: string }[];
  notch: number;
  kind: 'power' | 'brake' | 'reverser';
  prompted: boolean;
  onMove: (notch: number) => void;
}

export function Handle({ name, notches, notch, kind, prompted, onMove }: Props) {
  return (
    <div class={`cab-handle cab-${kind}`} data-prompted={prompted}>
      <span class="cab-engraving" aria-hidden="true">
        {name}
      </span>
      <div class="cab-quadrant">
        <input
          type="range"
          aria-label={name}
          aria-orientation="vertical"
          aria-valuetext={notches[notch].name}
          min={0}
          max={notches.length - 1}
          value={notch}
          onInput={(event) => onMove(event.currentTarget.valueAsNumber)}
          // A handle left with the focus would take the arrow keys from the rest of the desk.
          onPointerUp={(event) => event.currentTarget.blur()}
        />
        <ol aria-hidden="true">
          {notches.map(({ mark }, index) => (
            <li key={mark} data-at={index === notch}>
              {mark}
            </li>
          ))}
        </ol>
      </div>
    </div>
  );
}
