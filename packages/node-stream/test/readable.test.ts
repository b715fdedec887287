import { getEventListeners, once } from 'node:events';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { createReadStream, toNodeReadable } from '@core/node-stream';
import {
  ContentHasChangedError,
  HttpStatusError,
  InvalidRangeError,
  open,
  RangeRequestsNotSupportedError,
} from '@core/readseeker';
import { assertContent, bytesAt, collect, rejection, useServer } from '@core/testing';
import { expect } from 'chai';

const MiB = 1024 * 1024;
const HUGE = 5 * 1024 * MiB;

describe('Node streams', () => {
  let server;
  let reader;
  useServer((started) => (server = started), { size: HUGE });

  const makers = {
    toNodeReadable: (options) => toNodeReadable(reader, options),
    createReadStream: (options) =>
      createReadStream(server.url(), { size: HUGE, etag: '"v0"', ...options }),
  };
  for (const [name, make] of Object.entries(makers)) {
    describe(name, () => {
      beforeEach(async () => (reader = await open(server.url(), { size: HUGE, etag: '"v0"' })));
      afterEach(() => reader.close());

      it('sends nothing until read, then asks once for exactly its range', async () => {
        const stream = make({ start: 100, end: 3 * MiB });
        await sleep(20);
        expect(server.log).to.eql([]);
        await assertContent(stream, 100, 3 * MiB);
        expect(server.ranges).to.eql([`bytes=100-${3 * MiB - 1}`]);
      });

      it('takes bigint offsets', async () => {
        await assertContent(make({ start: 2n ** 32n, end: 2n ** 32n + 9n }), 2 ** 32, 2 ** 32 + 9);
      });

      it('holds the server back while the consumer is slow, and frees it on destroy', async () => {
        const stream = make({});
        await once(stream, 'readable');
        await sleep(300);
        // The rest of the allowance is the kernel's socket buffers.
        expect(server.bytesSent).to.be.below(64 * MiB);
        expect(reader.bytesReceived + stream.readableLength).to.be.below(6 * MiB);
        await once(stream.destroy(), 'close');
        await server.idle();
      });

      it('frees a request that has stalled, on destroy', async () => {
        server.inject({ delay: Infinity });
        const stream = make({}).resume();
        while (server.busy === 0) await sleep(1);
        await once(stream.destroy(), 'close');
        await server.idle();
      });

      it('is destroyed with the reason of an abort, whether or not it is being read', async () => {
        const controller = new AbortController();
        const { signal } = controller;
        const [started, untouched] = [make({ signal }), make({ signal })];
        await once(started, 'readable');
        const errors = Promise.all([once(started, 'error'), once(untouched, 'error')]);
        controller.abort(new Error('mine'));
        for (const [error] of await errors) expect(error).to.equal(signal.reason);
        await server.idle();
        expect(await rejection(collect(make({ signal })))).to.equal(signal.reason);
      });

      it('leaves no listener on the signal when it ends', async () => {
        const { signal } = new AbortController();
        await collect(make({ end: 10, signal }));
        expect(getEventListeners(signal, 'abort')).to.eql([]);
      });

      it('passes typed errors through a pipeline unchanged', async () => {
        const fail = (options) => rejection(pipeline(make(options), (chunks) => collect(chunks)));
        expect(await fail({ start: HUGE + 1 })).to.be.instanceOf(InvalidRangeError);
        // The first is to the range, and the second to the plain GET that checks it.
        server.inject({ status: 404 }, { status: 404 });
        expect(await fail({})).to.be.instanceOf(HttpStatusError);
        server.replace();
        expect(await fail({})).to.be.instanceOf(ContentHasChangedError);
      });
    });
  }

  it("starts at a reader's position, and leaves its cursor alone and the reader open", async () => {
    await using cursor = await open(server.url('/f?size=1000'));
    cursor.seek(400);
    const stream = toNodeReadable(cursor);
    cursor.seek(5);
    await assertContent(stream, 400, 1000);
    expect(cursor.position).to.equal(5);
    expect(await bytesAt(cursor, 0, 1)).to.have.length(1);
  });

  it('refuses a bad range of a URL before any request', async () => {
    for (const range of [{ start: -1 }, { start: 0.5 }, { start: 9, end: 8 }]) {
      const error = await rejection(collect(createReadStream(server.url(), range)));
      expect(error).to.be.instanceOf(InvalidRangeError);
    }
    expect(server.log).to.eql([]);
  });

  it('asks a URL of unknown size once, for just the bytes of the range', async () => {
    await assertContent(
      createReadStream(server.url(), { start: MiB, end: MiB + 10 }),
      MiB,
      MiB + 10,
    );
    await assertContent(createReadStream(server.url(), { end: 10 }), 0, 10);
    await assertContent(createReadStream(server.url(), { start: HUGE - 10 }), HUGE - 10, HUGE);
    expect(server.ranges).to.eql([`bytes=${MiB}-${MiB + 9}`, 'bytes=0-9', `bytes=${HUGE - 10}-`]);
    expect(server.bytesSent).to.equal(30);
  });

  it('clamps the range of a URL to a size that only the response tells', async () => {
    const stream = (start) => createReadStream(server.url('/f?size=100'), { start, end: 500 });
    await assertContent(stream(90), 90, 100);
    await assertContent(stream(100), 100, 100);
    expect(await rejection(collect(stream(101)))).to.be.instanceOf(InvalidRangeError);
    await assertContent(createReadStream(server.url('/f?size=0')), 0, 0);
  });

  it('streams a whole file from a link that works once', async () => {
    server.faults = () => (server.log.length > 1 ? { status: 403 } : {});
    await assertContent(createReadStream(server.url('/f?size=3000000')), 0, 3_000_000);
    expect(server.log).to.have.length(1);
  });

  it('streams a part near the start of a URL that has no ranges, and refuses a far one', async () => {
    server.faults = { ignoreRange: true };
    const stream = (start) => createReadStream(server.url(`/f?size=${MiB}`), { start });
    for (const start of [1, 70_000]) await assertContent(stream(start), start, MiB);
    const error = await rejection(collect(stream(500_000)));
    expect(error).to.be.instanceOf(RangeRequestsNotSupportedError);
  });

  it('streams a URL from a server with neither ranges nor a length', async () => {
    server.faults = { ignoreRange: true, chunked: true };
    await assertContent(createReadStream(server.url(`/f?size=${MiB}`)), 0, MiB);
    expect(server.log).to.have.length(1);
  });
});
