// Whole files, and what the library itself costs in CPU and memory.
import { aria2, curlThenUnzip, readseekerExtract, readseekerGet } from '../commands.js';
import { evenZip, extractTask } from '../files/archives.js';
import { randomTask, wholeFileTask } from '../files/data.js';
import { node } from '../programs.js';
import { BEST_PEER, type Contestant, timeTarget, type Workload } from '../workload.js';

const aria2c: Contestant = { name: 'aria2c -x8', program: aria2 };

export const TRANSFERS: Workload[] = [
  {
    name: 'get',
    title: 'Download 256 MiB to disk',
    links: ['near', 'far'],
    task: wholeFileTask,
    ours: [{ name: 'readseeker get', program: readseekerGet }],
    peers: [aria2c],
    targets: (['near', 'far'] as const).flatMap((link) => [
      timeTarget(link, 0.98),
      { link, measure: 'memory', atMost: 150e6 },
    ]),
  },
  {
    name: 'extract',
    title: 'Extract a zip of 1,000 entries (30 MB)',
    links: ['near', 'far'],
    task: extractTask(evenZip, ''),
    ours: [{ name: 'readseeker extract', program: readseekerExtract() }],
    peers: [{ name: 'curl, then unzip', program: curlThenUnzip() }],
    targets: [timeTarget('near', 1)],
  },
  {
    name: 'extract-tenth',
    title: 'Extract one folder, a tenth of that zip',
    links: ['near', 'far'],
    task: extractTask(evenZip, 'data/part-4/'),
    ours: [{ name: 'readseeker extract', program: readseekerExtract('data/part-4/*') }],
    peers: [
      { name: 'curl, then unzip', program: curlThenUnzip('data/part-4/*') },
      { name: 'curl, then unzip of all', program: curlThenUnzip(), task: extractTask(evenZip, '') },
    ],
    targets: [{ link: 'near', measure: 'time', versus: 'curl, then unzip of all', atMost: 0.35 }],
  },
  {
    name: 'whole-file',
    title: 'Read 256 MiB in order',
    links: ['near', 'far'],
    isCold: true,
    task: wholeFileTask,
    ours: [
      { name: 'parallel', program: node('whole-file.ts') },
      { name: 'cached', program: node('whole-file.ts'), input: { isCached: true } },
    ],
    peers: [aria2c],
    targets: [
      timeTarget('near', 1),
      { link: 'near', measure: 'memory', atMost: 200e6 },
      { link: 'near', of: 'cached', measure: 'memory', atMost: 250e6 },
    ],
  },
];

export const OVERHEADS: Workload[] = [
  {
    name: 'loopback',
    title: '256 MiB as a Node stream',
    links: ['loopback'],
    mayLose: 'With no network to wait for, the time is the work on each chunk.',
    task: wholeFileTask,
    ours: [
      { name: 'toNodeReadable', program: node('node-readable.ts') },
      { name: 'toNodeReadable on undici', program: node('node-readable-undici.ts') },
    ],
    peers: [{ name: 'bare node-fetch', program: node('fetch-stream.ts') }],
    others: [{ name: 'bare undici', program: node('undici-stream.ts') }],
    // At least 0.8 of the peer's throughput.
    targets: [timeTarget('loopback', 1 / 0.8)],
  },
  {
    name: 'loopback-small',
    title: '5,000 random reads of 4 KiB in turn',
    links: ['loopback'],
    task: randomTask(5000),
    ours: [
      { name: 'readAt', program: node('read-at.ts') },
      { name: 'readAt on undici', program: node('read-at-undici.ts') },
    ],
    peers: [
      { name: 'bare node-fetch', program: node('fetch-ranges.ts'), input: { concurrency: 1 } },
    ],
    targets: [{ link: 'loopback', measure: 'cpu', versus: BEST_PEER, atMost: 1.15 }],
  },
  {
    name: 'slow-consumer',
    title: '256 MiB, with a pause of 20 ms every 8 MiB',
    links: ['loopback'],
    isCold: true,
    task: wholeFileTask,
    ours: [
      { name: 'toNodeReadable', program: node('slow-consumer.ts') },
      { name: 'toWebStream', program: node('slow-consumer.ts'), input: { isWeb: true } },
    ],
    peers: [],
    targets: [
      { link: 'loopback', measure: 'memory', atMost: 200e6 },
      { link: 'loopback', of: 'toWebStream', measure: 'memory', atMost: 200e6 },
    ],
  },
];
