import {
  ClosedError,
  fromBytes,
  InvalidRangeError,
  open,
  ReadSeeker,
  SeekCurrent,
  SeekEnd,
  SeekStart,
  UnexpectedEofError,
} from '@core/readseeker';
import { assertBytes, assertContent, collect, content, rejection, useServer } from '@core/testing';
import { expect } from 'chai';
import { expectAt, expectError, expectNext, FAR, GiB, MiB, readAll } from './helpers.js';

describe('the cursor', () => {
  let server;
  useServer((started) => (server = started));

  it('seeks from the start, the position and the end', async () => {
    await using reader = await open(server.url());
    expect(reader.seek(FAR, SeekStart)).to.equal(FAR);
    await expectNext(reader, 10);
    expect(reader.seek(-110, SeekCurrent)).to.equal(FAR - 100);
    await expectNext(reader, 10);
    expect(reader.seek(-10, SeekEnd)).to.equal(MiB - 10);
    await expectNext(reader, 10);
    expect(reader.seek(3)).to.equal(3);
    await expectNext(reader, 10);
  });

  it('refuses a negative, fractional or unsafe position, and stays where it was', async () => {
    await using reader = await open(server.url());
    reader.seek(5);
    const seeks = [[-1], [-6, 1], [-MiB - 1, 2], [0.5], [Number.NaN], [2 ** 53], [0, 3]];
    for (const [offset, whence] of seeks) {
      expect(() => reader.seek(offset as never, whence as never)).to.throw(InvalidRangeError);
    }
    expect(reader.position).to.equal(5);
  });

  it('gives 0 at the end, and InvalidRangeError beyond it, without a request', async () => {
    await using reader = await open(server.url());
    reader.seek(0, SeekEnd);
    expect(await reader.read(new Uint8Array(1))).to.equal(0);
    reader.seek(1, SeekEnd);
    await expectError(reader.read(new Uint8Array(1)), InvalidRangeError, /1048576.*1048577/);
    expect(reader.requests).to.equal(1);
  });

  it('does not take a value that is no buffer for the end of the file', async () => {
    await using cursor = new ReadSeeker(fromBytes(content(0, 100)));
    await expectError(cursor.read({} as never), TypeError, /`buffer`/);
    expect(cursor.position).to.equal(0);
  });

  it('is not moved by readAt or range', async () => {
    await using reader = await open(server.url());
    reader.seek(7);
    await expectAt(reader, FAR, 100);
    await collect(reader.range(FAR, FAR + 100));
    expect(reader.position).to.equal(7);
    await expectNext(reader, 10);
  });

  it('serves overlapping reads in the order they were called, seeks included', async () => {
    await using reader = await open(server.url());
    const [first, second, third] = [0, 1, 2].map(() => new Uint8Array(100_000));
    reader.seek(FAR);
    const reads = [reader.readFull(first), reader.readFull(second)];
    reader.seek(10);
    await Promise.all([...reads, reader.readFull(third)]);
    assertBytes(Buffer.concat([first, second]), content(FAR, FAR + 200_000));
    assertBytes(third, content(10, 100_010));
    expect(reader.position).to.equal(100_010);
  });

  it('throws UnexpectedEofError from a readFull that the file cannot fill', async () => {
    await using reader = await open(server.url());
    const buffer = new Uint8Array(10);
    reader.seek(-4, SeekEnd);
    await expectError(reader.readFull(buffer), UnexpectedEofError, /10 bytes, got 4/);
    assertBytes(buffer.subarray(0, 4), content(MiB - 4, MiB));
    expect(reader.position).to.equal(MiB);
  });

  it('loses nothing when a readFull fails half-way', async () => {
    await using reader = await open(server.url(), { retries: 0 });
    reader.seek(FAR);
    server.inject({ cut: { after: 400, by: 'end' } });
    await rejection(reader.readFull(new Uint8Array(1000)));
    expect(reader.position).to.equal(FAR);
    await expectNext(reader, 1000);
  });

  it('is exact across the 4 GiB mark', async () => {
    await using reader = await open(server.url(`/big?size=${5 * GiB}`));
    reader.seek(4_294_967_290);
    await expectNext(reader, 100);
    await expectAt(reader, 4_294_967_290, 12);
    expect(server.ranges.at(-1)).to.equal('bytes=4294967290-4294967301');
    expect(reader.seek(-1, SeekEnd)).to.equal(5 * GiB - 1);
    await expectNext(reader, 1);
  });

  it('works over any source, and closes it', async () => {
    const source = fromBytes(content(0, MiB));
    const reader = new ReadSeeker(source);
    reader.seek(11);
    await assertContent(readAll(reader, 1000), 11, MiB);
    await reader.close();
    await expectError(collect(source.range(0)), ClosedError);
  });

  it('refuses everything after close, even bytes that it holds', async () => {
    const reader = await open(server.url());
    await expectNext(reader, 1);
    await reader.close();
    await expectError(reader.read(new Uint8Array(1)), ClosedError);
    await expectError(reader.readFull(new Uint8Array(0)), ClosedError);
    expect(() => reader.seek(0)).to.throw(ClosedError);
    expect(() => reader.clone()).to.throw(ClosedError);
  });

  describe('clone', () => {
    it('starts at the same position, and reads on its own', async () => {
      await using reader = await open(server.url());
      reader.seek(FAR);
      await using clone = reader.clone();
      expect(clone).to.include({ position: FAR, size: MiB, etag: '"v0"' });
      expect(reader.requests).to.equal(1);
      reader.seek(200_000);
      await Promise.all([expectNext(reader, 1000), expectNext(clone, 1000)]);
      expect([reader.requests, clone.requests]).to.eql([3, 3]);
    });

    it('outlives the reader it came from', async () => {
      const reader = await open(server.url());
      await using clone = reader.clone();
      await reader.close();
      await reader.close();
      await expectAt(clone, FAR, 10);
    });

    it('stops only its own reads when closed', async () => {
      await using reader = await open(server.url());
      const clone = reader.clone();
      server.faults = { trickle: { bytes: 100, ms: 5 } };
      const [kept, lost] = [expectAt(reader, FAR, 1000), rejection(expectAt(clone, FAR, 1000))];
      await clone.close();
      expect(await lost).to.be.instanceOf(ClosedError);
      await kept;
    });
  });
});
