import { assertBytes, useServer } from '@core/testing';
import { expect } from 'chai';
import { makeTar } from '../../../packages/archive/test/make.js';
import { gzipMember, hexMembers } from '../../../packages/archive/test/make-gzip.js';
import { answerWith, EXPOSED } from './origins.js';
import { describeInBrowsers } from './page.js';

describeInBrowsers('a tar.gz', (browser) => {
  const members = hexMembers(150);
  const tar = makeTar(members);
  const file = Buffer.concat(
    [tar.subarray(0, 1e6), tar.subarray(1e6)].map((part) => gzipMember(part)),
  );
  let server;
  useServer((started) => answerWith((server = started), EXPOSED));

  it('is read backwards from checkpoints, and from an index that the page makes', async () => {
    const order = [149, 120, 90, 47, 20, 0];
    const found = await browser.run(
      async ({ openTar }, url, order) => {
        const index = await (await openTar(url)).saveIndex({ spacing: 20_000 });
        const contents = [];
        for (const options of [{}, { index }]) {
          const archive = await openTar(url, options);
          for (const n of order) contents.push(await (await archive.get(`data/${n}`)).bytes());
          await archive.close();
        }
        return contents;
      },
      server.put('/a.tar.gz', file),
      order,
    );
    [...order, ...order].forEach((n, at) => assertBytes(found[at], members[n].data));
    expect(server.bytesSent).to.be.below(3.5 * file.length);
  });
});
