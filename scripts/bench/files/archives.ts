// The archives that the zip and tar workloads read. A contestant adds to its sum a line of
// "name size" for each entry that it lists, and then the bytes of the entries in `names`.
import { createWriteStream } from 'node:fs';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { content, seededRandom } from '@core/testing';
import { pack } from 'tar-stream';
import { ZipFile } from 'yazl';
import { Checksum, fixture, type Task } from '../workload.js';
import { KIB, MIB } from './data.js';

export interface Member {
  name: string;
  size: number;
  isStored: boolean;
  bytes(): Buffer;
}

interface Archive {
  name: string;
  members: Member[];
}

/** A hundred members share a folder. Their bytes do not compress. */
function member(index: number, size: number, isStored: boolean): Member {
  const name = `data/part-${Math.floor(index / 100)}/record-${String(index).padStart(5, '0')}.bin`;
  const bytes = (): Buffer => Buffer.from(content(index * MIB, index * MIB + size));
  return { name, size, isStored, bytes };
}

/** Deflated members of 1 to 16 KiB, and stored ones of 8 MiB. */
function mixedMembers(count: number, isLarge: (index: number) => boolean): Member[] {
  const random = seededRandom(count);
  return Array.from({ length: count }, (_, index) =>
    isLarge(index)
      ? member(index, 8 * MIB, true)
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

/** 185 MB: 1,980 small entries, and then 20 large ones. */
export const mixedZip = {
  name: 'mixed.zip',
  members: mixedMembers(2000, (index) => index >= 1980),
};

/** 254 MB: 300 members, of which every tenth is large. */
export const mixedTar = {
  name: 'mixed.tar',
  members: mixedMembers(300, (index) => index % 10 === 9),
};

/** Listing an archive, and then reading the members that `choose` gives. */
export function readTask({ name, members }: Archive, choose: (members: Member[]) => Member[]) {
  return async (): Promise<Task<{ names: string[] }>> => {
    const write = name.endsWith('.zip') ? writeZip : writeTar;
    const file = await fixture(name, (path) => write(path, members));
    const chosen = choose(members);
    const expected = new Checksum();
    for (const entry of members) expected.add(`${entry.name} ${entry.size}\n`);
    for (const entry of chosen) expected.add(entry.bytes());
    return { file, input: { names: chosen.map((entry) => entry.name) }, expected };
  };
}
