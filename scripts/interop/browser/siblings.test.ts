import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { fromFile } from '@core/node-stream';
import { serveContent } from '@core/serve';
import { assertBytes, collect, content, useServer } from '@core/testing';
import { expect } from 'chai';
import yazl from 'yazl';
import { scratchFolder } from '../../servers/daemon.js';
import { ALLOWED, answerWith, EXPOSED, requestLines } from './origins.js';
import { describeInBrowsers } from './page.js';

const SIZE = 8 * 1024 * 1024;

describeInBrowsers('the sibling packages', (browser) => {
  for (const [kind, headers] of Object.entries({ exposes: EXPOSED, hides: ALLOWED })) {
    describe(`on another origin that ${kind} Content-Range`, () => {
      let server;
      useServer((started) => answerWith((server = started), headers), { size: SIZE });
      afterEach(() => expect(requestLines(server).join()).not.to.include('OPTIONS'));

      it('runs readRanges with single ranges, since a list would need a preflight', async () => {
        const ranges = [7, 2, 5].map((n) => ({ start: n * 1_000_000, end: n * 1_000_000 + 500 }));
        const parts = await browser.run(
          async ({ open, readRanges }, url, size, ranges) =>
            readRanges(await open(url, { size }), ranges),
          server.url(),
          SIZE,
          ranges,
        );
        ranges.forEach(({ start, end }, index) => assertBytes(parts[index], content(start, end)));
        expect(server.ranges).to.have.members(
          ranges.map(({ start, end }) => `bytes=${start}-${end - 1}`),
        );
      });

      it('lists a zip and inflates an entry, leaving the rest unfetched', async () => {
        const text = 'A line that deflates well.\n'.repeat(1000);
        const zip = new yazl.ZipFile();
        zip.addBuffer(Buffer.from(text), 'notes.txt');
        zip.addBuffer(Buffer.from(content(0, SIZE)), 'data/large.bin', { compress: false });
        zip.end();

        const result = await browser.run(
          async ({ openZip }, url) => {
            const archive = await openZip(url);
            const sizes = {};
            for await (const { name, size } of archive.entries()) sizes[name] = size;
            const text = await (await archive.get('notes.txt')).text();
            await archive.close();
            return { sizes, text };
          },
          server.put('/archive.zip', await collect(zip.outputStream)),
        );
        const sizes = { 'notes.txt': text.length, 'data/large.bin': SIZE };
        expect(result).to.deep.equal({ sizes, text });
        expect(server.bytesSent).to.be.below(SIZE / 8);
      });

      it('answers a Request from a cached, parallel source, fetching nothing twice', async () => {
        const { status, bytes, refetched } = await browser.run(async (exports, url) => {
          const { open, cached, parallel, contentResponse } = exports;
          const reader = await open(url);
          const source = cached(parallel(reader));
          const request = new Request(url, { headers: { range: 'bytes=1000000-3999999' } });
          await (await contentResponse(request, source)).arrayBuffer();
          const { bytesReceived } = reader;
          const response = await contentResponse(request, source);
          const bytes = new Uint8Array(await response.arrayBuffer());
          await source.close();
          return {
            status: response.status,
            bytes,
            refetched: reader.bytesReceived - bytesReceived,
          };
        }, server.url());
        assertBytes(bytes, content(1_000_000, 4_000_000));
        expect({ status, refetched }).to.deep.equal({ status: 206, refetched: 0 });
      });
    });
  }

  describe('behind a <video> element', () => {
    const answers = [];
    let folder, video, server;

    before(async () => {
      // 100 s of red, then 20 s of blue, padded to 1 MB a second, with the index at the end.
      folder = scratchFolder('video');
      const scene = (color, seconds) => `-f lavfi -i color=${color}:64x64:5:${seconds}`;
      const encoding = '-g 5 -b:v 8M -maxrate 8M -bufsize 8M -x264-params nal-hrd=cbr';
      const args = `${scene('red', 100)} ${scene('blue', 20)} -filter_complex concat ${encoding}`;
      execFileSync('ffmpeg', `-v error ${args} video.mp4`.split(' '), { cwd: folder });
      video = await fromFile(join(folder, 'video.mp4'));

      server = createServer((request, response) => {
        response.setHeader('access-control-allow-origin', '*');
        answers.push(response);
        void serveContent(request, response, video, { contentType: 'video/mp4' });
      });
      await once(server.listen(0, '127.0.0.1'), 'listening');
    });
    after(async () => {
      server?.close().closeAllConnections();
      await video?.close();
      rmSync(folder, { recursive: true });
    });

    it('serves the range that a seek needs, and the right frame shows', async () => {
      const { duration, colors } = await browser.run(async (_, src) => {
        const element = Object.assign(document.createElement('video'), { crossOrigin: '', src });
        const next = (event) =>
          new Promise((resolve, reject) => {
            element.addEventListener(event, resolve);
            element.addEventListener('error', () => reject(new Error(element.error.message)));
          });
        await next('loadeddata');

        const canvas = new OffscreenCanvas(1, 1).getContext('2d');
        const colors = [];
        for (const seconds of [105, 50]) {
          element.currentTime = seconds;
          await next('seeked');
          canvas.drawImage(element, 0, 0);
          const [red, , blue] = canvas.getImageData(0, 0, 1, 1).data;
          colors.push(red > 200 ? 'red' : blue > 200 ? 'blue' : 'neither');
        }
        return { duration: element.duration, colors };
      }, `http://127.0.0.1:${server.address().port}/video.mp4`);

      expect({ duration, colors }).to.deep.equal({ duration: 120, colors: ['blue', 'red'] });
      const starts = answers
        .filter(({ statusCode }) => statusCode === 206)
        .map(({ req }) => /\d+/.exec(req.headers.range)[0] / video.size);
      const seconds = starts.map((share) => Math.round(share * duration));
      expect(seconds.filter((second) => second >= 100 && second <= 106)).to.have.length.above(0);
    });
  });
});
