/**
 * Reads YAML nodes against a zod definition. Zod alone gives all or nothing and knows no lines, so this walks the
 * two together and leaves only single values to zod. Whatever is sound is kept, in the author's order and with its
 * line, so that the rest of the file can still be checked.
 */

import { isMap, isScalar, isSeq } from 'yaml';
import { z } from 'zod';
import { spend } from '../effort.ts';
import type { Problems, Source } from '../problems.ts';
import { nearest, printable, quoted, suggestion } from './wording.ts';
import type { YamlFile } from './yaml-file.ts';

/** Aliases let a short file stand for an enormous one, so it is what is read that is counted. */
const MOST_VALUES = 200_000;
const LONGEST_PATH_STEP = 80;

/** `value` is undefined where it was wrong, which has been reported. */
export interface Value<T> {
  source: Source;
  value: T | undefined;
}

/** Those of a list that were sound. */
export const valuesIn = <T>(list: Value<T>[]): T[] =>
  list.flatMap(({ value }) => (value === undefined ? [] : [value]));

export interface Entry<Key, Item> {
  source: Source;
  key: Key;
  item: Item;
}

export type Written<Format> =
  Format extends z.ZodOptional<infer Inner>
    ? Written<Inner>
    : Format extends z.ZodObject<infer Shape>
      ? { source: Source } & { [Key in keyof Shape]?: Written<Shape[Key]> }
      : Format extends z.ZodRecord<infer Key, infer Item>
        ? Entry<z.output<Key>, Written<Item>>[]
        : Format extends z.ZodArray<infer Item>
          ? Written<Item>[]
          : Format extends z.ZodUnion<readonly [infer Short extends z.ZodType, infer Long extends z.ZodType]>
            ? Written<Short> | Written<Long>
            : Value<z.output<Format>>;

/** A node, and where it is. */
interface Place {
  node: unknown;
  source: Source;
  /** Such as `lines.up.span`; empty at the top. */
  path: string;
}

class TooLarge extends Error {}

function textOf(node: unknown): string | undefined {
  if (!isScalar(node)) return undefined;

  return typeof node.value === 'string' ? node.value.trim() : (node.source ?? '');
}

const isBlank = (node: unknown): boolean => node === null || node === undefined || textOf(node) === '';

/** A choice may be written in any letter case. */
const asChoice = (text: string, format: z.ZodType): unknown =>
  (format instanceof z.ZodEnum &&
    format.options.find((it) => String(it).toLowerCase() === text.toLowerCase())) ||
  text;

class Walk {
  private valuesRead = 0;

  constructor(
    private readonly yaml: YamlFile,
    private readonly problems: Problems,
    private readonly title: string,
  ) {}

  read(place: Place, format: z.ZodType): unknown {
    if (format instanceof z.ZodOptional) return this.read(place, format.unwrap() as z.ZodType);
    // A union is of a short form, and a long one with keys.
    if (format instanceof z.ZodUnion)
      return this.read(place, format.options[Number(isMap(place.node))] as z.ZodType);
    if (format instanceof z.ZodObject) return this.fields(place, format.shape);
    if (format instanceof z.ZodArray) return this.list(place, format.element as z.ZodType);
    if (format instanceof z.ZodRecord) {
      return this.entries(place, format.keyType as z.ZodType, format.valueType as z.ZodType);
    }

    return this.single(place, format);
  }

  private fields(place: Place, shape: Record<string, z.ZodType>): object {
    const fields: Record<string, unknown> = { source: place.source };
    const pairs = this.pairs(place);
    if (!pairs) return fields;

    const known = Object.keys(shape);
    const strays = [...pairs.keys()].filter((key) => !known.includes(key));

    for (const [key, inner] of pairs) {
      if (!known.includes(key)) {
        const remedy = key.includes(':') ? 'Put a space after the colon.' : suggestion(key, known);
        this.problems.error(
          inner.source,
          `${this.titleOf(place)} has an unknown key, ${quoted(key)}.`,
          remedy,
        );
      } else if (!isBlank(inner.node)) fields[key] = this.read(inner, shape[key]);
    }

    for (const key of known) {
      if (key in fields || shape[key] instanceof z.ZodOptional) continue;
      // A misspelt key is one mistake, not two.
      if (strays.some((stray) => nearest(stray, known) === key)) continue;

      const source = pairs.get(key)?.source ?? place.source;
      this.problems.error(
        source,
        `${this.titleOf(place)} has no "${key}".`,
        `Add it, with ${shape[key].description}.`,
      );
    }

    return fields;
  }

