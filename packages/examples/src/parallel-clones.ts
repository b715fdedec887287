// Hashes the four quarters of a file at once. Each clone has its own cursor on the same version.
import { createHash } from 'node:crypto';
import { open, SeekEnd } from '@core/readseeker';
import { requireArguments } from './arguments.js';

const PARTS = 4;

const [url] = requireArguments('URL');
await using reader = await open(url);
const size = reader.seek(0, SeekEnd);

async function hashPart(part: number): Promise<string> {
  const start = Math.floor((size * part) / PARTS);
  const end = Math.floor((size * (part + 1)) / PARTS);
  const hash = createHash('sha256');
  const buffer = new Uint8Array(1024 * 1024);

  await using clone = reader.clone();
  clone.seek(start);
  while (clone.position < end) {
    const count = await clone.read(buffer.subarray(0, end - clone.position));
    hash.update(buffer.subarray(0, count));
  }
  return `${start}-${end} ${hash.digest('hex')}`;
}

const lines = await Promise.all(Array.from({ length: PARTS }, (_, part) => hashPart(part)));
console.log(lines.join('\n'));
