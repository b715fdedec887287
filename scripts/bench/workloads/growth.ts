// Memory and time at one size and at ten times that. Each contestant checks its own bytes.
import { setTimeout as sleep } from 'node:timers/promises';
import { cached } from '@core/cache';
import { diskStore } from '@core/cache/disk';
import { toNodeReadable } from '@core/node-stream';
import { readRanges } from '@core/parallel';
import { type ByteRange, open, SeekCurrent, type Source, section } from '@core/readseeker';
import { assertBytes, assertContent, content } from '@core/testing';
import { GIB, KIB, MIB, rangesTask, scattered, spaced } from '../files/data.js';
import { readRange } from '../readers.js';
import { type Figures, type Job, type Workload, workload } from '../workload.js';

function growth(
  about: Pick<Workload, 'name' | 'title' | 'limits' | 'heapLimits'>,
  size: number,
  run: (job: Job, size: number) => Promise<Figures | void>,
): Workload {
  return workload({
    ...about,
    links: { loopback: {} },
    isCold: true,
    runs: 1,
    task: () => rangesTask([]),
    ours: { '1×': (job) => run(job, size), '10×': (job) => run(job, 10 * size) },
  });
}

async function checkRead(source: Source, range: ByteRange): Promise<void> {
  assertBytes(await readRange(source, range), content(range.start, range.end));
}

/** The bytes that a full collection leaves. */
async function reachable(): Promise<number> {
  // Finalizers run after a collection, and what they free goes in the next.
  for (let pass = 0; pass < 3; pass++) await sleep(20, globalThis.gc?.());
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** A pause every 8 MiB lets the server fill any buffer that has no bound. */
async function* slowly(chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  let sincePause = 0;
  for await (const chunk of chunks) {
    yield chunk;
    sincePause += chunk.length;
    if (sincePause >= 8 * MIB) sincePause = await sleep(20, 0);
  }
}

const SMALL_HEAP = { '1×': 128 };

export default [
  growth(
    { name: 'stream', title: 'A slow reader streams 100 MB' },
    100e6,
    async ({ url }, size) => {
      await assertContent(slowly(toNodeReadable(section(await open(url), 0, size))), 0, size);
    },
  ),
  growth({ name: 'scan', title: '`cached`: 100 MB by 64 KiB' }, 100e6, async ({ url }, size) => {
    const source = cached(await open(url));
    for (const range of spaced(size / (64 * KIB), 64 * KIB)) await checkRead(source, range);
  }),
  growth(
    { name: 'store', title: '3,000 reads at once through `diskStore`', heapLimits: SMALL_HEAP },
    3000,
    async ({ url, folder }, count) => {
      const source = cached(await open(url), { store: diskStore(folder), key: url });
      await Promise.all(spaced(count, 100, 32 * KIB).map((range) => checkRead(source, range)));
      await source.close();
    },
  ),
  growth(
    {
      name: 'small-cache',
      title: '8,000 reads of 250 bytes, `maxBytes` 2 MiB',
      limits: { kept: 6 * MIB },
    },
    8000,
    async ({ url }, count) => {
      const [file, ranges] = [await open(url), scattered(count, 250)];
      const source = cached(file, { maxBytes: 2 * MIB });
      for (let at = 0; at < count; at += 100) {
        await Promise.all(ranges.slice(at, at + 100).map((range) => checkRead(source, range)));
      }
      const held = await reachable();
      await source.close();
      return { kept: held - (await reachable()) };
    },
  ),
  growth(
    { name: 'range-list', title: '`readRanges`: 50,000 of 16 bytes', heapLimits: SMALL_HEAP },
    50_000,
    async ({ url }, count) => {
      const ranges = scattered(count, 16);
      const results = await readRanges(await open(url), ranges);
      for (const [index, { start, end }] of ranges.entries()) {
        assertBytes(results[index] ?? new Uint8Array(), content(start, end));
      }
    },
  ),
  growth(
    { name: 'prefetch', title: '`prefetch` of 20,000 ranges' },
    20_000,
    async ({ url }, count) => {
      const [source, ranges] = [
        cached(await open(url)),
        spaced(count, 16, Math.floor(GIB / count)),
      ];
      source.prefetch(ranges);
      for (const range of ranges) await checkRead(source, range);
    },
  ),
  growth(
    { name: 'queue', title: '40,000 queued reads between relative seeks' },
    40_000,
    async ({ url }, count) => {
      const file = await open(url);
      const reads = spaced(count, 1, 16).map(async ({ start, end }) => {
        const buffer = new Uint8Array(1);
        const read = file.read(buffer);
        file.seek(15, SeekCurrent);
        await read;
        assertBytes(buffer, content(start, end));
      });
      await Promise.all(reads);
    },
  ),
  growth(
    { name: 'dropped', title: '500 readers dropped under one `signal`' },
    500,
    async ({ url }, count) => {
      const { signal } = new AbortController();
      const before = await reachable();
      for (let index = 0; index < count; index++) {
        await checkRead(await open(url, { signal }), { start: index, end: index + 100 });
      }
      const kept = (await reachable()) - before;
      // This use keeps the signal alive until now.
      signal.throwIfAborted();
      return { kept };
    },
  ),
];
