import { finished } from 'node:stream/promises';
import { request } from 'undici';
import { compete } from '../compete.js';

compete(async ({ url }, sum) => {
  const { body } = await request(url);
  await finished(body.on('data', (chunk: Buffer) => sum.add(chunk)));
});
