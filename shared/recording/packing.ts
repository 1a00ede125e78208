/**
 * Compression. One deflate stream runs through all the blocks of a reel and is flushed at the end of each, so a
 * block that holds a single second still gains from all that went before it.
 */

import { Deflate, Inflate, Z_SYNC_FLUSH } from 'pako';
import { joinBytes, type Block } from './blocks.ts';
import { corrupt } from './format.ts';

export class Packer {
  private readonly stream = new Deflate({ raw: true });
  private readonly packed: Uint8Array[] = [];

  constructor() {
    this.stream.onData = (bytes) => this.packed.push(bytes);
  }

  pack(kind: Block['kind'], text: string): Block {
    const bytes = new TextEncoder().encode(text);

    this.stream.push(bytes, Z_SYNC_FLUSH);

    return { kind, unpacked: bytes.length, body: joinBytes(this.packed.splice(0)) };
  }
}

export const unpackedBytes = (blocks: readonly Block[]): number =>
  blocks.reduce((sum, block) => sum + block.unpacked, 0);

/** It gives up as soon as the blocks yield more than they declare, so a small file cannot fill the memory. */
export function unpack(blocks: readonly Block[]): string {
  const unpacked = new Uint8Array(unpackedBytes(blocks));
  const stream = new Inflate({ raw: true });
  let length = 0;

  stream.onData = (bytes) => {
    if (length + bytes.length > unpacked.length) throw corrupt('it unpacks to more than it declares');

    unpacked.set(bytes, length);
    length += bytes.length;
  };
  stream.push(joinBytes(blocks.map((block) => block.body)), Z_SYNC_FLUSH);

  if (stream.err || length < unpacked.length) throw corrupt('part of it cannot be unpacked');

  return new TextDecoder().decode(unpacked);
}
