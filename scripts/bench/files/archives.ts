// The archives that the zip and tar workloads read. A contestant adds to its sum a line of
// "name size" for each entry that it lists, and then the bytes of the entries in `names`.
import { createWriteStream } from 'node:fs';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { content, seededRandom } from '@core/testing';
import { pack } from 'tar-stream';
import { ZipFile } from 'yazl';
import { Checksum } from '../checksum.js';
import type { Context, MakeTask } from '../workload.js';
import { KIB, MIB } from './data.js';
import { ensureFile } from './ensure.js';

export interface Member {
  name: string;
  size: number;
  isStored: boolean;
  bytes(): Buffer;
}

type Archive = (context: Context) => Promise<{ file: string; members: Member[] }>;

/** A hundred members share a folder. Their bytes do not compress. */
function member(index: number, size: number, isStored: boolean): Member {
  const name = `data/part-${Math.floor(index / 100)}/record-${String(index).padStart(5, '0')}.bin`;
  const bytes = (): Buffer => Buffer.from(content(index * MIB, index * MIB + size));
  return { name, size, isStored, bytes };
}

/** Deflated members of 1 to 16 KiB, and stored ones of 8 MiB. */
function mixedMembers(count: number, isLarge: (index: number) => boolean, scale: number): Member[] {
  const random = seededRandom(count);
  return Array.from({ length: count }, (_, index) =>
    isLarge(index)
      ? member(index, Math.ceil(8 * MIB * scale), true)
      : member(index, KIB + random.below(15 * KIB + 1), false),
  );
}

async function writeZip(path: string, members: Member[]): Promise<void> {
  const zip = new ZipFile();
  for (const entry of members) {
    zip.addReadStreamLazy(entry.name, { compress: !entry.isStored }, (done) =>
      done(null, Readable.from(entry.bytes())),
    );
  }
  zip.end();
  await pipeline(zip.outputStream, createWriteStream(path));
}

async function writeTar(path: string, members: Member[]): Promise<void> {
  const tar = pack();
  const written = pipeline(tar, createWriteStream(path));
  for (const entry of members) {
    await new Promise((resolve) => tar.entry({ name: entry.name }, entry.bytes(), resolve));
  }
  tar.finalize();
  await written;
}

function archive(name: string, list: (scale: number) => Member[]): Archive {
  const write = name.endsWith('.zip') ? writeZip : writeTar;
  return async (context) => {
    const members = list(context.scale);
    const file = await ensureFile(context, `x${context.scale}-${name}`, (path) =>
      write(path, members),
    );
    return { file, members };
  };
}

/** 185 MB: 1,980 small entries, and then 20 large ones. */
export const mixedZip = archive('mixed.zip', (scale) =>
  mixedMembers(2000, (index) => index >= 1980, scale),
);

/** 254 MB: 300 members, of which every tenth is large. */
export const mixedTar = archive('mixed.tar', (scale) =>
  mixedMembers(300, (index) => index % 10 === 9, scale),
);

/** 30 MB: 1,000 deflated entries of 10 to 50 kB. */
export const evenZip = archive('even.zip', (scale) => {
  const random = seededRandom(1000);
  const size = (): number => Math.ceil((10_000 + random.below(40_000)) * scale);
  return Array.from({ length: 1000 }, (_, index) => member(index, size(), false));
});

/** A stored entry of 100 MB between two small ones. */
export const largeEntryZip = archive('large-entry.zip', (scale) => [
  member(0, KIB, false),
  member(1, Math.ceil(100e6 * scale), true),
  member(2, KIB, false),
]);

/** Listing an archive, and then reading the members that `choose` gives. */
export function readTask(make: Archive, choose: (members: Member[]) => Member[]): MakeTask {
  return async (context) => {
    const { file, members } = await make(context);
    const chosen = choose(members);
    const expected = new Checksum();
    for (const { name, size } of members) expected.add(`${name} ${size}\n`);
    for (const entry of chosen) expected.add(entry.bytes());
    return { file, input: { names: chosen.map(({ name }) => name) }, expected };
  };
}

/** Writing to disk the members whose names start with `prefix`. */
export function extractTask(make: Archive, prefix: string): MakeTask {
  return async (context) => {
    const { file, members } = await make(context);
    const expected = new Checksum();
    for (const entry of members) if (entry.name.startsWith(prefix)) expected.add(entry.bytes());
    return { file, expected };
  };
}
