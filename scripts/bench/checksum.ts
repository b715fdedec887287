import { crc32 } from 'node:zlib';

/** The length and CRC-32 of what a contestant read. Go and Python have the same sum built in. */
export class Checksum {
  length = 0;
  crc = 0;

  add(data: Uint8Array | string): this {
    this.length += Buffer.byteLength(data);
    // zlib answers an empty buffer with the initial value.
    if (data.length > 0) this.crc = crc32(data, this.crc);
    return this;
  }

  async addAll(chunks: AsyncIterable<Uint8Array | string>): Promise<this> {
    for await (const chunk of chunks) this.add(chunk);
    return this;
  }
}
