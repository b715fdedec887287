// Patterns of small reads that are not in order, beside a request for each.
import { http2Fetch } from '@core/adapters/http2';
import { cached } from '@core/cache';
import { readRanges } from '@core/parallel';
import { type OpenOptions, open } from '@core/readseeker';
import { KIB, MIB, type Ranges, rangesTask, scattered, spaced } from '../files/data.js';
import { lookupsTask } from '../files/sqlite.js';
import { fetchEach, overBoth, readEach, WITH_HTTP2 } from '../readers.js';
import { type Contestant, workload } from '../workload.js';

const ours = { cached: readEach(async ({ url }) => cached(await open(url))) };
const peers = { 'a fetch each': fetchEach() };
const http2 = { fetch: http2Fetch() };

function atOnce(options?: OpenOptions): Contestant<Ranges> {
  return readEach(async ({ url }) => cached(await open(url, options)), true);
}

function asList(options?: OpenOptions): Contestant<Ranges> {
  return async ({ url, ranges }, sum) => {
    const file = await open(url, options);
    for (const bytes of await readRanges(file, ranges)) sum.add(bytes);
    await file.close();
  };
}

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
    ours: { cached: atOnce(), [WITH_HTTP2]: atOnce(http2) },
    peers: overBoth('64 fetches', (fetch) => fetchEach(64, fetch)),
  }),
  workload({
    name: 'columns',
    title: '40 reads of 300 KiB at once',
    links: { far: {}, capped: {} },
    task: () => rangesTask(scattered(40, 300 * KIB)),
    ours: { cached: atOnce(), [WITH_HTTP2]: atOnce(http2) },
    peers: overBoth('40 fetches', (fetch) => fetchEach(40, fetch)),
  }),
  workload({
    name: 'range-list',
    title: '`readRanges`: 500 of 4 KiB',
    links: { far: {}, s3: {} },
    task: () => rangesTask(scattered(500, 4 * KIB)),
    ours: { readRanges: asList(), [WITH_HTTP2]: asList(http2) },
    peers: overBoth('100 fetches at a time', (fetch) => fetchEach(100, fetch)),
  }),
];
