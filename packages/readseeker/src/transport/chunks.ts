// Takes chunks from the two kinds of body that a `fetch` may give.
import type { Readable } from 'node:stream';
import type { ChunkListener, Chunks } from './fetch.js';

/** How far a Node stream runs ahead of its reader. A small one ends unread, which frees its socket. */
const BUFFER_BYTES = 256 * 1024;

/** By events, because a Readable's iterator copies chunks, and drops those it holds on an error. */
export class NodeChunks implements Chunks {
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

/** Takes chunks from a web `ReadableStream`. A response with no body has `null`. */
export function webChunks(body: unknown, listener: ChunkListener): Chunks {
  const reader = (body as ReadableStream<Uint8Array> | null)?.getReader();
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
