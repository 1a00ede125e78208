import { useEffect, useLayoutEffect, useMemo } from 'preact/hooks';
import type { Post } from '../../shared/posts.ts';
import type { Session } from '../net/session.ts';
import { audioOutput } from '../sound/sound.ts';
import { ring } from '../sound/voices.ts';
import { Telephone } from './telephone.ts';

/** Two bursts of a warble between two pitches. */
const WARBLE = { pitches: [1180, 1480], strokes: 8, apart: 0.05, bursts: [0, 0.6], loudness: 0.07 };

function warble(): void {
  const output = audioOutput();
  if (output?.context.state !== 'running') return;

  const { pitches, strokes, apart, bursts, loudness } = WARBLE;

  for (const start of bursts) {
    for (let stroke = 0; stroke < strokes; stroke++) {
      const delay = start + stroke * apart;
      ring(output.master, { frequency: pitches[stroke % 2], loudness, seconds: 3 * apart, delay });
    }
  }
}

/** A post's telephone, which rings once for each call that is not being listened to. Its lamp stays lit. */
export function useTelephone(session: Session, { kind, id }: Post, audible: boolean): Telephone {
  const telephone = useMemo(() => new Telephone(session, { kind, id }), [session, kind, id]);

  useLayoutEffect(() => telephone.connect(), [telephone]);
  useEffect(() => {
    let before = telephone.unheard.peek();

    return telephone.unheard.subscribe((unheard) => {
      if (audible && unheard.some((speech) => !before.includes(speech))) warble();
      before = unheard;
    });
  }, [telephone, audible]);

  return telephone;
}
