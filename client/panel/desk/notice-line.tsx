import { Explained } from '../../glossary/explained.tsx';
import type { Origin, Panel } from '../logic/panel.ts';

/** The refusal of whatever was last asked from this part of the desk. */
export function NoticeLine({ panel, origin }: { panel: Panel; origin: Origin }) {
  const notice = panel.notice.value;

  return notice?.origin === origin ? (
    <p class="nx-notice" role="alert">
      <Explained text={notice.text} />
    </p>
  ) : null;
}
