import { assertContent, collect, type RangeServer, rejection } from '@core/testing';
import { expect } from 'chai';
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
    await ask('/huge', { range: `bytes=0-${10 * MiB}` });
    await begin('/huge');
    await served(0, 16);
    await upstream.idle(30_000);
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
