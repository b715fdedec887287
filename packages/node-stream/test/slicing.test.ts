import { once } from 'node:events';
import { Readable, Stream, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setImmediate as tick } from 'node:timers/promises';
import { RangeSlicer, sliceStream } from '@core/node-stream';
import { ClosedError, InvalidRangeError, UnexpectedEofError } from '@core/readseeker';
import { assertBytes, assertContent, collect, content, rejection } from '@core/testing';
import { expect } from 'chai';
import fc from 'fast-check';

const KiB = 1024;
const r = (start, end) => ({ start, end });
const text = async (stream) => Buffer.from(await collect(stream)).toString();

/** The generated file from `start` to `end`, counting how far it was read. */
function input(start, end, step) {
  const stream = Object.assign(new Readable({ highWaterMark: 1 }), { position: start });
  stream._read = () => {
    const from = stream.position;
    stream.position = Math.min(end, from + step);
    stream.push(from < end ? content(from, stream.position) : null);
  };
  return stream;
}

async function settle() {
  for (let turn = 0; turn < 20; turn++) await tick();
}

describe('sliceStream', () => {
  it('passes on exactly its range in a pipeline, whatever the chunks', async () => {
    const steps = fc.integer({ min: 1, max: 50 });
    const property = fc.asyncProperty(fc.nat(20), fc.nat(20), steps, (start, length, step) =>
      pipeline(input(0, 40, step), sliceStream(r(start, start + length)), (slice) =>
        assertContent(slice, start, start + length),
      ),
    );
    await fc.assert(property, { seed: 3, numRuns: 200 });
  });

  it('lets a pipeline into a Writable finish', async () => {
    const chunks: Buffer[] = [];
    const sink = new Writable({ write: (chunk, _, done) => done(void chunks.push(chunk)) });
    await pipeline(input(0, 1000, 7), sliceStream(r(10, 20)), sink);
    assertBytes(Buffer.concat(chunks), content(10, 20));
  });

  it('runs from the start or to the end by default', async () => {
    expect(await text(sliceStream({ end: 2 }).end('abcd'))).to.equal('ab');
    expect(await text(sliceStream({ start: 2 }).end('abcd'))).to.equal('cd');
    expect(await text(sliceStream({ start: 4 }).end('abcd'))).to.equal('');
  });

  it('lets go of a piped input at its last byte', async () => {
    const source = input(0, Infinity, 7);
    await assertContent(source.pipe(sliceStream(r(10, 20))), 10, 20);
    await settle();
    expect(source.position).to.be.at.most(42);
    expect(source.destroyed).to.equal(false);
  });

  it('takes an input that cannot be unpiped', async () => {
    const source = new Stream();
    const slice = source.pipe(sliceStream(r(1, 2)));
    for (const chunk of ['ab', 'cd']) source.emit('data', chunk);
    source.emit('end');
    expect(await text(slice)).to.equal('b');
  });

  it('holds the input back while nobody reads', async () => {
    const source = input(0, Infinity, 16 * KiB);
    const slice = source.pipe(sliceStream({ start: 0 }));
    await settle();
    expect(source.position).to.be.within(1, 256 * KiB);
    slice.destroy();
  });

  it('fails if the input ends early', async () => {
    for (const range of [r(2, 5), { start: 5 }]) {
      const error = await rejection(text(sliceStream(range).end('abcd')));
      expect(error).to.be.instanceOf(UnexpectedEofError);
      expect(error.message).to.equal('The input ended at byte 4, before byte 5.');
    }
  });

  it('refuses what is not a range', () => {
    for (const range of [r(-1, 2), r(3, 2), r(0, 1.5)]) {
      expect(() => sliceStream(range)).to.throw(InvalidRangeError);
    }
  });
});

