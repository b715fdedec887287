import type { Readable } from 'node:stream';

/** How far a Node body runs ahead of its reader. A small one ends unread, which frees its socket. */
const BUFFER_BYTES = 256 * 1024;

/** One face for the kinds of body that fetch functions return. */
export interface Body {
  /** Resolves to `undefined` at a clean end. */
  next(): Promise<Uint8Array | undefined>;
  cancel(): unknown;
}

/** Whether the caller has taken bytes from this body, or broken it. */
export function isDisturbed(body: unknown): boolean {
  const stream = (body ?? { locked: true }) as Partial<Readable & ReadableStream>;
  return Boolean(stream.locked || stream.readableDidRead || stream.destroyed);
}

export function openBody(body: unknown, onBytes: (count: number) => void): Body {
  const stream = (body ?? new Blob([]).stream()) as
    | Readable
    | ReadableStream<Uint8Array>
    | AsyncIterable<Uint8Array>;
  if ('pause' in stream) return openNodeBody(stream, onBytes);

  const reader = 'getReader' in stream ? stream.getReader() : stream[Symbol.asyncIterator]();
  return {
    async next() {
      const { done, value } = await ('read' in reader ? reader.read() : reader.next());
      if (done) return undefined;
      onBytes(value.length);
      return value;
    },
    cancel: () => ('read' in reader ? reader.cancel() : reader.return?.())?.catch(() => {}),
  };
}

/** By events, because a Readable's iterator copies chunks, and drops those it holds on an error. */
function openNodeBody(stream: Readable, onBytes: (count: number) => void): Body {
  const queue: Uint8Array[] = [];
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
      if (queue.length === 0 && !outcome) {
        stream.resume();
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
      }
      const chunk = queue.shift();
      if (!chunk && outcome !== 'end') throw outcome;
      queuedBytes -= chunk?.length ?? 0;
      return chunk;
    },
    cancel: () => stream.destroy(),
  };
}
