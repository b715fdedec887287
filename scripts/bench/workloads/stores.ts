// What a store saves, and what it costs to keep a full one within its limit.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { cached } from '@core/cache';
import { diskStore } from '@core/cache/disk';
import { type ByteRange, open } from '@core/readseeker';
import { KIB, rangesTask, scattered } from '../files/data.js';
import { readRange } from '../readers.js';
import { Checksum, type Figures, type Job, workload } from '../workload.js';

const PAGE_BYTES = 132 * KIB;
const WRITES = 2000;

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
  { url, folder }: Job,
  ranges: ByteRange[],
  sum: Checksum,
): Promise<Figures> {
  const file = await open(url, { lazy: true });
  const source = cached(file, { store: diskStore(folder) });
  for (const range of ranges) sum.add(await readRange(source, range));
  await source.close();
  // The link's own counts would include the run that filled the store.
  return { requests: file.requests, bytes: file.bytesReceived };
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
        await readThroughStore(job, job.ranges, new Checksum());
        return job.timed(() => readThroughStore(job, job.ranges, sum));
      },
      'empty `diskStore`': (job, sum) => readThroughStore(job, job.ranges, sum),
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