describe('RangeSlicer', () => {
  it('joins ranges of input that was written before they were asked for', async () => {
    const slicer = new RangeSlicer().end('0123456789');
    expect(await text(slicer.slice([r(1, 3), r(5, 6)]))).to.equal('125');
    expect(await text(slicer.slice([]))).to.equal('');
    expect(await text(slicer.slice({ start: 8 }))).to.equal('89');
  });

  it('gives each slice its bytes, for any offset, chunks and order of calls', async () => {
    const slices = fc.array(fc.array(fc.tuple(fc.nat(30), fc.nat(30)), { maxLength: 3 }));
    const property = fc.asyncProperty(
      fc.constantFrom(0, 7, 2 ** 32 - 10),
      fc.constantFrom(1, 3 * KiB),
      slices,
      fc.integer({ min: 1, max: 70 }),
      fc.boolean(),
      async (offset, scale, shapes, step, isUpFront) => {
        let at = offset;
        const lists = shapes.map((shape) =>
          shape.map(([gap, length]) => r((at += gap * scale), (at += length * scale))),
        );
        const slicer = input(offset, at, step * scale).pipe(new RangeSlicer(offset));
        const early = isUpFront ? lists.map((ranges) => slicer.slice(ranges)) : [];
        for (const [index, ranges] of lists.entries()) {
          const expected = Buffer.concat(ranges.map(({ start, end }) => content(start, end)));
          assertBytes(await collect(early[index] ?? slicer.slice(ranges)), expected);
        }
      },
    );
    await fc.assert(property, { seed: 3, numRuns: 150 });
  });

  it('takes bigint offsets', async () => {
    const slicer = new RangeSlicer(100n).end('0123456789');
    expect(await text(slicer.slice([r(101n, 103n), { start: 108n }]))).to.equal('1289');
    expect(await text(sliceStream(r(1n, 3n)).end('abcd'))).to.equal('bc');
  });

  it('serves a long queue of slices in order', async () => {
    const slicer = new RangeSlicer();
    const slices = Array.from({ length: 10_000 }, (_, at) => slicer.slice(r(2 * at, 2 * at + 1)));
    await once(slicer.end(content(0, 19_999)), 'finish');
    const expected = content(0, 19_999).filter((_, at) => at % 2 === 0);
    assertBytes(Buffer.concat(slices.map((slice) => slice.read())), expected);
  });

  it('is satisfied between slices, and holds the input until the next', async () => {
    const source = input(0, Infinity, 16 * KiB);
    const slicer = source.pipe(new RangeSlicer());
    const first = slicer.slice(r(5, 10));
    expect(slicer.satisfied).to.equal(false);
    await once(slicer, 'satisfied');
    await settle();
    expect(slicer.satisfied).to.equal(true);
    expect(source.position).to.be.at.most(128 * KiB);

    await assertContent(first, 5, 10);
    await assertContent(slicer.slice(r(10, 500 * KiB)), 10, 500 * KiB);
  });

  it('holds the input for a slice that is not read, and goes on when it is destroyed', async () => {
    const source = input(0, Infinity, 16 * KiB);
    const slicer = source.pipe(new RangeSlicer());
    const unread = slicer.slice(r(0, 1000 * KiB));
    const next = slicer.slice(r(1000 * KiB, 1001 * KiB));
    await settle();
    expect(source.position).to.be.within(1, 256 * KiB);
    unread.destroy();
    await assertContent(next, 1000 * KiB, 1001 * KiB);
  });

  it('feeds a slow Writable, and lets a pipeline finish', async () => {
    const chunks: Buffer[] = [];
    const sink = new Writable({
      write: (chunk, _, done) => setImmediate(() => done(void chunks.push(chunk))),
    });
    const slicer = new RangeSlicer();
    await Promise.all([
      pipeline(input(0, 900 * KiB, 100 * KiB), slicer),
      pipeline(slicer.slice({ start: 3 }), sink),
    ]);
    assertBytes(Buffer.concat(chunks), content(3, 900 * KiB));
  });

  it('refuses ranges out of order, and is none the worse for it', async () => {
    const slicer = new RangeSlicer(100).end('0123456789');
    expect(() => slicer.slice(r(99, 101))).to.throw(InvalidRangeError, 'from 100 on');
    expect(() => slicer.slice([r(105, 107), r(101, 102)])).to.throw(InvalidRangeError);
    const slice = slicer.slice(r(101, 104));
    expect(() => slicer.slice(r(103, 105))).to.throw(InvalidRangeError, 'from 104 on');
    expect(await text(slice)).to.equal('123');
    expect(() => new RangeSlicer(-1)).to.throw(InvalidRangeError);
  });

  it('fails each slice that the input falls short of, once it is read', async () => {
    const slicer = new RangeSlicer().end('0123');
    const [whole, ...short] = [r(0, 2), r(2, 5), r(6, 7)].map((range) => slicer.slice(range));
    await once(slicer, 'close');
    expect(await text(whole)).to.equal('01');
    for (const slice of [...short, slicer.slice({ start: 7 })]) {
      expect(await rejection(text(slice))).to.be.instanceOf(UnexpectedEofError);
    }
  });

  it("passes a pipeline's failure on to waiting and later slices", async () => {
    const failure = new Error('The input broke.');
    const source = new Readable({ read() {} });
    const slicer = new RangeSlicer();
    const outcomes = [pipeline(source, slicer), text(slicer.slice(r(0, 5)))].map(rejection);
    await settle();
    source.destroy(failure);
    expect(await Promise.all(outcomes)).to.deep.equal([failure, failure]);
    expect(await rejection(text(slicer.slice(r(5, 6))))).to.equal(failure);
  });

  it('fails an open slice, rather than ending it, when destroyed', async () => {
    const slicer = new RangeSlicer();
    const slice = slicer.slice({ start: 0 });
    slicer.destroy();
    expect(await rejection(text(slice))).to.be.instanceOf(ClosedError);
  });
});
