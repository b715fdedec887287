import { finished } from 'node:stream/promises';
import type { ByteRange } from '@core/readseeker';
import { compete } from '../compete.js';
import { peerFetch } from '../peer-fetch.js';

// The job's ranges are adjacent, and this asks for all of them in one GET.
compete<{ ranges: [ByteRange, ...ByteRange[]] }>(async ({ url, ranges }, sum) => {
  const [first, last = first] = [ranges[0], ranges.at(-1)];
  const { body } = await peerFetch(url, {
    headers: { range: `bytes=${first.start}-${last.end - 1}` },
  });
  if (body) await finished(body.on('data', (chunk: Buffer) => sum.add(chunk)));
});
