// Patterns of small reads, with no parser.
import { fileSize, KIB, MIB, randomTask, rangesTask, scaled, smallReads } from '../files/data.js';
import { fsspec, httprs, node } from '../programs.js';
import { type Contestant, timeTarget, type Workload } from '../workload.js';

const cached: Contestant = { name: 'cached', program: node('cached.ts') };
const gmod: Contestant = { name: '@gmod/http-range-fetcher', program: node('gmod.ts') };
const otherLanguages: Contestant[] = [
  { name: 'httprs', program: httprs('httprs-ranges.go') },
  { name: 'fsspec', program: fsspec('fsspec-ranges.py') },
];

function fetches(name: string, input: { concurrency: number; joinsAdjacent?: true }): Contestant {
  return { name, program: node('fetch-ranges.ts'), input };
}
const fetchEach = fetches('a fetch each', { concurrency: 1 });

export const READS: Workload[] = [
  {
    name: 'sequential',
    title: '16 MiB in reads of 4 KiB',
    task: rangesTask((context) => smallReads(0, scaled(16 * MIB, context))),
    ours: [cached],
    peers: [{ name: 'one GET', program: node('fetch-stream.ts') }],
    others: [
      ...otherLanguages,
      { ...gmod, name: `${gmod.name}, first MiB only`, task: rangesTask(() => smallReads(0, MIB)) },
    ],
    targets: [timeTarget('near', 0.6), timeTarget('far', 1.1)],
  },
  {
    name: 'jump',
    title: '300 KiB in reads of 4 KiB, then one far away',
    mayLose: 'The peer knows in advance where the run of reads ends.',
    task: rangesTask((context) => [
      ...smallReads(0, 300 * KIB),
      ...smallReads(fileSize(context) / 2, 4 * KIB),
    ]),
    ours: [cached],
    peers: [fetches('two exact GETs', { concurrency: 1, joinsAdjacent: true })],
    targets: [timeTarget('slow', 1.5)],
  },
  {
    name: 'backward',
    title: '512 KiB backwards in reads of 4 KiB',
    mostlyWaits: true,
    task: rangesTask((context) => smallReads(fileSize(context) - 512 * KIB, 512 * KIB).reverse()),
    ours: [cached],
    peers: [fetchEach],
    targets: [timeTarget('near', 0.15)],
  },
  {
    name: 'stride',
    title: '4 KiB every 256 KiB, 200 times',
    mostlyWaits: true,
    task: rangesTask(() => smallReads(0, 200 * 256 * KIB, 256 * KIB)),
    ours: [cached],
    peers: [fetchEach],
    targets: [timeTarget('near', 0.2)],
  },
  {
    name: 'random',
    title: '100 random reads of 4 KiB in turn',
    mostlyWaits: true,
    task: randomTask(100),
    ours: [cached],
    peers: [fetchEach],
    others: [...otherLanguages, gmod],
    targets: [timeTarget('near', 1.1), { link: 'near', measure: 'bytes', atMost: 4e6 }],
  },
  {
    name: 'burst',
    title: '64 random reads of 4 KiB at once',
    mayLose: 'The peer does not open the file first, and so saves a round trip.',
    task: randomTask(64),
    ours: [{ ...cached, input: { isAtOnce: true } }],
    peers: [fetches('64 fetches at once', { concurrency: 64 })],
    targets: [timeTarget('far', 1.3)],
  },
  {
    name: 'held',
    title: '`hedged`: 200 reads in turn, 2% held for 1 s',
    mostlyWaits: true,
    holdEvery: 50,
    task: randomTask(200),
    ours: [{ name: 'hedged', program: node('hedged.ts') }],
    peers: [fetchEach],
    targets: [timeTarget('near', 0.7)],
  },
  {
    name: 'scattered',
    title: '`readRanges`: 500 scattered ranges of 4 KiB',
    task: randomTask(500),
    ours: [{ name: 'readRanges', program: node('read-ranges.ts') }],
    peers: [
      fetches('32 fetches at once', { concurrency: 32 }),
      { ...fetches('16 fetches at once', { concurrency: 16 }), links: ['near'] },
    ],
    targets: [
      { link: 'near', measure: 'time', versus: '16 fetches at once', atMost: 0.4 },
      {
        link: 'near',
        lists: 'first refusal',
        measure: 'time',
        versus: '16 fetches at once',
        atMost: 1.1,
      },
    ],
  },
];
