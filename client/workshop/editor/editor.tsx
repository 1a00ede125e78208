/** One file at a time in CodeMirror. Each keeps its own cursor and history. */

import { acceptCompletion, closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, indentWithTab } from '@codemirror/commands';
import { bracketMatching, foldGutter } from '@codemirror/language';
import { lintGutter, lintKeymap, setDiagnostics, type Diagnostic } from '@codemirror/lint';
import { highlightSelectionMatches, searchKeymap } from '@codemirror/search';
import { EditorState, type Text } from '@codemirror/state';
import { drawSelection, EditorView, highlightActiveLine, keymap, lineNumbers } from '@codemirror/view';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Chart } from '../../../shared/chart.ts';
import type { Finding, Findings } from '../../../shared/workshop.ts';
import type { TextPlace } from '../outline.ts';
import { appearance } from './appearance.ts';
import { languageOf } from './languages.ts';

interface Props {
  file: string;
  text: string;
  /** Undefined unless they are of this very text. Meanwhile the last ones move with their lines. */
  findings: Findings | undefined;
  chart: Chart | undefined;
  /** It goes to each new one. */
  goal: TextPlace | undefined;
  onChange: (file: string, text: string) => void;
  onCursor: (offset: number) => void;
}

const KEYS = [
  { key: 'Tab', run: acceptCompletion },
  indentWithTab,
  ...[closeBracketsKeymap, defaultKeymap, searchKeymap, historyKeymap, lintKeymap].flat(),
];

export function Editor(props: Props) {
  const { file, text, findings, goal } = props;
  const frame = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const latest = useRef(props);
  const states = useRef(new Map<string, EditorState>()).current;
  /** A render may bring back a text that has since been typed on from. */
  const typed = useRef(new Set<string>()).current;

  latest.current = props;

  function stateOf(): EditorState {
    const listener = EditorView.updateListener.of(({ docChanged, selectionSet, state }) => {
      if (docChanged) {
        const now = state.doc.toString();

        typed.add(now);
        latest.current.onChange(file, now);
      }
      if (selectionSet) latest.current.onCursor(state.selection.main.head);
    });

    return EditorState.create({
      doc: text,
      extensions: [
        [lintGutter(), lineNumbers(), foldGutter(), highlightActiveLine(), drawSelection(), appearance()],
        [history(), bracketMatching(), closeBrackets(), highlightSelectionMatches(), keymap.of(KEYS)],
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': file, tabindex: '0' }),
        languageOf(file, () => latest.current.chart),
        listener,
      ],
    });
  }

  useLayoutEffect(() => {
    const state = states.get(file) ?? stateOf();
    const scrollTo = EditorView.scrollIntoView(state.selection.main, { y: 'center' });
    const shown = (view.current = new EditorView({ parent: frame.current!, state, scrollTo }));

    typed.clear();

    return () => {
      states.set(file, shown.state);
      shown.destroy();
    };
  }, [file]);

  useLayoutEffect(() => {
    const { doc } = view.current!.state;

    if (text === doc.toString()) typed.clear();
    else if (!typed.has(text)) view.current!.dispatch({ changes: { from: 0, to: doc.length, insert: text } });
  }, [file, text]);

  useLayoutEffect(() => {
    if (!findings) return;

    const { state } = view.current!;
    const marks = (all: Finding[], severity: Diagnostic['severity']) =>
      all
        .filter((finding) => finding.file === file)
        .map(({ line, message }) => ({ ...wordsOn(state.doc, line), severity, message }));

    view.current!.dispatch(
      setDiagnostics(state, [...marks(findings.errors, 'error'), ...marks(findings.warnings, 'warning')]),
    );
  }, [file, findings]);

  useLayoutEffect(() => {
    if (goal?.file !== file) return;

    const { from } = wordsOn(view.current!.state.doc, goal.line);
    const [anchor, head] = goal.range ?? [from, from];

    view.current!.dispatch({
      selection: { anchor, head },
      effects: EditorView.scrollIntoView(anchor, { y: 'center' }),
    });
    // On a touch screen, the keyboard would come up over the diagram.
    if (matchMedia('(pointer: fine)').matches || !('ontouchstart' in window)) view.current!.focus();
  }, [goal]);

  return <div ref={frame} class="workshop-editor" />;
}

function wordsOn(doc: Text, line: number): { from: number; to: number } {
  const { from, to, text } = doc.line(Math.min(Math.max(1, line), doc.lines));

  return { from: from + Math.max(0, text.search(/\S/)), to };
}
