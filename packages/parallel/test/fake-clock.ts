import { setImmediate as turn } from 'node:timers/promises';

/** Stands in for `setTimeout` and `performance.now` in each test. Time passes only when told to. */
export function useFakeClock() {
  const real = { setTimeout, clearTimeout };
  const timers = new Set<{ time: number; run: () => void }>();
  let now = 0;

  beforeEach(() => {
    performance.now = () => now;
    Object.assign(globalThis, {
      setTimeout(run, ms = 0) {
        const timer = { time: now + ms, run, ref: () => timer, unref: () => timer };
        timers.add(timer);
        return timer;
      },
      clearTimeout: (timer) => timers.delete(timer) || real.clearTimeout(timer),
    });
  });
  afterEach(() => {
    Reflect.deleteProperty(performance, 'now');
    Object.assign(globalThis, real);
    timers.clear();
  });

  /** Lets `ms` pass, and after each timer lets what it set off run. */
  async function advance(ms: number): Promise<void> {
    const end = now + ms;
    while (true) {
      await turn();
      const [next] = [...timers].sort((a, b) => a.time - b.time);
      if (!next || next.time > end) break;
      timers.delete(next);
      now = next.time;
      next.run();
    }
    now = end;
  }

  /** Lets time pass until `work`, which must do no I/O, has settled. */
  async function run<T>(work: Promise<T>): Promise<T> {
    let isSettled = false;
    const outcome = Promise.allSettled([work]).then(() => (isSettled = true));
    for (let ms = 0; ms < 10_000; ms++) {
      await advance(1);
      if (isSettled) return outcome.then(() => work);
    }
    throw new Error('It hangs.');
  }

  return { advance, run };
}
