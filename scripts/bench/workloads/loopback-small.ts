import { randomTask } from '../data-file.js';
import { node } from '../programs.js';
import type { Context, Contest } from '../workload.js';

export default function loopbackSmall(context: Context): Contest {
  return {
    title: '10,000 random reads of 4 KiB, in turn, with no relay.',
    route: 'loopback',
    task: randomTask(context, 10_000),
    contestants: [
      { name: 'readAt', program: node('read-at.ts') },
      { name: 'readAt on undici', program: node('read-at-undici.ts') },
      { name: 'bare node-fetch', program: node('fetch-ranges.ts'), input: { concurrency: 1 } },
    ],
    targets: [],
  };
}
