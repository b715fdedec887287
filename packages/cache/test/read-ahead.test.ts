import { setImmediate as turn } from 'node:timers/promises';
import { abortable, ContentHasChangedError } from '@core/readseeker';
import { assertContent, bytesAt, rejection, seededRandom } from '@core/testing';
import { expect } from 'chai';
import { assertRead, BLOCK, KIB, MIB, Recorder, steady } from './recorder.js';

describe('read-ahead', () => {
  let inner: Recorder;
  beforeEach(() => (inner = new Recorder()));

  async function readThrough(source, start, end, step = 4 * KIB) {
    for (let at = start; at < end; at += step) await assertRead(source, at, 4 * KIB);
  }

  it('fetches only their own bytes for random reads', async () => {
    const source = steady(inner);
    const random = seededRandom(1);
    for (let count = 0; count < 100; count++) {
      await assertRead(source, random.below(1000 * MIB), 4 * KIB);
    }
    expect(inner.asked).to.have.length(100);
    expect(inner.bytesAsked).to.equal(100 * 4 * KIB);
  });

  it('takes neither one long read, nor repeats, nor a header and its record for a scan', async () => {
    const source = steady(inner);
    await assertRead(source, 0, 3 * MIB);
    for (let count = 0; count < 50; count++) await assertRead(source, 10 * MIB, 4 * KIB);
    await assertRead(source, 20 * MIB, 30);
    await assertRead(source, 20 * MIB + 30, 4 * KIB);
    await inner.quiet();
    expect(inner.bytesAsked).to.equal(3 * MIB + 4 * KIB + BLOCK);
  });

  it('takes two reads that are only near each other for chance, and three for a scan', async () => {
    const source = steady(inner);
    await assertRead(source, 0, KIB);
    await assertRead(source, BLOCK, KIB);
    await inner.quiet();
    expect(inner.bytesAsked).to.equal(2 * BLOCK);
    await assertRead(source, 2 * BLOCK, KIB);
    await inner.quiet();
    expect(inner.bytesAsked).to.be.above(128 * KIB);
  });

  it('asks for the bytes of a sequential reader before it needs them', async () => {
    const source = steady(inner);
    for (let at = 0; at < 4 * MIB; at += BLOCK) {
      await assertRead(source, at, BLOCK);
      await inner.quiet();
    }
    expect(source.misses).to.equal(2);
    expect(inner.asked.length).to.be.below(20);
  });

  it('sends a miss and its read-ahead as one request', async () => {
    const source = steady(inner, { maxReadAhead: 2 * MIB, readAheadFactor: 128 });
    await assertRead(source, 0, BLOCK);
    await assertRead(source, BLOCK, BLOCK);
    await inner.quiet();
    expect(inner.bytesAsked).to.equal(2 * BLOCK + 2 * MIB);
    expect(inner.asked).to.have.length(2);
  });

  it('grows with the run, up to `maxReadAhead`', async () => {
    const aheadAfter = async (length, options = {}) => {
      const recorder = new Recorder();
      await readThrough(steady(recorder, { readAheadFactor: 8, ...options }), 0, length);
      await recorder.quiet();
      return recorder.bytesAsked - length;
    };
    for (const length of [32 * KIB, 256 * KIB, MIB]) {
      expect(await aheadAfter(length)).to.be.within(length, 8 * length);
    }
    expect(await aheadAfter(3 * MIB, { maxReadAhead: 8 * MIB })).to.be.within(4 * MIB, 8 * MIB);
    expect(await aheadAfter(32 * KIB, { readAheadFactor: 128 })).to.be.within(256 * KIB, 4 * MIB);
    expect(await aheadAfter(MIB, { maxReadAhead: 64 * KIB })).to.be.within(32 * KIB, 64 * KIB);
    expect(await aheadAfter(MIB, { maxReadAhead: 0 })).to.equal(0);
  });

  it('follows adjacent ranges, and reads with short skips between them', async () => {
    const source = steady(inner);
    for (let at = 0; at < MIB; at += 5000) {
      await assertContent(source.range(at, at + 5000), at, at + 5000);
    }
    await readThrough(source, 100 * MIB, 101 * MIB, 30 * KIB);
    expect(source.misses).to.be.below(16);
  });

  it('falls back after a long skip', async () => {
    const source = steady(inner);
    await readThrough(source, 0, 2 * MIB);
    await inner.quiet();
    inner.asked = [];
    await assertRead(source, 500 * MIB, 4 * KIB);
    await inner.quiet();
    expect(inner.bytesAsked).to.equal(4 * KIB);
  });

  it('follows interleaved readers amid random reads, within a small cache', async () => {
    const source = steady(inner, { maxBytes: 8 * MIB });
    const random = seededRandom(2);
    const starts = [0, 100, 230, 300].map((offset) => offset * MIB);
    for (let at = 0; at < 4 * MIB; at += BLOCK) {
      for (const start of starts) await assertRead(source, start + at, BLOCK);
      await assertRead(source, 500 * MIB + random.below(500 * MIB), 1);
      await inner.quiet();
    }
    expect(source.misses).to.be.at.most(256 + 4 * starts.length);
    expect(inner.bytesSent - 256 * BLOCK).to.be.at.most(16 * MIB + 0.5 * 8 * MIB);
  });

  it('stays inside the file', async () => {
    const small = new Recorder(25 * 4 * KIB);
    await readThrough(steady(small), 0, 25 * 4 * KIB);
    expect(small.bytesAsked).to.equal(small.size);
  });

  it('does not keep a stuck request alive for a read that was aborted', async () => {
    const source = steady(inner);
    await assertRead(source, 0, BLOCK);
    inner.before = (_, signal) => abortable(new Promise(() => {}), signal);
    const controller = new AbortController();
    const stuck = rejection(source.readAt(new Uint8Array(BLOCK), BLOCK, controller));
    await turn();
    expect(inner.bytesAsked).to.be.above(4 * BLOCK);
    controller.abort('enough');
    expect(await stuck).to.equal('enough');
    inner.before = () => turn();
    await assertRead(source, BLOCK, BLOCK);
  });

  it('stops at close', async () => {
    const source = steady(inner);
    await readThrough(source, 0, 64 * KIB);
    await inner.quiet();
    inner.before = (_, signal) => abortable(new Promise(() => {}), signal);
    for (let at = 64 * KIB; inner.active === 0; at += 4 * KIB)
      await assertRead(source, at, 4 * KIB);
    const { active, asked } = inner;
    const count = asked.length;
    expect(active).to.be.above(0);
    await source.close();
    await inner.quiet();
    expect(asked).to.have.length(count);
    expect(inner.active).to.equal(0);
  });

  it('fails only the reads that need what cannot be fetched', async () => {
    const failure = new Error('A bad sector.');
    inner.before = ({ start, end }) => {
      if (start <= MIB && MIB < end) throw failure;
    };
    const source = steady(inner);
    await readThrough(source, 0, MIB);
    expect(await rejection(bytesAt(source, MIB, 1))).to.equal(failure);
    await readThrough(source, MIB + BLOCK, 2 * MIB);
  });

  it('does not fail a long read for bytes that only its read-ahead asked for', async () => {
    inner.before = ({ end }) => end <= 6 * MIB || Promise.reject(new Error('A bad sector.'));
    const source = steady(inner);
    for (let at = 0; at < 6 * MIB; at += MIB) await assertRead(source, at, MIB);
  });

  it('does not fail held bytes when it is read-ahead that meets a new version', async () => {
    const source = steady(inner);
    await assertRead(source, 2 * BLOCK, MIB - 2 * BLOCK);
    inner.before = ({ start }) =>
      start < MIB || Promise.reject(new ContentHasChangedError('Changed.'));
    for (let at = 0; at < MIB; at += BLOCK) {
      await assertRead(source, at, BLOCK);
      await turn();
    }
    expect(inner.asked.at(-1)[0]).to.be.at.least(MIB);
    expect(await rejection(bytesAt(source, MIB, 1))).to.be.instanceOf(ContentHasChangedError);
  });

  it('leaves a forward-only source to one request at a time, in order', async () => {
    inner.seekable = false;
    const source = steady(inner);
    await readThrough(source, 0, MIB);
    await Promise.all([9, 2, 5].map((offset) => assertRead(source, offset * MIB, 10)));
    await inner.quiet();
    expect(inner.mostActive).to.equal(1);
    expect(inner.bytesAsked).to.equal(MIB + 3 * BLOCK);
    expect(inner.asked).to.deep.equal(inner.asked.toSorted(([a], [b]) => a - b));
  });
});
