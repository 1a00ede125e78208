import CRC32 from 'crc-32';
import { COLLECTIONS } from './recording/collections.ts';

/**
 * It differs whenever the game state's fields do. The page decodes by the fields that it was built with, so one that was
 * open before an upgrade must not rejoin.
 */
export const STATE_SHAPE = CRC32.str(
  JSON.stringify(COLLECTIONS.map(({ name, fields }) => [name, fields])),
).toString(36);
