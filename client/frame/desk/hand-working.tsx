/** Winding failed points by hand, from the card of their lever. */

import type { PlayerCommand } from '../../../shared/protocol.ts';
import { useWatched } from '../../shell/use-watched.ts';
import type { SignalBox } from '../logic/signal-box.ts';

export function HandWorking({ box, index }: { box: SignalBox; index: number }) {
  const { chart, observed } = box.session;
  const points = chart.layout.points[index].id;
  const { crankHandleOut, secured, called } = useWatched(box.session, () => observed.points[index]);
  const order = (label: string, command: PlayerCommand) => (
    <button type="button" class="sb-button" onClick={() => void box.send(command)}>
      {label}
    </button>
  );

  return (
    <>
      {order(`${crankHandleOut ? 'Return' : 'Take'} crank handle`, {
        kind: 'crank-handle',
        points,
        out: !crankHandleOut,
      })}
      {crankHandleOut && order('Wind normal', { kind: 'wind-points', points, lie: 'N' })}
      {crankHandleOut && order('Wind reverse', { kind: 'wind-points', points, lie: 'R' })}
      {secured && <b role="status">Clipped {called === 'N' ? 'normal' : 'reverse'}.</b>}
    </>
  );
}
