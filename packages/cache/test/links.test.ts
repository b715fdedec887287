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
      0.2,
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
      for (const link of Object.keys(LINKS)) {
        const unplanned = await timeUnplanned(link, work);
        for (const takesLists of [true, false]) {
          const { ms } = await simulate(link, work, takesLists);
          expect(ms / unplanned, `${link}, lists: ${takesLists}`).to.be.at.most(most);
        }
      }
    });
  }

  it('spreads a long read over connections only where they add up', async () => {
    const work = async (source) => {
      for await (const _ of source.range(0, 12 * MIB));
    };
    const near = await simulate('near', work);
    expect(near.ms).to.be.below(0.5 * (await timeUnplanned('near', work)));
    expect((await simulate('slow', work)).connections).to.be.at.most(2);
  });

  it('fetches a surplus around small reads on a far link, and next to none on a slow one', async () => {
    const reads = scattered.map(([start]) => [start, 100]);
    const bytesOn = async (link) => (await simulate(link, (it) => inTurn(it, reads))).bytesSent;
    expect(await bytesOn('far')).to.be.above(30 * 64 * KIB);
    expect(await bytesOn('slow')).to.be.below(64 * KIB + 30 * 9 * KIB);
  });

  it('aborts the read-ahead that a jump has made useless, and keeps the reader from waiting', async () => {
    const work = (source) => inTurn(source, [...scan(4 * MIB), [200 * MIB, 4096]]);
    const { log, ms } = await simulate('far', work);
    expect(log.filter(({ isAborted }) => isAborted).length).to.be.above(1);
    expect(ms - log.at(-1).time).to.be.below(3.2 * LINKS.far.roundTrip);
  });

  it('reads an index at the end of a far file with one request', async () => {
    const reads = [[SIZE - 128, 128], ...series(50, (at) => [SIZE - 500_000 + at * 9000, 9000])];
    expect((await simulate('far', (source) => inTurn(source, reads))).log).to.have.length(2);
  });

  it('takes one round trip for prefetched ranges that are then read in turn', async () => {
    const { ms } = await simulate('far', (source) => {
      source.prefetch(scattered.map(([start, length]) => ({ start, end: start + length })));
      return inTurn(source, scattered);
    });
    expect(ms).to.be.below((3 + 1.2) * LINKS.far.roundTrip);
  });
});
