/** A game's password is kept salted and hashed, since people use the same one elsewhere. */

import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { promisify } from 'node:util';

const SALT_BYTES = 16;
const HASH_BYTES = 32;

const derive = promisify<string, string, number, Buffer>(scrypt);

/** Keyboards differ in how they make an accent. */
const hashWith = (salt: string, password: string) => derive(password.normalize('NFKC'), salt, HASH_BYTES);

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(SALT_BYTES).toString('base64url');

  return `${salt}.${(await hashWith(salt, password)).toString('base64url')}`;
}

export async function isPassword(password: string, hashed: string): Promise<boolean> {
  const [salt, hash] = hashed.split('.');

  return timingSafeEqual(await hashWith(salt, password), Buffer.from(hash, 'base64url'));
}
