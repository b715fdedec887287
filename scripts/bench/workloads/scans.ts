// Reading in order, beside one GET of exactly those bytes.
import { createReadStream, createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { cached } from '@core/cache';
import { download } from '@core/download';
import { toNodeReadable } from '@core/node-stream';
import { parallel } from '@core/parallel';
import { open } from '@core/readseeker';
import { KIB, MIB, type Ranges, rangesTask, spaced, wholeFileTask } from '../files/data.js';
import { getBody, oneGet, readEach, readRange } from '../readers.js';
import { type Contestant, type Job, workload } from '../workload.js';

const peers = { 'one GET': oneGet };
const ours = { cached: readEach(async ({ url }) => cached(await open(url))) };

function toDisk(save: (url: string, path: string) => Promise<unknown>): Contestant {
  return async (job, sum) => {
    const path = join(job.folder, 'file');
    await job.timed(() => save(job.url, path));
    await sum.addAll(createReadStream(path));
  };
}

/** Holds the thread for 5 ms for each 32 KiB. */
function work(bytes: Uint8Array, { isWarmUp }: Job): Uint8Array {
  const ms = isWarmUp ? 0 : (5 * bytes.length) / (32 * KIB);
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
  return bytes;
}

/** Takes each of the job's ranges at 1 MB/s, from the chunks that `seek` gives. */
function play(seek: (start: number) => Promise<AsyncIterable<Uint8Array>>): Contestant<Ranges> {
  return async ({ ranges, isWarmUp }, sum) => {
    for (const { start, end } of ranges) {
      let [taken, began] = [0, 0];
      for await (const chunk of await seek(start)) {
        began ||= performance.now();
        sum.add(chunk.subarray(0, end - start - taken));
        taken = Math.min(end - start, taken + chunk.length);
        if (!isWarmUp) await sleep(Math.max(0, began + taken / 1000 - performance.now()));
        if (taken === end - start) break;
      }
    }
  };
}

export default [
  workload({
    name: 'stream',
    title: '`toNodeReadable` of 5 MB',
    links: { far: { ms: 1.15, bytes: 1.1 } },
    task: () => wholeFileTask(5e6),
    ours: {
      async toNodeReadable({ url }, sum) {
        const file = await open(url);
        await sum.addAll(toNodeReadable(file));
        await file.close();
      },
    },
    peers,
  }),
  workload({
    name: 'read-loop',
    title: '5 MB by `read`s of 32 KiB',
    links: { far: { ms: 1.2, bytes: 1.1 } },
    task: () => wholeFileTask(5e6),
    ours: {
      async read({ url }, sum) {
        const [file, buffer] = [await open(url), new Uint8Array(32 * KIB)];
        for (let count; (count = await file.read(buffer)) > 0; ) sum.add(buffer.subarray(0, count));
        await file.close();
      },
    },
    peers,
  }),
  workload({
    name: 'download',
    title: '`download` of 33 MB',
    links: { far: { ms: 1.15, bytes: 1.15 }, capped: { ms: 0.35, bytes: 1.15 } },
    task: () => wholeFileTask(33e6),
    ours: { download: toDisk(download) },
    peers: {
      'one GET': toDisk(async (url, path) => pipeline(await getBody(url), createWriteStream(path))),
    },
  }),
  workload({
    name: 'parallel',
    title: '`parallel`: 16 MiB',
    links: { capped: {} },
    task: () => wholeFileTask(16 * MIB),
    ours: {
      async parallel({ url }, sum) {
        const source = parallel(await open(url));
        await sum.addAll(source.range(0));
        await source.close();
      },
    },
    peers,
  }),
  workload({
    name: 'first-3m',
    title: '`cached`: 3 MiB of 1 GiB by 64 KiB',
    links: { far: { ms: 1.3, bytes: 2 } },
    task: () => rangesTask(spaced(48, 64 * KIB)),
    ours,
    peers,
  }),
  workload({
    name: 'small-reads',
    title: '`cached`: 16 MiB by 4 KiB',
    links: { far: { ms: 1.25, bytes: 1.4 }, capped: { ms: 0.55, bytes: 1.8 } },
    task: () => rangesTask(spaced(4096, 4 * KIB)),
    ours,
    peers,
  }),
  workload({
    name: 'busy',
    title: '`cached`: 8 MiB, blocking 5 ms per 32 KiB',
    links: { far: { ms: 1.25, bytes: 1.5 } },
    task: () => rangesTask(spaced(256, 32 * KIB)),
    ours: {
      async cached(job, sum) {
        const source = cached(await open(job.url));
        for (const range of job.ranges) sum.add(work(await readRange(source, range), job));
        await source.close();
      },
    },
    peers: {
      async 'one GET'(job, sum) {
        for await (const chunk of await getBody(job.url, 0, 8 * MIB)) sum.add(work(chunk, job));
      },
    },
  }),
  workload({
    name: 'player',
    title: '`cached`: play 1.5 MB at 1 MB/s, at four places',
    links: { s3: { ms: 1.4, bytes: 2.5 } },
    task: () => rangesTask(spaced(4, 1.5e6, 250e6)),
    ours: {
      async cached(job, sum) {
        const source = cached(await open(job.url));
        async function* readsFrom(start: number): AsyncIterable<Uint8Array> {
          for (let at = start; ; at += 64 * KIB)
            yield readRange(source, { start: at, end: at + 64 * KIB });
        }
        await play(async (start) => readsFrom(start))(job, sum);
        await source.close();
      },
    },
    peers: {
      'an open GET per seek': (job, sum) => play((start) => getBody(job.url, start))(job, sum),
    },
  }),
];
