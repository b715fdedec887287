// The thread that does the I/O of `openSync`. Its name is the one that it keeps beside a bundle.
import { cached } from '@core/cache';
import { open } from '@core/readseeker';
import { Channel } from './channel.js';
import type { OpenMessage } from './open-sync.js';
import { serve } from './server.js';

async function serveUrl({ url, options, memory }: OpenMessage): Promise<void> {
  const channel = new Channel(memory);
  if (channel.isClosed) return;
  const stop = new AbortController();
  const opening = open(url, { ...options, lazy: false, signal: stop.signal }).then((file) =>
    cached(file, options),
  );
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
