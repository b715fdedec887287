// What a store saves, and what it costs to keep a full one within its limit.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { cached } from '@core/cache';
import { diskStore } from '@core/cache/disk';
import { fromFile } from '@core/node-stream';
import { type ByteRange, open, type Source, SourceWrapper } from '@core/readseeker';
import { KIB, rangesTask, scattered } from '../files/data.js';
import { readRange } from '../readers.js';
import { Checksum, type Figures, type Job, workload } from '../workload.js';

const PAGE_BYTES = 132 * KIB;
const WRITES = 2000;
const LAZY = { lazy: true };

/** Fills the folder to its limit with sparse files, and times the writes that follow. */
async function writeAtLimit(job: Job, pages: number): Promise<Figures> {
  const { folder } = job;
  const sparse = (name: string, length: number): void => {
    fs.writeFileSync(join(folder, name), '');
    fs.truncateSync(join(folder, name), length);
  };
  const keyOf = (index: number): string => `v1-${'0'.repeat(64)}-${index}`;
  for (let index = 0; index < pages; index++) sparse(`${keyOf(index)}.readseeker`, PAGE_BYTES);
  sparse('readseeker-usage', (pages * PAGE_BYTES) / (4 * KIB));

  const store = diskStore(folder, { maxBytes: pages * PAGE_BYTES });
  const value = new Uint8Array(PAGE_BYTES);
  let slowestMs = 0;
  await job.timed(async () => {
    for (let index = pages; index < pages + WRITES; index++) {
      const began = performance.now();
      await store.set(keyOf(index), value);
      slowestMs = Math.max(slowestMs, performance.now() - began);
    }
  });
  return { slowestMs };
}

async function readThroughStore(
  file: Source,
  { url, folder, ranges }: Job & { ranges: ByteRange[] },
  sum: Checksum,
): Promise<void> {
  const source = cached(file, { store: diskStore(folder), key: url });
  for (const range of ranges) sum.add(await readRange(source, range));
  await source.close();
}

class Copy extends SourceWrapper {}

/** The served file under the ETag that nginx gives it, to fill a store without using the link. */
async function localCopy(path: string): Promise<Source> {
  const { mtimeMs, size } = fs.statSync(path);
  const etag = `"${Math.floor(mtimeMs / 1000).toString(16)}-${size.toString(16)}"`;
  return Object.defineProperty(new Copy(await fromFile(path)), 'etag', { value: etag });
}

export default [
  workload({
    name: 'warm',
    title: '100 random reads of 4 KiB in turn',
    links: { broadband: {} },
    runs: 1,
    task: () => rangesTask(scattered(100, 4 * KIB)),
    ours: {
      async 'warm `diskStore`'(job, sum) {
        await readThroughStore(await localCopy(job.path), job, new Checksum());
        await job.timed(async () => readThroughStore(await open(job.url, LAZY), job, sum));
      },
      'empty `diskStore`': async (job, sum) =>
        readThroughStore(await open(job.url, LAZY), job, sum),
    },
  }),
  workload({
    name: 'eviction',
    title: '2,000 pages into a full `diskStore`',
    links: { loopback: {} },
    // The default `storeTimeout`, past which the store would be left alone.
    limits: { slowestMs: 2000 },
    isCold: true,
    runs: 1,
    task: () => rangesTask([]),
    ours: {
      '160,000 pages': (job) => writeAtLimit(job, 160_000),
      '16,000 pages': (job) => writeAtLimit(job, 16_000),
    },
  }),
];
