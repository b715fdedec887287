import { fileSize, MIB, wholeFileTask } from '../data-file.js';
import { aria2, node } from '../programs.js';
import type { Context, Contest } from '../workload.js';

export default function wholeFile(context: Context): Contest {
  return {
    title: `all ${Math.round(fileSize(context) / MIB)} MiB, over 8 connections.`,
    task: wholeFileTask(context),
    contestants: [
      { name: 'parallel', program: node('parallel.ts') },
      { name: 'aria2 -x8', program: aria2(8) },
      { name: 'one GET', program: node('fetch-stream.ts') },
    ],
    targets: [
      { of: 'parallel', measure: 'time', versus: 'aria2 -x8', atMost: 1 },
      { of: 'parallel', measure: 'memory', atMost: 200e6 },
    ],
  };
}
