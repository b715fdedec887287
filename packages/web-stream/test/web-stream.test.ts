import { getEventListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  ClosedError,
  ContentHasChangedError,
  fromBytes,
  InvalidRangeError,
  open,
} from '@core/readseeker';
import { assertBytes, assertContent, collect, content, rejection, useServer } from '@core/testing';
import { toWebStream } from '@core/web-stream';
import { expect } from 'chai';

const MiB = 1024 * 1024;
const HUGE = 5 * 1024 * MiB;

describe('toWebStream', () => {
  let server;
  let reader;
  useServer((started) => (server = started), { size: HUGE });
  beforeEach(async () => (reader = await open(server.url(), { size: HUGE, etag: '"v0"' })));

  it('sends nothing until read, then asks once for exactly its range', async () => {
    const stream = toWebStream(reader, { start: 100, end: 3 * MiB });
    await sleep(20);
    expect(server.log).to.eql([]);
    await assertContent(stream, 100, 3 * MiB);
    expect(server.ranges).to.eql([`bytes=100-${3 * MiB - 1}`]);
  });

  it('takes bigint offsets', async () => {
    const stream = toWebStream(reader, { start: 2n ** 32n, end: 2n ** 32n + 9n });
    await assertContent(stream, 2 ** 32, 2 ** 32 + 9);
  });

  it("starts at a reader's position, and leaves its cursor alone", async () => {
    reader.seek(-1000, 2);
    await assertContent(toWebStream(reader), HUGE - 1000, HUGE);
    expect(reader.position).to.equal(HUGE - 1000);
  });

  for (const end of [0, 1, 200_001]) {
    it(`fills the buffers of a BYOB reader with ${end} bytes, and then ends`, async () => {
      const byob = toWebStream(reader, { end }).getReader({ mode: 'byob' });
      const parts: Uint8Array[] = [];
      for (;;) {
        const { done, value } = await byob.read(new Uint8Array(7001));
        if (done) break;
        parts.push(value);
      }
      assertBytes(Buffer.concat(parts), content(0, end));
    });
  }

  it('does not detach a buffer that the chunks of a source share', async () => {
    const shared = content(0, 100);
    const source = {
      async *range() {
        yield* [shared.subarray(0, 50), shared.subarray(50)];
      },
    };
    await assertContent(toWebStream(source as never), 0, 100);
    expect(shared).to.have.length(100);
  });

  it('holds the server back while the consumer is slow, and frees it on cancel', async () => {
    const chunks = toWebStream(reader).getReader();
    await chunks.read();
    await sleep(300);
    // A few chunks, each of up to 1 MiB.
    expect(reader.bytesReceived).to.be.below(4 * MiB);
    await chunks.cancel();
    await server.idle();
  });

  it('frees a request that has stalled, on cancel', async () => {
    server.inject({ delay: Infinity });
    const chunks = toWebStream(reader).getReader();
    const read = chunks.read();
    while (server.busy === 0) await sleep(1);
    await chunks.cancel();
    expect(await read).to.include({ done: true });
    await server.idle();
  });

  it('errors with the reason of an abort, even while nobody reads', async () => {
    const controller = new AbortController();
    const { signal } = controller;
    const chunks = toWebStream(reader, { signal }).getReader();
    await chunks.read();
    controller.abort('mine');
    await server.idle();
    expect(await rejection(chunks.read())).to.equal('mine');
    expect(await rejection(collect(toWebStream(reader, { signal })))).to.equal('mine');
  });

  it('passes typed errors on unchanged, and leaves no listener on the signal', async () => {
    const { signal } = new AbortController();
    const fail = (start) => rejection(collect(toWebStream(reader, { start, signal })));
    await collect(toWebStream(reader, { end: 10, signal }));
    expect(await fail(-1)).to.be.instanceOf(InvalidRangeError);
    server.replace();
    expect(await fail(0)).to.be.instanceOf(ContentHasChangedError);
    expect(getEventListeners(signal, 'abort')).to.eql([]);
  });

  it('lets the event loop turn for each chunk of bytes that are in memory, as fs does', async () => {
    let turns = 0;
    let immediate = setImmediate(function count() {
      turns++;
      immediate = setImmediate(count);
    });
    const inOneChunk = {
      range: async function* () {
        yield content(0, MiB);
      },
    };
    await assertContent(toWebStream(inOneChunk as never), 0, MiB);
    clearImmediate(immediate);
    expect(turns).to.be.at.least(MiB / 65_536);
  });

  it('fails, and does not end, when its file is closed', async () => {
    const chunks = toWebStream(reader).getReader();
    await chunks.read();
    await reader.close();
    const readOn = async () => {
      while (!(await chunks.read()).done);
    };
    expect(await rejection(readOn())).to.be.instanceOf(ClosedError);
  });

  it('honours highWaterMark, and refuses an encoding by name', async () => {
    const lengths: number[] = [];
    const stream = toWebStream(fromBytes(content(0, 25)), { highWaterMark: 10 });
    for await (const chunk of stream) lengths.push(chunk.length);
    expect(lengths).to.eql([10, 10, 5]);
    expect(() => toWebStream(reader, { highWaterMark: -1 })).to.throw(TypeError, 'highWaterMark');
    for (const options of ['utf8', { encoding: 'utf8' }]) {
      expect(() => toWebStream(reader, options as never)).to.throw(TypeError, '`encoding`');
    }
  });

  it('closes its source at the end or on cancel, only with autoClose', async () => {
    for (const finish of [collect, (stream) => stream.cancel()]) {
      const source = fromBytes(content(0, 10));
      await finish(toWebStream(source));
      await assertContent(source.range(0), 0, 10);
      await finish(toWebStream(source, { autoClose: true }));
      expect(await rejection(collect(source.range(0)))).to.be.instanceOf(ClosedError);
    }
  });
});
