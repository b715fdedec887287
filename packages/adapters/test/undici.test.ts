import { execFile } from 'node:child_process';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { undiciFetch } from '@core/adapters/undici';
import { readRanges } from '@core/parallel';
import { ContentHasChangedError, NetworkError, open, ProtocolError } from '@core/readseeker';
import {
  assertBytes,
  assertContent,
  bytesAt,
  content,
  describeOpenSource,
  rejection,
  startServer,
  useServer,
} from '@core/testing';
import { expect } from 'chai';
import { Agent } from 'undici';

const SIZE = 16 * 1024 * 1024;

/** What `script` prints, in a process of its own with `url` as its argument. */
async function printedBy(script: string, url: string): Promise<string> {
  const imports = `
    import { undiciFetch } from '@core/adapters/undici';
    import { open } from '@core/readseeker';`;
  const args = ['--input-type=module', '--eval', imports + script, url];
  return (await promisify(execFile)(process.execPath, args, { timeout: 30_000 })).stdout.trim();
}

describe('undiciFetch', () => {
  let server;
  useServer((started) => (server = started), { size: SIZE });
  const openFile = (options = {}, url = server.url()) =>
    open(url, { fetch: undiciFetch(), retryDelay: 0, ...options });

  describeOpenSource('open on undici', (bytes) => openFile({}, server.put('/f', bytes)));

  it("sends a query's apostrophes as they were given, and takes a long header", async () => {
    const target = "/file?name=filename*=UTF-8''a.bin&other=%27";
    server.faults = { headers: { link: 'x'.repeat(290 * 1024) } };
    await using source = await openFile({}, server.url(target));
    assertBytes(await bytesAt(source, 100_000, 10), content(100_000, 100_010));
    expect(server.log.map(({ url }) => url)).to.eql([target, target]);
  });

  it('reuses its connections', async () => {
    const source = await openFile();
    for (let offset = 100_000; offset < 120_000; offset += 1000) {
      assertBytes(await bytesAt(source, offset, 10), content(offset, offset + 10));
    }
    expect(server.log).to.have.length(21);
    expect(server.connections).to.be.at.most(2);
  });

  it('goes on reusing connections after the server has closed them all', async () => {
    const source = await openFile({ size: SIZE });
    server.faults = () => (server.log.length <= 6 ? { headers: { connection: 'close' } } : {});
    for (let offset = 0; offset < 40_000; offset += 1000) await bytesAt(source, offset, 10);
    expect(server.connections).to.be.at.most(6 + 2);
  });

  it('reads a multipart answer', async () => {
    const ranges = [1e6, 2e6].map((start) => ({ start, end: start + 10 }));
    const results = await readRanges(await openFile({ size: SIZE }), ranges);
    expect(results).to.deep.equal(ranges.map(({ start, end }) => content(start, end)));
    expect(server.log).to.have.length(1);
  });

  it('leaves redirects to the core, which keeps secrets from another origin', async () => {
    await using other = await startServer();
    server.faults = { redirect: other.url() };
    const source = await openFile({ headers: { authorization: 'Bearer secret' } });
    assertBytes(await bytesAt(source, 500_000, 10), content(500_000, 500_010));
    expect(source.requests).to.equal(3);
    expect(server.log.map(({ headers }) => headers.authorization)).to.deep.equal(['Bearer secret']);
    expect(other.log.map(({ headers }) => headers.authorization)).to.deep.equal([
      undefined,
      undefined,
    ]);
  });

  it('neither asks for nor decodes compression', async () => {
    const url = server.put('/f', gzipSync('text'));
    server.faults = { headers: { 'content-encoding': 'gzip' } };
    expect(await rejection(openFile({}, url))).to.be.instanceOf(ProtocolError);
    expect(server.log[0].headers['accept-encoding']).to.equal('identity');
  });

  it("sends a User-Agent, and prefers the caller's", async () => {
    await openFile();
    await openFile({ headers: { 'User-Agent': 'mine' } });
    expect(server.log.map(({ headers }) => headers['user-agent'])).to.deep.equal([
      'undici',
      'mine',
    ]);
  });

  for (const chunked of [false, true]) {
    it(`holds little of a ${chunked ? 'chunked' : 'plain'} body that is read slowly`, async () => {
      server.faults = { chunked };
      const source = await openFile({ size: SIZE });
      let socket;
      let mostHeld = 0;
      const onConnected = (message) => (socket = message.socket);
      const slowly = async function* () {
        for await (const chunk of source.range(0)) {
          yield await sleep(5, chunk);
          mostHeld = Math.max(mostHeld, socket.readableLength);
        }
      };
      subscribe('undici:client:connected', onConnected);
      await assertContent(slowly(), 0, SIZE).finally(() =>
        unsubscribe('undici:client:connected', onConnected),
      );
      expect(mostHeld).to.be.below(3 * 1024 * 1024);
    });
  }

  it('gives headers as fetch does', async () => {
    server.inject({ respond: (_, response) => response.setHeader('X-Twice', ['a', 'b']).end() });
    const { signal } = new AbortController();
    const init = { method: 'GET', headers: {}, redirect: 'manual', signal } as const;
    const { headers } = await undiciFetch()(server.url(), init);
    expect(headers.get('X-Twice')).to.equal('a, b');
    expect(headers.get('etag')).to.equal(null);
  });

  for (const by of ['reset', 'end', 'stall']) {
    it(`resumes a body that is cut by ${by}`, async () => {
      server.inject({ cut: { after: 300_000, by } });
      const source = await openFile({ size: SIZE, idleTimeout: 500 });
      await assertContent(source.range(0, 1e6), 0, 1e6);
      expect(server.ranges.at(-1)).to.match(/^bytes=[1-9]\d+-999999$/);
    });
  }

  it('gets through a file whose every response is reset after a few bytes', async () => {
    server.faults = { cut: { after: 400, by: 'reset' } };
    await assertContent((await openFile({ size: SIZE })).range(0, 4000), 0, 4000);
    expect(server.log).to.have.length(10);
  });

  it('notices a replaced file', async () => {
    const source = await openFile();
    server.replace();
    expect(await rejection(bytesAt(source, 1e6, 1))).to.be.instanceOf(ContentHasChangedError);
  });

  it('fails with a NetworkError when the server is gone or silent', async () => {
    server.inject({ reset: true }, { delay: Infinity });
    expect(await rejection(openFile({ retries: 0 }))).to.be.instanceOf(NetworkError);
    const error = await rejection(openFile({ retries: 0, idleTimeout: 200 }));
    expect(error).to.be.instanceOf(NetworkError);
  });

  it('survives a server that closes the connection while the body is paused', async () => {
    server.faults = { headers: { connection: 'close' } };
    const source = await openFile({ size: SIZE, retries: 0 });
    const slowly = async function* () {
      for await (const chunk of source.range(0, 700_000)) yield await sleep(10, chunk);
    };
    await assertContent(slowly(), 0, 700_000);
  });

  it("uses the caller's dispatcher, and turns its timers off", async () => {
    const dispatcher = new Agent({ headersTimeout: 1, bodyTimeout: 1 });
    let connections = 0;
    dispatcher.on('connect', () => connections++);
    // undici's coarse timers fire within about a second.
    server.inject({ delay: 1500 }, { trickle: { bytes: 10, ms: 1500 } });
    const source = await openFile({ fetch: undiciFetch({ dispatcher }), size: SIZE, retries: 0 });
    await Promise.all([0, 100].map((at) => assertContent(source.range(at, at + 10), at, at + 10)));
    expect(connections).to.equal(2);
    await dispatcher.close();
  });

  it('keeps the process alive for a read, but not for a body left open', async () => {
    server.faults = { delay: 100, cut: { after: 10, by: 'stall' } };
    const script = `
      const source = await open(process.argv[1], { fetch: undiciFetch(), size: ${SIZE} });
      console.log(await source.read(new Uint8Array(1)));`;
    expect(await printedBy(script, server.url())).to.equal('1');
  });

  it('does not keep the process alive for a TLS handshake that was given up', async () => {
    const silent = createServer((socket) => socket.on('error', () => {}).resume());
    await once(silent.listen(0, '127.0.0.1'), 'listening');
    const script = `
      const options = { fetch: undiciFetch(), retries: 0, idleTimeout: 500 };
      const error = await open(process.argv[1], options).catch((error) => error);
      console.log(error.name, process.getActiveResourcesInfo().includes('TCPSocketWrap'));`;
    const url = `https://127.0.0.1:${(silent.address() as AddressInfo).port}/`;
    const printed = await printedBy(script, url).finally(() => silent.close());
    expect(printed).to.equal('NetworkError false');
  });
});
