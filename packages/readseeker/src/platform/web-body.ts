import type { Body } from '../http/exchange.js';
import type { FetchResponse } from '../http/options.js';

export function openWebBody({ body }: FetchResponse, onBytes: (count: number) => void): Body {
  const reader = (body as ReadableStream<Uint8Array> | null)?.getReader();
  return {
    async next() {
      const chunk = (await reader?.read())?.value;
      if (chunk) onBytes(chunk.length);
      return chunk;
    },
    cancel: () => reader?.cancel().catch(() => {}),
  };
}
