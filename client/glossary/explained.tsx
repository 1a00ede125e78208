/** Text whose railway words explain themselves on hover, focus or tap. */

import { useEffect, useRef } from 'preact/hooks';
import { findWords } from './find-words.ts';
import { hideTip, showTip } from './tip.ts';
import type { Word } from './words.ts';
import './glossary.css';

export function Explained({ text }: { text: string }) {
  return (
    <>
      {findWords(text).map((run, at) =>
        run.word ? <Term key={`${at} ${run.text}`} word={run.word} text={run.text} /> : run.text,
      )}
    </>
  );
}

function Term({ word, text }: { word: Word; text: string }) {
  const term = useRef<HTMLSpanElement>(null);
  const show = () => showTip(term.current!, word);
  const hide = () => hideTip(term.current);

  useEffect(() => {
    const element = term.current;

    return () => hideTip(element);
  }, []);

  return (
    <span
      ref={term}
      class="railway-word"
      role="term"
      tabIndex={0}
      aria-description={word.meaning}
      onPointerEnter={({ pointerType }) => pointerType === 'mouse' && show()}
      onPointerLeave={({ pointerType }) => pointerType === 'mouse' && hide()}
      onClick={show}
      onFocus={show}
      onBlur={hide}
    >
      {text}
    </span>
  );
}
