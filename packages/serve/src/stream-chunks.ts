import { asBytes, onAbort } from '@core/readseeker/internal';
import type { NodeStream } from './node-types.js';

type Chunk = Uint8Array | string;

export type AnyStream = NodeStream | AsyncIterable<Chunk>;

/** The bytes of a stream that we own: leaving the loop or aborting destroys it. */
export async function* chunksOf(
  opening: AnyStream | Promise<AnyStream>,
  signal: AbortSignal | undefined,
): AsyncIterable<Uint8Array> {
  const stream = await opening;
  const { chunks, destroy } = adapt(stream);
  const stop = onAbort(signal, destroy);
  try {
    for await (const chunk of chunks) {
      yield typeof chunk === 'string' ? new TextEncoder().encode(chunk) : asBytes(chunk, 'chunk');
    }
  } finally {
    stop();
    destroy();
  }
}

/** `destroy` has to work while a read is pending, which an iterator's `return` does not. */
function adapt(stream: AnyStream): { chunks: AsyncIterable<Chunk>; destroy: () => void } {
  if (stream instanceof ReadableStream) {
    const reader = (stream as ReadableStream<Chunk>).getReader();
    const next = (): Promise<IteratorResult<Chunk>> =>
      reader.read() as Promise<IteratorResult<Chunk>>;
    return {
      chunks: { [Symbol.asyncIterator]: () => ({ next }) },
      destroy: () => void reader.cancel().catch(() => {}),
    };
  }
  return {
    chunks: Symbol.asyncIterator in stream ? stream : fromEvents(stream),
    destroy: () => void (stream as Partial<NodeStream>).destroy?.(),
  };
}

async function* fromEvents(stream: NodeStream): AsyncIterable<Chunk> {
  const queue: Chunk[] = [];
  let outcome: { error?: Error } | undefined;
  let wake = (): void => {};
  const settle = (error?: Error): void => {
    outcome ??= { error };
    wake();
  };
  stream.on('end', () => settle());
  stream.on('error', settle);
  stream.on('close', () => {
    // An old stream may close while chunks are still in its buffer, and end later.
    if ((stream as { destroyed?: boolean }).destroyed) settle();
  });
  stream.on('data', (chunk: Chunk) => {
    queue.push(chunk);
    stream.pause?.();
    wake();
  });

  while (queue.length > 0 || !outcome) {
    if (queue.length > 0) yield* queue.splice(0);
    else {
      await new Promise<void>((resolve) => {
        wake = resolve;
        stream.resume?.();
      });
    }
  }
  if (outcome.error) throw outcome.error;
}
