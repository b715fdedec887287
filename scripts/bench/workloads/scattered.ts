import { randomTask } from '../data-file.js';
import { node } from '../programs.js';
import type { Context, Contest } from '../workload.js';

export default function scattered(context: Context): Contest {
  const [ours, fetch] = [node('read-ranges.ts'), node('fetch-ranges.ts')];
  return {
    title: '500 scattered ranges of 4 KiB.',
    task: randomTask(context, 500),
    contestants: [
      { name: 'readRanges', program: ours },
      { name: 'readRanges, 16 at once', program: ours, input: { concurrency: 16 } },
      { name: 'fetch, 16 at once', program: fetch, input: { concurrency: 16 } },
      { name: 'fetch, 32 at once', program: fetch, input: { concurrency: 32 } },
    ],
    targets: [{ of: 'readRanges', measure: 'time', versus: 'fetch, 16 at once', atMost: 0.4 }],
  };
}
