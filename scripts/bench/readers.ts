// Ways of reading that several workloads share: the peers' transports, and loops of reads.
import { once } from 'node:events';
import { Agent as HttpAgent } from 'node:http';
import { type ClientHttp2Session, connect } from 'node:http2';
import { Agent as HttpsAgent } from 'node:https';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { ByteRange, Source } from '@core/readseeker';
import nodeFetch, { Headers, type RequestInit, Response } from 'node-fetch';
import pMap from 'p-map';
import { MIB, type Ranges } from './files/data.js';
import type { Contestant, Job } from './workload.js';

export type PeerFetch = (url: string, init?: RequestInit) => Promise<Response>;

/** The name of our contestant that has `http2Fetch`. */
export const WITH_HTTP2 = 'with http2Fetch';

const [http, https] = [new HttpAgent({ keepAlive: true }), new HttpsAgent({ keepAlive: true })];

/** The fastest HTTP/1.1 `fetch` that we found for peers: node-fetch, on any number of kept connections. */
export const overHttp1: PeerFetch = async (url, init) => {
  const agent = url.startsWith('https:') ? https : http;
  const response = await nodeFetch(url, { ...init, agent, compress: false });
  // This gives the connection time to become free, so that the next request need not open one.
  if (init?.method === 'HEAD') await nextTurn();
  return response;
};

const sessions = new Map<string, ClientHttp2Session>();

/** What a parser gets in a browser: one HTTP/2 connection, with windows that never hold it back. */
export const overHttp2: PeerFetch = async (url, init) => {
  const { origin, pathname } = new URL(url);
  const session =
    sessions.get(origin) ??
    connect(origin, { settings: { initialWindowSize: 16 * MIB } }, (connected) =>
      connected.setLocalWindowSize(32 * MIB),
    );
  sessions.set(origin, session);
  const request = { ':method': init?.method ?? 'GET', ':path': pathname };
  const stream = session.request({ ...request, ...Object.fromEntries(new Headers(init?.headers)) });
  const [head] = await once(stream, 'response');
  const headers = Object.entries<string>(head).filter(([name]) => name !== ':status');
  return new Response(stream, { status: head[':status'], headers });
};

/** A peer over each protocol. It may call the `fetch` that it is given, or the global one. */
export function overBoth<Input>(
  name: string,
  make: (fetch: PeerFetch) => Contestant<Input>,
): Record<string, Contestant<Input>> {
  const over =
    (fetch: PeerFetch): Contestant<Input> =>
    (job, sum) => {
      Object.assign(globalThis, { fetch });
      return make(fetch)(job, sum);
    };
  return { [`${name}, HTTP/1.1`]: over(overHttp1), [`${name}, HTTP/2`]: over(overHttp2) };
}

export async function fetchRange(
  url: string,
  { start, end }: ByteRange,
  fetch = overHttp1,
): Promise<Uint8Array<ArrayBuffer>> {
  const response = await fetch(url, { headers: { range: `bytes=${start}-${end - 1}` } });
  return new Uint8Array(await response.arrayBuffer());
}

/** The body of one GET, from `start` to `end` or to the end of the file. */
export async function getBody(
  url: string,
  start = 0,
  end?: number,
): Promise<AsyncIterable<Buffer>> {
  const range = `bytes=${start}-${end === undefined ? '' : end - 1}`;
  return (await overHttp1(url, { headers: { range } })).body as AsyncIterable<Buffer>;
}

/** One GET of exactly the job's ranges, which are adjacent. */
export const oneGet: Contestant<Ranges> = async ({ url, ranges }, sum) => {
  await sum.addAll(await getBody(url, ranges[0]?.start, ranges.at(-1)?.end));
};

/** A request for each of the job's ranges. */
export function fetchEach(concurrency = 1, fetch = overHttp1): Contestant<Ranges> {
  return async ({ url, ranges }, sum) => {
    if (concurrency === 1) for (const range of ranges) sum.add(await fetchRange(url, range, fetch));
    else
      for (const bytes of await pMap(ranges, (range) => fetchRange(url, range, fetch), {
        concurrency,
      }))
        sum.add(bytes);
  };
}

export async function readRange(source: Source, { start, end }: ByteRange): Promise<Uint8Array> {
  const buffer = new Uint8Array(end - start);
  return buffer.subarray(0, await source.readAt(buffer, start));
}

/** A `readAt` for each of the job's ranges, in turn or all at once. */
export function readEach(
  openSource: (job: Job) => Promise<Source>,
  isAtOnce = false,
): Contestant<Ranges> {
  return async (job, sum) => {
    const source = await openSource(job);
    const read = (range: ByteRange): Promise<Uint8Array> => readRange(source, range);
    if (isAtOnce) for (const bytes of await Promise.all(job.ranges.map(read))) sum.add(bytes);
    else for (const range of job.ranges) sum.add(await read(range));
    await source.close();
  };
}
