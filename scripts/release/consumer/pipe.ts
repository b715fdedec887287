// The rest of the main job: seek, then pipe on as a Node stream and as a web stream.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import process from 'node:process';
import { pipeline } from 'node:stream/promises';
import { toNodeReadable } from '@core/node-stream';
import { open } from '@core/readseeker';
import { toWebStream } from '@core/web-stream';

const START = 300_000;

async function digest(response: Response, start = 0): Promise<string> {
  const bytes = new Uint8Array(await response.arrayBuffer(), start);
  return createHash('sha256').update(bytes).digest('hex');
}

async function main(origin: string): Promise<void> {
  const expected = await digest(await fetch(`${origin}/file`), START);
  const reader = await open(`${origin}/file`);
  reader.seek(START);

  const hash = createHash('sha256');
  await pipeline(toNodeReadable(reader), hash);
  assert.equal(hash.digest('hex'), expected);
  assert.equal(await digest(new Response(toWebStream(reader))), expected);
  assert.equal(reader.requests, 3, 'the opening and one for each stream');
  await reader.close();
}

void main(String(process.argv[2])).then(() => console.log('done'));
