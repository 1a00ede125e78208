/** Tokens are people's secrets, and the store holds only keys made from them: a copy of it lets nobody in. */

import { createHash, randomBytes } from 'node:crypto';

const TOKEN_BYTES = 24;
const ID_BYTES = 10;

export const newToken = (): string => randomBytes(TOKEN_BYTES).toString('base64url');

export const keyOf = (token: string): string => createHash('sha256').update(token).digest('base64url');

/** Too long to guess, so that a recording which is not listed is found only by its link. */
export const newRecordingId = (): string => randomBytes(ID_BYTES).toString('hex');

/** By key, everyone who has been in a game or uploaded a recording, and whether they own it. */
export type Members = Map<string, { owner: boolean }>;
