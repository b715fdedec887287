import {
  formatContentRange,
  formatRange,
  parseContentRange,
  parseRange,
  parseRangeSpecs,
} from '@core/ranges';
import { InvalidRangeError } from '@core/readseeker/pure';
import { expect } from 'chai';
import fc from 'fast-check';

const SEEDED = { seed: 3, numRuns: 500 };
const HUGE = '9'.repeat(400);
const r = (start, end) => ({ start, end });
const anyOffset = fc.oneof(fc.nat(100), fc.maxSafeNat());
const anyRange = fc
  .uniqueArray(anyOffset, { minLength: 2, maxLength: 2 })
  .map(([a, b]) => r(Math.min(a, b), Math.max(a, b)));

describe('parseRange, for 100 bytes', () => {
  for (const [text, expected] of Object.entries({
    'bytes=0-0': [r(0, 1)],
    'bytes=90-': [r(90, 100)],
    'bytes=-10': [r(90, 100)],
    'bytes=-101': [r(0, 100)],
    'bytes=0-499,500-999': [r(0, 100)],
    'bytes=50-59,0-9,5-14': [r(50, 60), r(0, 10), r(5, 15)],
    ' Bytes= 007-9 ,\t, -1, ': [r(7, 10), r(99, 100)],
    [`bytes=1-${HUGE},-${HUGE},${HUGE}-`]: [r(1, 100), r(0, 100)],
  })) {
    it(`resolves ${text.slice(0, 30)}`, () => {
      expect(parseRange(text, 100)).to.deep.equal({ type: 'ranges', ranges: expected });
    });
  }

  for (const [type, texts] of Object.entries({
    unsatisfiable: ['bytes=100-', 'bytes=-0', 'bytes=100-200,300-', `bytes=${HUGE}-`],
    'unknown-unit': ['items=0-1', 'seconds=1.5~2', 'bytesx=0-1'],
    malformed: [
      '',
      '0-1',
      '=0-1',
      'bytes',
      'bytes 0-1',
      'bytes =0-1',
      'bytes=',
      'bytes=,',
      'bytes=-',
      'bytes=10-5',
      'bytes=abc-',
      'bytes=1',
      'bytes=1-2-3',
      'bytes=--1',
      'bytes=1 -2',

      'bytes=0x1-2',
      'bytes=1e1-',
      'bytes=+1-2',
      'bytes=1.5-2',
      'bytes=0-1,x',
      'bytes=0-1\n,2-',
    ],
  })) {
    it(`tells what is ${type}`, () => {
      for (const text of texts) expect(parseRange(text, 100), text).to.deep.equal({ type });
    });
  }

  it('finds no range in an empty file', () => {
    expect(parseRange('bytes=0-,-1', 0)).to.deep.equal({ type: 'unsatisfiable' });
  });

  it('merges on request, in the order of the header', () => {
    const ranges = [r(50, 70), r(0, 15)];
    const parsed = parseRange('bytes=50-59,5-14,60-69,0-9', 100, { merge: true });
    expect(parsed).to.deep.equal({ type: 'ranges', ranges });
  });

  it('takes 1,000 ranges, and more only with `maxRanges`', () => {
    const list = (count) => `bytes=${'0-0,'.repeat(count)}`;
    expect(parseRange(list(1000), 100).type).to.equal('ranges');
    expect(parseRange(list(1001), 100).type).to.equal('too-many');
    expect(parseRange(list(1001), 100, { maxRanges: 1001 }).type).to.equal('ranges');
  });

  it('refuses a size that is not an offset', () => {
    expect(() => parseRange('bytes=0-', Number.NaN)).to.throw(InvalidRangeError);
  });

  it('gives a problem, or ranges inside the file, for any text', () => {
    const property = fc.property(fc.stringMatching(/^bytes=[-,\d ]{0,12}$/), (text) => {
      const parsed = parseRange(text, 100);
      if (parsed.type !== 'ranges') return ['malformed', 'unsatisfiable'].includes(parsed.type);
      return parsed.ranges.every(({ start, end }) => 0 <= start && start < end && end <= 100);
    });
    fc.assert(property, SEEDED);
  });
});

describe('formatRange', () => {
  it('writes closed, open and suffix ranges with inclusive ends', () => {
    const specs = [r(0, 10), { start: 20 }, r(30, Infinity), { suffix: 5 }];
    expect(formatRange(specs)).to.equal('bytes=0-9,20-,30-,-5');
  });

  it('round-trips', () => {
    const open = anyOffset.map((start) => ({ start }));
    const suffix = anyOffset.map((length) => ({ suffix: length }));
    const lists = fc.array(fc.oneof(anyRange, open, suffix), { minLength: 1 });
    const property = fc.property(lists, (specs) => {
      expect(parseRangeSpecs(formatRange(specs))).to.deep.equal({ type: 'specs', specs });
    });
    fc.assert(property, SEEDED);
  });

  it('refuses what the header cannot say', () => {
    for (const specs of [[], [r(5, 5)], [r(5, 4)], [{ start: -1 }], [{ suffix: 0.5 }]]) {
      expect(() => formatRange(specs)).to.throw(InvalidRangeError);
    }
  });
});

describe('formatContentRange', () => {
  it('writes the three forms', () => {
    expect(formatContentRange({ range: r(0, 10), size: 10 })).to.equal('bytes 0-9/10');
    expect(formatContentRange({ range: r(0, 10) })).to.equal('bytes 0-9/*');
    expect(formatContentRange({ size: 0 })).to.equal('bytes */0');
  });

  it('round-trips', () => {
    const property = fc.property(anyRange, anyOffset, (range, offset) => {
      const size = Math.max(range.end, offset);
      for (const value of [
        { range, size },
        { range, size: undefined },
        { range: undefined, size },
      ]) {
        expect(parseContentRange(formatContentRange(value))).to.deep.equal(value);
      }
    });
    fc.assert(property, SEEDED);
  });

  it('refuses what the header cannot say', () => {
    for (const value of [{}, { size: -1 }, { range: r(1, 1) }, { range: r(0, 11), size: 10 }]) {
      expect(() => formatContentRange(value)).to.throw(InvalidRangeError);
    }
  });
});
