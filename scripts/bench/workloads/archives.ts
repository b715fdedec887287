// Listing an archive, and then reading some of its entries.
import { pipeline } from 'node:stream/promises';
import { http2Fetch } from '@core/adapters/http2';
import { type ArchiveOptions, openTar, openZip } from '@core/archive';
import { seededRandom } from '@core/testing';
import { extract } from 'tar-stream';
import { unzip } from 'unzipit';
import { type Member, mixedTar, mixedZip, readTask } from '../files/archives.js';
import { fetchRange, getBody, overBoth, type PeerFetch, WITH_HTTP2 } from '../readers.js';
import { type Checksum, type Contestant, workload } from '../workload.js';

type Reader = Contestant<{ names: string[] }>;

async function addEach(
  names: string[],
  isAtOnce: boolean,
  sum: Checksum,
  read: (name: string) => Promise<Uint8Array | string>,
): Promise<void> {
  if (isAtOnce) for (const bytes of await Promise.all(names.map(read))) sum.add(bytes);
  else for (const name of names) sum.add(await read(name));
}

function ours(isAtOnce = false): Record<string, Reader> {
  const read =
    (options?: ArchiveOptions): Reader =>
    async ({ url, names }, sum) => {
      const archive = await (url.endsWith('.zip') ? openZip : openTar)(url, options);
      for await (const { name, size } of archive.entries()) sum.add(`${name} ${size}\n`);
      await addEach(
        names,
        isAtOnce,
        sum,
        async (name) => (await (await archive.get(name))?.bytes()) ?? '',
      );
      await archive.close();
    };
  return { readseeker: read(), [WITH_HTTP2]: read({ fetch: http2Fetch() }) };
}

/** The requests of unzipit's own reader, which cannot take node-fetch for its lack of web streams. */
function unzipit(isAtOnce = false): Record<string, Reader> {
  return overBoth(
    'unzipit',
    (fetch: PeerFetch): Reader =>
      async ({ url, names }, sum) => {
        const size = Number((await fetch(url, { method: 'HEAD' })).headers.get('content-length'));
        const { entries } = await unzip({
          getLength: async () => size,
          read: (start, length) => fetchRange(url, { start, end: start + length }, fetch),
        });
        for (const entry of Object.values(entries)) sum.add(`${entry.name} ${entry.size}\n`);
        await addEach(
          names,
          isAtOnce,
          sum,
          async (name) => new Uint8Array((await entries[name]?.arrayBuffer()) ?? []),
        );
      },
  );
}

/** 200 of the small members, in the archive's order. */
function scattered(members: Member[]): Member[] {
  const small = members.filter(({ isStored }) => !isStored);
  const random = seededRandom(200);
  const picks = new Set<number>();
  while (picks.size < 200) picks.add(random.below(small.length));
  return small.filter((_, index) => picks.has(index));
}

export default [
  workload({
    name: 'zip-one',
    title: 'Zip: list 2,000 entries, read one',
    links: { far: { ms: 1 } },
    limits: { requests: 2 },
    task: readTask(mixedZip, (members) => members.slice(1000, 1001)),
    ours: ours(),
    peers: unzipit(),
  }),
  workload({
    name: 'zip-adjacent',
    title: 'Zip: 50 adjacent entries in turn',
    links: { broadband: { ms: 0.2 } },
    task: readTask(mixedZip, (members) => members.slice(1000, 1050)),
    ours: ours(),
    peers: unzipit(),
  }),
  workload({
    name: 'zip-scattered',
    title: 'Zip: 200 scattered entries at once',
    links: { far: { ms: 1 } },
    task: readTask(mixedZip, scattered),
    ours: ours(true),
    peers: unzipit(true),
  }),
  workload({
    name: 'zip-large',
    title: 'Zip: one entry of 8 MiB',
    links: { far: { ms: 1 } },
    task: readTask(mixedZip, (members) => members.slice(1990, 1991)),
    ours: ours(),
    peers: unzipit(),
  }),
  workload({
    name: 'tar-list',
    title: 'Tar: list 300 members of 254 MB',
    links: { broadband: { ms: 0.15 } },
    task: readTask(mixedTar, () => []),
    ours: ours(),
    peers: {
      async 'tar-stream, one GET'({ url }, sum) {
        const tar = extract().on('entry', ({ name, size }, content, next) => {
          sum.add(`${name} ${size}\n`);
          content.on('end', next).resume();
        });
        await pipeline(await getBody(url), tar);
      },
    },
  }),
];
