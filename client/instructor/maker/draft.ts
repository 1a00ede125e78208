/**
 * An exercise in the making. Its YAML is all that there is of it: the form reads and writes that by path, so a file's
 * comments survive, and so does anything that the form has no field for.
 */

import {
  isCollection,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  visit,
  type Document,
} from 'yaml';

export type Path = readonly (string | number)[];

/** Every value is text, as the server reads it, so that signal `01` stays `01`. */
const READING = { schema: 'failsafe' } as const;

const KEY_ORDER = [
  ...[
    'lineclear',
    'title',
    'summary',
    'level',
    'briefing',
    'start',
    'limit',
    'trains',
    'posts',
    'aids',
    'weather',
  ],
  ...['triggers', 'objectives', 'pass'],
];

export class Draft {
  private readonly lines = new LineCounter();
  private readonly document: Document;

  constructor(readonly text: string) {
    this.document = parseDocument(text, { ...READING, lineCounter: this.lines });
  }

  /** Whether it is good enough YAML for the form to show and change. */
  get isReadable(): boolean {
    let aliased = false;

    visit(this.document, { Alias: () => void (aliased = true) });

    return this.document.errors.length === 0 && isMap(this.document.contents) && !aliased;
  }

  has(path: Path): boolean {
    return this.document.hasIn(path);
  }

  /** Empty unless there is a plain value there. */
  textAt(path: Path): string {
    const node = this.document.getIn(path, true);

    return isScalar(node) && typeof node.value === 'string' ? node.value : '';
  }

  /** The path of each item of a list. A file may write a list of one without its brackets. */
  itemsAt(path: Path): Path[] {
    const node = this.document.getIn(path, true);

    if (isSeq(node)) return node.items.map((_, index) => [...path, index]);

    return isMap(node) || this.textAt(path) !== '' ? [path] : [];
  }

  /** Whether what is at the path is written on this line, counted from 1. */
  covers(path: Path, line: number): boolean {
    const node = this.document.getIn(path, true);
    if (!isNode(node) || !node.range) return false;

    const [from, to] = node.range;

    return this.lines.linePos(from).line <= line && line <= this.lines.linePos(Math.max(from, to - 1)).line;
  }

  /** With undefined, the path is taken out. */
  with(path: Path, value: unknown): Draft {
    const document = this.document.clone();

    if (value === undefined) {
      if (document.hasIn(path)) document.deleteIn(path);
    } else {
      // A file may hold plain text where a list or a map belongs.
      for (let depth = 1; depth < path.length; depth++) {
        const above = path.slice(0, depth);

        if (!isCollection(document.getIn(above, true)))
          document.setIn(above, document.createNode(typeof path[depth] === 'number' ? [] : {}));
      }
      document.setIn(path, document.createNode(value));
    }

    if (!this.has([path[0]]) && isMap(document.contents))
      document.contents.items.sort((one, other) => rankOf(one.key) - rankOf(other.key));

    return new Draft(document.toString({ lineWidth: 100 }));
  }

  adding(list: Path, item: unknown): Draft {
    const items = this.itemsAt(list);
    const isBare = items.at(0)?.length === list.length;

    return isBare
      ? this.with(list, [this.document.getIn(list, true), item])
      : this.with([...list, items.length], item);
  }

  /** A list goes with its last item. */
  removing(item: Path): Draft {
    const list = typeof item.at(-1) === 'number' ? item.slice(0, -1) : item;

    return this.with(this.itemsAt(list).length === 1 ? list : item, undefined);
  }
}

const rankOf = (key: unknown): number => KEY_ORDER.indexOf(String(isScalar(key) ? key.value : key));
