import { mergeRanges, PartStore, rangeDelta, rangesEqual, sortRanges } from '@core/ranges';
import { InvalidRangeError } from '@core/readseeker/pure';
import { assertBytes, content } from '@core/testing';
import { expect } from 'chai';
import fc from 'fast-check';

const SIZE = 64;
const SEEDED = { seed: 3, numRuns: 500 };
const r = (start, end) => ({ start, end });
const anyRange = fc
  .tuple(fc.nat(SIZE), fc.nat(16))
  .map(([start, length]) => r(start, Math.min(SIZE, start + length)));
const anyRanges = fc.array(anyRange, { maxLength: 8 });

const bitmapOf = (ranges) =>
  Array.from({ length: SIZE }, (_, at) => ranges.some(({ start, end }) => start <= at && at < end));
const runsOf = (bitmap) =>
  [...bitmap.map(Number).join('').matchAll(/1+/g)].map((m) => r(m.index, m.index + m[0].length));

describe('range sets', () => {
  it('sorts a copy by start, then end, and keeps other fields', () => {
    const ranges = [r(5, 9), { ...r(0, 7), name: 'a' }, r(5, 6)];
    expect(sortRanges(ranges)).to.deep.equal([{ ...r(0, 7), name: 'a' }, r(5, 6), r(5, 9)]);
    expect(ranges[0]).to.deep.equal(r(5, 9));
  });

  it('merges as a bitmap does, filling holes of at most `gap` bytes', () => {
    const property = fc.property(anyRanges, fc.nat(4), (ranges, gap) => {
      const bits = bitmapOf(ranges).map(Number).join('');
      const filled = bits.replace(/(?<=1)0+(?=1)/g, (hole) =>
        hole.length <= gap ? '1'.repeat(hole.length) : hole,
      );
      expect(mergeRanges(ranges, { gap })).to.deep.equal(runsOf(filled.split('')));
    });
    fc.assert(property, SEEDED);
  });

  it('can keep a merged range in the place of its earliest member', () => {
    const merged = mergeRanges([r(55, 70), r(0, 5), r(50, 60), r(20, 30)], { keepOrder: true });
    expect(merged).to.deep.equal([r(50, 70), r(0, 5), r(20, 30)]);
  });

  it('gives the delta that a bitmap gives', () => {
    const property = fc.property(anyRanges, anyRanges, (wanted, held) => {
      const isHeld = bitmapOf(held);
      const missing = bitmapOf(wanted).map((isWanted, at) => isWanted && !isHeld[at]);
      expect(rangeDelta(wanted, held)).to.deep.equal(runsOf(missing));
    });
    fc.assert(property, SEEDED);
  });

  it('compares by the bytes named', () => {
    expect(rangesEqual([r(5, 9), r(0, 5), r(20, 20)], [r(0, 9)])).to.equal(true);
    expect(rangesEqual([r(0, 9)], [r(0, 10)])).to.equal(false);
    expect(rangesEqual([r(0, 10)], [r(0, 9)])).to.equal(false);
  });

  it('is exact beyond 32 bits', () => {
    const base = 2 ** 52;
    expect(rangeDelta([r(1, base + 2)], [r(0, base + 1)])).to.deep.equal([r(base + 1, base + 2)]);
  });

  it('refuses what is not a range, and a gap that is not a count', () => {
    for (const bad of [r(-1, 4), r(5, 4), r(0.5, 4), r(0, Number.NaN), r(0, Infinity)]) {
      expect(() => mergeRanges([bad])).to.throw(InvalidRangeError);
      expect(() => rangeDelta([], [bad])).to.throw(InvalidRangeError);
      expect(() => new PartStore().extract(bad)).to.throw(InvalidRangeError);
    }
    expect(() => mergeRanges([], { gap: Number.NaN })).to.throw(TypeError, 'gap');
  });
});

describe('PartStore', () => {
  it('agrees with a bitmap after any adds and deletes, of single bytes or of many KiB', () => {
    const steps = fc.array(fc.tuple(fc.nat(3), anyRange, anyRange), { maxLength: 20, size: 'max' });
    const property = fc.property(steps, fc.constantFrom(1, 2048, 3001), (list, scale) => {
      const scaled = ({ start, end }) => r(start * scale, end * scale);
      const bytesOf = ({ start, end }) => content(start * scale, end * scale);
      const store = new PartStore();
      const isHeld = bitmapOf([]);
      for (const [action, range, probe] of list) {
        if (action === 0) store.delete(scaled(range));
        else store.add(range.start * scale, bytesOf(range));
        isHeld.fill(action !== 0, range.start, range.end);

        const missing = runsOf(bitmapOf([probe]).map((bit, at) => bit && !isHeld[at]));
        expect(store.ranges).to.deep.equal(runsOf(isHeld).map(scaled));
        expect(store.byteLength).to.equal(isHeld.filter(Boolean).length * scale);
        expect(store.missing(scaled(probe))).to.deep.equal(missing.map(scaled));
        expect(store.has(scaled(probe))).to.equal(missing.length === 0);
        if (missing.length > 0) expect(store.extract(scaled(probe))).to.equal(undefined);
        else assertBytes(store.extract(scaled(probe))!, bytesOf(probe));
      }
    });
    fc.assert(property, SEEDED);
  });

  it('gives up a large part a little at a time, and answers for any span', () => {
    const store = new PartStore();
    const size = 2 ** 25;
    store.add(0, content(0, size));
    for (let at = 0; at < size - 1024; at += 1024) store.delete(r(at, at + 1024));
    assertBytes(store.extract(r(size - 1024, size))!, content(size - 1024, size));
    expect(store.missing(r(0, 2 ** 52))).to.deep.equal([r(0, size - 1024), r(size, 2 ** 52)]);
  });

  it('shares no memory with what it was given or what it gave', () => {
    const store = new PartStore();
    const given = Buffer.from([1, 2, 3]);
    store.add(2 ** 40, given);
    given.fill(0);
    const range = r(2 ** 40, 2 ** 40 + 3);
    store.extract(range)!.fill(9);
    expect([...store.extract(range)!]).to.deep.equal([1, 2, 3]);
  });
});
