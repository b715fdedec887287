// The planner's decisions, which are pure.
import { rangeDelta } from '@core/ranges';
import { expect } from 'chai';
import fc from 'fast-check';
import { estimateLink, measure, NO_MEASURES, TYPICAL_LINK } from '../src/plan/link.js';
import { planRequests, totalOf, widen } from '../src/plan/requests.js';
import { Runs } from '../src/plan/runs.js';
import { sizesFor } from '../src/plan/sizes.js';
import { KIB, MIB } from './recorder.js';

const LINKS = {
  near: { roundTripMs: 20, bytesPerSecond: 25e6 },
  far: { roundTripMs: 100, bytesPerSecond: 25e6 },
  slow: { roundTripMs: 60, bytesPerSecond: 2e6 },
};
const sizesOn = (link, limits = {}) => sizesFor(link, { maxBytes: 64 * MIB, ...limits });
/** Ranges are written as `[start, end]`, in KiB. */
const rangeOf = ([start, end]) => ({ start: start * KIB, end: end * KIB });
const written = ({ start, end }) => [Math.round(start / KIB), Math.round(end / KIB)];

describe('the estimate of a link', () => {
  const alone = {
    isNewConnection: false,
    firstByteMs: 50,
    bodyMs: 100,
    bytes: 2e6,
    totalBytes: 2e6,
  };
  const opening = { ...alone, isNewConnection: true, firstByteMs: 150 };
  const inCompany = (bytes, totalBytes) => Array(8).fill({ ...alone, bytes, totalBytes });

  // The timings, and then the round trip and the MB/s of one connection and of all.
  const cases = {
    'takes a third of the wait on a new connection': [[opening], 50, 20, 80],
    'takes the whole wait once a connection is open': [
      [opening, { ...alone, firstByteMs: 140 }],
      140,
      20,
      80,
    ],
    'ignores a request that was held up': [[alone, { ...alone, firstByteMs: 1000 }], 50, 20, 80],
    'takes no rate from a short body': [[alone, { ...alone, bytes: 9, totalBytes: 9 }], 50, 20, 80],
    'takes a late first chunk for no speed': [
      [alone, { ...alone, firstByteMs: 140, bodyMs: 10 }],
      50,
      20,
      80,
    ],
    'expects no more of many slow connections than of one': [
      [{ ...alone, bodyMs: 1000 }],
      50,
      2,
      2,
    ],
    'finds that connections share the link': [[alone, ...inCompany(0.5e6, 2e6)], 50, 20, 20],
    'finds that connections add up': [[alone, ...inCompany(2e6, 16e6)], 50, 20, 160],
    'takes one burst for no sign that later requests are crowded': [
      [{ ...alone, bodyMs: 10 }, ...inCompany(2.5e6, 5e6)],
      50,
      32,
      128,
    ],
    'follows a link that has become slow': [[alone, ...inCompany(0.1e6, 0.1e6)], 50, 1, 1],
  };
  for (const [title, [timings, roundTripMs, one, all]] of Object.entries(cases)) {
    it(title, () => {
      expect(estimateLink(timings.reduce(measure, NO_MEASURES))).to.deep.equal({
        roundTripMs,
        bytesPerSecond: one * 1e6,
        totalBytesPerSecond: all * 1e6,
      });
    });
  }

  it('is a typical link before any request', () => {
    expect(estimateLink(NO_MEASURES)).to.deep.equal(TYPICAL_LINK);
  });
});

describe('sizes', () => {
  const cases = {
    near: [LINKS.near, { block: 32 * KIB, maxPiece: MIB, connections: 8, readAhead: 8e6 }],
    far: [LINKS.far, { block: 128 * KIB, maxPiece: 4 * MIB, connections: 8, lead: 32 * MIB }],
    slow: [LINKS.slow, { block: 4 * KIB, maxPiece: MIB, connections: 2, readAhead: 480_000 }],
    shared: [{ ...LINKS.far, totalBytesPerSecond: 25e6 }, { connections: 2 }],
    local: [
      { roundTripMs: 0.1, bytesPerSecond: 2e9 },
      { block: 32 * KIB, tail: 1600 },
    ],
  };
  for (const [name, [link, expected]] of Object.entries(cases)) {
    it(`follow a ${name} link`, () => expect(sizesOn(link)).to.include(expected));
  }

  it('keep to the options, and to a share of the cache', () => {
    const options = { maxReadAhead: 1000, readAheadFactor: 3 };
    expect(sizesOn(LINKS.far, options)).to.include({ readAhead: 1000, firstFactor: 3 });
    expect(sizesOn(LINKS.far, { maxBytes: 1e6 })).to.include({ readAhead: 4e5, room: 4e5 });
  });

  for (const [link, read, widened] of [
    ['slow', [101, 102], [100, 104]],
    ['far', [101, 102], [0, 128]],
    ['slow', [9999, 10_000], [9940, 10_000]],
    ['far', [9000, 9001], [8704, 10_000]],
  ]) {
    it(`widen a read of ${read.join('-')} KiB to ${widened.join('-')} on a ${String(link)} link`, () => {
      const range = widen(rangeOf(read), 10_000 * KIB, sizesOn(LINKS[link]));
      expect(written(range)).to.deep.equal(widened);
    });
  }
});

