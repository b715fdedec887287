import { gzipSync } from 'node:zlib';
import { openArchive } from '@core/archive';
import { fromBytes, ReadSeekerError } from '@core/readseeker';
import { content, seededRandom } from '@core/testing';
import { expect } from 'chai';
import { join, makeTar, makeZip, pax } from './make.js';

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
const FILES = {
  zip: makeZip(ITEMS),
  Zip64: makeZip(ITEMS, { zip64: true }),
  tar: TAR,
  'tar.gz': gzipSync(TAR),
};

describe('an archive with random bytes changed', () => {
  for (const [title, original] of Object.entries(FILES)) {
    // Nothing covers the content of a plain tar's members.
    const isCovered = title !== 'tar';

    it(`gives ${isCovered ? 'the right bytes' : 'bytes'} or a typed error: ${title}`, async () => {
      const random = seededRandom(5);
      let failures = 0;
      for (let round = 0; round < 500; round++) {
        const bytes = join(original);
        for (let count = random.below(3); count >= 0; count--) {
          bytes[random.below(bytes.length)] = random.pick([0, 0xff, random.below(256)]);
        }
        const contents = [] as Uint8Array[];
        try {
          await using archive = await openArchive(fromBytes(bytes));
          for await (const entry of archive.entries()) contents.push(await entry.bytes());
        } catch (error) {
          if (!(error instanceof ReadSeekerError)) throw error;
          failures++;
          continue;
        }
        if (isCovered)
          expect(contents.map((read) => join(read))).to.deep.equal(ITEMS.map(({ data }) => data));
      }
      expect(failures).to.be.above(100);
    });
  }
});
