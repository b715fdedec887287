// Synchronous reads. Every contestant runs the same SQLite, and differs only in how it gets pages.
import { createHash } from 'node:crypto';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { openSync, type SyncFile } from '@core/sync';
import { openDatabase } from '@core/sync/sqlite';
import { KIB, MIB } from '../files/data.js';
import { lookupsTask } from '../files/sqlite.js';
import { type Contestant, type Workload, workload } from '../workload.js';

const PAGE_BYTES = 4 * KIB;

const FETCHER = `
  const { port, answers } = require('node:worker_threads').workerData;
  port.on('message', ({ url, range }) => {
    require(url.split(':')[0]).get(url, { headers: { range } }, async (response) => {
      const bytes = Buffer.concat(await response.toArray());
      port.postMessage({ bytes, size: Number(response.headers['content-range'].split('/')[1]) });
      Atomics.add(answers, 0, 1);
      Atomics.notify(answers, 0);
    });
  });`;
const { port1, port2 } = new MessageChannel();
const answers = new Int32Array(new SharedArrayBuffer(4));
let fetcher: Worker | undefined;

/** What a synchronous XMLHttpRequest is to a browser: one GET, on a connection that is kept. */
function getSync(url: string, start: number, end: number): { bytes: Uint8Array; size: number } {
  const workerData = { port: port2, answers };
  fetcher ??= new Worker(FETCHER, { eval: true, execArgv: [], workerData, transferList: [port2] });
  fetcher.unref();
  const count = Atomics.load(answers, 0);
  port1.postMessage({ url, range: `bytes=${start}-${end - 1}` });
  Atomics.wait(answers, 0, count);
  return receiveMessageOnPort(port1)?.message;
}

/**
 * Fetches pages as sql.js-httpvfs does: each of three read heads doubles its request, up to
 * `maxPages`, when a miss falls just ahead of it. Unlike that library, it sends no HEAD for the size.
 */
function pageFetcher(url: string, maxPages: number): SyncFile {
  const pages = new Map<number, Uint8Array>();
  let heads: { next: number; count: number }[] = [];
  const fetchFrom = (wanted: number): number => {
    const doubled = ({ count }: { count: number }): number => Math.min(maxPages, 2 * count);
    const head = heads.find((one) => wanted >= one.next && wanted < one.next + doubled(one));
    const [first, count] = head ? [head.next, doubled(head)] : [wanted, 1];
    heads = [{ next: first + count, count }, ...heads.filter((one) => one !== head)].slice(0, 3);
    const { bytes, size } = getSync(url, first * PAGE_BYTES, (first + count) * PAGE_BYTES);
    for (let at = 0; at < bytes.length; at += PAGE_BYTES) {
      pages.set(first + at / PAGE_BYTES, bytes.subarray(at, at + PAGE_BYTES));
    }
    return size;
  };
  const readAt = (target: Uint8Array, offset: number): number => {
    const index = Math.floor(offset / PAGE_BYTES);
    if (!pages.has(index)) fetchFrom(index);
    const page = pages.get(index) as Uint8Array;
    target.set(page.subarray(offset % PAGE_BYTES).subarray(0, target.length));
    return target.length;
  };
  return { size: fetchFrom(0), readAt } as SyncFile;
}

const task = async () => ({ file: (await lookupsTask()).file, input: {} });

function query(name: string, title: string, sql: string, isShort: boolean): Workload {
  const through =
    (open: (url: string) => string | SyncFile): Contestant =>
    async ({ url }, sum) => {
      const db = await openDatabase(open(url));
      sum.add(JSON.stringify(db.selectArrays(sql)));
      db.close();
    };
  const eachPage = { 'a request for each page': through((url) => pageFetcher(url, 1)) };
  return workload({
    name,
    title,
    links: { far: { ms: 1 } },
    task,
    ours: { openDatabase: through((url) => url) },
    peers: {
      'doubling read-ahead': through((url) => pageFetcher(url, (5 * MIB) / PAGE_BYTES)),
      // A scan would take it 1,500 round trips, or three minutes.
      ...(isShort && eachPage),
    },
  });
}

/** Times reads of 4 KiB in 32 MiB that the I/O thread has cached, and the reading thread has not. */
function hits(offsetOf: (index: number) => number): Contestant {
  return async ({ url }, sum) => {
    using file = openSync(url);
    const offsets = Array.from({ length: 8192 }, (_, index) => offsetOf(index) * PAGE_BYTES);
    const page = new Uint8Array(PAGE_BYTES);
    file.readAt(new Uint8Array(offsets.length * PAGE_BYTES), 0);
    const began = performance.now();
    for (const offset of offsets) file.readAt(page, offset);
    const microsPerRead = (1000 * (performance.now() - began)) / offsets.length;
    file.readAt(page, 0);
    sum.add(page);
    return { microsPerRead };
  };
}

const key = createHash('sha3-256').update('345678').digest('hex').toUpperCase();
const SCAN =
  'SELECT count(*), max(key), sum(length(body)) FROM item WHERE rowid BETWEEN 200001 AND 220000';

export default [
  query(
    'lookup',
    'SQL: one lookup by index',
    `SELECT rowid, * FROM item WHERE key = '${key}'`,
    true,
  ),
  query('scan', 'SQL: a scan of 20,000 rows', SCAN, false),
  workload({
    name: 'hits',
    title: 'Synchronous reads of cached pages',
    links: { loopback: {} },
    limits: { microsPerRead: 50 },
    task,
    ours: {
      'in order': hits((index) => index),
      'scattered over 4 MiB': hits((index) => (index * 389) % 1024),
      'scattered over 32 MiB, each once': hits((index) => (index * 3389) % 8192),
    },
  }),
];
