import { assertBytes, content, useServer } from '@core/testing';
import { expect } from 'chai';
import { EXPOSED, requestLines } from './origins.js';
import { describeInBrowsers } from './page.js';

describeInBrowsers('follow', (browser) => {
  let server;
  useServer((started) => (server = started));

  it('gives the appended bytes of a file on another origin, until it is rotated', async () => {
    const states = [3000, 3000, 3000, 5000, 9000].map((size) => content(0, size));
    server.faults = () => {
      server.replace();
      server.put('/log', states.shift() ?? content(0, 100, 1));
      return { headers: { ...EXPOSED, 'cache-control': 'max-age=3600' } };
    };
    const { bytes, error } = await browser.run(async ({ follow, collect, failure }, url) => {
      const chunks: Uint8Array[] = [];
      const following = async () => {
        for await (const chunk of follow(url, { start: 2000, interval: 1 })) chunks.push(chunk);
      };
      const error = await failure(following());
      return { bytes: await collect(chunks), error };
    }, server.url('/log'));

    assertBytes(bytes, content(2000, 9000));
    expect(error.name).to.equal('ContentHasChangedError');
    // The last asks for the file's date, which a 416 lacks, to rule out a stale copy.
    expect(requestLines(server)).to.have.lengthOf(7);
  });
});
