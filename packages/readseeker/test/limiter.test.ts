import { setImmediate as turn } from 'node:timers/promises';
import { Limiter } from '@core/readseeker';
import { expect } from 'chai';

describe('Limiter', () => {
  it('starts tasks in order, never more than its slots, and skips those aborted in the queue', async () => {
    const limiter = new Limiter(3);
    const controller = new AbortController();
    const started: number[] = [];
    let running = 0;
    let most = 0;
    const runs = Array.from({ length: 12 }, (_, index) => {
      const task = async () => {
        started.push(index);
        most = Math.max(most, ++running);
        await turn();
        running--;
      };
      return limiter.run(task, index % 2 ? controller.signal : undefined);
    });
    controller.abort();
    await Promise.allSettled(runs);
    expect(started).to.eql([0, 1, 2, 4, 6, 8, 10]);
    expect(most).to.equal(3);
  });
});
