import { assertBytes, content, rejection, useServer } from '@core/testing';
import { expect } from 'chai';
import { answerWith, EXPOSED, requestLines } from './origins.js';
import { describeInBrowsers } from './page.js';

const SIZE = 8 * 1024 * 1024;

describeInBrowsers('reading from another origin', (browser) => {
  let server;
  useServer((started) => answerWith((server = started), EXPOSED), { size: SIZE });
  afterEach(() => expect(requestLines(server).join()).not.to.include('OPTIONS'));

  const seekAndRead = async ({ open, SeekEnd }, url) => {
    const reader = await open(url);
    const [last, middle] = [new Uint8Array(100), new Uint8Array(100)];
    reader.seek(-100, SeekEnd);
    await reader.readFull(last);
    await reader.readAt(middle, 1_000_000);
    await reader.close();
    return { last, middle, size: reader.size, etag: reader.etag };
  };

  for (const [place, run] of Object.entries({ 'a page': 'run', 'a worker': 'runInWorker' })) {
    it(`seeks and reads past 4 GiB from ${place}, with one request for each place`, async () => {
      const size = 5 * 1024 ** 3;
      const result = await browser[run](seekAndRead, server.url(`/big?size=${size}`));
      expect(result).to.include({ size, etag: '"v0"' });
      assertBytes(result.last, content(size - 100, size));
      assertBytes(result.middle, content(1_000_000, 1_000_100));
      expect(server.log).to.have.length(3);
    });
  }

  it('is watched for rejections that nothing handles', async () => {
    const failing = browser.run(async () => {
      const script = document.createElement('script');
      script.text = "Promise.reject(new Error('lost'))";
      await new Promise((resolve) => {
        addEventListener('unhandledrejection', () => resolve(), { once: true });
        document.head.append(script);
      });
    });
    expect((await rejection(failing)).message).to.include('Unhandled in the page: Error: lost');
  });

  it('resolves a relative URL against the page', async () => {
    const { middle } = await browser.run(seekAndRead, `file?size=${SIZE}`);
    assertBytes(middle, content(1_000_000, 1_000_100));
  });

  it('keeps to a relative URL when the page changes its address', async () => {
    await browser.run(async ({ open }, url) => {
      const reader = await open(url);
      history.pushState(null, '', '/elsewhere/');
      await reader
        .readAt(new Uint8Array(1), 1_000_000)
        .finally(() => history.pushState(null, '', '/'));
    }, `moving?size=${SIZE}`);
    const paths = browser.site.log.slice(-2).map(({ url }) => url.split('?')[0]);
    expect(paths).to.deep.equal(['/moving', '/moving']);
  });

  it('does not read the page in place of a hand-made response', async () => {
    const error = await browser.run(({ fromResponse, failure }) => {
      const reader = fromResponse(new Response(new Uint8Array(100_000)));
      return failure(reader.readAt(new Uint8Array(1), 90_000));
    });
    expect(error.name).to.equal('TypeError');
  });

  it('fills the buffers of a BYOB reader', async () => {
    const { bytes, longest } = await browser.run(async ({ open, toWebStream, collect }, url) => {
      const source = await open(url);
      const stream = toWebStream(source, { start: 500_000, end: 700_001 });
      const reader = stream.getReader({ mode: 'byob' });
      const parts = [];
      for (;;) {
        const { value, done } = await reader.read(new Uint8Array(5000));
        if (done) break;
        parts.push(value);
      }
      await source.close();
      const longest = Math.max(...parts.map(({ length }) => length));
      return { bytes: await collect(parts), longest };
    }, server.url());
    assertBytes(bytes, content(500_000, 700_001));
    expect(longest).to.equal(5000);
    expect(server.ranges.slice(1)).to.deep.equal(['bytes=500000-700000']);
  });

  it('frees the request of a cancelled stream', async () => {
    await browser.run(async ({ open, toWebStream }, url) => {
      const reader = toWebStream(await open(url), { start: 1_000_000 }).getReader();
      await reader.read();
      await reader.cancel();
    }, server.url('/endless?size=5000000000000'));
    expect(server.log).to.have.length(2);
    await server.idle(30_000);
  });

  it('opens with a tail by closed ranges, since a suffix would need a preflight', async () => {
    const bytes = await browser.run(async ({ open, collect }, url) => {
      const reader = await open(url, { tail: 1000 });
      return collect(reader.range(reader.size - 1000));
    }, server.url());
    assertBytes(bytes, content(SIZE - 1000, SIZE));
    expect(server.ranges).to.deep.equal(['bytes=0-0', `bytes=${SIZE - 1000}-${SIZE - 1}`]);
  });

  it('notices a file replaced under the same date', async () => {
    await browser.run(async ({ open }, url) => {
      window.reader = await open(url);
    }, server.url());
    server.replace({ lastModified: 'Mon, 01 Jan 2024 00:00:00 GMT' });
    const error = await browser.run(({ failure }) =>
      failure(window.reader.readAt(new Uint8Array(10), 1_000_000)),
    );
    expect(error.name).to.equal('ContentHasChangedError');
  });

  for (const by of ['reset', 'end', 'stall']) {
    it(`resumes a body after its early ${by}`, async () => {
      server.inject({ headers: EXPOSED }, { headers: EXPOSED, cut: { after: 40_000, by } });
      const bytes = await browser.run(async ({ open, collect }, url) => {
        const reader = await open(url, { idleTimeout: 2000 });
        return collect(reader.range(1_000_000, 1_100_000));
      }, server.url());
      assertBytes(bytes, content(1_000_000, 1_100_000));
      expect(server.log.length).to.be.at.least(3);
    });
  }

  it('reuses the target of a redirect, and goes back when it is refused', async () => {
    const redirect = { redirect: server.url('/signed'), headers: EXPOSED };
    // An error page seldom has CORS headers, so the page sees only a failed fetch.
    server.inject(redirect, { headers: EXPOSED }, { status: 403 }, redirect);
    const { last, middle } = await browser.run(seekAndRead, server.url('/file'));
    assertBytes(last, content(SIZE - 100, SIZE));
    assertBytes(middle, content(1_000_000, 1_000_100));
    const paths = server.log.map(({ url }) => url).join(' ');
    expect(paths).to.equal('/file /signed /signed /file /signed /signed');
  });

  it('reads a Blob and a blob: URL', async () => {
    const parts = await browser.run(async ({ open, fromBlob, collect }, url) => {
      const blob = await (await fetch(url)).blob();
      const sources = [fromBlob(blob), await open(URL.createObjectURL(blob))];
      return Promise.all(sources.map((source) => collect(source.range(200_000, 200_100))));
    }, server.url('/file?size=300000'));
    for (const bytes of parts) assertBytes(bytes, content(200_000, 200_100));
  });

  describe('a file that the browser may cache', () => {
    beforeEach(() => answerWith(server, { ...EXPOSED, 'cache-control': 'max-age=3600' }));

    it('gets every byte of 200 overlapping ranges at once', async () => {
      const offsets = Array.from({ length: 200 }, (_, index) => 100_000 + index * 7001);
      const parts = await browser.run(
        async ({ open, collect }, url, offsets) => {
          const reader = await open(url, { retries: 0 });
          return Promise.all(offsets.map((start) => collect(reader.range(start, start + 10_000))));
        },
        server.url(),
        offsets,
      );
      offsets.forEach((start, index) => assertBytes(parts[index], content(start, start + 10_000)));
      expect(server.log).to.have.length(201);
    });

    it('reads the present version, while the cache holds an older one', async () => {
      const url = server.url('/file?size=2000000');
      const download = async (_, url) => new Uint8Array(await (await fetch(url)).arrayBuffer())[0];
      const before = await browser.run(download, url);
      server.replace();
      expect(await browser.run(download, url), 'the cached byte').to.equal(before);

      const { middle } = await browser.run(seekAndRead, url);
      assertBytes(middle, content(1_000_000, 1_000_100, 1));
    });
  });
});
