// The archives that the zip and tar workloads read. A contestant adds to its sum a line of
// "name size" for each entry that it lists, and then the bytes of the entries in `names`.
import { createWriteStream, existsSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { content, seededRandom } from '@core/testing';
import { pack } from 'tar-stream';
import { ZipFile } from 'yazl';
import { Checksum } from './checksum.js';
import { MIB } from './data-file.js';
import { fsspec, httprs, node } from './programs.js';
import type { Contestant, Context, Task } from './workload.js';

interface Member {
  name: string;
  size: number;
  isLarge: boolean;
  bytes(): Buffer;
}

export const ZIP_CONTESTANTS: Contestant[] = [
  { name: 'openZip', program: node('archive.ts') },
  { name: 'unzipit', program: node('unzipit.ts') },
  { name: 'zip.js', program: node('zip-js.ts') },
  { name: 'httprs', program: httprs('httprs-archive.go') },
  { name: 'fsspec', program: fsspec('fsspec-archive.py') },
];

/** Members of 1 to 16 KiB, and large ones of 8 MiB. None of them compresses. */
function members(count: number, isLargeAt: (index: number) => boolean, scale: number): Member[] {
  const random = seededRandom(count);
  return Array.from({ length: count }, (_, index) => {
    const isLarge = isLargeAt(index);
    const size = isLarge ? Math.ceil(8 * MIB * scale) : 1024 + random.below(15 * 1024 + 1);
    const name = `data/part-${Math.floor(index / 100)}/record-${String(index).padStart(5, '0')}.bin`;
    const bytes = (): Buffer => Buffer.from(content(index * MIB, index * MIB + size));
    return { name, size, isLarge, bytes };
  });
}

function task(file: string, all: Member[], read: Member[]): Task {
  const expected = new Checksum();
  for (const { name, size } of all) expected.add(`${name} ${size}\n`);
  for (const member of read) expected.add(member.bytes());
  return { file, input: { names: read.map(({ name }) => name) }, expected };
}

/** Listing 1,980 small, deflated entries and 20 large, stored ones; then reading `count` small. */
export async function zipTask({ folder, scale }: Context, count: number): Promise<Task> {
  const file = 'archive.zip';
  const all = members(2000, (index) => index >= 1980, scale);
  if (!existsSync(join(folder, file))) {
    const zip = new ZipFile();
    for (const member of all) {
      const options = { compress: !member.isLarge };
      zip.addReadStreamLazy(member.name, options, (done) =>
        done(null, Readable.from(member.bytes())),
      );
    }
    zip.end();
    await pipeline(zip.outputStream, createWriteStream(join(folder, file)));
  }
  return task(file, all, all.slice(1000, 1000 + count));
}

/** Listing 300 members, of which every tenth is large. */
export async function tarTask({ folder, scale }: Context): Promise<Task> {
  const file = 'archive.tar';
  const all = members(300, (index) => index % 10 === 9, scale);
  const tar = pack();
  const written = pipeline(tar, createWriteStream(join(folder, file)));
  for (const member of all) {
    await new Promise((resolve) => tar.entry({ name: member.name }, member.bytes(), resolve));
  }
  tar.finalize();
  await written;
  return task(file, all, []);
}
