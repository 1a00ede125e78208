/** Keeps a cab alive: its readings, sounds, keys and messages. None of it waits for the picture. */

import { useEffect, useLayoutEffect, useMemo, useReducer, useState } from 'preact/hooks';
import type { EventKind } from '../../shared/events.ts';
import { useTelephone } from '../calls/use-telephone.ts';
import type { Session } from '../net/session.ts';
import { Traffic } from '../scene/traffic.ts';
import { audioOutput } from '../sound/sound.ts';
import { CabSounds } from './cab-sounds.ts';
import { Controls } from './controls.ts';
import { isHeldButton, work, type Action } from './input/actions.ts';
import { useInput } from './input/use-input.ts';
import { occasionOf } from './occasion.ts';
import { Recollection } from './recollection.ts';
import { useReport } from './report/use-report.ts';
import { isStanding, situationOf, type Situation } from './situation.ts';

export interface Notice {
  text: string;
  /** A grave one stays until it is dismissed. */
  grave: boolean;
}

/** Milliseconds. */
const READING_INTERVAL = 80;
const NOTICE_TIME = 7000;

const GRAVE: EventKind[] = ['spad', 'accident', 'incident', 'violation'];
const WORTH_TELLING: EventKind[] = [...GRAVE, 'intervention', 'call-missed', 'train-misrouted', 'override'];

export function useCab(session: Session, train: string, readOnly: boolean) {
  const [, refresh] = useReducer<number, void>((count) => count + 1, 0);
  const [notice, setNotice] = useState<Notice>();
  const [routeKnowledge, toggleRouteKnowledge] = useReducer<boolean, void>((shown) => !shown, true);
  const traffic = useMemo(() => new Traffic(session), [session]);
  const radio = useTelephone(session, { kind: 'train', id: train }, !readOnly);
  const seeks = session.replay?.seeks;
  const recollection = useMemo(() => new Recollection(), [session, train, seeks]);
  const controls = useMemo(
    () =>
      new Controls(session, train, {
        onMove: refresh,
        onRefusal: ({ text }) => setNotice({ text, grave: false }),
      }),
    [session, train],
  );

  useEffect(() => {
    const timer = setInterval(refresh, READING_INTERVAL);
    return () => clearInterval(timer);
  }, []);

  // A hidden tab's timers run slowly, but its AWS horn must still sound in time.
  useEffect(() => session.onChange(() => document.hidden && refresh()), [session]);

  useEffect(() => {
    setNotice(undefined);

    return session.onEvent(({ kind, text, things }) => {
      const ours = things.some((thing) => thing.kind === 'train' && thing.id === train);
      if (!ours || !WORTH_TELLING.includes(kind)) return;

      // What follows from a SPAD, the TPWS and the monitor's report, must not push aside news of the SPAD.
      const follows = kind === 'intervention' || kind === 'incident';
      setNotice((shown) => (shown?.grave && follows ? shown : { text, grave: GRAVE.includes(kind) }));
    });
  }, [session, train, seeks]);

  useEffect(() => {
    if (!notice || notice.grave) return undefined;
    const timer = setTimeout(() => setNotice(undefined), NOTICE_TIME);
    return () => clearTimeout(timer);
  }, [notice]);

  traffic.advance();
  const now = situationOf(session, traffic, train, recollection, radio.said.value);
  const occasion = now && !readOnly ? occasionOf(now) : undefined;
  const report = useReport(session, train, now !== undefined && !isStanding(now));

  useSounds(now, session.observed.paused ? 0 : session.observed.speed);

  function press(action: Action): void {
    if (action === 'route-knowledge') return toggleRouteKnowledge();
    if (action === 'report') return report.toggle();

    const wanted = action === 'occasional' ? occasion : action;
    if (!wanted || readOnly) return;

    // With no prompts, it is for the driver to choose which signal to name.
    const mustChoose = wanted === 'speak' && !radio.prompts && !!now?.word?.slips?.length;

    if (wanted === 'radio' || mustChoose) radio.toggle();
    else if (wanted !== 'speak') work(controls, wanted);
    else if (now?.word) controls.speak(now.word.command);
  }

  const device = useInput({
    press,
    release(action: Action) {
      if (isHeldButton(action)) controls.hold(action, false);
    },
  });

  return {
    now,
    occasion,
    report,
    device,
    traffic,
    controls,
    radio,
    press,
    notice,
    dismiss: () => setNotice(undefined),
    routeKnowledge: routeKnowledge && !session.withheld?.includes('route-strip'),
    toggleRouteKnowledge,
  };
}

function useSounds(now: Situation | undefined, pace: number): void {
  const master = now && audioOutput()?.master;
  const sounds = useMemo(() => master && new CabSounds(master), [master]);

  useEffect(() => () => sounds?.stop(), [sounds]);
  // A layout effect runs at once, where an ordinary one would wait for the next frame.
  useLayoutEffect(() => {
    if (now) sounds?.play(now, pace);
  });
}
