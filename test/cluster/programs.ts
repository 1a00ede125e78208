/** Finds Redis and PostgreSQL, or gets them. Without them the cluster's tests fail: they are never skipped. */

import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

const TEN_MINUTES = 600_000;
/** Debian keeps each version's server off the PATH. */
const DEBIAN_POSTGRES = '/usr/lib/postgresql';
/** Not under the home folder, which PostgreSQL's own user may be unable to read. */
const FROM_CONDA = path.join(tmpdir(), `lineclear-servers-${process.getuid?.() ?? 0}`);

export const asRoot = process.getuid?.() === 0;

export interface Programs {
  redis: string;
  initdb: string;
  postgres: string;
}

function folders(): string[] {
  const versions = existsSync(DEBIAN_POSTGRES) ? readdirSync(DEBIAN_POSTGRES) : [];

  return [
    ...(process.env.PATH ?? '').split(path.delimiter),
    ...versions.map((version) => path.join(DEBIAN_POSTGRES, version, 'bin')),
    path.join(FROM_CONDA, 'bin'),
  ];
}

const folderWith = (...names: string[]): string | undefined =>
  folders().find((folder) => names.every((name) => existsSync(path.join(folder, name))));

function find(): Programs | undefined {
  const [redis, postgres] = [folderWith('redis-server'), folderWith('initdb', 'postgres')];
  if (!redis || !postgres) return undefined;

  return {
    redis: path.join(redis, 'redis-server'),
    initdb: path.join(postgres, 'initdb'),
    postgres: path.join(postgres, 'postgres'),
  };
}

export function getPrograms(): Programs {
  const sources = [
    asRoot &&
      folderWith('apt-get') &&
      'apt-get update -q && DEBIAN_FRONTEND=noninteractive apt-get install -qy redis-server postgresql',
    folderWith('micromamba') &&
      `micromamba create -qy -p "${FROM_CONDA}" --override-channels -c conda-forge redis-server postgresql`,
  ];

  for (const command of sources) {
    if (!command || find()) continue;

    console.log(`No Redis or no PostgreSQL was found. Trying: ${command}`);
    spawnSync(command, { shell: true, stdio: 'inherit', timeout: TEN_MINUTES });
  }

  const found = find();
  if (found) return found;

  throw new Error(
    'These tests need redis-server, initdb and postgres on the PATH. Install Redis and PostgreSQL: on Debian, ' +
      '`sudo apt-get install redis-server postgresql`. Neither need be running.',
  );
}
