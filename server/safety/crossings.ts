/** No driver may be given the line over a gated or CCTV crossing that the road can use. */

import { segmentOf } from '../../shared/courses.ts';
import { isInterlocked } from '../../shared/crossings.ts';
import { endanger, type Watch } from './watch.ts';

export function judgeCrossings(watch: Watch): void {
  const { railway, ground, register } = watch;

  railway.layout.crossings.forEach((crossing, index) => {
    const { id, kind, spots } = crossing;
    const { phase, clear } = railway.state.crossings[index];
    const isShut = phase === 'closed';
    if (!isInterlocked(crossing) || (isShut && (clear || kind === 'gated'))) return;

    for (const { segment } of spots) {
      for (const authority of register.over(segment)) {
        // An overlap may lie over an open road. And barriers that fail behind a signal that has been passed are still down.
        const course = authority.courses.slice(authority.behind).find((it) => segmentOf(it) === segment);
        if (course === undefined || (isShut && authority.stage !== 'offered')) continue;

        endanger(watch, authority, {
          kind: 'crossing',
          text: `the line was given over ${id} crossing while it was ${isShut ? 'not declared clear' : 'not closed to the road'}`,
          things: [{ kind: 'crossing', id }],
          cause: authority.stage === 'taken' ? ground.blindness(course) : undefined,
        });
      }
    }
  });
}
