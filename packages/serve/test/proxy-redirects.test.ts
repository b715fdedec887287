import http from 'node:http';
import { connect } from 'node:net';
import { assertBytes, content, quirks, type RangeServer, useServer } from '@core/testing';
import { expect } from 'chai';
import { lookupWithinReach, mayReach } from '../dist/proxy/addresses.js';
import { leadsToSignedLink } from '../dist/proxy/redirects.js';
import { CHECK, mapStore, rangeOf, useProxy } from './proxy-support.js';

describe('createRangeProxy: redirects', () => {
  let upstream: RangeServer;
  let storage: RangeServer;
  const { start, close, url, ask, get, served } = useProxy((server) => (upstream = server));
  useServer((server) => (storage = server), { size: 5 * 2 ** 30 });

  /** The origin signs a new link for each request, and only for its method. */
  function signLinks(headers = {}, fault = {}) {
    upstream.faults = ({ method }) => ({
      redirect: storage.url(`/blob?for=${method}&name=UTF-8''a&n=${upstream.log.length}`),
      headers,
    });
    storage.faults = ({ method, url: link }) =>
      link.includes(`for=${method}&name=UTF-8''a`) ? fault : { status: 403 };
  }

  it('caches the file behind a signed link under the URL that was asked for', async () => {
    const store = mapStore();
    signLinks();
    await start({ store });
    expect([await served(0, 16), await served(0, 32), await served(0, 32)]).to.deep.equal([
      'MISS',
      'PARTIAL',
      'HIT',
    ]);
    expect(upstream.log).to.have.length(1);
    await close();
    await start({ store });
    expect(await served(0, 32)).to.equal('HIT');
    expect(storage.ranges).to.deep.equal([CHECK, rangeOf(0, 16), rangeOf(16, 32), CHECK]);
  });

  it('does so for a link that is signed in its path', async () => {
    await start({ maxAge: 0 });
    upstream.faults = () => ({
      redirect: storage.url(`/get/${`${upstream.log.length}`.repeat(40)}/file`),
    });
    expect([await served(0, 16), await served(0, 16)]).to.deep.equal(['MISS', 'HIT']);
  });

  for (const [kind, options, fault] of [
    ['follows', {}, {}],
    ['may not follow', { followRedirect: () => false }, {}],
    ['cannot cache', {}, { headers: { 'cache-control': 'private' } }],
  ] as const) {
    it(`answers HEAD with 200 through a link for one method that it ${kind}`, async () => {
      signLinks({}, fault);
      await start({ ...options });
      const signed = storage.faults as (request) => object;
      // `fetch` spells the apostrophes its own way.
      storage.faults = (request) => signed({ ...request, url: decodeURIComponent(request.url) });
      const { status, headers } = await fetch(url('/file'), { method: 'HEAD' });
      expect([status, headers.get('content-length')]).to.deep.equal([200, `${5 * 2 ** 30}`]);
    });
  }

  it('asks the origin for a new link when the last is refused', async () => {
    signLinks();
    storage.faults = quirks.oneUseLink();
    await start();
    expect([await served(0, 16), await served(16, 32), await served(0, 32)]).to.deep.equal([
      'MISS',
      'MISS',
      'HIT',
    ]);
  });

  it('goes on with the new link', async () => {
    signLinks();
    await start();
    await served(0, 16);
    storage.inject({ status: 403 });
    await served(16, 32);
    await served(32, 48);
    expect(storage.log.at(-1)!.url).to.match(/n=2$/);
  });

  it('keeps nothing of a link that has turned private', async () => {
    signLinks();
    await start();
    await served(0, 16);
    storage.faults = { headers: { 'cache-control': 'private' } };
    expect((await get(16, 32)).status).to.equal(302);
  });

  it('does not follow an origin with a public address to loopback, by address or by name', async () => {
    // Both servers are on loopback, and the sockets only claim to be public.
    const agent = new http.Agent();
    agent.createConnection = (options) =>
      Object.defineProperty(connect(options as never), 'remoteAddress', { value: '192.0.2.1' });
    await start({ agent });
    for (const host of ['127.0.0.1', 'localhost']) {
      upstream.faults = { redirect: storage.url('/blob?sig=1').replace('127.0.0.1', host) };
      expect((await ask(`/${host}`, {}, 'HEAD')).status).to.equal(302);
    }
    expect(storage.connections).to.equal(0);
  });

  it('does not mix two files that one URL leads to in turn, though their ETags are equal', async () => {
    await start();
    for (const [name, version] of [
      ['a', 1],
      ['b', 2],
    ] as const)
      storage.put(`/${name}`, content(0, 100, version));
    upstream.faults = { redirect: storage.url('/a?sig=1') };
    assertBytes((await ask('/latest', { range: 'bytes=0-49' })).body, content(0, 50, 1));
    upstream.faults = { redirect: storage.url('/b?sig=1') };
    storage.faults = ({ url: link }) => (link.startsWith('/a') ? { status: 403 } : {});
    assertBytes((await ask('/latest')).body, content(0, 100, 2));
  });

  it('lets the file be no fresher than the redirect, here and downstream', async () => {
    const forever = { headers: { 'cache-control': 'public, max-age=31536000, immutable' } };
    signLinks({}, forever);
    await start({ maxAge: 90 });
    expect((await get(0, 16)).headers['cache-control']).to.equal('max-age=90, public');
    for (const directive of ['no-cache', 'no-store']) {
      signLinks({ 'cache-control': directive }, forever);
      await start();
      upstream.log.length = 0;
      expect([await served(0, 16), await served(0, 16), upstream.log.length]).to.deep.equal([
        'MISS',
        'HIT',
        2,
      ]);
    }
  });

  it('takes Vary and the CORS headers from the redirect too', async () => {
    await start();
    upstream.faults = ({ headers }) => ({
      redirect: storage.url(`/blob?size=${Number(headers['x-size'] ?? 10)}`),
      headers: { vary: 'X-Size', 'access-control-allow-origin': '*' },
    });
    for (const size of [20, 30]) {
      const { body, headers } = await ask('/file', { 'x-size': size });
      expect([body.length, headers['access-control-allow-origin']]).to.deep.equal([size, '*']);
    }
  });

  it('sends its own login to no other host', async () => {
    signLinks();
    await start({ headers: { authorization: 'a', 'x-key': 'b', 'user-agent': 'mine' } });
    await served(0, 16);
    for (const { headers } of storage.log) {
      expect(headers)
        .to.include({ 'user-agent': 'mine' })
        .and.not.have.any.keys('authorization', 'x-key');
    }
  });

  it('stays under its base path at the origin, even for a signed link', async () => {
    await start({}, upstream.url('/base'));
    for (const redirect of ['/outside?sig=1', '/basement?sig=1', '/base/..%2fa?sig=1']) {
      upstream.faults = { redirect };
      expect((await ask('/file')).status).to.equal(302);
    }
    expect(upstream.log.map((request) => request.url)).to.deep.equal(Array(3).fill('/base/file'));
    upstream.faults = (request) =>
      request.url === '/base/file' ? { redirect: '/base/blob?sig=1' } : {};
    expect(await served(0, 16)).to.equal('MISS');
  });

  for (const fault of [
    { reset: true },
    { status: 404 },
    { headers: { 'content-type': 'text/html' } },
    { redirect: '/blob?again=1' },
  ]) {
    it(`passes the redirect on if the link gives ${JSON.stringify(fault)}`, async () => {
      signLinks();
      storage.faults = fault;
      await start();
      const { status, headers } = await get(0, 16);
      expect([status, headers.location]).to.deep.equal([
        302,
        storage.url("/blob?for=GET&name=UTF-8''a&n=2"),
      ]);
    });
  }

  it('does not try a link that it could not reach again at once', async () => {
    signLinks();
    storage.faults = { reset: true };
    await start();
    expect([(await get(0, 1)).status, (await get(0, 1)).status]).to.deep.equal([302, 302]);
    expect(storage.log).to.have.length(1);
  });

  it('follows what `followRedirect` allows', async () => {
    upstream.faults = { status: 301, headers: { location: storage.url('/plain') } };
    await start({ followRedirect: ({ pathname }) => pathname === '/plain' });
    expect(await served(0, 16)).to.equal('MISS');
  });

  it('follows neither a permanent redirect nor one from https to http', () => {
    const [plain, secure] = [new URL('http://a.example/?s=1'), new URL('https://a.example/?s=1')];
    const cases = [
      [302, plain, secure],
      [307, secure, secure],
      [301, plain, plain],
      [302, secure, plain],
    ] as const;
    expect(cases.map(([status, from, to]) => leadsToSignedLink(status, from, to))).to.deep.equal([
      true,
      true,
      false,
      false,
    ]);
  });

  it('reaches no address that is more private than the origin', async () => {
    const ranks = [
      ['192.0.2.1', '2001:db8::1'],
      ['10.1.2.3', '172.31.0.1', '192.168.0.1', 'fd12::1', '::ffff:10.0.0.1'],
      ['127.0.0.1', '::1', '::ffff:7f00:1'],
      ['169.254.1.1', 'fe80::1', '0.0.0.0', '::'],
    ].flatMap((addresses, rank) => addresses.map((address) => ({ address, rank })));
    for (const from of ranks) {
      for (const to of ranks)
        expect(mayReach(from.address, to.address), to.address).to.equal(to.rank <= from.rank);
    }
    const refuses = (from, all) =>
      new Promise((done) =>
        lookupWithinReach(from)('localhost', { all }, (error) => done(!!error)),
      );
    const answers = [refuses('192.0.2.1', true), refuses('192.0.2.1', false), refuses('::1', true)];
    expect(await Promise.all(answers)).to.deep.equal([true, true, false]);
  });
});
