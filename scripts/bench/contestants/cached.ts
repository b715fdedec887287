import { cached } from '@core/cache';
import { type ByteRange, open } from '@core/readseeker';
import { compete } from '../compete.js';

await compete<{ ranges: ByteRange[] }>(async ({ url, ranges }, sum) => {
  const source = cached(await open(url));
  let buffer = new Uint8Array(0);
  for (const { start, end } of ranges) {
    if (buffer.length !== end - start) buffer = new Uint8Array(end - start);
    await source.readAt(buffer, start);
    sum.add(buffer);
  }
  await source.close();
});
