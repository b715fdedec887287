import { seededRandom } from '@core/testing';
import {
  evenZip,
  largeEntryZip,
  type Member,
  mixedTar,
  mixedZip,
  readTask,
} from '../files/archives.js';
import { fsspec, httprs, node } from '../programs.js';
import { type Contestant, timeTarget, type Workload } from '../workload.js';

const openZip: Contestant = { name: 'openZip', program: node('archive.ts') };
const unzipit: Contestant = { name: 'unzipit', program: node('unzipit.ts') };
const wholeFile: Contestant = { ...unzipit, name: 'unzipit, whole file', input: { isWhole: true } };
const asItComes: Contestant = {
  ...unzipit,
  name: "unzipit on Node's fetch",
  input: { usesPlatformFetch: true },
  links: ['near'],
};
const otherLanguages: Contestant[] = [
  { name: 'httprs', program: httprs('httprs-archive.go') },
  { name: 'fsspec', program: fsspec('fsspec-archive.py') },
];
const otherZipReaders = [{ name: 'zip.js', program: node('zip-js.ts') }, ...otherLanguages];

/** 200 of the small members, in the archive's order. */
function scattered(members: Member[]): Member[] {
  const small = members.filter(({ isStored }) => !isStored);
  const random = seededRandom(200);
  const picks = new Set<number>();
  while (picks.size < 200) picks.add(random.below(small.length));
  return small.filter((_, index) => picks.has(index));
}

export const ARCHIVES: Workload[] = [
  {
    name: 'zip-one',
    title: 'Zip: list 2,000 entries, and read a small one',
    task: readTask(mixedZip, (members) => members.slice(1000, 1001)),
    ours: [openZip],
    peers: [unzipit, asItComes],
    others: otherZipReaders,
    targets: [
      { link: 'near', measure: 'time', versus: asItComes.name, atMost: 0.6 },
      { link: 'near', measure: 'requests', atMost: 3 },
    ],
  },
  {
    name: 'zip-many',
    title: 'Zip: 200 adjacent small entries in turn',
    mostlyWaits: true,
    task: readTask(mixedZip, (members) => members.slice(1000, 1200)),
    ours: [openZip],
    peers: [unzipit, asItComes],
    others: otherZipReaders,
    targets: [{ link: 'near', measure: 'time', versus: asItComes.name, atMost: 0.025 }],
  },
  {
    name: 'zip-scattered',
    title: 'Zip: 200 scattered small entries at once',
    task: readTask(mixedZip, scattered),
    ours: [{ ...openZip, input: { isAtOnce: true } }],
    peers: [{ ...unzipit, input: { isAtOnce: true } }],
    targets: [timeTarget('slow', 1)],
  },
  {
    name: 'zip-in-turn',
    title: 'Zip: 200 scattered small entries in turn',
    task: readTask(mixedZip, scattered),
    ours: [openZip],
    // The whole file would take a minute and a half on the slow link.
    peers: [
      { ...unzipit, links: ['slow'] },
      { ...wholeFile, links: ['near', 'far'] },
    ],
    targets: [{ link: 'slow', measure: 'bytes', atMost: 4e6 }],
  },
  {
    name: 'zip-all',
    title: 'Zip: all 1,000 entries (30 MB) in turn',
    task: readTask(evenZip, (members) => members),
    ours: [openZip],
    peers: [wholeFile],
    targets: [timeTarget('far', 0.8)],
  },
  {
    name: 'zip-large',
    title: 'Zip: one stored entry of 100 MB',
    shrinksWhenSlow: true,
    task: readTask(largeEntryZip, (members) => members.slice(1, 2)),
    ours: [openZip],
    peers: [unzipit],
    targets: [timeTarget('near', 0.4)],
  },
  {
    name: 'tar-list',
    title: 'Tar: list 300 members (254 MB)',
    shrinksWhenSlow: true,
    task: readTask(mixedTar, () => []),
    ours: [{ name: 'openTar', program: node('archive.ts') }],
    peers: [{ name: 'tar-stream on one GET', program: node('tar-stream.ts') }],
    others: otherLanguages,
    targets: [timeTarget('near', 0.15)],
  },
];
