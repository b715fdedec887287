// What must be gone once every reader is closed.
import { subscribe } from 'node:diagnostics_channel';
import type { ClientRequest } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

// The server cannot see a body that it sent in full and that nobody read, so count on this side too.
let openRequests = 0;
subscribe('http.client.request.start', (message) => {
  const { request } = message as { request: ClientRequest };
  if (request.destroyed) return;
  openRequests++;
  request.once('close', () => openRequests--);
});

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc') as () => void;

/** Names what is still open or pending, if anything. */
export async function findLeaks(): Promise<string | undefined> {
  // Long enough for sockets to report that they closed, and shorter than any timer of a read.
  await sleep(50);
  const timers = process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length;
  return openRequests || timers ? `${openRequests} requests and ${timers} timers` : undefined;
}

/** Bytes of heap and buffers that survive a full collection. */
export async function retainedBytes(): Promise<number> {
  // Buffers are freed, and finalizers run, a turn after the collection that finds them.
  for (let pass = 0; pass < 3; pass++) {
    collectGarbage();
    await sleep(20);
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