  private entries(place: Place, keyFormat: z.ZodType, format: z.ZodType): Entry<unknown, unknown>[] {
    return [...(this.pairs(place) ?? [])].flatMap(([text, inner]) => {
      const key = keyFormat.safeParse(text);
      if (key.success) return { source: inner.source, key: key.data, item: this.read(inner, format) };

      const fault = `${quoted(text)} cannot be a key of ${place.path}.`;
      this.problems.error(inner.source, fault, key.error.issues[0].message);
      return [];
    });
  }

  /** One item may stand for a list of one. */
  private list(place: Place, format: z.ZodType): unknown[] {
    if (isBlank(place.node)) return [];

    const items = isSeq(place.node) ? place.node.items : [place.node];

    return items.map((item) => this.read(this.placeOf(item, item, place.source, place.path), format));
  }

  private single(place: Place, format: z.ZodType): Value<unknown> {
    const { source, path } = place;
    const text = isBlank(place.node) ? '' : textOf(place.node);

    if (text === undefined) {
      this.problems.error(source, `${path} takes a single value.`, `Write ${format.description}.`);
      return { source, value: undefined };
    }

    const { data, error } = format.safeParse(asChoice(text, format));
    if (error) {
      const fault = text === '' ? `${path} is empty.` : `${path} cannot be ${quoted(text)}.`;
      this.problems.error(source, fault, error.issues[0].message);
    }

    return { source, value: data };
  }

  private pairs(place: Place): Map<string, Place> | undefined {
    const pairs = new Map<string, Place>();
    if (isBlank(place.node)) return pairs;

    if (!isMap(place.node)) {
      const fault = `${this.titleOf(place)} must be a set of keys and values.`;
      this.problems.error(place.source, fault, 'Write each as "key: value", with a space after the colon.');
      return undefined;
    }

    for (const pair of place.node.items) {
      const key = textOf(this.yaml.resolve(pair.key)) ?? '';
      const path = place.path ? `${place.path}.${printable(key, LONGEST_PATH_STEP)}` : key;
      const inner = this.placeOf(pair.value, pair.key, place.source, path);
      const first = pairs.get(key);

      if (first) {
        const fault = `${this.titleOf(place)} has ${quoted(key)} twice; the first is on line ${first.source.line}.`;
        this.problems.error(inner.source, fault, 'Rename or remove one of them.');
      } else pairs.set(key, inner);
    }

    return pairs;
  }

  private titleOf({ path }: Place): string {
    return path || this.title;
  }

  private placeOf(node: unknown, label: unknown, within: Source, path: string): Place {
    if (++this.valuesRead > MOST_VALUES) throw new TooLarge();

    spend(300);

    return { node: this.yaml.resolve(node), source: this.yaml.sourceOf(label) ?? within, path };
  }
}

export function readWritten<Format extends z.ZodType>(
  yaml: YamlFile,
  format: Format,
  top: Source,
  problems: Problems,
  title = 'The map',
): Written<Format> | undefined {
  try {
    return new Walk(yaml, problems, title).read(
      { node: yaml.root, source: top, path: '' },
      format,
    ) as Written<Format>;
  } catch (error) {
    if (!(error instanceof TooLarge)) throw error;

    const fault = `${title} holds more than ${MOST_VALUES} values, counting each use of an alias.`;
    problems.error(top, fault, 'Make it smaller.');
    return undefined;
  }
}
