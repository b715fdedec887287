// Cleartext HTTP/2, since a certificate needs openssl. scripts/interop/transports.test.ts has TLS.
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import http from 'node:http';
import { constants, createServer, type ServerHttp2Session } from 'node:http2';
import { type AddressInfo, createServer as createTcpServer, type Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { withCookies } from '@core/adapters/cookies';
import { http2Fetch } from '@core/adapters/http2';
import { cached } from '@core/cache';
import { readRanges } from '@core/parallel';
import { ContentHasChangedError, NetworkError, open } from '@core/readseeker';
import { type Identity, identify } from '@core/readseeker/internal';
import {
  assertBytes,
  assertContent,
  bytesAt,
  collect,
  content,
  describeOpenSource,
  rejection,
  startServer,
  useServer,
} from '@core/testing';
import { expect } from 'chai';

const MIB = 1024 * 1024;
const SIZE = 64 * MIB;
const fetch = http2Fetch({ cleartext: true });

/** An HTTP/2 server that passes requests on to `server`, but those that an `inject`ed handler takes. */
async function startFront(server) {
  const sessions: ServerHttp2Session[] = [];
  const sockets: Socket[] = [];
  const injected: ((stream, head) => void)[] = [];
  const front = createServer()
    .on('connection', (socket) => sockets.push(socket))
    .on('session', (session) => sessions.push(session.on('error', () => {})))
    .on('stream', (stream, head) => {
      stream.on('error', () => {});
      (injected.shift() ?? pass)(stream, head);
    });
  function pass(stream, { ':path': path, ':method': method, ...head }) {
    const headers = Object.fromEntries(Object.entries(head).filter(([name]) => name[0] !== ':'));
    const options = { path, method, headers, maxHeaderSize: 64 * 1024 };
    const request = http.request(server.url(), options, (response) => {
      const {
        connection: _,
        'keep-alive': __,
        'transfer-encoding': ___,
        ...rest
      } = response.headers;
      if (stream.closed) return;
      stream.respond({ ':status': response.statusCode, ...rest });
      response.on('error', (error) => stream.destroy(error)).pipe(stream);
    });
    request.on('error', (error) => stream.destroy(error)).end();
    stream.on('close', () => request.destroy());
  }
  await once(front.listen(0, '127.0.0.1'), 'listening');
  return {
    sessions,
    sockets,
    pass,
    inject: (...handlers) => injected.push(...handlers),
    url: (path = '/file') => `http://127.0.0.1:${(front.address() as AddressInfo).port}${path}`,
    async [Symbol.asyncDispose]() {
      for (const session of sessions) session.destroy();
      await new Promise((resolve) => front.close(resolve));
    },
  };
}

/** What `script` prints, in a process of its own with `url` as its argument. */
async function printedBy(script: string, url: string): Promise<string> {
  const imports = `
    import { http2Fetch } from '@core/adapters/http2';
    import { open } from '@core/readseeker';
    const [url, fetch] = [process.argv[1], http2Fetch({ cleartext: true })];`;
  const args = ['--input-type=module', '--eval', imports + script, url];
  return (await promisify(execFile)(process.execPath, args, { timeout: 25_000 })).stdout.trim();
}

describe('http2Fetch', () => {
  let server, front;
  useServer((started) => (server = started), { size: SIZE });
  beforeEach(async () => (front = await startFront(server)));
  afterEach(() => front[Symbol.asyncDispose]());
  const openFile = (options = {}, url = front.url()) =>
    open(url, { fetch, retryDelay: 0, ...options });
  const assertRead = async (source, at) =>
    assertBytes(await bytesAt(source, at, 10), content(at, at + 10));
  const readMany = (source, count) =>
    Promise.all(Array.from({ length: count }, (_, index) => assertRead(source, index * 100_000)));

  describeOpenSource('open on HTTP/2', (bytes) => {
    server.put('/f', bytes);
    return openFile({}, front.url('/f'));
  });

  it("sends a query's apostrophes as they were given, and takes a long header", async () => {
    const target = "/file?name=filename*=UTF-8''a.bin&other=%27";
    server.faults = { headers: { link: 'x'.repeat(21_000) } };
    await using source = await openFile({}, front.url(target));
    assertBytes(await bytesAt(source, 100_000, 10), content(100_000, 100_010));
    expect(server.log.map(({ url }) => url)).to.eql([target, target]);
  });

  it('sends the reads of several files over one connection, from the very first', async () => {
    const sources = await Promise.all([
      openFile({ size: SIZE }),
      openFile({ size: SIZE, fetch: http2Fetch({ cleartext: true }) }, front.url('/other?a=1')),
    ]);
    await Promise.all(sources.map((source) => readMany(source, 20)));
    expect(server.log.filter(({ url }) => url === '/other?a=1')).to.have.length(20);
    expect(front.sessions).to.have.length(1);
  });

  it('lets the server send 16 MiB on a stream, and 32 MiB in all, without waiting', async () => {
    await openFile({ size: SIZE }).then((source) => assertRead(source, 0));
    const [session] = front.sessions;
    expect(session.remoteSettings.initialWindowSize).to.equal(16 * MIB);
    expect(session.state.remoteWindowSize).to.be.within(31 * MIB, 32 * MIB);
  });

  it('holds back a response that is not read, and not the others on its connection', async () => {
    const source = await openFile({ size: SIZE });
    const paused = [0, 1, 2].map((at) => source.range(at)[Symbol.asyncIterator]());
    await Promise.all(paused.map((chunks) => chunks.next()));
    await assertContent(source.range(0, 40 * MIB), 0, 40 * MIB);
    expect(Math.max(...server.log.slice(0, 3).map(({ bytesSent }) => bytesSent))).to.be.below(
      32 * MIB,
    );
    await source.close();
  });

  it('serves a cache and range lists, and notices a replaced file', async () => {
    const source = cached(await openFile());
    await readMany(source, 10);
    const ranges = [20e6, 30e6].map((start) => ({ start, end: start + 10 }));
    const results = await readRanges(await openFile(), ranges);
    expect(results).to.deep.equal(ranges.map(({ start, end }) => content(start, end)));
    server.replace();
    expect(await rejection(bytesAt(source, 60e6, 1))).to.be.instanceOf(ContentHasChangedError);
  });

  it('leaves redirects to the core, which keeps secrets from another origin', async () => {
    await using other = await startServer();
    await using otherFront = await startFront(other);
    server.faults = { redirect: otherFront.url() };
    await assertRead(await openFile({ headers: { authorization: 'Bearer secret' } }), 500_000);
    const logins = ({ log }) => log.map(({ headers }) => headers.authorization);
    expect(logins(server)).to.deep.equal(['Bearer secret']);
    expect(logins(other)).to.deep.equal([undefined, undefined]);
  });

  it('carries cookies when wrapped, and tells identity what it sent', async () => {
    server.faults = { headers: { vary: 'cookie' } };
    const variantFor = async (user) => {
      front.inject((stream) =>
        stream.respond(
          { ':status': 302, location: '/file', 'set-cookie': [`user=${user}`, 'b=2'] },
          { endStream: true },
        ),
      );
      const source = await openFile({ fetch: withCookies(undefined, fetch) });
      expect(server.log.at(-1).headers.cookie).to.equal(`user=${user}; b=2`);
      return ((await identify(source)) as Identity).variant;
    };
    const [first, again, other] = [
      await variantFor('a'),
      await variantFor('a'),
      await variantFor('z'),
    ];
    expect(first).to.be.a('string').and.equal(again).and.not.equal(other);
  });

  it('translates the headers that only HTTP/1.1 has, and reports the rest', async () => {
    let received;
    front.inject((stream, head) => {
      received = head;
      stream.respond({ ':status': 200, 'x-twice': ['a', 'b'] }, { endStream: true });
    });
    const headers = { Host: 'files.test', Connection: 'close', 'User-Agent': 'mine' };
    const response = await fetch(front.url(), {
      method: 'GET',
      headers,
      signal: new AbortController().signal,
    });
    const sent = { accept: '*/*', 'accept-encoding': 'identity', 'user-agent': 'mine' };
    expect(received).to.include({ ':authority': 'files.test', ...sent });
    expect(response.requestHeaders).to.deep.equal(sent);
    expect(['X-Twice', 'etag'].map((name) => response.headers.get(name))).to.deep.equal([
      'a, b',
      null,
    ]);
  });

  it('cancels the stream of a file that is closed in mid-read, and keeps the connection', async () => {
    server.inject({ cut: { after: 10, by: 'stall' } });
    const source = await openFile({ size: SIZE });
    const chunks = source.range(0)[Symbol.asyncIterator]();
    await chunks.next();
    const failure = rejection(chunks.next());
    await source.close();
    expect((await failure).name).to.equal('ClosedError');
    await server.idle();
    await openFile();
    expect(front.sessions).to.have.length(1);
  });

  it('finishes a response after GOAWAY, and sends the next on a new connection', async () => {
    front.inject((stream, head) => {
      stream.session.goaway();
      front.pass(stream, head);
    });
    const source = await openFile({ size: SIZE, retries: 0 });
    await assertContent(source.range(0, 3e6), 0, 3e6);
    await assertRead(source, 5e6);
    expect([server.log.length, front.sessions.length]).to.deep.equal([2, 2]);
  });

  it('repeats the requests that a GOAWAY refused, without using up retries', async () => {
    const source = await openFile({ retries: 0 });
    front.inject((stream, head) => {
      stream.session.goaway(constants.NGHTTP2_NO_ERROR, stream.id);
      front.pass(stream, head);
    });
    await readMany(source, 20);
    expect(front.sessions).to.have.length(2);
  });

  it('gives up on a server that refuses every stream', async () => {
    const refuse = (stream) => stream.close(constants.NGHTTP2_REFUSED_STREAM);
    front.inject(refuse, refuse, refuse);
    expect(await rejection(openFile({ retries: 2 }))).to.be.instanceOf(NetworkError);
  });

  const CUTS = {
    'a reset with INTERNAL_ERROR': (stream) => stream.destroy(new Error('failed')),
    'a reset with NO_ERROR': (stream) => stream.destroy(),
    'a GOAWAY with an error': (stream) => stream.session.destroy(new Error('failed')),
    'the end of the connection': () => front.sockets.at(-1).destroy(),
  };
  for (const [name, cut] of Object.entries(CUTS)) {
    const answerThenCut = (head) => (stream) => {
      stream.respond(head);
      stream.write(content(0, 1000), () => setImmediate(cut, stream));
    };

    it(`resumes a range that is cut by ${name}`, async () => {
      front.inject(
        answerThenCut({ ':status': 206, etag: '"v0"', 'content-range': `bytes 0-99999/${SIZE}` }),
      );
      await assertContent((await openFile({ size: SIZE })).range(0, 100_000), 0, 100_000);
      expect(server.ranges).to.deep.equal(['bytes=1000-99999']);
    });

    it(`does not take ${name} for the end of a file of unknown size`, async () => {
      front.inject(...Array(9).fill(answerThenCut({ ':status': 200 })));
      const read = async () => collect((await openFile({ retries: 0 })).range(0));
      expect(await rejection(read())).to.be.instanceOf(NetworkError);
    });
  }

  it('reads a body of unknown size to its end, with or without trailers', async () => {
    for (const waitForTrailers of [false, true]) {
      front.inject((stream) => {
        stream.respond({ ':status': 200 }, { waitForTrailers });
        stream.on('wantTrailers', () => stream.sendTrailers({ done: 'yes' })).end(content(0, MIB));
      });
      const chunks = (await openFile({ retries: 0 })).range(0);
      await sleep(20);
      await assertContent(chunks, 0, MIB);
    }
  });

  it('retries on a new connection when one has gone silent', async () => {
    const source = await openFile({ size: SIZE, idleTimeout: 500, retries: 8 });
    await assertRead(source, 0);
    front.inject(() => {});
    await assertRead(source, 1e6);
    expect(front.sessions).to.have.length.above(1);
  });

  it('uses HTTP/1.1 for an http: URL, unless told otherwise', async () => {
    await assertRead(await openFile({ fetch: http2Fetch(), retries: 0 }, server.url()), 1e6);
  });

  it('goes through an agent that may be a proxy', async () => {
    class Proxying extends http.Agent {}
    await assertRead(await openFile({ agent: new Proxying(), retries: 0 }, server.url()), 1e6);
  });

  it('keeps the process alive for a read, but not for a body left open', async () => {
    server.faults = { delay: 100, cut: { after: 10, by: 'stall' } };
    const script = `
      const source = await open(url, { fetch, size: ${SIZE} });
      console.log(await source.read(new Uint8Array(1)));`;
    expect(await printedBy(script, front.url())).to.equal('1');
  });

  it('drops a TLS handshake that nobody waits for', async () => {
    const silent = createTcpServer((socket) => socket.on('error', () => {}).resume());
    await once(silent.listen(0, '127.0.0.1'), 'listening');
    const controller = new AbortController();
    const url = `https://127.0.0.1:${(silent.address() as AddressInfo).port}/`;
    const failure = rejection(openFile({ signal: controller.signal }, url));
    await once(silent, 'connection');
    controller.abort(new Error('enough'));
    expect((await failure).message).to.equal('enough');
    await once(silent.close(), 'close');
  });
});
