import { finished } from 'node:stream/promises';
import fetch from 'node-fetch';
import { compete } from '../compete.js';

await compete<{ range?: string }>(async ({ url, range }, sum) => {
  const { body } = await fetch(url, { headers: range ? { range } : {}, compress: false });
  if (body) await finished(body.on('data', (chunk: Buffer) => sum.add(chunk)));
});
