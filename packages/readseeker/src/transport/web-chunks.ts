import type { ChunkListener, Chunks } from './fetch.js';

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
