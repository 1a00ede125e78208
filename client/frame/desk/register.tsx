/** The train register, which writes itself. */

import { useLayoutEffect, useRef } from 'preact/hooks';
import { BELL_CODES } from '../../../shared/bell-codes.ts';
import { otherEnd } from '../../../shared/frames.ts';
import { NONE } from '../../../shared/layout.ts';
import { timeAt } from '../../shell/posts.ts';
import { useWatched } from '../../shell/use-watched.ts';
import { hoursAndMinutes } from '../../shell/wording.ts';
import { isEmergency, shortNameOf } from '../logic/bell-words.ts';
import { boxNameAt } from '../logic/neighbours.ts';
import type { SignalBox } from '../logic/signal-box.ts';

/** Someone who has turned back further than this many pixels is left to read. */
const NEAR_THE_END = 40;

export function Register({ box: { session, index } }: { box: SignalBox }) {
  const { chart } = session;
  const entries = useWatched(session, () => session.observed.register(index));
  const book = useRef<HTMLElement>(null);
  const following = useRef(true);

  useLayoutEffect(() => {
    if (following.current) book.current?.scrollTo(0, book.current.scrollHeight);
  });

  return (
    <section
      ref={book}
      class="sb-register"
      aria-label="Train register"
      tabIndex={0}
      onScroll={({ currentTarget: { scrollHeight, scrollTop, clientHeight } }) => {
        following.current = scrollHeight - scrollTop - clientHeight < NEAR_THE_END;
      }}
    >
      <table>
        <caption>Train Register</caption>
        <thead>
          <tr>
            <th>Time</th>
            <th>Box</th>
            <th>Bell</th>
            <th>Entry</th>
          </tr>
        </thead>
        <tbody>
          {entries.map(({ tick, end, sent, code, remark }, line) => (
            <tr key={line} data-emergency={isEmergency(code)}>
              <td>{hoursAndMinutes(timeAt(chart, tick))}</td>
              <td>
                {end !== NONE && `${code && (sent ? 'to ' : 'from ')}${boxNameAt(chart, otherEnd(end))}`}
              </td>
              <td>{code && BELL_CODES[code].beats}</td>
              <td>{[code && shortNameOf(code), remark].filter(Boolean).join(' ')}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
