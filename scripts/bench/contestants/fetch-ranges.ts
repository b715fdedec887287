import { Agent } from 'node:http';
import type { ByteRange } from '@core/readseeker';
import fetch from 'node-fetch';
import pMap from 'p-map';
import { compete } from '../compete.js';

const agent = new Agent({ keepAlive: true });

await compete<{ ranges: ByteRange[]; concurrency: number }>(async (job, sum) => {
  const read = async ({ start, end }: ByteRange): Promise<Uint8Array> => {
    const headers = { range: `bytes=${start}-${end - 1}` };
    const response = await fetch(job.url, { agent, headers, compress: false });
    return new Uint8Array(await response.arrayBuffer());
  };
  for (const bytes of await pMap(job.ranges, read, { concurrency: job.concurrency }))
    sum.add(bytes);
});
