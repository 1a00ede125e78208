import { Control } from '../control.tsx';
import type { SignalBox } from '../logic/signal-box.ts';

/** Tells the driver of a train that is held at one of the box's signals to pass it at danger. */
export function Authority({ box, train }: { box: SignalBox; train: string }) {
  const { chart, observed } = box.session;
  const working = Array.from(observed.workings).findIndex(
    (each) => each.status === 'running' && each.train === train,
  );
  const headcode = chart.timetable.workings[working]?.headcode ?? train;

  return (
    <Control
      box={box}
      class="sb-button"
      command={{ kind: 'authorise', train }}
      label={`Authorise ${headcode}`}
      warning={`${headcode} will pass the signal at danger and go on at caution. No lock will protect it: see that the points lie right and the section is clear.`}
    >
      Authorise {headcode}…
    </Control>
  );
}
