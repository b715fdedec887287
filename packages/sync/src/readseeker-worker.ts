// The thread that does the I/O of `openSync`. Its name is the one that it keeps beside a bundle.
import { type CacheOptions, cached } from '@core/cache';
import { type OpenOptions, open, type Source } from '@core/readseeker';
import { Channel } from './channel.js';
import type { OpenMessage } from './open-sync.js';
import { serve } from './server.js';

/** What TCP's initial window of ten packets holds, after the response's head. */
const HEAD_BYTES = 12 * 1024;

async function openCached(url: string, options: OpenOptions & CacheOptions): Promise<Source> {
  const source = cached(await open(url, options), options);
  if (!options.lazy || source.size !== undefined) return source;
  await source.readAt(new Uint8Array(HEAD_BYTES), 0);
  if (source.size !== undefined) return source;
  // A size equal to the range's end is not believed, since some servers echo it. `open` settles that.
  await source.close();
  return openCached(url, { ...options, lazy: false });
}

async function serveUrl({ url, options, memory }: OpenMessage): Promise<void> {
  const channel = new Channel(memory);
  if (channel.isClosed) return;
  const stop = new AbortController();
  const opening = openCached(url, { ...options, signal: stop.signal });
  // The reader is told of a failure when it asks for the size.
  opening.catch(() => {});
  await serve(channel, opening);
  stop.abort();
  await opening.then((source) => source.close()).catch(() => {});
}

// An import of a built-in would keep this file from being bundled for a browser.
const port = globalThis.process?.getBuiltinModule?.('node:worker_threads').parentPort;
if (port) {
  port.on('message', (message: OpenMessage) => void serveUrl(message));
} else if ('WorkerGlobalScope' in globalThis) {
  addEventListener('message', ({ data }) => void serveUrl(data as OpenMessage));
  postMessage('started');
}
