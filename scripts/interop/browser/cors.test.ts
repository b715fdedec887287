import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { assertBytes, content, useServer } from '@core/testing';
import { expect } from 'chai';
import { scratchFolder } from '../../servers/daemon.js';
import { startNginx } from '../../servers/web-servers.js';
import { ALLOWED, answerWith, EXPOSED, requestLines } from './origins.js';
import { describeInBrowsers } from './page.js';

const SIZE = 2_000_000;

const readRange = async ({ open, collect }, url, options, start, end) => {
  const reader = await open(url, options);
  const bytes = await collect(reader.range(start, end));
  await reader.close();
  return { bytes, size: reader.size };
};
const failToOpen = ({ open, failure }, url, options) => failure(open(url, options));

describeInBrowsers('CORS', (browser) => {
  let server;
  useServer((started) => answerWith((server = started), ALLOWED), { size: SIZE });

  describe('that hides Content-Range and ETag', () => {
    afterEach(() => expect(requestLines(server).join()).not.to.include('OPTIONS'));

    it('learns the size from a HEAD', async () => {
      const { bytes, size } = await browser.run(readRange, server.url(), {}, 1_000_000, 1_000_100);
      assertBytes(bytes, content(1_000_000, 1_000_100));
      expect(size).to.equal(SIZE);
      expect(server.log.filter(({ method }) => method === 'HEAD')).to.have.length(1);
      expect(server.log.length).to.be.at.most(4);
    });

    it('sends only the range that is read when it is given the size', async () => {
      const { bytes } = await browser.run(readRange, server.url(), { size: SIZE }, 5000, 5100);
      assertBytes(bytes, content(5000, 5100));
      expect(requestLines(server)).to.deep.equal(['GET bytes=5000-5099']);
    });

    for (const size of [0, 1, 100, 65_536, 200_000]) {
      for (const options of [{}, { tail: 1000 }, { singleRequest: true }]) {
        it(`reads a file of ${size} bytes with ${JSON.stringify(options)}`, async () => {
          const result = await browser.run(readRange, server.url(`/?size=${size}`), options, 0);
          assertBytes(result.bytes, content(0, size));
          expect(result.size).to.equal(size);
        });
      }
    }

    it('names the header to expose when HEAD is refused too', async () => {
      server.faults = ({ method }) => ({ headers: ALLOWED, status: method === 'HEAD' ? 403 : 0 });
      const error = await browser.run(failToOpen, server.url(), {});
      expect(error.name).to.equal('ProtocolError');
      expect(error.message).to.include('Access-Control-Expose-Headers');
    });

    it('does not take the length of a capped range for the size', async () => {
      answerWith(server, ALLOWED, { cap: 30_000 });
      const error = await browser.run(failToOpen, server.url(), {});
      expect(error.message).to.include('Access-Control-Expose-Headers');

      const { bytes } = await browser.run(readRange, server.url(), { size: SIZE }, 1000, 100_000);
      assertBytes(bytes, content(1000, 100_000));
    });

    it('refuses a body longer than the range, whose place it cannot know', async () => {
      answerWith(server, ALLOWED, { ranges: () => [{ start: 0, end: 1000 }] });
      const error = await browser.run(async ({ open, failure }, url) => {
        const reader = await open(url, { size: 1000 });
        return failure(reader.readAt(new Uint8Array(100), 800));
      }, server.url('/?size=1000'));
      expect(error.name).to.equal('ProtocolError');
    });

    it('tries again when the HEAD meets a passing fault', async () => {
      server.inject({ headers: ALLOWED }, { headers: ALLOWED, status: 503 });
      const { size } = await browser.run(readRange, server.url(), {}, 0, 100);
      expect(size).to.equal(SIZE);
    });

    it('rejects with the reason of an abort during the HEAD', async () => {
      server.inject({ headers: ALLOWED }, { delay: Infinity });
      const error = await browser.run(({ open, failure }, url) => {
        const controller = new AbortController();
        const onEvent = ({ method }) => method === 'HEAD' && setTimeout(() => controller.abort());
        return failure(open(url, { signal: controller.signal, onEvent }));
      }, server.url());
      expect(error.name).to.equal('AbortError');
    });

    it('notices a replaced file by its date', async () => {
      await browser.run(async ({ open }, url) => {
        window.reader = await open(url);
      }, server.url());
      server.replace();
      const error = await browser.run(({ failure }) =>
        failure(window.reader.readAt(new Uint8Array(10), 1_000_000)),
      );
      expect(error.name).to.equal('ContentHasChangedError');
    });
  });

  it('is named in the error when the server allows no other origin', async () => {
    answerWith(server, {});
    const error = await browser.run(failToOpen, server.url(), { retries: 0 });
    expect(error.name).to.equal('NetworkError');
    expect(error.message).to.include('CORS');
  });

  it("sends the caller's header once a preflight allows it", async () => {
    const headers = { ...EXPOSED, 'access-control-allow-headers': 'authorization' };
    server.faults = ({ method }) => ({ headers, status: method === 'OPTIONS' ? 204 : 0 });
    const options = { headers: { authorization: 'Bearer token' } };
    const { bytes } = await browser.run(readRange, server.url(), options, 0, 100);
    assertBytes(bytes, content(0, 100));
    expect(server.log.map(({ method }) => method)).to.deep.equal(['OPTIONS', 'GET']);
    expect(server.log[1].headers).to.include(options.headers);
  });

  it("keeps the caller's secret headers from the other origin of a redirect", async () => {
    const headers = { ...EXPOSED, 'access-control-allow-headers': '*, authorization' };
    server.faults = ({ method }) => ({ headers, status: method === 'OPTIONS' ? 204 : 0 });
    browser.site.inject({ redirect: server.url() });
    const options = { headers: { authorization: 'Bearer token', 'x-api-key': 'key' } };
    const { bytes } = await browser.run(readRange, '/moved', options, 1_000_000, 1_000_100);
    assertBytes(bytes, content(1_000_000, 1_000_100));
    // The browser follows the redirect itself, and takes off only Authorization.
    const [followed, direct] = server.log.filter(({ method }) => method === 'GET');
    expect(followed.headers).not.to.have.property('authorization');
    expect(direct.headers).not.to.have.any.keys('authorization', 'x-api-key');
  });

  describe('that hides the Content-Encoding of nginx', () => {
    const text = Buffer.from(Array.from({ length: 200_000 }, (_, line) => line).join('\n'));
    let folder, nginx;
    before(async () => {
      folder = scratchFolder('cors');
      writeFileSync(join(folder, 'lines.txt'), text);
      const directives = 'gzip on; gzip_types *; add_header Access-Control-Allow-Origin * always;';
      nginx = await startNginx(folder, { directives });
    });
    after(async () => {
      await nginx?.stop();
      rmSync(folder, { recursive: true });
    });

    for (const options of [{}, { tail: 1000 }, { singleRequest: true }]) {
      it(`counts in plain bytes with ${JSON.stringify(options)}`, async () => {
        const url = `${nginx.origin}/lines.txt`;
        const { bytes, size } = await browser.run(readRange, url, options, 900_000, 900_100);
        assertBytes(bytes, text.subarray(900_000, 900_100));
        expect(size).to.equal(text.length);
      });
    }

    it('goes on from a response that came compressed', async () => {
      const parts = await browser.run(async ({ fromResponse, collect }, url) => {
        const reader = fromResponse(await fetch(url));
        return [await collect(reader.range(0, 100)), await collect(reader.range(1_200_000))];
      }, `${nginx.origin}/lines.txt`);
      assertBytes(parts[0], text.subarray(0, 100));
      assertBytes(parts[1], text.subarray(1_200_000));
    });
  });
});
