import { readFileSync } from 'node:fs';
import http from 'node:http';
import { connect } from 'node:net';
import { serveContent } from '@core/serve';
import { createRangeProxy } from '@core/serve/proxy';
import { fromBytes } from '@core/readseeker';
import { assertBytes, content, type RangeServer } from '@core/testing';
import { expect } from 'chai';
import { CHECK, mapStore, useProxy } from './proxy-support.js';
import { bytesOf, DATE, useListen } from './support.js';

const SITES = ['https://a.example', 'https://b.example'];

describe('createRangeProxy: headers and variants', () => {
  let upstream: RangeServer;
  const { start, close, ask, get, served } = useProxy((server) => (upstream = server));
  const listen = useListen();

  /** Each value of the header `name` gets its own text, all of one size and under one validator. */
  function varyBy(name, headers: object = { vary: name, etag: '"same"' }) {
    const respond = (req, res) => {
      for (const [field, value] of Object.entries(headers)) res.setHeader(field, value);
      const text = `${req.headers[name] ?? 'none'}`.padEnd(40);
      void serveContent(req, res, fromBytes(Buffer.from(text)));
    };
    upstream.faults = { respond };
  }

  async function text(headers = {}) {
    const answer = await ask('/file', headers);
    return `${Buffer.from(answer.body).toString().trim()} ${String(answer.headers['x-cache'])}`;
  }

  it('passes end-to-end headers through, but for those of one message or connection', async () => {
    await start();
    const passed = {
      'x-frame-options': 'DENY',
      'cross-origin-embedder-policy': 'require-corp',
      'repr-digest': 'sha-256=:AAAA:',
      link: `</${'a'.repeat(21_000)}>; rel=next`,
      'x-amz-meta-owner': 'me',
      date: DATE,
    };
    const dropped = { 'content-digest': 'a', 'content-md5': 'a', 'x-hop': 'a', 'alt-svc': 'clear' };
    upstream.faults = {
      headers: { ...passed, ...dropped, connection: 'X-Hop', 'x-cache': 'Edge' },
    };
    for (const expected of ['MISS', 'HIT']) {
      const { headers } = await get(0, 16);
      expect(headers).to.include({ ...passed, 'x-cache': expected, 'content-length': '16384' });
      expect(headers).to.not.have.any.keys(dropped);
    }
  });

  it('counts long headers against `maxFiles`', async () => {
    await start({ maxFiles: 4 });
    upstream.faults = { headers: { link: 'a'.repeat(5000) } };
    for (const path of ['/a', '/b', '/a']) await ask(path, {}, 'HEAD');
    expect(upstream.log).to.have.length(3);
  });

  it('answers a hit from memory before it returns, beside headers that were set earlier', async () => {
    const proxy = createRangeProxy(upstream.url(''));
    const ended: boolean[] = [];
    const address = await listen((req, res) => {
      void proxy(req, res.setHeader('X-Mine', 'yes'));
      ended.push(res.writableEnded);
    });
    for (let round = 0; round < 2; round++) {
      const response = await fetch(`${address}/file?size=99`);
      assertBytes(await bytesOf(response), content(0, 99));
      expect(response.headers.get('x-mine')).to.equal('yes');
    }
    await proxy.close();
    expect(ended).to.deep.equal([false, true]);
  });

  it('sends the headers of the latest check with the bytes that it held', async () => {
    await start({ maxAge: 0 });
    for (const [owner, expected] of [
      ['me', 'MISS'],
      ['you', 'HIT'],
    ]) {
      upstream.faults = { headers: { 'x-owner': owner } };
      expect((await get(0, 16)).headers).to.include({ 'x-owner': owner, 'x-cache': expected });
    }
  });

  it('passes a query on as it was given, in a request and in a Location', async () => {
    await start();
    const query = `?size=99&d=filename*=UTF-8''a.bin&q="<$&>"`;
    for (const headers of [{}, { cookie: 'a' }]) await ask(`/file${query}`, headers);
    expect(upstream.log.map(({ url }) => url)).to.deep.equal(Array(3).fill(`/file${query}`));
    upstream.faults = { status: 301, headers: { location: `/new${query}#top` } };
    expect((await ask('/old')).headers.location).to.equal(`./new${query}#top`);
  });

  describe('CORS', () => {
    for (const vary of [{}, { vary: 'Origin' }]) {
      it(`gives each site its own answer, with ${JSON.stringify(vary)} only in answer to Origin`, async () => {
        await start();
        upstream.faults = ({ headers: { origin } }) =>
          origin ? { headers: { ...vary, 'access-control-allow-origin': origin } } : {};
        for (const round of [0, 1]) {
          upstream.log.length = 0;
          for (const origin of [undefined, ...SITES]) {
            const { headers } = await get(0, 16, origin && { origin });
            expect(headers['access-control-allow-origin']).to.equal(origin);
          }
          expect(upstream.log).to.have.length(round ? 0 : 'vary' in vary ? 6 : 4);
        }
      });
    }

    it('lets a page see a 304 and a 416, which has no other header of the file', async () => {
      await start();
      const cors = { 'access-control-allow-origin': '*', vary: 'Origin' };
      upstream.faults = { headers: { ...cors, 'cache-control': 'max-age=600' } };
      const [origin] = SITES;
      expect((await ask('/file', { origin, 'if-none-match': '"v0"' })).headers).to.include(cors);
      const { headers } = await ask('/file', { origin, range: `bytes=${2 ** 40}-` });
      expect(headers).to.include(cors).and.not.have.property('cache-control');
    });

    it('has the origin answer each preflight, and refuses any other OPTIONS', async () => {
      await start();
      const asked = {
        origin: SITES[0],
        'access-control-request-method': 'GET',
        'access-control-request-headers': 'range',
      };
      await get(0, 16, { origin: SITES[0] });
      const allowed = { 'access-control-allow-headers': 'range' };
      upstream.inject({ respond: (_, res) => res.writeHead(204, allowed).end() });
      const { status, headers } = await ask('/file', asked, 'OPTIONS');
      expect([status, upstream.log[2].method]).to.deep.equal([204, 'OPTIONS']);
      expect(headers).to.include(allowed);
      expect(upstream.log[2].headers).to.include(asked);
      expect((await ask('/file', {}, 'OPTIONS')).status).to.equal(405);
    });
  });

  describe('Vary', () => {
    for (const name of ['user-agent', 'accept-language', 'x-tenant', 'origin']) {
      it(`keeps the variants of ${name} apart, in memory and in a store`, async () => {
        const store = mapStore();
        varyBy(name);
        const unnamed = name === 'user-agent' ? 'readseeker' : 'none';
        for (const expected of ['MISS', 'HIT']) {
          await start({ store });
          const texts = () =>
            Promise.all([text(), text({ [name]: 'one' }), text({ [name]: 'two' })]);
          expect(await texts()).to.deep.equal(
            [unnamed, 'one', 'two'].map((each) => `${each} ${expected}`),
          );
          upstream.log.length = 0;
          expect(await texts()).to.deep.equal([`${unnamed} HIT`, 'one HIT', 'two HIT']);
          expect(upstream.log).to.deep.equal([]);
          await close();
        }
      });
    }

    it('keeps variants apart when only the default one has a Vary', async () => {
      await start();
      varyBy('x-tenant', { etag: '"same"' });
      const { respond } = upstream.faults as never;
      upstream.faults = ({ headers }) =>
        headers['x-tenant'] ? { respond } : { headers: { vary: 'X-Tenant' } };
      expect([await text({ 'x-tenant': 'a' }), await text({ 'x-tenant': 'b' })]).to.deep.equal([
        'a MISS',
        'b MISS',
      ]);
    });

    it('shows a relayed request the headers that Vary names', async () => {
      await start();
      varyBy('x-tenant');
      expect(await text({ 'x-tenant': 'one', cookie: 'a' })).to.equal('one BYPASS');
    });

    it('shows the origin no header that it did not name, and none that routes', async () => {
      await start();
      upstream.faults = { headers: { vary: 'X-Forwarded-Host, Host, Range, constructor, X-A' } };
      await served(0, 16, 0, { 'x-forwarded-host': 'a', 'x-a': 'a', 'x-b': 'b', accept: 'a/b' });
      expect(upstream.log.at(-1)!.headers).to.have.all.keys(
        'host',
        'connection',
        'user-agent',
        'range',
        'accept-encoding',
        'x-a',
      );
    });

    it('keeps no bytes that came with another Vary than the check had', async () => {
      await start();
      upstream.inject({});
      upstream.faults = { headers: { vary: 'X-A' } };
      await served(0, 16, 0, { 'x-a': 'a' });
      expect(upstream.log.at(-1)!.headers['x-a']).to.equal('a');
    });

    for (const headers of [{ vary: 'Authorization', etag: '"same"' }, { 'last-modified': DATE }]) {
      it(`keeps two proxies' logins apart in one store, under ${JSON.stringify(headers)}`, async () => {
        const store = mapStore();
        varyBy('authorization', headers);
        for (const expected of ['one MISS', 'two MISS', 'none MISS', 'one HIT']) {
          const [authorization] = expected.split(' ');
          await start({ store, headers: authorization === 'none' ? {} : { authorization } });
          expect(await text()).to.equal(expected);
          await close();
        }
      });
    }
  });

  describe('a store that the proxy of release 0.1.0 filled', () => {
    const fixture = new URL('fixtures/store-0.1.0.json', import.meta.url);
    const { files, pages } = JSON.parse(readFileSync(fixture, 'utf8'));

    for (const { path, login, response } of files) {
      it(`serves ${path} with no new fetch`, async () => {
        const values = Object.entries<string>(pages).map(
          ([key, page]) => [key, Buffer.from(page, 'base64')] as const,
        );
        // Pages are named after the origin, so its name must not hold this run's port.
        const agent = new http.Agent();
        agent.createConnection = () => connect(Number(new URL(upstream.url()).port), '127.0.0.1');
        await start(
          { store: mapStore(new Map(values)), agent, headers: login },
          'http://localhost/base',
        );
        upstream.faults = { headers: response };
        assertBytes((await ask(path, { range: 'bytes=100-149' })).body, content(100, 150));
        expect(upstream.ranges).to.deep.equal([CHECK]);
      });
    }
  });
});
