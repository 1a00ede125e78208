/** A socket that passes on only frames whose type is text. For any other, Colyseus prints a line of its own. */

import { isUtf8 } from 'node:buffer';
import { CloseCode, Protocol } from '@colyseus/core';
import { decode } from '@colyseus/schema';
import { WebSocket } from 'ws';

/** The rest of the first byte is flags. */
const CODE_BITS = 0x1f;
const WITH_A_TYPE: readonly number[] = [Protocol.ROOM_DATA, Protocol.ROOM_DATA_BYTES, Protocol.ROOM_REQUEST];

/** MessagePack's: a short string has its length in its first byte, and a longer one in so many bytes more. */
const SHORT_LENGTH_BITS = 0x1f;
const LENGTH_BYTES: Record<number, number | undefined> = { 0xd9: 1, 0xda: 2, 0xdb: 4 };

export class CheckedSocket extends WebSocket {
  override emit(event: string | symbol, ...details: unknown[]): boolean {
    if (event !== 'message' || hasReadableType(details[0] as Buffer)) return super.emit(event, ...details);

    this.close(CloseCode.WITH_ERROR);

    return false;
  }
}

function hasReadableType(frame: Buffer): boolean {
  const code = frame[0] & CODE_BITS;
  const place = { offset: 1 };

  if (!WITH_A_TYPE.includes(code)) return true;
  if (code === Protocol.ROOM_REQUEST) decode.number(frame, place);
  if (!decode.stringCheck(frame, place)) return true;

  const lengthBytes = LENGTH_BYTES[frame[place.offset]] ?? 0;
  const start = place.offset + 1 + lengthBytes;
  if (start > frame.length) return false;

  const length = lengthBytes
    ? frame.readUIntLE(start - lengthBytes, lengthBytes)
    : frame[start - 1] & SHORT_LENGTH_BITS;

  return isUtf8(frame.subarray(start, start + length));
}
