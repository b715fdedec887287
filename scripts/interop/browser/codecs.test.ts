import { gzipSync } from 'node:zlib';
import { assertBytes, content } from '@core/testing';
import { expect } from 'chai';
import {
  fixture,
  join,
  KIB,
  LINES,
  LONG_LZMA,
  makeTar,
  makeZip,
  PASSWORD,
} from '../../../packages/archive/test/make.js';
import { describeInBrowsers } from './page.js';

describeInBrowsers('the decompressors and ciphers', (browser) => {
  /** Lists all of an archive, and gives the content of one entry or else the error. */
  const read = (bytes, name) =>
    browser.run(
      async ({ openArchive }, url, name, password) => {
        const archive = await openArchive(url, { password });
        let result;
        try {
          for await (const entry of archive.entries()) {
            if (entry.name === name) result = await entry.bytes();
          }
        } catch (error) {
          result = error.message;
        }
        await archive.close();
        return result;
      },
      browser.site.put(`/archive-${count++}`, bytes),
      name,
      PASSWORD,
    );
  let count = 0;

  it('read every method and cipher', async () => {
    for (const name of ['deflate64', 'bzip2', 'lzma', 'xz', 'aes', 'zipcrypto']) {
      assertBytes(await read(fixture(`${name}.zip`), 't'), LINES);
    }
    for (const name of ['a.tar.bz2', 'a.tar.xz', 'a.tar.zst']) {
      assertBytes(await read(join(fixture(name), 'signature'), 't'), LINES);
    }
    assertBytes(await read(makeZip([LONG_LZMA]), 'y'), LONG_LZMA.data);
  });

  it('read gzip that is padded, signed or in several members, and still notice damage', async () => {
    const data = content(0, 300 * KIB);
    const tar = makeTar([{ name: 'a', data }]);
    const gzip = gzipSync(tar);
    const members = join(gzipSync(tar.subarray(0, 100_000)), gzipSync(tar.subarray(100_000)));
    for (const bytes of [join(gzip, Buffer.alloc(512)), join(gzip, 'signature'), members]) {
      assertBytes(await read(bytes, 'a'), data);
    }
    gzip[gzip.length - 5] ^= 1;
    expect(await read(gzip, 'a')).to.match(/fails its checksum/);
  });
});
