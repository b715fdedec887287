import type { Readable } from 'node:stream';
import type { Body } from '../http/exchange.js';
import type { FetchResponse } from '../http/options.js';
import { contentLength } from '../http/response.js';
import { openNodeBody } from './node-body.js';
import { openWebBody } from './web-body.js';

/** An unwanted rest this small and this prompt costs less to read than a new connection does. */
const DRAIN_BYTES = 64 * 1024;
const DRAIN_MS = 100;

/** Reads either kind of stream. Unlike a browser, a server runtime drains no body by itself. */
export function openServerBody(response: FetchResponse, onBytes: (count: number) => void): Body {
  const length = contentLength(response);
  let received = 0;
  const count = (bytes: number): void => {
    received += bytes;
    onBytes(bytes);
  };
  const stream = response.body as Readable | null;

  return {
    ...(stream?.pause ? openNodeBody(stream, count) : openWebBody(response, count)),
    async drain({ next, abort }) {
      const limit = received + DRAIN_BYTES;
      if ((length ?? 0) > limit) return;
      const timer = setTimeout(abort, DRAIN_MS);
      let hasMore = true;
      while (hasMore && received <= limit) hasMore = Boolean(await next().catch(() => undefined));
      clearTimeout(timer);
    },
  };
}
