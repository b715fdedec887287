import { setTimeout as sleep } from 'node:timers/promises';
import { createRangeProxy } from '@core/serve/proxy';
import {
  assertBytes,
  assertContent,
  collect,
  content,
  type RangeServer,
  rejection,
  startServer,
} from '@core/testing';
import { expect } from 'chai';
import { BASE, CHECK, KiB, MiB, mapStore, rangeOf, useProxy } from './proxy-support.js';
import { partsOf, until } from './support.js';

describe('createRangeProxy', () => {
  let upstream: RangeServer;
  const { start, close, url, begin, ask, get, served, errors } = useProxy(
    (server) => (upstream = server),
  );

  /** On a busy machine a short timeout may pass before the response has begun. */
  async function beginInTime(path, headers = {}) {
    errors.length = 0;
    const response = await begin(path, headers);
    if (response.statusCode !== 504) return response;
    response.resume();
    return beginInTime(path, headers);
  }

  describe('caching', () => {
    it('asks upstream only for the bytes that it lacks, and tells hits from misses', async () => {
      await start();
      expect(await served(32, 64)).to.equal('MISS');
      expect(await served(96, 128)).to.equal('MISS');
      expect(await served(0, 160)).to.equal('PARTIAL');
      expect(await served(5, 155)).to.equal('HIT');
      const held = [rangeOf(32, 64), rangeOf(96, 128)];
      const gaps = [rangeOf(0, 32), rangeOf(64, 96), rangeOf(128, 160)];
      expect(upstream.ranges).to.deep.equal([CHECK, ...held, ...gaps]);
    });

    for (const store of [undefined, mapStore()]) {
      it(`fetches once for a crowd on a cold range, ${store ? 'with' : 'without'} a store`, async () => {
        await start({ store });
        upstream.faults = { delay: 20 };
        await Promise.all(Array.from({ length: 50 }, () => served(1, 300)));
        expect(upstream.ranges).to.deep.equal([CHECK, rangeOf(1, 300)]);
      });
    }

    it('keeps paths and queries apart, though their size and ETag are the same', async () => {
      await start();
      upstream.put('/a', content(0, 100, 1));
      upstream.put('/b', content(0, 100, 2));
      assertBytes((await ask('/a')).body, content(0, 100, 1));
      assertBytes((await ask('/b')).body, content(0, 100, 2));
      const paths = ['/a', '/a?x', '/a?X-Amz-Signature=1', '/a?X-Amz-Signature=2'];
      const answers = await Promise.all(paths.map((path) => ask(path)));
      const statuses = answers.map(({ headers }) => headers['x-cache']);
      expect(statuses).to.deep.equal(['HIT', 'MISS', 'MISS', 'MISS']);
    });

    it('answers HEAD, conditions and range lists itself, with the headers of the file', async () => {
      await start();
      const passed = { 'cache-control': 'max-age=600', 'content-disposition': 'inline' };
      upstream.faults = { headers: { ...passed, age: '100' } };
      const { headers } = await ask('/file', {}, 'HEAD');
      expect(headers).to.include({ ...passed, etag: '"v0"', 'content-length': `${5 * 2 ** 30}` });
      expect(Number(headers.age)).to.be.within(100, 200);
      expect((await ask('/file', { 'if-none-match': '"v0"' })).status).to.equal(304);
      expect((await ask('/file', { range: `bytes=${2 ** 40}-` })).status).to.equal(416);
      expect(upstream.ranges).to.deep.equal([CHECK]);

      await ask('/file', { range: 'bytes=10-19' });
      const list = await fetch(url('/file'), { headers: { range: 'bytes=10-19,5000-5009' } });
      expect(list.headers.get('x-cache')).to.equal('PARTIAL');
      const bodies = (await partsOf(list)).map((part) => part['body']);
      expect(bodies).to.deep.equal([content(10, 20), content(5000, 5010)]);
    });

    it('shares bytes with another proxy through a store', async () => {
      const store = mapStore();
      await start({ store });
      await served(0, 200);
      await close();
      upstream.log.length = 0;
      await start({ store });
      expect(await served(0, 200)).to.equal('HIT');
      expect(upstream.ranges).to.deep.equal([CHECK]);
    });

    it('serves an empty file, and a file of one byte', async () => {
      await start();
      for (const size of [0, 1]) {
        const { status, body } = await ask(`/file?size=${size}`);
        expect([status, body]).to.deep.equal([200, content(0, size)]);
      }
    });
  });

  describe('versions', () => {
    it('checks when `maxAge` is up, and keeps its bytes if nothing changed', async () => {
      await start({ maxAge: 0 });
      await served(0, 16);
      expect(await served(0, 16)).to.equal('HIT');
      expect(upstream.ranges).to.deep.equal([CHECK, rangeOf(0, 16), CHECK]);
      upstream.replace();
      expect(await served(0, 16, 1)).to.equal('MISS');
    });

    for (const headers of [
      { 'cache-control': 'No-Cache' },
      { 'cache-control': 'max-age=900, s-maxage=0' },
      { 'cache-control': 'max-age="10"', age: '10' },
      { expires: '0' },
    ]) {
      it(`checks sooner for ${JSON.stringify(headers)}`, async () => {
        await start({ maxAge: 3600 });
        upstream.faults = { headers };
        await served(0, 16);
        upstream.replace();
        await served(0, 16, 1);
      });
    }

    it('moves to a replaced file at the first miss', async () => {
      await start();
      await served(0, 16);
      upstream.replace();
      expect(await served(0, 16)).to.equal('HIT');
      await Promise.all([served(32, 48, 1), served(64, 80, 1)]);
      await served(0, 16, 1);
    });

    it('sends all of the new version where it held the start of the old', async () => {
      await start();
      await served(0, 16);
      upstream.replace();
      await served(0, 64, 1);
    });

    it('cuts off a response whose file is replaced midway', async () => {
      await start();
      await served(32, 64);
      upstream.faults = ({ range }) => {
        if (range === rangeOf(64, 96)) upstream.replace();
        return {};
      };
      await rejection(get(0, 96));
      upstream.faults = undefined;
      await served(0, 96, 1);
      expect(errors.map(({ name }) => name)).to.deep.equal(['ContentHasChangedError']);
    });

    it('relays a file whose ETag is new in every response', async () => {
      await start();
      upstream.faults = () => ({ headers: { etag: `"${upstream.log.length}"` } });
      const { headers, body } = await get(0, 16);
      expect(headers['x-cache']).to.equal('BYPASS');
      assertBytes(body, content(BASE, BASE + 16 * KiB));
    });
  });

  describe('what it does not keep', () => {
    for (const headers of [
      { 'cache-control': 'no-store' },
      { 'cache-control': 'max-age=60, Private' },
      { 'set-cookie': 'session=1' },
      { vary: '*' },
      { etag: null, 'last-modified': null },
      { 'content-encoding': 'gzip' },
    ]) {
      it(`relays every request for a file with ${JSON.stringify(headers)}`, async () => {
        const store = mapStore();
        await start({ store });
        upstream.faults = { headers };
        expect([await served(0, 16), await served(0, 16)]).to.deep.equal(['BYPASS', 'BYPASS']);
        expect(upstream.ranges).to.deep.equal([CHECK, rangeOf(0, 16), rangeOf(0, 16)]);
        await close();
        expect(store.values.size).to.equal(0);
      });
    }

    it('keeps nothing of a file that turns private after its check', async () => {
      await start();
      upstream.inject({});
      upstream.faults = { headers: { 'cache-control': 'private' } };
      expect([await served(0, 16), await served(0, 16)]).to.deep.equal(['BYPASS', 'BYPASS']);
    });

    it('relays the whole file from a server that ignores ranges', async () => {
      await start();
      upstream.faults = { ignoreRange: true };
      const { status, body } = await ask('/file?size=5000', { range: 'bytes=10-19' });
      expect([status, body]).to.deep.equal([200, content(0, 5000)]);
    });

    for (const status of [400, 403, 500, 501]) {
      it(`relays the client's own request to a server that answers a range with ${status}`, async () => {
        await start();
        upstream.faults = ({ range }) => (range ? { status } : {});
        expect(await ask('/file?size=5000')).to.deep.include({
          status: 200,
          body: content(0, 5000),
        });
        expect((await ask('/file?size=5000', { range: 'bytes=0-9' })).status).to.equal(status);
        upstream.faults = undefined;
        expect((await ask('/file?size=5000')).headers['x-cache']).to.equal('MISS');
      });
    }

    for (const [headers, request, expected] of [
      [{ vary: 'Accept' }, { accept: 'text/csv' }, 'MISS'],
      [{ vary: 'Accept' }, { accept: '*/*', 'accept-language': 'de' }, 'HIT'],
      [{ vary: 'Accept-Encoding, Accept-Language' }, { 'accept-language': 'de' }, 'MISS'],
      [{ vary: 'Accept-Encoding' }, { 'accept-encoding': 'gzip' }, 'HIT'],
      [{ vary: 'Origin' }, { origin: 'https://a.example' }, 'MISS'],
      [
        { vary: 'Origin', 'access-control-allow-origin': '*' },
        { origin: 'https://a.example' },
        'HIT',
      ],
    ] as const) {
      it(`gives ${expected} for ${JSON.stringify([request, headers])}`, async () => {
        await start();
        upstream.faults = { headers };
        await served(0, 16);
        expect([await served(0, 16, 0, request), await served(0, 16)]).to.deep.equal([
          expected,
          'HIT',
        ]);
      });
    }

    for (const [name, cookies] of [
      ['X-Api-Key', undefined],
      ['User-Agent', ['session=1']],
    ] as const) {
      it(`${cookies ? 'passes on' : 'hides'} a session that began under its own ${name}`, async () => {
        await start({ headers: { [name]: 'mine' } });
        upstream.faults = { headers: { 'set-cookie': 'session=1' } };
        expect((await get(0, 1)).headers['set-cookie']).to.deep.equal(cookies);
      });
    }

    for (const name of ['authorization', 'cookie']) {
      it(`never shares what a client fetched with its own ${name}`, async () => {
        const store = mapStore();
        await start({ store });
        upstream.faults = ({ headers }) => (headers[name] === 'ann' ? {} : { status: 401 });
        const [ann, ...others] = await Promise.all([
          served(0, 16, 0, { [name]: 'ann' }),
          get(0, 16, { [name]: 'bob' }),
          get(0, 16),
        ]);
        others.push(await get(0, 16));
        expect([ann, ...others.map(({ status }) => status)]).to.deep.equal([
          'BYPASS',
          401,
          401,
          401,
        ]);
        await close();
        expect(store.values.size).to.equal(0);
      });
    }

    it('shares what it fetched with credentials of its own, and hides their session', async () => {
      await start({ headers: { 'X-Key': 'k' } }, upstream.url('').replace('//', '//me:p%40ss@'));
      await served(0, 16);
      expect(await served(0, 16)).to.equal('HIT');
      const authorization = `Basic ${btoa('me:p@ss')}`;
      for (const { headers } of upstream.log)
        expect(headers).to.include({ authorization, 'x-key': 'k' });
      upstream.faults = { headers: { 'set-cookie': 'session=1' } };
      expect((await ask('/other?size=9')).headers).to.not.have.property('set-cookie');
    });
  });

  describe('failures', () => {
    for (const status of [401, 404, 410, 429, 503]) {
      it(`passes ${status} on to a crowd, and does not remember it`, async () => {
        await start();
        upstream.faults = { status, headers: { 'retry-after': '7' } };
        for (const answer of await Promise.all([get(0, 1), get(0, 1), get(0, 1)])) {
          expect([answer.status, answer.headers['retry-after']]).to.deep.equal([status, '7']);
          expect(Buffer.from(answer.body).toString()).to.equal(`Status ${status}\n`);
        }
        expect(upstream.log.length).to.be.at.most(3);
        upstream.faults = undefined;
        expect(await served(0, 1)).to.equal('MISS');
      });
    }

    it('passes 404 on once a miss shows that the file is gone', async () => {
      await start();
      await served(0, 16);
      upstream.faults = { status: 404 };
      expect([(await get(0, 64)).status, (await get(0, 16)).status]).to.deep.equal([404, 404]);
    });

    it('answers 502 while upstream is down, serves what it holds, and recovers', async () => {
      await start();
      upstream.faults = { headers: { 'cache-control': 'max-age=600' } };
      await served(0, 16);
      upstream.faults = { reset: true };
      const { status, headers } = await get(16, 32);
      expect([status, headers['cache-control']]).to.deep.equal([502, undefined]);
      expect((await ask('/other')).status).to.equal(502);
      expect(errors).to.have.length(2);
      await served(0, 16);
      upstream.faults = undefined;
      await served(16, 32);
    });

    it('resumes a fetch that is cut', async () => {
      await start({ retries: 2 });
      upstream.inject({}, { cut: { after: 10_000, by: 'reset' } });
      await served(0, 64);
    });

    it('cuts off a relayed response that upstream cuts, and reports it', async () => {
      await start();
      upstream.inject({ cut: { after: 10_000, by: 'reset' } });
      await rejection(get(0, 64, { cookie: 'a' }));
      await until(() => errors.length === 1);
    });

    it('answers 504 when upstream says nothing', async () => {
      await start({ idleTimeout: 30 });
      upstream.faults = { delay: Infinity };
      expect((await get(0, 1)).status).to.equal(504);
    });

    for (const [stage, faults] of [
      ['the check', []],
      ['the fetch', [{}]],
    ] as const) {
      it(`answers 504, and reports it once, when ${stage} outlasts \`clientTimeout\``, async () => {
        await start({ clientTimeout: 100 });
        upstream.inject(...faults);
        upstream.faults = { delay: Infinity };
        expect((await get(0, 1)).status).to.equal(504);
        await close();
        expect(errors).to.have.length(1);
      });
    }

    it('does not blame upstream for a client that pauses a relayed response', async () => {
      await start({ idleTimeout: 500 });
      const paused = await begin(`/file?size=${32 * MiB}`, { cookie: 'a' });
      await sleep(1500);
      await assertContent(paused, 0, 32 * MiB);
      expect(errors).to.deep.equal([]);
    });

    it('cuts off a relayed response that upstream stalls, and reports it', async () => {
      await start({ idleTimeout: 200 });
      upstream.faults = { cut: { after: 10_000, by: 'stall' } };
      await rejection(collect(await beginInTime('/file', { cookie: 'a' })));
      await until(() => errors.length === 1);
      expect(errors[0].message).to.include('idleTimeout');
    });

    it('does not blame upstream for the time that its own thread was busy', async () => {
      await start({ idleTimeout: 1000 });
      const respond = (_, res) => {
        res.end('on time');
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1100);
      };
      upstream.inject({ respond });
      expect((await ask('/file', { cookie: 'a' })).status).to.equal(200);
    });

    it('refuses other methods than GET and HEAD', async () => {
      await start();
      const { status, headers } = await ask('/file', {}, 'DELETE');
      expect([status, headers.allow, upstream.log]).to.deep.equal([405, 'GET, HEAD', []]);
    });

    it('refuses an origin or an option that makes no sense', () => {
      for (const origin of ['example.com', 'file:///srv', 'https://example.com/?a']) {
        expect(() => createRangeProxy(origin)).to.throw(TypeError, '`origin`');
      }
      for (const name of ['maxAge', 'maxBytes', 'maxFiles', 'maxConnections', 'clientTimeout']) {
        expect(() => createRangeProxy(upstream.url(), { [name]: -1 })).to.throw(TypeError, name);
      }
    });
  });

  describe('confinement', () => {
    let other: RangeServer;
    beforeEach(async () => {
      other = await startServer();
      await start({}, upstream.url('/base/'));
    });
    afterEach(async () => {
      await other.close();
      expect(other.connections).to.equal(0);
    });

    it('refuses a path that some server would take to lead upwards', async () => {
      for (const path of [
        '/../a',
        '/a/../../b',
        '/..',
        '/%2e%2E/a',
        '/..%2fa',
        '/..\\a',
        '/%5c..%5ca',
        '/%252e%252e/a',
        '/..;/a',
        '/..%20/a',
        '/..%00/a',
        other.url(),
      ]) {
        expect((await ask(path)).status, path).to.equal(400);
      }
      expect(upstream.log).to.have.length(0);
    });

    it('keeps every other path and header under its base', async () => {
      const { host } = new URL(other.url());
      const headers = { host, 'x-forwarded-host': host, 'x-original-url': '/a', cookie: 'a' };
      const paths = [`//${host}/a`, `/@${host}/a`, '/a..b/..c', '/a%20b%2Fc%ff', '/a?next=/../b'];
      for (const path of paths) expect((await ask(path, headers, 'HEAD')).status).to.equal(200);
      expect(upstream.log.map(({ url }) => url)).to.deep.equal(paths.map((path) => `/base${path}`));
      expect(upstream.log[0].headers).to.have.all.keys(
        'host',
        'connection',
        'cookie',
        'user-agent',
      );
      expect(upstream.log[0].headers.host).to.equal(new URL(upstream.url()).host);
    });

    it('passes on a redirect to a link that is not signed', async () => {
      for (const [redirect, expected] of [
        [other.url(), other.url()],
        ['/outside', upstream.url('/outside')],
        ['/base/new?a', url('/new?a')],
        [Buffer.from('/base/é').toString('latin1'), url('/%C3%A9')],
      ]) {
        upstream.faults = { redirect };
        const { status, headers } = await ask('/deep/er/file');
        const target = new URL(`${headers.location}`, url('/deep/er/file')).href;
        expect([status, target]).to.deep.equal([302, expected]);
      }
      expect(upstream.log).to.have.length(4);
    });

    it('follows no redirect in answer to a fetch of bytes either', async () => {
      await served(0, 16);
      upstream.faults = { redirect: other.url() };
      expect((await get(16, 32)).status).to.equal(302);
    });
  });

  describe('limits', () => {
    it('remembers at most `maxFiles` files, and finishes the response of one that it forgets', async () => {
      await start({ maxFiles: 2 });
      const slow = await begin('/file', { range: `bytes=0-${12 * MiB - 1}` });
      for (const path of ['/a', '/b', '/c', '/a']) await ask(path, {}, 'HEAD');
      expect(upstream.log.filter(({ url }) => url === '/a')).to.have.length(2);
      assertBytes(await collect(slow), content(0, 12 * MiB));
    });

    it('holds at most `maxBytes`', async () => {
      await start({ maxBytes: 300 * KiB });
      for (const from of [0, 1000, 2000]) await served(from, from + 200);
      expect([await served(2000, 2200), await served(0, 200)]).to.deep.equal(['HIT', 'MISS']);
    });

    it('opens at most `maxConnections`', async () => {
      await start({ maxConnections: 3 });
      await Promise.all(Array.from({ length: 20 }, (_, at) => ask(`/${at}?size=50000`)));
      expect(upstream.connections).to.be.at.most(3);
    });

    it('keeps its connection from one relayed response to the next', async () => {
      await start();
      for (const method of ['GET', 'HEAD', 'GET'])
        await ask('/file?size=99', { cookie: 'a' }, method);
      expect(upstream.connections).to.equal(1);
    });

    it('gives up on a request that waits too long for a connection', async () => {
      await start({ maxConnections: 1, idleTimeout: 1000 });
      upstream.inject({ trickle: { bytes: 1, ms: 20 } });
      const busy = (await begin('/file', { cookie: 'a' })).resume();
      expect((await ask('/other')).status).to.equal(504);
      busy.destroy();
    });

    for (const [kind, headers] of [
      ['cached', {}],
      ['relayed', { cookie: 'a' }],
    ] as const) {
      it(`frees upstream when the client of a ${kind} response leaves`, async () => {
        await start();
        (await begin('/file', headers)).destroy();
        await upstream.idle();
        expect(upstream.bytesSent).to.be.below(64 * MiB);
        expect(errors).to.deep.equal([]);
      });

      it(`cuts off ${kind} responses when it is closed, and then answers 503`, async () => {
        await start();
        const reading = rejection(collect(await begin('/file', headers)));
        await close();
        await reading;
        await until(() => upstream.openSockets === 0);
        expect([(await get(0, 1)).status, errors]).to.deep.equal([503, []]);
      });
    }

    it('cuts off a response that makes no progress for `clientTimeout`', async () => {
      await start({ clientTimeout: 50 });
      upstream.faults = { cut: { after: 10, by: 'stall' } };
      await rejection(collect(await beginInTime('/file')));
    });
  });
});
