import type { ByteRange } from '@core/readseeker';
import pMap from 'p-map';
import { compete } from '../compete.js';
import { peerFetch } from '../peer-fetch.js';

function joinAdjacent(ranges: ByteRange[]): ByteRange[] {
  const joined: { start: number; end: number }[] = [];
  for (const { start, end } of ranges) {
    const last = joined.at(-1);
    if (last?.end === start) last.end = end;
    else joined.push({ start, end });
  }
  return joined;
}

compete<{ ranges: ByteRange[]; concurrency: number; joinsAdjacent?: boolean }>(async (job, sum) => {
  const read = async ({ start, end }: ByteRange): Promise<Uint8Array> => {
    const response = await peerFetch(job.url, { headers: { range: `bytes=${start}-${end - 1}` } });
    return new Uint8Array(await response.arrayBuffer());
  };
  const ranges = job.joinsAdjacent ? joinAdjacent(job.ranges) : job.ranges;
  if (job.concurrency === 1) for (const range of ranges) sum.add(await read(range));
  else
    for (const bytes of await pMap(ranges, read, { concurrency: job.concurrency })) sum.add(bytes);
});
