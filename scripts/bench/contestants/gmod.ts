import type { ByteRange } from '@core/readseeker';
import { HttpRangeFetcher } from '@gmod/http-range-fetcher';
import { compete } from '../compete.js';

// Node loads its fetch on first use, which is not the peer's time.
await fetch('data:,');

compete<{ ranges: ByteRange[] }>(async ({ url, ranges }, sum) => {
  const fetcher = new HttpRangeFetcher({});
  for (const { start, end } of ranges) {
    sum.add((await fetcher.getRange(url, start, end - start)).buffer);
  }
});
