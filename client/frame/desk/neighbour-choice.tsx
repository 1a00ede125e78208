import { useWatched } from '../../shell/use-watched.ts';
import type { SignalBox } from '../logic/signal-box.ts';

interface Props {
  box: SignalBox;
  legend: string;
  ends: number[];
  chosen: number;
  onChoose: (end: number) => void;
}

/** Which box is to be rung or telephoned. */
export function NeighbourChoice({ box, legend, ends, chosen, onChoose }: Props) {
  const names = useWatched(box.session, () => ends.map((end) => box.neighbourAt(end)));

  return (
    <div class="sb-actions sb-neighbours" role="group" aria-label={legend}>
      <span>{legend}</span>
      {ends.map((end, at) => (
        <button
          key={end}
          type="button"
          class="sb-button"
          aria-pressed={end === chosen}
          onClick={() => onChoose(end)}
        >
          {names[at]}
        </button>
      ))}
    </div>
  );
}
