/** What may be typed at a place in a YAML file, by its JSON Schema. The text is unfinished, so it is not parsed. */

export interface Schema {
  description?: string;
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | boolean;
  items?: Schema;
  anyOf?: Schema[];
  enum?: unknown[];
  examples?: unknown[];
}

export interface Offer {
  label: string;
  isKey: boolean;
  info?: string;
}

interface Level {
  key: string | undefined;
  /** The column of a key, outside brackets. */
  indent?: number;
  /** For a level that a bracket has opened. */
  bracket?: string;
}

const TOKEN = /(?<!\S)#.*|"[^"\n]*"|[[\]{},\n]|(?<key>[\w'][^\n#:,[\]{}]*):(?=\s)/g;

/** The keys that lead to the end of `before`, and whether a key may be typed there. */
function placeAfter(before: string): { path: string[]; atKey: boolean } {
  const levels: Level[] = [];
  const inBrackets = () => levels.at(-1)?.bracket !== undefined;
  let lineStart = 0;
  let keyOnLine = false;

  function outdent(column: number): void {
    while ((levels.at(-1)?.indent ?? -1) >= column) levels.pop();
  }

  for (const { 0: token, index, groups } of before.matchAll(TOKEN)) {
    const key = groups?.key;

    if (token === '\n') [lineStart, keyOnLine] = [index + 1, false];
    else if ('[{'.includes(token)) levels.push({ key: undefined, bracket: token });
    else if (']}'.includes(token) && inBrackets()) levels.pop();
    else if (token === ',' && inBrackets()) levels.at(-1)!.key = undefined;
    else if (key !== undefined && inBrackets()) levels.at(-1)!.key = key;
    else if (key !== undefined && !keyOnLine) {
      outdent(index - lineStart);
      levels.push({ key, indent: index - lineStart });
      keyOnLine = true;
    }
  }

  if (!inBrackets() && !keyOnLine) outdent(before.length - lineStart);

  const last = levels.at(-1);

  return {
    path: levels.flatMap(({ key }) => key ?? []),
    atKey: last?.bracket ? last.bracket === '{' && last.key === undefined : !keyOnLine,
  };
}

/** A list counts as its items. */
const formsOf = (schema: Schema): Schema[] => [
  schema,
  ...[...(schema.anyOf ?? []), ...(schema.items ? [schema.items] : [])].flatMap(formsOf),
];

function under({ properties = {}, additionalProperties }: Schema, key: string): Schema[] {
  if (Object.hasOwn(properties, key)) return formsOf(properties[key]);

  return typeof additionalProperties === 'object' ? formsOf(additionalProperties) : [];
}

/** `before` is the text up to the word that is being typed. */
export function offersAfter(before: string, schema: Schema): Offer[] {
  const { path, atKey } = placeAfter(before);
  const forms = path.reduce((above, key) => above.flatMap((form) => under(form, key)), formsOf(schema));
  const offers = forms.flatMap((form): Offer[] =>
    atKey
      ? Object.entries(form.properties ?? {}).map(([label, value]) => ({
          label,
          isKey: true,
          info: formsOf(value).find(({ description }) => description)?.description,
        }))
      : (form.enum ?? form.examples ?? []).map((value) => ({ label: String(value), isKey: false })),
  );

  return [...new Map(offers.map((offer) => [offer.label, offer])).values()];
}
