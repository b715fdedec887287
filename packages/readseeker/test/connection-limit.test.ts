import { ConnectionLimit } from '@core/readseeker/internal';
import { expect } from 'chai';

const ROUND_TRIP_MS = 50;

/** Runs a transfer in which each connection shakes hands and then doubles its rate each round trip. */
function transfer({
  each,
  total,
  max = 8,
  stallsEvery = Infinity,
  widensAt = Infinity,
  rounds = 150,
}) {
  const limit = new ConnectionLimit(max);
  const ages: number[] = [];
  let [bytes, now, most] = [0, 0, 1];
  for (let round = 1; round <= rounds; round++) {
    while (ages.length < limit.value) ages.push(0);
    ages.length = limit.value;
    const rates = ages.map((age) => (age < 2 ? 0 : Math.min(each, 14 * 2 ** (age - 2))));
    for (const index of ages.keys()) ages[index]++;
    bytes += Math.min(
      round < widensAt ? total : Infinity,
      rates.reduce((sum, rate) => sum + rate),
    );
    now += ROUND_TRIP_MS;
    if (round % stallsEvery === 0) {
      now += round * ROUND_TRIP_MS;
      limit.interrupt();
    }
    limit.record(bytes, now, ROUND_TRIP_MS);
    most = Math.max(most, limit.value);
  }
  return { final: limit.value, most };
}

describe('ConnectionLimit', () => {
  it('tries more connections on a link that one fills, and gives them up', () => {
    for (const total of [10, 300, 1500, 20_000]) {
      const { final, most } = transfer({ each: Infinity, total });
      expect(most).to.be.above(1);
      expect(final).to.equal(1);
    }
  });

  it('ends with enough connections to fill the link where each is capped', () => {
    for (const each of [20, 120, 1500]) {
      expect(transfer({ each, total: 4 * each }).final).to.equal(4);
    }
  });

  it('finds out when the link has more to give than it had', () => {
    expect(transfer({ each: 100, total: 100, widensAt: 100, rounds: 400 }).final).to.equal(8);
  });

  it('does not credit more connections with the end of a dip', () => {
    const limit = new ConnectionLimit(8);
    // One connection fills this link, but pauses between two responses and after a lost packet.
    const rates = [0, 7, 4, 4, 16, 8, ...Array.from({ length: 12 }, () => 12)];
    let bytes = 0;
    const values = rates.map((rate, sample) => {
      limit.record((bytes += 1e6 * rate), 1000 * sample, ROUND_TRIP_MS);
      return limit.value;
    });
    expect(Math.max(...values)).to.be.below(8);
    expect(values.at(-1)).to.equal(1);
  });

  it('adds connections where the rate of each is capped and never level', () => {
    const limit = new ConnectionLimit(8);
    for (let sample = 0, bytes = 0; sample < 20; sample++) {
      bytes += limit.value * (sample % 2 ? 3e6 : 5e6);
      limit.record(bytes, 1000 * sample, ROUND_TRIP_MS);
    }
    expect(limit.value).to.equal(8);
  });

  it('never passes its maximum', () => {
    for (const max of [1, 3, 8]) {
      expect(transfer({ each: 100, total: Infinity, max })).to.include({ final: max, most: max });
    }
  });

  it('does not hold an interruption against the connections', () => {
    expect(transfer({ each: 100, total: 800, stallsEvery: 7 }).final).to.equal(8);
  });
});
