// The main job with the core alone. Its argument is the origin of the server in ../main-job.ts.
import assert from 'node:assert/strict';
import process from 'node:process';
import { ContentHasChangedError, open, SeekEnd } from '@core/readseeker';

async function main(origin: string): Promise<void> {
  const file = new Uint8Array(await (await fetch(`${origin}/file`)).arrayBuffer());
  const buffer = new Uint8Array(50_000);

  const reader = await open(`${origin}/moved`);
  assert.equal(reader.size, file.length);
  reader.seek(-buffer.length, SeekEnd);
  await reader.readFull(buffer);
  assert.deepEqual(buffer, file.subarray(-buffer.length));
  assert.equal(reader.requests, 3, 'the redirect, the opening and the read');
  await reader.close();

  const flaky = await open(`${origin}/cut`);
  assert.equal(await flaky.readAt(buffer, 500_000), buffer.length);
  assert.deepEqual(buffer, file.subarray(500_000, 550_000));
  await flaky.close();

  const changing = await open(`${origin}/changing`);
  await assert.rejects(changing.readAt(buffer, 500_000), ContentHasChangedError);
  await changing.close();
}

void main(String(process.argv[2])).then(() => console.log('done'));
