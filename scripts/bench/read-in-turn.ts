import type { ByteRange, Source } from '@core/readseeker';
import { compete } from './compete.js';

/** Competes by calling `readAt` for each of the job's ranges, one after another. */
export function readInTurn(openSource: (url: string) => Promise<Source>): Promise<void> {
  return compete<{ ranges: ByteRange[] }>(async ({ url, ranges }, sum) => {
    const source = await openSource(url);
    let buffer = new Uint8Array(0);
    for (const { start, end } of ranges) {
      if (buffer.length !== end - start) buffer = new Uint8Array(end - start);
      await source.readAt(buffer, start);
      sum.add(buffer);
    }
    await source.close();
  });
}
