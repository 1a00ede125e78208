/** The options of `serve` that give it PostgreSQL, and make it one of a cluster. */

import { InvalidArgumentError, Option, type Command } from 'commander';

const WRONG_USAGE = 2;

export interface ClusterFlags {
  database?: string;
  redis?: string;
  advertise?: string;
}

export const clusterOptions = (): Option[] => [
  new Option('--database <url>', 'keep everything in PostgreSQL, and not in the data folder').env(
    'LINECLEAR_DATABASE',
  ),
  new Option('--redis <url>', 'be one of a cluster, all with the same Redis and --database').env(
    'LINECLEAR_REDIS',
  ),
  new Option('--advertise <host[:port]>', 'where the rest of a cluster reach this process')
    .env('LINECLEAR_ADVERTISE')
    .argParser(parseAddress),
];

/** The URLs are checked here, because commander's own complaint would repeat one, password and all. */
export function checkedCluster({ database, redis, advertise }: ClusterFlags, command: Command): ClusterFlags {
  const refuse = (why: string) => command.error(`error: ${why}`, { exitCode: WRONG_USAGE });
  const escaping = 'Any / ? # @ or % in the password must be percent-encoded.';

  if (database !== undefined && !isUrl(database, ['postgres:', 'postgresql:']))
    refuse(`--database takes a URL like postgres://user:password@host:5432/name. ${escaping}`);
  if (redis !== undefined && !isUrl(redis, ['redis:', 'rediss:']))
    refuse(`--redis takes a URL like redis://:password@host:6379. ${escaping}`);
  if (redis !== undefined && database === undefined)
    refuse('--redis needs --database too: the processes of a cluster share one PostgreSQL database.');

  return { database, redis, advertise };
}

/** An @ after the host means that part of a password has been read as a host or a path, which an error might name. */
function isUrl(text: string, protocols: string[]): boolean {
  // For a Unix socket, PostgreSQL's URL may have a user and no host.
  const whole = text.replace(/^([^/]+\/\/[^/]*@)\//, '$1socket/');
  if (!URL.canParse(whole) || /%(?![\da-f]{2})/i.test(text)) return false;

  const { protocol, pathname, search, hash } = new URL(whole);

  return (
    protocols.some((it) => it === protocol && text.startsWith(`${it}//`)) &&
    !(pathname + search + hash).includes('@')
  );
}

function parseAddress(text: string): string {
  if (!/^([\w.-]+|\[[\da-f:]+\])(:\d+)?$/i.test(text) || !URL.canParse(`http://${text}`))
    throw new InvalidArgumentError('Give a host, with or without a port, such as 10.0.0.5 or node1:2567.');

  return text;
}
