/** The view from a place. Each is fetched when it is first needed. */

import { NONE } from '../../shared/layout.ts';
import type { Session } from '../net/session.ts';
import { lazily } from './lazily.tsx';
import type { Place } from './place.ts';

const PanelView = lazily(async () => (await import('../panel/panel-view.tsx')).PanelView);
const CabView = lazily(async () => (await import('../cab/cab-view.tsx')).CabView);
const FrameView = lazily(async () => (await import('../frame/frame-view.tsx')).FrameView);
const LinesideView = lazily(async () => (await import('../lineside/lineside-view.tsx')).LinesideView);

interface Props {
  session: Session;
  place: Place;
  /** Whether a signaller is given hints. */
  coach?: boolean;
}

export function View({ session, place, coach = false }: Props) {
  const key = JSON.stringify(place);

  if (place.kind === 'lineside') return <LinesideView session={session} />;
  if (place.kind === 'frame')
    return <FrameView key={key} session={session} box={place.box} readOnly={place.readOnly} />;
  if (place.kind === 'cab')
    return <CabView key={key} session={session} train={place.train} readOnly={place.readOnly} />;

  return <PanelView key={key} session={session} box={place.box} coach={coach && place.box !== NONE} />;
}
