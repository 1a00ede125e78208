import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

const BLUE = '#8cc8f7';
const SELECTED = '#2b5273';

const theme = EditorView.theme(
  {
    '&': { height: '100%', background: 'var(--floor)', color: 'var(--ink)', fontSize: '14px' },
    '&.cm-focused': { outline: 'none' },
    '.cm-scroller': { fontFamily: 'var(--font-mono)', lineHeight: '1.55' },
    '.cm-content': { padding: '10px 0' },
    '.cm-cursor': { borderLeft: '2px solid var(--yellow)' },
    '.cm-gutters': { border: 'none', background: 'var(--floor)', color: '#8695a3' },
    '.cm-activeLine, .cm-activeLineGutter': { background: 'rgb(255 255 255 / 5%)' },
    '&.cm-focused > .cm-scroller > .cm-selectionLayer .cm-selectionBackground, .cm-selectionBackground': {
      background: SELECTED,
    },
    '.cm-tooltip, .cm-panels': {
      border: '1px solid var(--rule)',
      borderRadius: 'var(--radius)',
      background: 'var(--raised)',
      color: 'var(--ink)',
      fontFamily: 'var(--font)',
    },
    '.cm-tooltip-lint': { maxWidth: '460px' },
    '.cm-tooltip.cm-tooltip-autocomplete > ul > li': { padding: '4px 12px' },
    '.cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]': { background: 'var(--rail-blue)' },
    '.cm-diagnostic': { padding: '8px 12px', lineHeight: '1.4' },
    '.cm-lintRange-error': { backgroundColor: 'rgb(255 92 77 / 14%)' },
    '.cm-lintRange-warning': { backgroundColor: 'rgb(255 198 41 / 9%)' },
  },
  { dark: true },
);

const colours = HighlightStyle.define([
  { tag: tags.propertyName, color: BLUE },
  { tag: tags.heading, color: 'var(--yellow)' },
  { tag: [tags.string, tags.labelName], color: '#9fe0b5' },
  { tag: tags.comment, color: '#93a1ae', fontStyle: 'italic' },
  { tag: tags.punctuation, color: '#8695a3' },
]);

/** The page's content policy lets in only styles that carry its nonce. */
export const appearance = () => [
  theme,
  syntaxHighlighting(colours),
  EditorView.cspNonce.of(document.querySelector<HTMLMetaElement>('meta[property=csp-nonce]')?.nonce ?? ''),
];
