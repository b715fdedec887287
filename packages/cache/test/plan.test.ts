// The planner's pure parts. What they achieve together is in links.test.ts.
import { rangeDelta } from '@core/ranges';
import { expect } from 'chai';
import fc from 'fast-check';
import { LinkMeter } from '../dist/plan/link.js';
import { EXACT } from '../dist/plan/policy.js';
import { nextRequest, totalOf } from '../dist/plan/requests.js';
import { RangeMap } from '../dist/range-map.js';

/** Sorted ranges from pairs of a gap and a length. */
function laidOut(pairs) {
  let end = 0;
  return pairs.map(([gap, length]) => ({ start: end + gap, end: (end += gap + length) }));
}

describe('the estimate of a link', () => {
  /** A response of `bytes` on a link of 100 ms, seen `lateMs` late by a busy consumer. */
  function respond(meter, bytes, bytesPerSecond, lateMs = 0) {
    meter.recordWait(100 + lateMs);
    meter.recordProgress(bytes, Math.max(100 + lateMs, 100 + (1000 * bytes) / bytesPerSecond));
  }

  it('finds the round trip and the rate of a slow and of a fast link', () => {
    for (const bytesPerSecond of [1e5, 1e6, 2e7]) {
      const meter = new LinkMeter();
      respond(meter, 4e6, bytesPerSecond);
      expect(meter.link).to.deep.equal({ roundTripMs: 100, bytesPerSecond });
    }
  });

  it('is not moved by a consumer that blocks the thread', () => {
    const meter = new LinkMeter();
    respond(meter, 4e6, 1e7);
    const { link } = meter;
    for (const lateMs of [50, 400, 3000]) respond(meter, 2e6, 1e7, lateMs);
    expect(meter.link).to.deep.equal(link);
  });

  it('takes neither slow start for a slow link, nor a burst for a fast one', () => {
    const { link } = new LinkMeter({ firstByteMs: 300, bodyMs: 200, bytes: 65_536 });
    expect(link.bytesPerSecond).to.be.above(1e6);
    expect(new LinkMeter({ firstByteMs: 300, bodyMs: 0.01, bytes: 65_536 }).link).to.deep.equal(
      link,
    );
  });
});

describe('nextRequest', () => {
  it('takes a prefix of what is wanted, within its limits, and no gap that is forbidden', () => {
    const anyRanges = fc.array(fc.tuple(fc.nat(300), fc.integer({ min: 1, max: 200 })), {
      minLength: 1,
      maxLength: 40,
    });
    const anyPolicy = fc.record({
      mergeGap: fc.nat(300),
      listGap: fc.nat(50),
      maxRanges: fc.integer({ min: 1, max: 8 }),
      pieceBytes: fc.integer({ min: 200, max: 3000 }),
    });
    const check = (pairs, policy, mayFetch, isReversed) => {
      const wanted = isReversed ? laidOut(pairs).reverse() : laidOut(pairs);
      const ranges = nextRequest(wanted, { ...EXACT, ...policy }, () => mayFetch);
      const taken = wanted.filter((range) => rangeDelta([range], ranges).length === 0);
      expect(taken).to.deep.equal(wanted.slice(0, Math.max(1, taken.length)));
      expect(ranges.length).to.be.at.most(policy.maxRanges);
      expect(totalOf(ranges)).to.be.at.most(policy.pieceBytes + policy.mergeGap);
      if (!mayFetch) expect(totalOf(ranges)).to.equal(totalOf(taken));
      ranges.slice(1).forEach(({ start }, at) => expect(start).to.be.at.least(ranges[at].end));
    };
    const property = fc.property(anyRanges, anyPolicy, fc.boolean(), fc.boolean(), check);
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe('RangeMap', () => {
  it('finds what a plain search finds, among thousands that come and go in any order', () => {
    const all = laidOut(Array.from({ length: 3000 }, (_, at) => [at % 3, 1 + (at % 5)]));
    const shuffled = all.map((_, at) => all[(at * 1237) % all.length]);
    const map = new RangeMap();
    for (const range of shuffled) map.add(range);
    const isKept = ({ start }) => start % 7 !== 0 && (start < 2000 || start > 8000);
    for (const range of shuffled) if (!isKept(range)) map.delete(range);

    const kept = all.filter(isKept);
    for (let start = 0; start < 13_000; start += 97) {
      const found = kept.filter((it) => it.end > start && it.start < start + 50);
      expect([...map.overlapping({ start, end: start + 50 })]).to.deep.equal(found);
      expect(map.at(start)).to.equal(found.find((it) => it.start <= start));
    }
  });
});
