/** How each kind of file is coloured and completed. */

import { autocompletion, type CompletionContext } from '@codemirror/autocomplete';
import { yaml } from '@codemirror/lang-yaml';
import { StreamLanguage } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { Chart } from '../../../shared/chart.ts';
import { TIMETABLE_FILE } from '../../../shared/workshop.ts';
import { requests } from '../requests.ts';
import { offersAfter, type Schema } from './schema-walk.ts';

const schemas = new Map<string, Schema>();

const table = StreamLanguage.define({
  startState: () => ({ inHeader: true }),
  token(stream, state) {
    const { inHeader } = state;
    const isFirst = stream.sol();

    if (isFirst && stream.match(/#.*/)) return 'comment';

    const cell = stream.match(/[^,;\t|]+/);
    if (!cell) stream.next();
    if (stream.eol()) state.inHeader = false;

    if (!cell) return 'punctuation';
    if (inHeader) return 'heading';
    if (isFirst) return 'propertyName';

    return /^\s*\d+[:.]\d\d/.test(stream.current()) ? 'string' : null;
  },
});

const fromSchema = (name: string) => async (context: CompletionContext) => {
  const word = context.matchBefore(/[\w-]*/)!;
  if (!context.explicit && word.text === '') return null;

  if (!schemas.has(name)) schemas.set(name, await requests.schema(name));

  const options = offersAfter(context.state.sliceDoc(0, word.from), schemas.get(name)!).map(
    ({ label, isKey, info }) => ({ label, apply: isKey ? `${label}: ` : label, info }),
  );

  return { from: word.from, options, validFor: /^[\w-]*$/ };
};

/** Places and stock, in the columns of those names. */
const fromChart = (chart: () => Chart | undefined) => (context: CompletionContext) => {
  const { doc } = context.state;
  const { layout, timetable } = chart() ?? {};
  const cell = context.matchBefore(/[^,;\t|]*/)!;
  if (!layout || !timetable || (!context.explicit && cell.text === '')) return null;

  const cellsOf = (text: string) => text.split(/[,;\t|]/);
  const column = cellsOf(doc.sliceString(doc.lineAt(cell.from).from, cell.from)).length - 1;
  const names = new Map([
    ['place', [...layout.stations, ...layout.edges].map(({ name }) => name)],
    ['stock', timetable.stock.map(({ id }) => id)],
  ]).get(cellsOf(doc.line(1).text).at(column)?.trim().toLowerCase() ?? '');

  return { from: cell.from, options: (names ?? []).map((label) => ({ label })) };
};

export function languageOf(file: string, chart: () => Chart | undefined): Extension {
  if (file === TIMETABLE_FILE) return [table, autocompletion({ override: [fromChart(chart)], icons: false })];
  if (!/\.ya?ml$/i.test(file)) return EditorView.lineWrapping;

  const source = fromSchema(/^(exercise|lesson)s\//.exec(file)?.[1] ?? 'map');

  return [yaml(), autocompletion({ override: [source], icons: false })];
}
