import { fileSize, MIB, wholeFileTask } from '../data-file.js';
import { node } from '../programs.js';
import type { Context, Contest } from '../workload.js';

export default function slowConsumer(context: Context): Contest {
  const program = node('slow-consumer.ts');
  const contestants = [
    { name: 'toNodeReadable', program },
    { name: 'toWebStream', program, input: { isWeb: true } },
  ];
  return {
    title: `all ${Math.round(fileSize(context) / MIB)} MiB with no relay, pausing 20 ms every 8 MiB.`,
    route: 'loopback',
    task: wholeFileTask(context),
    contestants,
    targets: contestants.map(({ name }) => ({ of: name, measure: 'memory', atMost: 200e6 })),
  };
}
