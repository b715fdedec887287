// Sends a list of ranges, and sends it again if the answer is late.
import type { RangesResponse } from '@core/readseeker';
import { linkSignals } from '@core/readseeker/internal';
import type { HedgePolicy } from './hedge-policy.js';

type Consume = (response: RangesResponse) => Promise<void>;
type SendList = (consume: Consume, signal: AbortSignal) => Promise<boolean>;

/** Only the first response goes to `consume`. A request that gets none leaves it to the other. */
export function hedgeList(
  send: SendList,
  consume: Consume,
  policy: HedgePolicy,
  callerSignal: AbortSignal,
): Promise<boolean> {
  const running = new Set<AbortController>();
  return new Promise((resolve) => {
    const ask = async (): Promise<void> => {
      const own = new AbortController();
      const { signal, unlink } = linkSignals(own.signal, callerSignal);
      const began = performance.now();
      const onResponse: Consume = async (response) => {
        signal.throwIfAborted();
        stopWatching();
        policy.recordAnswer(performance.now() - began);
        for (const other of running) if (other !== own && running.delete(other)) other.abort();
        await consume(response);
      };
      running.add(own);
      const outcome = send(onResponse, signal);
      await Promise.allSettled([outcome]);
      unlink();
      stopWatching();
      const wasLast = running.delete(own) && running.size === 0;
      if (wasLast) resolve(outcome);
    };
    const stopWatching = policy.whenLate(0, () => void ask());
    void ask();
  });
}