describe('planRequests', () => {
  const USUAL = { mayList: true, idle: 1, busy: 0, isMissing: () => true };
  const TILES = [
    [0, 10],
    [300, 310],
    [600, 610],
  ];
  const singly = (ranges) => ranges.map((range) => [range]);
  const REFUSED = { mayList: false };

  // The link, how things stand, what is missing, and the ranges of each request.
  const cases = {
    'sends scattered ranges as one exact list': ['far', {}, TILES, [TILES]],
    'sends no list for the sake of a short gap': [
      'far',
      {},
      [
        [0, 10],
        [20, 30],
      ],
      [[[0, 30]]],
    ],
    'leaves that gap out on a slow link': [
      'slow',
      {},
      [
        [0, 10],
        [20, 30],
      ],
      [
        [
          [0, 10],
          [20, 30],
        ],
      ],
    ],
    'fetches wide gaps to stay on the open connection': ['far', REFUSED, TILES, [[[0, 610]]]],
    'goes in parallel where the gaps cost more': ['slow', REFUSED, TILES, singly(TILES)],
    'goes in parallel on connections that are open': [
      'far',
      { ...REFUSED, idle: 3 },
      TILES,
      singly(TILES),
    ],
    'goes in parallel when none is open': ['far', { ...REFUSED, idle: 0 }, TILES, singly(TILES)],
    'bridges no gap that is held': [
      'far',
      { ...REFUSED, isMissing: () => false },
      TILES,
      singly(TILES),
    ],
    'keeps a long range out of a list': [
      'slow',
      {},
      [
        [0, 500],
        [900, 910],
      ],
      singly([
        [0, 500],
        [900, 910],
      ]),
    ],
    'opens no connection for what the open one brings sooner': [
      'far',
      {},
      [[0, 4000]],
      [[[0, 4000]]],
    ],
    'spreads the same range when the server is near': [
      'near',
      {},
      [[0, 3000]],
      singly([
        [0, 1024],
        [1024, 2048],
        [2048, 3000],
      ]),
    ],
    'spreads it over new connections when none is open': [
      'far',
      { idle: 0 },
      [[0, 3600]],
      singly([
        [0, 1200],
        [1200, 2400],
        [2400, 3600],
      ]),
    ],
    'does not spread it when the connections are taken': [
      'far',
      { idle: 0, busy: 8 },
      [[0, 3600]],
      [[[0, 3600]]],
    ],
  };
  for (const [title, [link, situation, missing, expected]] of Object.entries(cases)) {
    it(title, () => {
      const plans = planRequests(missing.map(rangeOf), sizesOn(LINKS[link]), {
        ...USUAL,
        ...situation,
      });
      expect(plans.map((plan) => plan.map(written))).to.deep.equal(expected);
    });
  }

  it('covers what is missing once, in order, with a bounded surplus', () => {
    const anyLength = fc.oneof(
      fc.integer({ min: 1, max: 50_000 }),
      fc.integer({ min: 1, max: 9e6 }),
    );
    const anyCase = fc.record({
      steps: fc.array(fc.tuple(anyLength, anyLength), { maxLength: 300 }),
      link: fc.constantFrom(...Object.values(LINKS)),
      mayList: fc.boolean(),
      idle: fc.nat(10),
      busy: fc.nat(10),
    });
    const property = fc.property(anyCase, ({ steps, link, ...situation }) => {
      let end = 0;
      const missing = steps.map(([gap, length]) => ({
        start: end + gap,
        end: (end += gap + length),
      }));
      const sizes = sizesOn(link);
      const plans = planRequests(missing, sizes, { ...USUAL, ...situation });
      const asked = plans.flat();
      asked.forEach(({ start }, at) => expect(start).to.be.at.least(asked[at - 1]?.end ?? 0));
      expect(rangeDelta(missing, asked)).to.deep.equal([]);
      expect(totalOf(asked) - totalOf(missing)).to.be.at.most(sizes.surplus);
      for (const plan of plans) {
        expect(plan.length).to.be.at.most(situation.mayList ? 100 : 1);
        expect(totalOf(plan)).to.be.at.most(sizes.maxPiece + sizes.gap);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });
});

describe('runs', () => {
  const sizes = sizesOn(LINKS.slow, { readAheadFactor: 2 });

  /** Each read is `[start, end, changes?]`. By default it misses, and waits for the one before. */
  function predictionsOf(reads) {
    const runs = new Runs();
    return reads.map(([start, end, changes], turn) => {
      const usual = { turn, state: 'missing', hasIdleConnection: true };
      return runs.next({ ...rangeOf([start, end]), ...usual, ...changes }, sizes);
    });
  }
  const all = (changes, reads) => reads.map((read) => [...read, changes]);
  const SCAN = [
    [0, 10],
    [10, 20],
    [20, 30],
  ];
  const STRIDE = [
    [0, 4],
    [100, 104],
    [200, 204],
  ];

  // The reads, and what is fetched ahead after the last.
  const cases = {
    'reads ahead of a reader that waits between reads': [SCAN, [[30, 70]]],
    'takes a burst for no scan': [all({ turn: 0 }, SCAN), []],
    'takes a burst for no stride': [all({ turn: 0 }, STRIDE), []],
    'follows a reader with several reads in flight': [
      [
        [0, 10, { turn: 0 }],
        [10, 20, { turn: 0 }],
        [20, 30],
      ],
      [[30, 70]],
    ],
    'leaves alone a reader that has never missed': [all({ state: 'held' }, SCAN), []],
    'takes a header and its record for no scan': [
      [
        [0, 1],
        [1, 100],
      ],
      [],
    ],
    'takes two near reads for chance': [
      [
        [0, 10],
        [15, 25],
      ],
      [],
    ],
    'takes three near reads for a scan': [
      [
        [0, 10],
        [15, 25],
        [27, 37],
      ],
      [[37, 87]],
    ],
    'follows a reader that goes backwards': [
      [
        [90, 100],
        [80, 90],
        [70, 80],
      ],
      [[30, 70]],
    ],
    'takes a tail and the index in it for no scan': [
      [
        [990, 1000],
        [900, 995],
        [800, 950],
      ],
      [],
    ],
    'follows a stride': [STRIDE, [300, 400, 500, 600].map((start) => [start, start + 4])],
    'follows a stride backwards': [
      [
        [900, 904],
        [800, 804],
        [700, 704],
      ],
      [600, 500, 400, 300].map((start) => [start, start + 4]),
    ],
    'does not top up while most of the window is left': [
      [
        [0, 100],
        [100, 110],
        [110, 120, { state: 'held' }],
      ],
      [],
    ],
    'finds a scan within what a reader has jumped over': [
      [
        [0, 1],
        [30, 31],
        [1, 9],
        [9, 17],
        [17, 25],
        [25, 29],
      ],
      [[29, 77]],
    ],
  };
  for (const [title, [reads, expected]] of Object.entries(cases)) {
    it(title, () => expect(predictionsOf(reads).at(-1).ahead.map(written)).to.deep.equal(expected));
  }

  it('drops the read-ahead of a reader that has jumped away', () => {
    const [{ run }, , , jump] = predictionsOf([...SCAN, [5000, 5010]]);
    expect(jump.dropped).to.deep.equal([run]);
  });

  it('keeps it through a read that costs nothing, and for readers that take turns', () => {
    const inTurns = SCAN.flatMap(([start, end]) => [
      [start, end],
      [start + 5000, end + 5000],
    ]);
    for (const reads of [[...SCAN, [5000, 5010, { state: 'held' }]], inTurns]) {
      expect(predictionsOf(reads).flatMap(({ dropped }) => dropped)).to.deep.equal([]);
    }
  });

  it('asks for more evidence once read-ahead has been wasted', () => {
    const later = Array.from({ length: 5 }, (_, at) => [5000 + 10 * at, 5010 + 10 * at]);
    const counts = predictionsOf([...SCAN, ...later]).map(({ ahead }) => ahead.length);
    expect(counts).to.deep.equal([0, 1, 1, 0, 0, 0, 0, 1]);
  });
});
