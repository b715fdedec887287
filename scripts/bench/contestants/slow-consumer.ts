import { setTimeout as sleep } from 'node:timers/promises';
import { toNodeReadable } from '@core/node-stream';
import { open } from '@core/readseeker';
import { toWebStream } from '@core/web-stream';
import { compete } from '../compete.js';

/** A pause this often lets the server fill every buffer that has no bound. */
const PAUSE_EVERY_BYTES = 8 * 1024 * 1024;
const PAUSE_MS = 20;

compete<{ isWeb?: boolean }>(async ({ url, isWeb }, sum) => {
  const source = await open(url);
  const stream = isWeb ? toWebStream(source) : toNodeReadable(source);
  let nextPause = 0;
  for await (const chunk of stream as AsyncIterable<Uint8Array>) {
    if (sum.add(chunk).length < nextPause) continue;
    nextPause += PAUSE_EVERY_BYTES;
    await sleep(PAUSE_MS);
  }
  await source.close();
});
