import { finished } from 'node:stream/promises';
import { undiciFetch } from '@core/adapters/undici';
import { toNodeReadable } from '@core/node-stream';
import { open } from '@core/readseeker';
import { compete } from '../compete.js';

compete(async ({ url }, sum) => {
  const source = await open(url, { fetch: undiciFetch() });
  await finished(toNodeReadable(source).on('data', (chunk: Buffer) => sum.add(chunk)));
  await source.close();
});
