import { MIB, READ_BYTES, rangesTask, scaled } from '../data-file.js';
import { fsspec, httprs, node } from '../programs.js';
import type { Context, Contest, Task } from '../workload.js';

function inTurn(context: Context, length: number): Task {
  const ranges = Array.from({ length: length / READ_BYTES }, (_, index) => ({
    start: index * READ_BYTES,
    end: (index + 1) * READ_BYTES,
  }));
  return rangesTask(context, ranges);
}

export default function sequential(context: Context): Contest {
  const length = scaled(16, context);
  return {
    title: `${Math.round(length / MIB)} MiB in sequential reads of 4 KiB.`,
    task: inTurn(context, length),
    contestants: [
      { name: 'cached', program: node('cached.ts') },
      {
        name: 'one GET',
        program: node('fetch-stream.ts'),
        input: { range: `bytes=0-${length - 1}` },
      },
      { name: 'httprs', program: httprs('httprs-ranges.go') },
      { name: 'fsspec', program: fsspec('fsspec-ranges.py') },
      {
        name: '@gmod/http-range-fetcher, first MiB only',
        program: node('gmod.ts'),
        task: inTurn(context, MIB),
      },
    ],
    targets: [
      { of: 'cached', measure: 'time', versus: 'one GET', atMost: 1 },
      { of: 'cached', measure: 'time', versus: 'one GET', atMost: 0.6 },
    ],
  };
}
