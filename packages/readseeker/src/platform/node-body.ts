import type { Readable } from 'node:stream';
import type { Body } from '../http/exchange.js';

/** How far a body runs ahead of its reader. A small one ends unread, which frees its socket. */
const BUFFER_BYTES = 256 * 1024;

/** By events, because a Readable's iterator copies chunks, and drops those it holds on an error. */
export function openNodeBody(stream: Readable, onBytes: (count: number) => void): Body {
  const queue: Uint8Array[] = [];
  /** Taken from the queue, last first: shifting thousands of tiny chunks takes quadratic time. */
  let batch: Uint8Array[] = [];
  let queuedBytes = 0;
  let outcome: Error | 'end' | undefined = stream.destroyed ? new Error('aborted') : undefined;
  let wake: (() => void) | undefined;
  const finish = (how: Error | 'end'): void => {
    outcome ??= how;
    wake?.();
  };

  stream
    .on('data', (chunk: Uint8Array) => {
      queue.push(chunk);
      queuedBytes += chunk.length;
      if (queuedBytes > BUFFER_BYTES) stream.pause();
      onBytes(chunk.length);
      wake?.();
    })
    .on('end', () => finish('end'))
    .on('error', finish)
    .on('close', () => finish(outcome ?? new Error('aborted')))
    .resume();

  return {
    async next() {
      if (batch.length + queue.length === 0 && !outcome) {
        stream.resume();
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
      }
      if (batch.length === 0) batch = queue.splice(0).toReversed();
      const chunk = batch.pop();
      if (!chunk && outcome !== 'end') throw outcome;
      queuedBytes -= chunk?.length ?? 0;
      return chunk;
    },
    cancel: () => stream.destroy(),
  };
}
