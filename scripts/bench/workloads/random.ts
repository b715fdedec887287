import { randomTask } from '../data-file.js';
import { fsspec, httprs, node } from '../programs.js';
import type { Context, Contest } from '../workload.js';

export default function random(context: Context): Contest {
  return {
    title: '100 random reads of 4 KiB, in turn.',
    task: randomTask(context, 100),
    contestants: [
      { name: 'cached', program: node('cached.ts') },
      { name: 'bare fetch', program: node('fetch-ranges.ts'), input: { concurrency: 1 } },
      { name: 'httprs', program: httprs('httprs-ranges.go') },
      { name: 'fsspec', program: fsspec('fsspec-ranges.py') },
      { name: '@gmod/http-range-fetcher', program: node('gmod.ts') },
    ],
    targets: [
      { of: 'cached', measure: 'time', versus: 'bare fetch', atMost: 1.1 },
      { of: 'cached', measure: 'bytes', atMost: 4e6 },
    ],
  };
}
