import { readRanges } from '@core/parallel';
import { type ByteRange, open } from '@core/readseeker';
import { compete } from '../compete.js';

compete<{ ranges: ByteRange[]; concurrency?: number }>(async (job, sum) => {
  const source = await open(job.url);
  for (const bytes of await readRanges(source, job.ranges, job)) sum.add(bytes);
  await source.close();
});
