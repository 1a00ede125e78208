/** A compiled map on its way from one process to another. */

import { deserialize, serialize } from 'node:v8';
import type { SourcedMap } from '../library/load-map.ts';
import { claimsOf } from '../plan/routes/claims.ts';
import type { Claim } from '../plan/tables.ts';
import { Refusal } from './refusal.ts';

/** The games' thread unpacks it in one go. */
const LARGEST_MB = 16;

interface Packed {
  map: SourcedMap;
  /** Claims oppose one another in chains too long to be followed by recursion, so they are listed apart. */
  oppositions: [Claim, Claim[]][];
}

/** The map is of no more use afterwards. */
export function packMap(map: SourcedMap): Uint8Array {
  const oppositions = map.tables.routes
    .flatMap(claimsOf)
    .map((claim): [Claim, Claim[]] => [claim, claim.opposing]);

  for (const [claim] of oppositions) claim.opposing = [];

  const bytes = serialize({ map, oppositions } satisfies Packed);
  if (bytes.length > LARGEST_MB * 2 ** 20)
    throw new Refusal(
      `This railway comes to more than ${LARGEST_MB} MB once compiled. Serve it with --maps instead.`,
    );

  return bytes;
}

export function unpackMap(bytes: Uint8Array): SourcedMap {
  const { map, oppositions } = deserialize(bytes) as Packed;

  for (const [claim, opposing] of oppositions) claim.opposing = opposing;

  return { ...map, source: { ...map.source, uploaded: true } };
}
