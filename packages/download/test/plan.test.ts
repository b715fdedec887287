import { crc32 } from 'node:zlib';
import { content, seededRandom } from '@core/testing';
import { expect } from 'chai';
import { Pieces } from '../src/pieces.js';
import { plan } from '../src/plan.js';

const LINK = { latencyMs: 100, rate: 10_000 };
const runner = (position: number, rate?: number, end = Infinity) => ({ position, end, rate });

describe('plan', () => {
  it('leaves a file that is nearly there to its one request', () => {
    expect(plan([{ start: 0, end: 3e6 }], [runner(0)], 7, LINK)).to.deep.equal([]);
  });

  it('cuts a response short only if it would go on for many latencies', () => {
    const holes = [{ start: 0, end: 30e6 }];
    expect(plan(holes, [runner(0)], 3, LINK)).to.have.lengthOf(3);
    expect(plan(holes, [runner(0)], 3, { ...LINK, latencyMs: 400 })).to.deep.equal([]);
  });

  it('gives the first request a share that is larger by its head start', () => {
    expect(plan([{ start: 0, end: 91e6 }], [runner(0)], 2, LINK)).to.deep.equal([
      { start: 31e6, end: 61e6 },
      { start: 61e6, end: 91e6 },
    ]);
  });

  it('takes nearly all from a request that trickles, and all from one that stalls', () => {
    const holes = [{ start: 1000, end: 1e6 }];
    expect(plan(holes, [runner(1000, 0.2)], 7, LINK)).to.deep.equal([{ start: 1039, end: 1e6 }]);
    expect(plan(holes, [runner(1000, 0)], 7, LINK)).to.deep.equal(holes);
  });

  it('asks first for what nobody is fetching, however small', () => {
    const holes = [{ start: 0, end: 1e9 }];
    expect(plan(holes, [runner(0, 10, 1e9 - 1)], 1, LINK)).to.deep.equal([
      { start: 1e9 - 1, end: 1e9 },
    ]);
  });

  it('does not help a request with the part that another has taken', () => {
    const holes = [{ start: 0, end: 1e6 }];
    expect(plan(holes, [runner(0, 1), runner(100)], 6, LINK)).to.deep.equal([]);
  });
});

describe('Pieces', () => {
  it('counts and sums each byte once, however writes overlap', () => {
    for (let seed = 0; seed < 50; seed++) {
      const random = seededRandom(seed);
      const pieces = new Pieces();
      const isWritten = new Uint8Array(600);
      for (let step = 0; step < 20; step++) {
        const start = random.below(500);
        const end = start + 1 + random.below(60);
        pieces.add(start, content(start, end));
        isWritten.fill(1, start, end);
      }
      const model = new Uint8Array(600).fill(1);
      for (const { start, end } of pieces.holes(0, 600)) model.fill(0, start, end);
      expect(model).to.deep.equal(isWritten);
      expect(pieces.bytes).to.equal(isWritten.reduce((sum, bit) => sum + bit, 0));
      for (const piece of pieces.list) {
        expect(piece.crc32).to.equal(crc32(content(piece.start, piece.end)));
      }
    }
  });
});
