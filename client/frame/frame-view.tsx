/** The inside of a mechanical signal box: diagram, block shelf, window and lever frame, with the desk beside them. */

import { useSignalEffect } from '@preact/signals';
import { useCallback, useEffect, useLayoutEffect, useMemo } from 'preact/hooks';
import type { Session } from '../net/session.ts';
import { Announcer } from '../shell/announcer.tsx';
import { recallPerson, rememberPerson } from '../shell/memory.ts';
import { Callout } from './callout.tsx';
import { SecondThought } from './control.tsx';
import { Desk } from './desk/desk.tsx';
import { Prompt } from './desk/prompt.tsx';
import { LeverFrame } from './levers/lever-frame.tsx';
import { Repeaters } from './levers/repeaters.tsx';
import { readingsOf } from './logic/readings.ts';
import { SignalBox } from './logic/signal-box.ts';
import { Metals } from './metals.tsx';
import { BoxWindow } from './room/box-window.tsx';
import { Wall } from './room/wall.tsx';
import { BlockShelf } from './shelf/block-shelf.tsx';
import { bellSounds, listenTo } from './sounds.ts';
import { useBoxKeys } from './use-box-keys.ts';
import './frame.css';

interface Props {
  session: Session;
  /** An index into the layout's boxes. Another box needs another `key`. */
  box: number;
  /** For someone who looks in, and works nothing. */
  readOnly: boolean;
}

export function FrameView({ session, box: index, readOnly }: Props) {
  const box = useMemo(() => {
    const aids = { prompt: true, codeCard: true, ...recallPerson().boxAids };
    if (session.withheld?.includes('prompts')) aids.prompt = false;

    return new SignalBox(session, index, { works: !readOnly && !session.replay, aids, soundsOf: bellSounds });
  }, [session, index, readOnly]);

  const read = useCallback(() => readingsOf(box), [box]);

  useLayoutEffect(() => box.open(), [box]);
  useEffect(() => listenTo(box), [box]);
  useSignalEffect(() => {
    if (!session.withheld?.includes('prompts')) rememberPerson({ boxAids: box.aids.value });
  });
  useBoxKeys(box);

  return (
    <div class="sb" data-works={box.works} style={{ '--levers': box.levers.length }}>
      <Metals />
      <div class="sb-plan">
        <Prompt box={box} />
        <div class="sb-room">
          <div class="sb-interior">
            <Wall box={box} />
            <BlockShelf box={box} />
            <div class="sb-front">
              <Repeaters box={box} />
              <BoxWindow box={box} />
              <LeverFrame box={box} />
            </div>
          </div>
        </div>
        <Desk box={box} />
        <Callout box={box} />
      </div>
      {box.works && <Announcer session={session} read={read} />}
      <SecondThought box={box} />
    </div>
  );
}
