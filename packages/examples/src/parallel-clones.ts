// Hashes the four quarters of a file at once. Each clone has its own cursor on the same version.
import { createHash } from 'node:crypto';
import { toNodeReadable } from '@core/node-stream';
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

  await using clone = reader.clone();
  clone.seek(start);
  // The stream starts at the cursor. `read` would fetch past `end`, of which it knows nothing.
  for await (const chunk of toNodeReadable(clone, { end })) hash.update(chunk);
  return `${start}-${end} ${hash.digest('hex')}`;
}

const lines = await Promise.all(Array.from({ length: PARTS }, (_, part) => hashPart(part)));
console.log(lines.join('\n'));
