// Takes chunks from either kind of stream that a `fetch` may give as a body.
import type { Readable } from 'node:stream';

/** How far a Node stream runs ahead of its reader. A small one ends unread, which frees its socket. */
const BUFFER_BYTES = 256 * 1024;

export interface Chunks {
  /** The next chunk, or `undefined` at a clean end. It is a promise only if it must be waited for. */
  next(): Uint8Array | undefined | Promise<Uint8Array | undefined>;
  cancel(): void;
}

export interface ChunkListener {
  onBytes(count: number): void;
  /** No more will arrive, though some chunks may be unread. */
  onEnd(): void;
}

export function isNodeStream(body: unknown): body is Readable {
  return typeof (body as Readable | null)?.pause === 'function';
}

export function chunksOf(body: unknown, listener: ChunkListener): Chunks {
  return isNodeStream(body)
    ? new NodeChunks(body, listener)
    : webChunks(body as ReadableStream<Uint8Array> | null, listener);
}

function webChunks(stream: ReadableStream<Uint8Array> | null, listener: ChunkListener): Chunks {
  const reader = stream?.getReader();
  return {
    async next() {
      const chunk = (await reader?.read())?.value;
      if (chunk) listener.onBytes(chunk.length);
      else listener.onEnd();
      return chunk;
    },
    cancel() {
      reader?.cancel().catch(() => {});
    },
  };
}

/** By events, because a Readable's iterator copies chunks, and drops those it holds on an error. */
class NodeChunks implements Chunks {
  readonly #stream: Readable;
  readonly #queue: Uint8Array[] = [];
  /** Taken from the queue, last first: shifting thousands of tiny chunks takes quadratic time. */
  #batch: Uint8Array[] = [];
  #queuedBytes = 0;
  #outcome: Error | 'end' | undefined;
  #wake: (() => void) | undefined;

  constructor(stream: Readable, listener: ChunkListener) {
    this.#stream = stream;
    // This is Node's own word for a body that was cut.
    if (stream.destroyed) this.#outcome = new Error('aborted');
    const finish = (outcome?: Error | 'end'): void => {
      this.#outcome ??= outcome ?? new Error('aborted');
      listener.onEnd();
      this.#wake?.();
    };
    stream
      .on('data', (chunk: Uint8Array) => {
        this.#queue.push(chunk);
        this.#queuedBytes += chunk.length;
        if (this.#queuedBytes > BUFFER_BYTES) stream.pause();
        listener.onBytes(chunk.length);
        this.#wake?.();
      })
      .on('end', () => finish('end'))
      .on('error', finish)
      .on('close', () => finish())
      .resume();
  }

  next(): ReturnType<Chunks['next']> {
    if (this.#batch.length === 0) this.#batch = this.#queue.splice(0).toReversed();
    const chunk = this.#batch.pop();
    if (chunk) {
      this.#queuedBytes -= chunk.length;
      return chunk;
    }
    if (this.#outcome === 'end') return undefined;
    if (this.#outcome) return Promise.reject(this.#outcome);

    this.#stream.resume();
    return new Promise<void>((resolve) => {
      this.#wake = resolve;
    }).then(() => this.next());
  }

  cancel(): void {
    this.#stream.destroy();
  }
}
