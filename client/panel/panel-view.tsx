/** The entrance-exit panel, with its overview strip and the desk in front of it. */

import { useSignal } from '@preact/signals';
import { useCallback, useEffect, useMemo, useRef } from 'preact/hooks';
import { NONE } from '../../shared/layout.ts';
import { BoxHandset, BoxTray } from '../calls/box-tray.tsx';
import { pickUp } from '../calls/directory.ts';
import type { Telephone } from '../calls/telephone.ts';
import { Dock } from '../calls/tray.tsx';
import { useTelephone } from '../calls/use-telephone.ts';
import type { Session } from '../net/session.ts';
import { Announcer } from '../shell/announcer.tsx';
import { HintBar, HintFlag, useHint } from './coach-view.tsx';
import { CrossingDesk } from './crossings/crossing-desk.tsx';
import { Alarms } from './desk/alarms.tsx';
import { CommandLine } from './desk/command-line.tsx';
import { Fringes } from './desk/fringes.tsx';
import { Inspector } from './desk/inspector.tsx';
import { TrainList } from './desk/train-list.tsx';
import { Panel } from './logic/panel.ts';
import { widthWorked } from './logic/places.ts';
import { readingsOf } from './logic/readings.ts';
import { MosaicView } from './mosaic-view.tsx';
import { Overview } from './overview.tsx';
import { useReading } from './use-reading.ts';
import { Viewport } from './viewport.ts';
import './panel.css';
import './desk/desk.css';
import './desk/train-list.css';
import './desk/inspector.css';
import './desk/alarms.css';

interface Props {
  session: Session;
  /** The index of the box that is held, or NONE for a spectator. */
  box: number;
  /** Whether to tell a newcomer what to press. */
  coach: boolean;
}

const ZOOM_STEP = 1.3;
/** A panel of more tiles than this wants all the height that it can get, so its desk can be put away. */
const TALL = 30;
const NOTICE_MS = 12_000;

let panelsMade = 0;

export function PanelView({ session, box, coach }: Props) {
  // Nothing of one panel may linger in the next, so each has a key of its own.
  const [panel, key] = useMemo(() => [new Panel(session, box), panelsMade++] as const, [session, box]);

  return <Workstation key={key} panel={panel} coach={coach && panel.works} />;
}

function Workstation({ panel, coach }: { panel: Panel; coach: boolean }) {
  const viewport = useMemo(() => new Viewport(panel.diagram), [panel]);
  const root = useRef<HTMLDivElement>(null);
  const field = useRef<HTMLInputElement>(null);
  const post = { kind: 'box', id: panel.boxId } as const;
  const telephone = useTelephone(panel.session, post, panel.works);
  const dismissed = useSignal(false);
  const deskAway = useSignal(false);
  const hint = useHint(panel, () => coach && !dismissed.value);
  const onDrawn = useCallback(() => root.current?.toggleAttribute('data-drawn', true), []);
  const read = useCallback(() => readingsOf(panel), [panel]);

  const shape = {
    '--tiles-high': panel.diagram.bounds.height,
    '--tiles-worked': widthWorked(panel.session.chart, panel.diagram, panel.box),
  };

  const isTall = panel.diagram.bounds.height > TALL;
  const { sounding } = useReading(panel.session, () => ({ sounding: panel.hasAlarmSounding }));
  const hasDesk =
    !deskAway.value || sounding || panel.inspected.value !== undefined || panel.berth.value !== NONE;

  function toggleDesk(): void {
    deskAway.value = hasDesk;
    if (hasDesk) [panel.inspected.value, panel.berth.value] = [undefined, NONE];
  }

  useKeys(panel, viewport, telephone, () => field.current?.focus());
  useFadingNotice(panel);

  return (
    <Dock tray={telephone.lifted.value && <BoxTray telephone={telephone} />}>
      <div class="nx" ref={root} style={shape}>
        {coach && hint && <HintBar panel={panel} hint={hint} onDismiss={() => (dismissed.value = true)} />}
        <MosaicView panel={panel} viewport={viewport} onDrawn={onDrawn}>
          {coach && hint && <HintFlag panel={panel} viewport={viewport} hint={hint} />}
        </MosaicView>
        <div class="nx-strip">
          <Overview panel={panel} viewport={viewport} />
          <div class="nx-tools">
            {panel.works && <BoxHandset telephone={telephone} />}
            <CommandLine panel={panel} field={field} />
            <button type="button" aria-label="Zoom out" onClick={() => viewport.zoomBy(1 / ZOOM_STEP)}>
              −
            </button>
            <button type="button" aria-label="Zoom in" onClick={() => viewport.zoomBy(ZOOM_STEP)}>
              +
            </button>
            <button type="button" onClick={() => viewport.toggleFit()}>
              Fit
            </button>
            {isTall && (
              <button type="button" aria-expanded={hasDesk} onClick={toggleDesk}>
                Desk
              </button>
            )}
          </div>
        </div>
        {panel.works && <Announcer session={panel.session} read={read} />}
        <Fringes panel={panel} />
        <div class="nx-desk" hidden={!hasDesk}>
          <TrainList panel={panel} />
          <Inspector panel={panel} />
          <Alarms panel={panel} />
          <CrossingDesk panel={panel} />
        </div>
      </div>
    </Dock>
  );
}

function useKeys(panel: Panel, viewport: Viewport, telephone: Telephone, startTyping: () => void): void {
  useEffect(() => {
    const actions: Partial<Record<string, () => void>> = {
      escape: () => panel.escape(),
      '/': startTyping,
      a: () => void panel.acknowledgeAlarms(),
      v: () => panel.works && pickUp(telephone),
      f: () => viewport.toggleFit(),
      '+': () => viewport.zoomBy(ZOOM_STEP),
      '=': () => viewport.zoomBy(ZOOM_STEP),
      '-': () => viewport.zoomBy(1 / ZOOM_STEP),
    };
    const onKeyDown = (event: KeyboardEvent): void => {
      const action = actions[event.key.toLowerCase()];
      const { target } = event;
      const typing = target instanceof HTMLElement && target.matches('input, select, textarea');
      if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
      if (typing && event.key !== 'Escape') return;

      if (typing) target.blur();
      event.preventDefault();
      action();
    };
    addEventListener('keydown', onKeyDown);

    return () => removeEventListener('keydown', onKeyDown);
  }, [panel, viewport, telephone]);
}

/** A refusal tells how things stood, so it must not stay for long. */
function useFadingNotice(panel: Panel): void {
  const notice = panel.notice.value;

  useEffect(() => {
    const timer = notice && setTimeout(() => (panel.notice.value = undefined), NOTICE_MS);

    return () => clearTimeout(timer);
  }, [panel, notice]);
}
