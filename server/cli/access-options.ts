/** The options of `serve` that say who may do what, and how much. */

import { isIP } from 'node:net';
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { AccessOptions } from '../access/access.ts';
import { DEFAULT_LIMITS, ONLY_LOWERED, type LimitName } from '../access/limits.ts';

const WRONG_USAGE = 2;
const SHORTEST_KEY = 8;
const NAMED_RANGES = ['loopback', 'linklocal', 'uniquelocal'];

export interface AccessFlags {
  operatorKey?: string;
  trustProxy?: string[];
  origin?: string[];
  limit?: [LimitName, number][];
}

/** Each may be given again, or hold a list with commas. */
const listOption = <Item>(flags: string, description: string, name: string, parse: (text: string) => Item) =>
  new Option(flags, description)
    .env(name)
    .argParser((text: string, earlier: Item[] = []) => [
      ...earlier,
      ...(text.match(/[^,\s]+/g) ?? []).map(parse),
    ]);

export const accessOptions = (): Option[] => [
  new Option('--operator-key <key>', 'a secret that is then needed to start games or upload').env(
    'LINECLEAR_OPERATOR_KEY',
  ),
  listOption(
    '--trust-proxy <address>',
    'believe the X-Forwarded- headers of a proxy at this address or range, or "loopback"',
    'LINECLEAR_TRUST_PROXY',
    parseProxy,
  ),
  listOption(
    '--origin <url>',
    "the server's public address, if a proxy hides it",
    'LINECLEAR_ORIGIN',
    parseOrigin,
  ),
  listOption('--limit <name=N>', 'change a limit, such as games=200', 'LINECLEAR_LIMIT', parseLimit),
];

/** The key is checked here, because commander's own complaint would repeat it. */
export function checkedAccess(flags: AccessFlags, command: Command): AccessOptions {
  const { operatorKey, trustProxy, origin, limit = [] } = flags;

  // An empty one is most likely a variable that was meant to be set, so it must not leave the server open.
  if (operatorKey !== undefined && (operatorKey.length < SHORTEST_KEY || !/^[!-~]+$/.test(operatorKey))) {
    command.error(
      `error: the operator's key must be at least ${SHORTEST_KEY} ASCII letters, digits or signs, with no space.`,
      { exitCode: WRONG_USAGE },
    );
  }

  return { operatorKey, trustProxy, origins: origin, limits: Object.fromEntries(limit) };
}

function parseProxy(text: string): string {
  const [, address = '', bits = '1'] = /^([^/]+)(?:\/(\d+))?$/.exec(text) ?? [];
  const mostBits = { 0: 0, 4: 32, 6: 128 }[isIP(address)] ?? 0;

  if (!NAMED_RANGES.includes(text) && (Number(bits) < 1 || Number(bits) > mostBits))
    throw new InvalidArgumentError(
      `Give an IP address, a range such as 10.0.0.0/8, or one of ${NAMED_RANGES.join(', ')}.`,
    );

  return text;
}

function parseOrigin(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;

  if (!url || !/^https?:\/\/[\w.:[\]-]+\/$/.test(url.href))
    throw new InvalidArgumentError(
      'Give a scheme and a host with no path, such as https://trains.example.org.',
    );

  return url.origin;
}

function parseLimit(text: string): [LimitName, number] {
  const names = Object.keys(DEFAULT_LIMITS) as LimitName[];
  const [, typed, figure] = /^([^=]*)=?(.*)$/.exec(text)!;
  const name = names.find((each) => each === typed);

  if (!name) throw new InvalidArgumentError(`The limits are ${names.join(', ')}.`);
  if (!/^[1-9]\d{0,8}$/.test(figure))
    throw new InvalidArgumentError(
      `Give a whole number of 1 or more, as in ${name}=${DEFAULT_LIMITS[name]}.`,
    );
  if (ONLY_LOWERED.includes(name) && Number(figure) > DEFAULT_LIMITS[name])
    throw new InvalidArgumentError(`The most that ${name} can be is ${DEFAULT_LIMITS[name]}.`);

  return [name, Number(figure)];
}
