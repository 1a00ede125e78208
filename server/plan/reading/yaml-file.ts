/** A YAML file as nodes that know their lines. Every value stays text, so that `01` and `1E10` survive as IDs. */

import {
  Composer,
  Lexer,
  LineCounter,
  Parser,
  isAlias,
  isNode,
  visit,
  type CST,
  type ErrorCode,
  type Node,
} from 'yaml';
import { spend } from '../effort.ts';
import type { Problems, Source } from '../problems.ts';
import { printable, quoted } from './wording.ts';

export interface YamlFile {
  root: Node | null;
  sourceOf(node: unknown): Source | undefined;
  /** What an alias stands for; any other node is itself. */
  resolve(node: unknown): unknown;
}

/** It comes with text pasted from a web page, and looks just like the space that YAML wants. */
const NO_BREAK_SPACE = '\u00a0';

const QUOTE_IT =
  'Close every bracket and quotation mark, and put quotation marks round text that holds : # [ { or a comma.';
const LINE_IT_UP = 'Line up the keys of one item, put a space after each colon, and close every bracket.';

const REMEDIES: Partial<Record<ErrorCode, string>> = {
  TAB_AS_INDENT: 'Indent with spaces.',
  BAD_INDENT: LINE_IT_UP,
  BLOCK_AS_IMPLICIT_KEY: `${LINE_IT_UP} Put quotation marks round text that holds a colon.`,
  MULTILINE_IMPLICIT_KEY: LINE_IT_UP,
};

const DEEPEST = 50;
/** Words, marks and runs of spaces. */
const MOST_TOKENS = 400_000;

/** The parser is fed by hand, so that it can be stopped before it has spent long on a file that is past a limit. */
function tokensOf(text: string, lineCounter: LineCounter) {
  const parser = new Parser(lineCounter.addNewLine);
  const tokens: CST.Token[] = [];
  const refusal = (fault: string, remedy: string) => ({ offset: parser.offset, fault, remedy });
  let count = 0;

  lineCounter.addNewLine(0);

  for (const lexeme of new Lexer().lex(text)) {
    spend(150);
    for (const token of parser.next(lexeme)) tokens.push(token);

    if (parser.stack.length > DEEPEST)
      return refusal(
        `This is not valid YAML: it is nested more than ${DEEPEST} deep.`,
        'Close every bracket.',
      );
    if (++count > MOST_TOKENS)
      return refusal(`The file holds more than ${MOST_TOKENS} words, marks and spaces.`, 'Make it smaller.');
  }

  return [...tokens, ...parser.end()];
}

/** The first, and the second if there is one. */
function documentsOf(tokens: CST.Token[], length: number) {
  // Repeated keys are found later, where the message can say which came first.
  const composer = new Composer({ schema: 'failsafe', uniqueKeys: false });
  const { stackTraceLimit } = Error;

  // The composer makes an Error of every mistake, and their stacks would take more memory than all the rest.
  Error.stackTraceLimit = 0;

  try {
    const [first, second] = composer.compose(tokens, true, length);

    return [first, second];
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

export function parseYaml(text: string, file: string, problems: Problems): YamlFile | undefined {
  const lineCounter = new LineCounter();
  const sourceAt = (offset: number): Source => ({
    file,
    line: Math.max(1, lineCounter.linePos(offset).line),
  });

  const tokens = tokensOf(text.replace(/\r\n?/g, '\n').replaceAll(NO_BREAK_SPACE, ' '), lineCounter);

  if (!Array.isArray(tokens))
    return void problems.error(sourceAt(tokens.offset), tokens.fault, tokens.remedy);

  const [document, second] = documentsOf(tokens, text.length);

  if (second) {
    const fault = 'This is not valid YAML: a second document starts here.';

    return void problems.error(sourceAt(second.range[0]), fault, 'Keep one to a file.');
  }

  const reported = new Set<number>();

  for (const { pos, code, message } of document.errors) {
    const source = sourceAt(pos[0]);
    if (reported.has(source.line)) continue;

    reported.add(source.line);
    problems.error(source, `This is not valid YAML: ${printable(message)}.`, REMEDIES[code] ?? QUOTE_IT);
  }
  if (reported.size > 0) return undefined;

  const anchored = new Map<string, Node>();
  const targets = new Map<unknown, Node>();
  const errorsBefore = problems.errors.length;

  // Most files have no alias to look for.
  visit(text.includes('*') ? document : null, {
    Node(_, node) {
      if (!isAlias(node)) {
        if (node.anchor) anchored.set(node.anchor, node);
        return;
      }

      const target = anchored.get(node.source);
      if (target) targets.set(node, target);
      else {
        problems.error(
          sourceAt(node.range?.[0] ?? 0),
          `${quoted(`*${node.source}`)} is an alias with no anchor above it.`,
          'Add the anchor, or put quotation marks round the text.',
        );
      }
    },
  });
  if (problems.errors.length > errorsBefore) return undefined;

  return {
    root: document.contents,
    sourceOf: (node) => (isNode(node) && node.range ? sourceAt(node.range[0]) : undefined),
    resolve: (node) => targets.get(node) ?? node,
  };
}
