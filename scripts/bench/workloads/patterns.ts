// Patterns of small reads that are not in order, beside a request for each.
import { cached } from '@core/cache';
import { readRanges } from '@core/parallel';
import { open } from '@core/readseeker';
import { KIB, MIB, rangesTask, scattered, spaced } from '../files/data.js';
import { lookupsTask } from '../files/sqlite.js';
import { fetchEach, overBoth, readEach } from '../readers.js';
import { workload } from '../workload.js';

const ours = { cached: readEach(async ({ url }) => cached(await open(url))) };
const peers = { 'a fetch each': fetchEach() };

export default [
  workload({
    name: 'lookups',
    title: 'The pages of ten SQLite lookups by index',
    links: { s3: { ms: 1.15, bytes: 2.5 } },
    task: lookupsTask,
    ours,
    peers,
  }),
  workload({
    name: 'backward',
    title: '512 KiB backwards by 4 KiB',
    links: { broadband: { ms: 0.15 } },
    task: () => rangesTask(spaced(128, 4 * KIB, 4 * KIB, 100 * MIB).reverse()),
    ours,
    peers,
  }),
  workload({
    name: 'stride',
    title: '4 KiB every 256 KiB, 200 times',
    links: { broadband: { ms: 0.2 } },
    task: () => rangesTask(spaced(200, 4 * KIB, 256 * KIB)),
    ours,
    peers,
  }),
  workload({
    name: 'random',
    title: '50 random reads of 4 KiB in turn',
    links: { broadband: { ms: 1.1 } },
    task: () => rangesTask(scattered(50, 4 * KIB)),
    ours,
    peers,
  }),
  workload({
    name: 'burst',
    title: '64 random reads of 4 KiB at once',
    links: { far: {}, s3: {} },
    task: () => rangesTask(scattered(64, 4 * KIB)),
    ours: { cached: readEach(async ({ url }) => cached(await open(url)), true) },
    peers: overBoth('64 fetches', (fetch) => fetchEach(64, fetch)),
  }),
  workload({
    name: 'range-list',
    title: '`readRanges`: 500 of 4 KiB',
    links: { far: {}, s3: {} },
    task: () => rangesTask(scattered(500, 4 * KIB)),
    ours: {
      async readRanges({ url, ranges }, sum) {
        const file = await open(url);
        for (const bytes of await readRanges(file, ranges)) sum.add(bytes);
        await file.close();
      },
    },
    peers: overBoth('100 fetches at a time', (fetch) => fetchEach(100, fetch)),
  }),
];
