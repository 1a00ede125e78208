import { latenessText } from '../panel/logic/trains-due.ts';

/** Seconds. */
const PROPERLY_LATE = 120;

export function Lateness({ seconds }: { seconds: number }) {
  return (
    <span class="control-lateness" data-late={seconds > PROPERLY_LATE}>
      {latenessText(seconds)}
    </span>
  );
}
