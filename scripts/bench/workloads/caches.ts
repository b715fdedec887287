// Caches that outlive a reader: the stored cache, and the range proxy.
import { spawnSync } from 'node:child_process';
import { seededRandom } from '@core/testing';
import { mixedTar, readTask } from '../files/archives.js';
import { fileSize, KIB, randomTask, rangesTask } from '../files/data.js';
import { node, type Program, READSEEKER } from '../programs.js';
import { type Contestant, timeTarget, type Workload } from '../workload.js';

/** The warm-up fills the warm store. */
function withStores(file: string): Pick<Workload, 'ours' | 'peers' | 'links' | 'targets'> {
  const program = node(file);
  const empty: Contestant = { name: 'empty `diskStore`', program, input: { store: 'empty' } };
  return {
    links: ['near'],
    ours: [{ name: 'warm `diskStore`', program, input: { store: 'warm' } }, empty],
    peers: [{ name: 'no store', program }],
    targets: [
      { link: 'near', measure: 'requests', atMost: 1 },
      { ...timeTarget('near', 1.15), of: empty.name },
    ],
  };
}

export const STORED: Workload[] = [
  {
    name: 'stored-tar',
    title: 'List a tar of 300 members',
    task: readTask(mixedTar, () => []),
    ...withStores('archive.ts'),
  },
  {
    name: 'stored-random',
    title: '100 random reads of 4 KiB in turn',
    task: randomTask(100),
    ...withStores('cached.ts'),
  },
];

const crowd: Program = () =>
  spawnSync('wrk', ['--version']).error ? { install: 'apt-get install wrk' } : node('proxy.ts')();

export const PROXY: Workload = {
  name: 'proxy',
  title: '200 clients ask a proxy for 2,000 ranges of 16 KiB, in 500 places',
  links: ['near'],
  skipsWarmUp: true,
  mayLose: 'nginx is native code, and sends cached bytes straight from the kernel.',
  task: rangesTask((context) => {
    const random = seededRandom(500);
    const places = Array.from({ length: 500 }, () => random.below(fileSize(context) - 16 * KIB));
    const starts = Array.from({ length: 2000 }, () => random.pick(places));
    return starts.map((start) => ({ start, end: start + 16 * KIB }));
  }),
  ours: [
    { name: 'readseeker proxy', program: crowd, input: { command: READSEEKER } },
    {
      name: 'readseeker proxy --cache',
      program: crowd,
      input: { command: READSEEKER, hasStore: true },
    },
  ],
  peers: [
    { name: 'nginx, slice 1m', program: crowd, input: { slice: '1m' } },
    { name: 'nginx, slice 64k', program: crowd, input: { slice: '64k' } },
  ],
  targets: [],
};
