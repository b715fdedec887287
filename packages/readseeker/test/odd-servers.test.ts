import { once } from 'node:events';
import net from 'node:net';
import {
  HttpStatusError,
  NetworkError,
  open,
  ProtocolError,
  SeekCurrent,
  SeekEnd,
} from '@core/readseeker';
import {
  assertBytes,
  assertContent,
  bytesAt,
  collect,
  content,
  quirks,
  useServer,
} from '@core/testing';
import { expect } from 'chai';
import { HttpsProxyAgent } from 'https-proxy-agent';
import { expectAt, expectError, FAR, KiB, MiB, QUICK, readAll } from './helpers.js';

describe('odd servers', () => {
  const SIZE = 8 * MiB;
  let server;
  useServer((started) => (server = started), { size: SIZE });

  for (const status of [400, 403, 413, 416]) {
    it(`are read in shorter ranges when a long one gets ${status}`, async () => {
      server.faults = quirks.refusesLongRanges(MiB, status);
      await using file = await open(server.url());
      await assertContent(file.range(FAR), FAR, SIZE);
      expect(server.log.filter((entry) => entry.status === status)).to.have.length(2);
      expect(server.log.length).to.be.at.most(15);
      await assertContent(readAll(file), 0, SIZE);
    });
  }

  for (const status of [403, 416]) {
    it(`are read in shorter ranges after a ${status} to the first request, with no size known`, async () => {
      server.faults = quirks.refusesLongRanges(100_000, status);
      await using file = await open(server.url('/f?size=1000000'), { lazy: true });
      await assertContent(file.range(FAR), FAR, 1_000_000);
    });
  }

  it('are asked for long ranges again after a refusal that was chance', async () => {
    await using file = await open(server.url());
    server.inject({ status: 403 });
    await expectAt(file, FAR, 100_000);
    await assertContent(file.range(0), 0, SIZE);
    expect(server.log.length).to.be.below(40);
  });

  it('may send the code of an error late', async () => {
    const page = '<Code>RequestTimeout</Code>';
    server.inject({ status: 400, page, trickle: { bytes: 20, ms: 150 } });
    await using file = await open(server.url(), QUICK);
    expect([file.size, ...server.ranges]).to.eql([SIZE, 'bytes=0-65535', 'bytes=0-65535']);
  });

  it('have a refusal reported that a shorter range gets too', async () => {
    await using file = await open(server.url());
    server.faults = { status: 403 };
    await expectError(collect(file.range(FAR)), HttpStatusError, /403/);
    expect(server.log).to.have.length(3);
  });

  it("get a query's apostrophes as they were given, also after a redirect", async () => {
    const query = "?name=filename*=UTF-8''a.bin&other=%27$&";
    server.inject({ redirect: `/next${query}` });
    await using file = await open(server.url(`/f${query}#part`).replace('//', '//me:pw@'));
    await expectAt(file, FAR, 1);
    expect(server.log.map(({ url }) => url)).to.eql([
      `/f${query}`,
      `/next${query}`,
      `/next${query}`,
    ]);
  });

  it('have the region and the code named after a 301 with no Location', async () => {
    const headers = { 'x-amz-bucket-region': 'eu-west-2' };
    server.faults = { status: 301, page: '<Error><Code>PermanentRedirect</Code></Error>', headers };
    await expectError(open(server.url()), HttpStatusError, /PermanentRedirect.*eu-west-2/);
  });

  it('may send headers of up to 300 KiB', async () => {
    server.faults = { headers: { link: 'x'.repeat(290 * KiB) } };
    await using file = await open(server.url());
    await expectAt(file, FAR, 10);
    server.faults = { headers: { link: 'x'.repeat(310 * KiB) } };
    await expectError(bytesAt(file, FAR, 10), ProtocolError, /limit of 307200 bytes/);
  });

  for (const length of [5, 400_000]) {
    it(`may print a page after the ${length} bytes that Content-Length counts`, async () => {
      const bytes = Buffer.from(content(0, length)).toString('latin1');
      server.faults = { raw: `HTTP/1.1 200 OK\r\nContent-Length: ${length}\r\n\r\n${bytes}<html>` };
      await using file = await open(server.url(), { retries: 0 });
      await assertContent(file.range(0), 0, length);
      expect(server.log).to.have.length(1);
    });
  }

  it('may print that page late, in place of the next response', async () => {
    await using file = await open(server.url(), QUICK);
    await expectAt(file, FAR, 10);
    server.inject({ raw: '<html>' });
    await expectAt(file, FAR, 10);
  });

  it("may give each part the whole file's Content-Length", async () => {
    server.faults = quirks.wholeLength(SIZE);
    await using file = await open(server.url(), { retries: 0 });
    await expectAt(file, FAR, 100);
    await assertContent(file.range(MiB), MiB, SIZE);
  });

  it('may do that under status 200 too', async () => {
    server.faults = Object.assign(quirks.wholeLength(SIZE), { partStatus: 200 });
    await using file = await open(server.url(), { size: SIZE, singleRequest: true });
    await expectAt(file, FAR, 100);
  });

  it('are not believed when they send the whole file under the label of a part', async () => {
    server.faults = ({ range }) => ({
      ranges: () => [{ start: 0, end: SIZE }],
      label: () => `${range.replace('=', ' ')}/${SIZE}`,
    });
    await using file = await open(server.url());
    await expectAt(file, 0, 100);
    await expectError(bytesAt(file, FAR, 100), ProtocolError);
  });

  it('have the attempts counted in the error', async () => {
    server.faults = { status: 503 };
    const error = await expectError(
      open(server.url(), QUICK),
      HttpStatusError,
      /after 5 attempts\.$/,
    );
    expect(error.stack).to.include('5 attempts');
    server.inject({ reset: true }, { status: 410 });
    await expectError(open(server.url(), QUICK), HttpStatusError, /410.*after 2 attempts/);
    await expectError(open(server.url(), { retries: 0 }), HttpStatusError, /^(?!.*attempts)/);
  });

  it('have the last bytes of the largest file read by cursor', async () => {
    const size = Number.MAX_SAFE_INTEGER;
    await using file = await open(server.url(`/f?size=${size}`));
    file.seek(-10, SeekEnd);
    assertBytes(await collect(readAll(file)), content(size - 10, size));
    expect(file.seek(0, SeekCurrent)).to.equal(size);
    assertBytes(await bytesAt(file, size - 5, 100), content(size - 5, size));
  });

  for (const status of [204, 302, 403, 407, 502]) {
    it(`never have a proxy's ${status} to CONNECT taken for their own answer`, async () => {
      let tunnels = 0;
      const answer = `HTTP/1.1 ${status} No\r\nLocation: ${server.url()}\r\nContent-Length: 0\r\n\r\n`;
      const proxy = net.createServer((socket) => {
        tunnels++;
        socket.on('error', () => {}).once('data', () => socket.end(answer));
      });
      await once(proxy.listen(0, '127.0.0.1'), 'listening');
      const host = `127.0.0.1:${proxy.address().port}`;
      const agent = new HttpsProxyAgent(`http://me:hunter2@${host}`);
      const opening = open(server.url().replace('http', 'https'), { agent, ...QUICK });
      const error = await expectError(
        opening.finally(() => proxy.close()),
        NetworkError,
      );
      expect(error.message)
        .to.include(`proxy ${host}`)
        .and.include(status)
        .and.not.include('hunter2');
      expect([tunnels, server.log.length]).to.eql([status === 502 ? 5 : 1, 0]);
    });
  }
});
