import type { ByteRange, Source } from '@core/readseeker';
import { compete } from './compete.js';
import type { Job } from './programs.js';

/** Competes by calling `readAt` for each of the job's ranges, in turn or all at once. */
export function readEach(openSource: (job: Job) => Promise<Source>): void {
  compete<{ ranges: ByteRange[]; isAtOnce?: boolean }>(async (job, sum) => {
    const source = await openSource(job);
    const read = async ({ start, end }: ByteRange): Promise<Uint8Array> => {
      const buffer = new Uint8Array(end - start);
      return buffer.subarray(0, await source.readAt(buffer, start));
    };
    if (job.isAtOnce) for (const bytes of await Promise.all(job.ranges.map(read))) sum.add(bytes);
    else for (const range of job.ranges) sum.add(await read(range));
    await source.close();
  });
}
