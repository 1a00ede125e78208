/** The telephone and radio, which take the whole desk while they are in use. */

import { BoxTray } from '../../calls/box-tray.tsx';
import type { SignalBox } from '../logic/signal-box.ts';

export function Telephone({ box }: { box: SignalBox }) {
  return <BoxTray telephone={box.telephone} />;
}
