import { fileSize, MIB, wholeFileTask } from '../data-file.js';
import { node } from '../programs.js';
import type { Context, Contest } from '../workload.js';

export default function loopback(context: Context): Contest {
  const versus = 'bare node-fetch';
  return {
    title: `all ${Math.round(fileSize(context) / MIB)} MiB as a Node stream, with no relay.`,
    route: 'loopback',
    task: wholeFileTask(context),
    contestants: [
      { name: 'toNodeReadable', program: node('node-readable.ts') },
      { name: 'toNodeReadable on undici', program: node('node-readable-undici.ts') },
      { name: versus, program: node('fetch-stream.ts') },
      { name: 'bare undici', program: node('undici-stream.ts') },
    ],
    targets: [
      { of: 'toNodeReadable', measure: 'throughput', versus, atLeast: 0.9 },
      { of: 'toNodeReadable on undici', measure: 'throughput', versus, atLeast: 1.3 },
    ],
  };
}
