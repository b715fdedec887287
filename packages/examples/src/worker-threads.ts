// Hashes the four quarters of a file in worker threads. A reader cannot cross threads, but its size
// and validators can: with them a worker opens with no request, and refuses any other version.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { type OpenOptions, open, SeekEnd } from '@core/readseeker';
import { requireArguments } from './arguments.js';

const PARTS = 4;

interface Job {
  url: string;
  version: Pick<OpenOptions, 'size' | 'etag' | 'lastModified'>;
  start: number;
  end: number;
}

async function main(): Promise<void> {
  const [url] = requireArguments('URL');
  await using reader = await open(url);
  const size = reader.seek(0, SeekEnd);
  const version = { size, etag: reader.etag, lastModified: reader.lastModified };

  const results = Array.from({ length: PARTS }, async (_, part) => {
    const start = Math.floor((size * part) / PARTS);
    const end = Math.floor((size * (part + 1)) / PARTS);
    const job: Job = { url, version, start, end };
    const [hash] = await once(new Worker(new URL(import.meta.url), { workerData: job }), 'message');
    return `${start}-${end} ${hash}`;
  });
  console.log((await Promise.all(results)).join('\n'));
}

async function work({ url, version, start, end }: Job): Promise<void> {
  await using reader = await open(url, version);
  const hash = createHash('sha256');
  for await (const chunk of reader.range(start, end)) hash.update(chunk);
  parentPort?.postMessage(hash.digest('hex'));
}

await (isMainThread ? main() : work(workerData as Job));
