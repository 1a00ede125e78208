/** Where a player is, and the view from there. */

import type { Chart } from '../../shared/chart.ts';
import { NONE } from '../../shared/layout.ts';
import type { LiveSession } from '../net/live-session.ts';
import type { Session } from '../net/session.ts';
import { lazily } from './lazily.tsx';
import type { Watching } from './memory.ts';

const PanelView = lazily(async () => (await import('../panel/panel-view.tsx')).PanelView);
const CabView = lazily(async () => (await import('../cab/cab-view.tsx')).CabView);
const FrameView = lazily(async () => (await import('../frame/frame-view.tsx')).FrameView);
const LinesideView = lazily(async () => (await import('../lineside/lineside-view.tsx')).LinesideView);

/** `box` is NONE for someone who only watches the panel. */
export type Place =
  | { kind: 'panel'; box: number }
  | { kind: 'frame'; box: number; readOnly: boolean }
  | { kind: 'lineside' }
  | { kind: 'cab'; train: string; readOnly: boolean };

/** Where somebody stands in a box: at its lever frame, or else at its panel. */
export const placeInBox = ({ layout }: Chart, box: number, readOnly: boolean): Place =>
  layout.boxes[box].kind === 'frame' ? { kind: 'frame', box, readOnly } : { kind: 'panel', box };

/** Where a spectator starts. A railway with no panel at all is best met at the lineside. */
export const firstSight = ({ layout }: Chart): Watching =>
  layout.boxes.some(({ kind }) => kind === 'panel') ? { kind: 'panel' } : { kind: 'lineside' };

/** Undefined while they have yet to choose, or their train has gone. */
export function placeOf(session: LiveSession, watching: Watching | undefined): Place | undefined {
  const { post, chart, observed } = session;
  const boxWith = (id: string) => chart.layout.boxes.findIndex((box) => box.id === id);

  if (post?.kind === 'box') return placeInBox(chart, boxWith(post.id), false);
  if (post?.kind === 'train') return { kind: 'cab', train: post.id, readOnly: false };
  if (watching?.kind === 'panel') return { kind: 'panel', box: NONE };
  if (watching?.kind === 'frame') return { kind: 'frame', box: boxWith(watching.box), readOnly: true };
  if (watching?.kind === 'lineside') return watching;

  return watching && observed.desk(watching.train) && { kind: 'cab', train: watching.train, readOnly: true };
}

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
