import { gunzipSync, gzipSync } from 'node:zlib';
import { openArchive } from '@core/archive';
import { ReadSeekerError } from '@core/readseeker';
import { content, seededRandom } from '@core/testing';
import { expect } from 'chai';
import { list } from './helpers.js';
import {
  extraField,
  fixture,
  join,
  LINES,
  MIB,
  makeTar,
  makeZip,
  PASSWORD,
  pax,
  u32,
} from './make.js';

/** `MUTATIONS=20` runs twenty times as many rounds. */
const SCALE = Number(process.env.MUTATIONS ?? 1);

const ITEMS = [
  { name: 'a', data: join(content(0, 50)) },
  { name: 'b', data: Buffer.alloc(300, 'abc'), method: 8 },
];
const TAR = makeTar([
  pax({ path: 'pax', size: 50 }),
  ITEMS[0],
  { flag: 'L', data: 'gnu' },
  ITEMS[1],
]);
const EXTRA = join(
  extraField(0x5455, join('\x01', u32(5))),
  extraField(0x7075, join('\x01', u32(0), 'é')),
);
const named = (rounds, ...names) => names.map((name) => [name, fixture(name), rounds]);

const FILES = [
  ['zip', makeZip(ITEMS), 500],
  ['Zip64', makeZip(ITEMS, { zip64: true }), 500],
  ['zip with extra fields', makeZip(ITEMS.map((item) => ({ ...item, extra: EXTRA }))), 100],
  ['zstd.zip', makeZip([{ name: 't', data: LINES, method: 93, packed: fixture('t.zst') }]), 60],
  ...named(40, 'deflate64.zip', 'bzip2.zip', 'lzma.zip', 'xz.zip', 'aes.zip', 'zipcrypto.zip'),
  ['tar', TAR, 500],
  ['tar.gz', gzipSync(TAR), 500],
  ...named(40, 'a.tar.bz2', 'a.tar.xz', 'a.tar.zst'),
  ...['gnu', '0.0', '0.1', '1.0'].map((kind) => [
    `sparse ${kind} tar`,
    gunzipSync(fixture(`sparse-${kind}.tar.gz`)),
    100,
  ]),
];

async function contentsOf(bytes) {
  await using archive = await openArchive(bytes, { password: PASSWORD, maxEntryBytes: MIB });
  const contents: Buffer[] = [];
  // The listing comes first, since it is what checks a compressed tar.
  for (const entry of await list(archive)) contents.push(join(await entry.bytes()));
  return contents;
}

describe('an archive with random bytes changed', () => {
  for (const [title, original, rounds] of FILES) {
    // Nothing covers the content of a plain tar's members.
    const isCovered = !title.endsWith('tar');
    // A sparse member's headers and its map come first, and the rest is only content.
    const reach = title.startsWith('sparse') ? 2048 : original.length;

    it(`gives ${isCovered ? 'the right bytes' : 'bytes'} or a typed error: ${title}`, async () => {
      const random = seededRandom(5);
      const expected = await contentsOf(original);
      let failures = 0;
      for (let round = 0; round < rounds * SCALE; round++) {
        const bytes = join(original);
        for (let count = random.below(3); count >= 0; count--) {
          bytes[random.below(reach)] = random.pick([0, 0xff, 0x39, random.below(256)]);
        }
        const contents = await contentsOf(bytes).catch((error) => {
          if (!(error instanceof ReadSeekerError)) throw error;
          failures++;
        });
        if (contents && isCovered) expect(contents).to.deep.equal(expected);
      }
      expect(failures).to.be.above((rounds * SCALE) / 5);
    });
  }
});
