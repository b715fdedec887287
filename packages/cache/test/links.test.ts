// The whole planner on simulated links, whose clock makes every time exact.
import { cached } from '@core/cache';
import { seededRandom } from '@core/testing';
import { expect } from 'chai';
import { KIB, MIB } from './recorder.js';
import { LINKS, Simulator } from './simulator.js';

const SIZE = 256 * MIB;
const read = (source, [start, length]) => source.readAt(new Uint8Array(length), start);
const atOnce = (source, reads) => Promise.all(reads.map((it) => read(source, it)));
async function inTurn(source, reads) {
  for (const it of reads) await read(source, it);
}
const series = (length, at) => Array.from({ length }, (_, index) => at(index));

/** Runs `work` through a cache, opening included. */
async function simulate(link, work, takesLists = true) {
  const server = new Simulator(LINKS[link], SIZE, takesLists);
  const ms = await server.time(async () =>
    work(cached(await server.open(), { clock: server.clock })),
  );
  return Object.assign(server, { ms });
}

/** How long `work` takes with a request for each read, after one that opens the file. */
function timeUnplanned(link, work) {
  const server = new Simulator(LINKS[link], SIZE);
  return server.time(() => read(server, [0, 1]).then(() => work(server)));
}

describe('on simulated links', () => {
  const random = seededRandom(1);
  const scattered = series(30, () => [random.below(SIZE - 10 * MIB), 8 * KIB]);
  const tiles = series(30, (at) => [MIB + at * 20 * KIB, 12 * KIB]);
  const scan = (length) => series(length / (16 * KIB), (at) => [at * 16 * KIB, 16 * KIB]);

  // The work, and the most that it may take of the time that it takes unplanned.
  const workloads = {
    'random reads in turn': [(source) => inTurn(source, scattered), 1.1],
    'random reads at once': [(source) => atOnce(source, scattered), 1.1],
    'neighbouring reads at once': [(source) => atOnce(source, tiles), 1.15],
    'one long read': [(source) => read(source, [MIB, 4 * MIB]), 1.05],
    'a scan': [(source) => inTurn(source, scan(MIB)), 0.2],
    'a scan backwards': [
      (source) =>
        inTurn(
          source,
          series(64, (at) => [9 * MIB - at * 4096, 4096]),
        ),
      0.25,
    ],
    'a stride': [
      (source) =>
        inTurn(
          source,
          series(100, (at) => [MIB + at * 256 * KIB, 4096]),
        ),
      0.2,
    ],
  };
  for (const [title, [work, most]] of Object.entries(workloads)) {
    it(`takes at most ${String(most)} of the unplanned time for ${title}, lists or no lists`, async () => {
      for (const link of ['near', 'far', 'slow']) {
        const unplanned = await timeUnplanned(link, work);
        for (const takesLists of [true, false]) {
          const { ms } = await simulate(link, work, takesLists);
          expect(ms / unplanned, `${link}, lists: ${takesLists}`).to.be.at.most(most);
        }
      }
    });
  }

  const stream = (length) => async (source) => {
    for await (const _ of source.range(0, length));
  };

  it('spreads a long read and a scan over connections where they add up', async () => {
    const unplanned = await timeUnplanned('capped', stream(16 * MIB));
    for (const work of [stream(16 * MIB), (source) => inTurn(source, scan(16 * MIB))]) {
      expect((await simulate('capped', work)).ms).to.be.below(0.5 * unplanned);
    }
  });

  it('spreads lists over connections where they add up, whether prefetched or read together', async () => {
    const reads = series(50, (at) => [MIB + at * 4e6, 300 * KIB]);
    const prefetched = (source) => {
      source.prefetch(reads.map(([start, length]) => ({ start, end: start + length })));
      return inTurn(source, reads);
    };
    const oneConnection = await timeUnplanned('capped', stream(50 * 300 * KIB));
    for (const work of [prefetched, (source) => atOnce(source, reads)]) {
      expect((await simulate('capped', work)).ms).to.be.below(0.6 * oneConnection);
    }
  });

  it('keeps its connection for readers that each read as much as the last', async () => {
    const visits = series(15, (at) => series(8, (step) => [at * 9e6 + step * 32 * KIB, 32 * KIB]));
    const { connections, bytesSent } = await simulate('near', (it) => inTurn(it, visits.flat()));
    expect(connections).to.be.at.most(3);
    expect(bytesSent).to.be.below(1.5 * 15 * 256 * KIB);
  });

  it('loses little by trying more connections where they do not add up', async () => {
    const { ms, bytesSent } = await simulate('slow', stream(24 * MIB));
    expect(ms).to.be.below(1.05 * (await timeUnplanned('slow', stream(24 * MIB))));
    expect(bytesSent).to.be.below(1.05 * 24 * MIB);
  });

  it('reads a range that is sure to be read whole in one request', async () => {
    const work = (source) => read(source, [MIB, 20 * MIB]);
    expect((await simulate('far', work)).log).to.have.length(2);
  });

  it('scans in few requests on one connection, nearly as fast as one request does', async () => {
    const { ms, log, connections } = await simulate('far', (it) => inTurn(it, scan(8 * MIB)));
    expect(connections).to.equal(1);
    expect(log.length).to.be.at.most(3);
    expect(ms).to.be.below((await timeUnplanned('far', stream(8 * MIB))) + 2 * LINKS.far.roundTrip);
  });

  it('fetches little ahead of a reader that is slower than the link, and does not hold it up', async () => {
    const server = new Simulator(LINKS.near, SIZE);
    const ms = await server.time(async () => {
      const source = cached(await server.open(), { clock: server.clock });
      for (const it of scan(3 * MIB)) await read(source, it).then(() => server.sleep(16));
      await server.sleep(1000);
    });
    expect(server.bytesSent).to.be.below(4.5 * MIB);
    expect(ms).to.be.below(1000 + 1.1 * 192 * 16);
  });

  it('stops guessing far ahead for readers that keep leaving', async () => {
    const visits = series(40, (at) => series(3, (step) => [at * 6e6 + step * 16 * KIB, 16 * KIB]));
    const { bytesSent } = await simulate('far', (source) => inTurn(source, visits.flat()));
    expect(bytesSent).to.be.below(4 * 40 * 3 * 16 * KIB);
  });

  it('fetches a larger block around tiny reads on a far link than on a slow one', async () => {
    const reads = scattered.map(([start]) => [start, 100]);
    const bytesOn = async (link) => (await simulate(link, (it) => inTurn(it, reads))).bytesSent;
    expect(await bytesOn('far')).to.be.above(1.5 * (await bytesOn('slow')));
  });

  it('aborts the read-ahead that a jump has made useless, and keeps the reader from waiting', async () => {
    const work = (source) => inTurn(source, [...scan(4 * MIB), [200 * MIB, 4096]]);
    const { log, ms } = await simulate('far', work);
    expect(log.at(-2).isAborted).to.equal(true);
    expect(ms - log.at(-1).time).to.be.below(3.2 * LINKS.far.roundTrip);
  });

  it('takes one round trip for prefetched ranges that are then read in turn', async () => {
    const { ms } = await simulate('far', (source) => {
      source.prefetch(scattered.map(([start, length]) => ({ start, end: start + length })));
      return inTurn(source, scattered);
    });
    expect(ms).to.be.below((3 + 1.2) * LINKS.far.roundTrip);
  });
});
