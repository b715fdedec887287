import { setImmediate } from 'node:timers/promises';
import { assertContent, collect, type RangeServer, rejection } from '@core/testing';
import { expect } from 'chai';
import { resumablePart } from '../dist/proxy/relay.js';
import { Slicer } from '../dist/proxy/slices.js';
import { KiB, MiB, useProxy } from './proxy-support.js';
import { until } from './support.js';

/** More than the sockets on the way can hold. */
const SIZE = 24 * MiB;
const PATH = `/large?size=${SIZE}`;

describe('createRangeProxy: clients that do not read', () => {
  let upstream: RangeServer;
  const { start, begin, ask, served, errors } = useProxy((server) => (upstream = server));

  it('hold no connection, and later get every byte, none of which is fetched twice', async () => {
    await start({ maxConnections: 1, maxBytes: 300 * KiB });
    const first = await begin(PATH);
    const second = await begin(`/huge`);
    await upstream.idle(30_000);
    expect(upstream.bytesSent).to.be.below(2 * SIZE + MiB);
    await served(0, 16);
    second.destroy();
    await assertContent(first, 0, SIZE);
    const fetches = upstream.log.filter(({ url }) => url === PATH);
    expect(fetches.reduce((sum, { bytesSent }) => sum + bytesSent, 0)).to.equal(SIZE + 1);
    expect(upstream.connections).to.be.at.most(2);
  });

  it('hold none for a gap that lies behind the bytes in hand', async () => {
    await start({ maxConnections: 1 });
    await ask('/huge', { range: `bytes=0-${12 * MiB - 1}` });
    upstream.log.length = 0;
    await begin('/huge');
    await upstream.idle(30_000);
    expect(upstream.ranges[0]).to.equal(`bytes=${12 * MiB}-${13 * MiB - 1}`);
    await served(0, 16);
    expect(upstream.connections).to.equal(1);
  });

  it('are given shorter slices when they are many', async () => {
    await start();
    upstream.faults = ({ range }) =>
      range === 'bytes=0-0' ? {} : { cut: { after: 10, by: 'stall' } };
    await Promise.all(Array.from({ length: 30 }, (_, at) => begin(`/${at}`)));
    const lengths = upstream.ranges.map((range) => Number(range!.slice('bytes=0-'.length)) + 1);
    const slices = lengths.filter((length) => length > 1);
    expect([Math.max(...slices), Math.min(...slices)]).to.deep.equal([4 * MiB, MiB]);
  });

  it('hold none while they are relayed, if the origin can send the rest', async () => {
    await start({ maxConnections: 2 });
    upstream.faults = ({ headers }) =>
      headers.cookie === 'a' || !headers.range ? {} : { status: 401 };
    const whole = await begin(PATH, { cookie: 'a' });
    const part = await begin(PATH, { cookie: 'a', range: 'bytes=1000-', 'if-range': '"v0"' });
    await upstream.idle(30_000);
    await assertContent(whole, 0, SIZE);
    await assertContent(part, 1000, SIZE);
    expect(errors).to.deep.equal([]);
  });

  it('get no byte of a file that was replaced while they were relayed', async () => {
    await start();
    const paused = await begin(PATH, { cookie: 'a' });
    await upstream.idle(30_000);
    upstream.replace();
    // The core alone would take a response that has no validators.
    upstream.faults = { headers: { etag: null, 'last-modified': null } };
    await rejection(collect(paused));
    expect(errors.map(({ name }) => name)).to.deep.equal(['ContentHasChangedError']);
  });

  it('keep a connection that cannot be replaced, and others are served beside it', async () => {
    await start({ maxConnections: 1 });
    upstream.faults = () => ({ headers: { etag: `"${upstream.log.length}"` } });
    const paused = await begin(PATH, { cookie: 'a' });
    await until(() => upstream.log.length === 2);
    upstream.faults = undefined;
    await served(0, 16);
    await assertContent(paused, 0, SIZE);
  });
});

describe('Slicer', () => {
  const CHUNK = new Uint8Array(MiB);
  /** Logs the length of each slice in MiB once it has been read to its end. */
  function logging(heldBelow = 0) {
    const lengths: number[] = [];
    async function* read({ start, end }) {
      for (let at = start; at < end; at += MiB) yield CHUNK;
      lengths.push((end - start) / MiB);
    }
    return { lengths, read, holds: async ({ end }) => end <= heldBelow };
  }

  it('reads one slice to its end for a consumer that has stopped, and no more', async () => {
    const source = logging();
    await new Slicer()
      .read(source, { start: 0, end: 99 * MiB })
      [Symbol.asyncIterator]()
      .next();
    await setImmediate();
    expect(source.lengths).to.deep.equal([4]);
  });

  it('doubles its slices up to 16 MiB, but not over bytes that are held', async () => {
    const source = logging(2 * MiB);
    let total = 0;
    for await (const { length } of new Slicer().read(source, { start: 0, end: 50 * MiB }))
      total += length;
    expect([total / MiB, source.lengths]).to.deep.equal([50, [1, 1, 4, 8, 16, 16, 4]]);
  });
});

describe('resumablePart', () => {
  const headers = { etag: '"a"', 'content-length': '10' };
  const partOf = (url, more = {}, statusCode = 200) =>
    resumablePart(url, { statusCode, headers: { ...headers, ...more } } as never);

  it('is only of a plain file with a strong ETag, under a URL that does not expire', () => {
    const url = 'http://a.example/file?id=1';
    expect(partOf(url)).to.deep.equal({ size: 10, etag: '"a"', range: { start: 0, end: 10 } });
    const refused = [
      partOf(`${url}&X-Amz-Signature=1`),
      partOf(url, { etag: 'W/"a"' }),
      partOf(url, { 'content-encoding': 'gzip' }),
      partOf(url, { 'content-length': undefined }),
      partOf(url, {}, 206),
      partOf(url, {}, 404),
    ];
    expect(refused.filter(Boolean)).to.deep.equal([]);
  });
});
