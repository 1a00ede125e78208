/** Where each thing on the diagram is written, and what is written on each line. */

import { isMap, isNode, isScalar, LineCounter, parseDocument } from 'yaml';
import { MAP_FILE, type Folder } from '../../shared/workshop.ts';

const KINDS = {
  lines: 'line',
  points: 'points',
  signals: 'signal',
  stations: 'station',
  crossings: 'crossing',
  edges: 'edge',
  boxes: 'box',
  routes: 'route',
} as const;

export interface Thing {
  kind: (typeof KINDS)[keyof typeof KINDS] | 'track';
  /** As the compiled map has it. */
  id: string;
}

export interface TextPlace {
  file: string;
  line: number;
  /** Of the name, in characters from the top of the file. */
  range?: [from: number, to: number];
}

export interface Entry extends Thing, TextPlace {
  range: [from: number, to: number];
  lastLine: number;
  end: number;
}

const pairsOf = (node: unknown) =>
  (isMap(node) ? node.items : []).flatMap(({ key, value }) =>
    isScalar(key) && key.range ? { name: String(key.value), range: key.range, value } : [],
  );

const within = (node: unknown, name: string) => pairsOf(node).find((pair) => pair.name === name)?.value;

function textWithin(node: unknown, name: string): string {
  const value = within(node, name);

  return isScalar(value) ? String(value.value) : '';
}

/** It makes what it can of text that has errors. */
function read(text: string) {
  const lineCounter = new LineCounter();
  const { contents } = parseDocument(text, {
    schema: 'failsafe',
    lineCounter,
    uniqueKeys: false,
    prettyErrors: false,
  });

  return { root: contents, lineAt: (offset: number) => lineCounter.linePos(offset).line };
}

function entriesIn(
  file: string,
  { root, lineAt }: ReturnType<typeof read>,
  idOf: (thing: Thing) => string,
): Entry[] {
  const entriesOf = (node: unknown, kind: Thing['kind']): Entry[] =>
    pairsOf(node).flatMap(({ name, range: [from, to], value }) => {
      const end = Math.max(to, isNode(value) ? (value.range?.[1] ?? 0) : 0);
      const id = idOf({ kind, id: name });
      const entry: Entry = {
        kind,
        id,
        file,
        range: [from, to],
        end,
        line: lineAt(from),
        lastLine: lineAt(end - 1),
      };

      return kind === 'line' ? [entry, ...entriesOf(within(value, 'tracks'), 'track')] : entry;
    });

  return Object.entries(KINDS).flatMap(([key, kind]) => entriesOf(within(root, key), kind));
}

export function outlineOf(files: Folder): Entry[] {
  const map = read(files[MAP_FILE]);
  const inParts = pairsOf(within(map.root, 'parts')).flatMap(({ name: part, value }) => {
    const ref = textWithin(value, 'map').replace(/^\.\//, '');
    const file = [ref, `${ref}/${MAP_FILE}`].find((path) => Object.hasOwn(files, path));

    function idOf({ kind, id }: Thing): string {
      if (kind === 'line') return `${part}-${id}`;

      return ['signal', 'track', 'points', 'route'].includes(kind)
        ? textWithin(value, 'prefix') + id
        : textWithin(within(value, 'rename'), id) || id;
    }

    return file === undefined ? [] : entriesIn(file, read(files[file]), idOf);
  });

  return [...entriesIn(MAP_FILE, map, ({ id }) => id), ...inParts];
}

export const entryFor = (outline: Entry[], { kind, id }: Thing): Entry | undefined =>
  outline.find((entry) => entry.kind === kind && entry.id === id);

/** The innermost, so a track rather than its line. */
export const entryAt = (outline: Entry[], file: string, offset: number): Entry | undefined =>
  outline.findLast((entry) => entry.file === file && entry.range[0] <= offset && offset <= entry.end);

/** Where several tracks share the line, it is the one that the message names. */
export function entryOnLine(outline: Entry[], { file, line, message }: TextPlace & { message: string }) {
  const here = outline.filter((entry) => entry.file === file && entry.line <= line && line <= entry.lastLine);
  const words = message.split(/[\s.,"]+/);

  return here.findLast(({ id }) => words.includes(id)) ?? here.at(0);
}
