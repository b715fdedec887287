import { type RangeServer, rejection } from '@core/testing';
import { expect } from 'chai';
import { CHECK, rangeOf, useProxy } from './proxy-support.js';
import { DATE, until } from './support.js';

const control = (text, age = 0) => ({ 'cache-control': text, age: `${age}` });
const hoursFromNow = (hours) => new Date(Date.now() + hours * 3_600_000).toUTCString();

describe('createRangeProxy: freshness', () => {
  let upstream: RangeServer;
  const { start, ask, get, served, errors } = useProxy((server) => (upstream = server));

  async function hold(headers = {}, options = {}) {
    await start({ maxAge: 3600, ...options });
    upstream.faults = { headers };
    await served(0, 16);
    upstream.log.length = 0;
  }

  for (const [isChecked, request, response] of [
    [false, '', control('max-age=600')],
    [false, '', control('x="no-cache, private", max-age=600')],
    [false, '', control('max-age=600, max-age=0')],
    [false, '', control(`max-age=${'9'.repeat(30)}`)],
    [false, '', { ...control('max-age=600'), expires: '0' }],
    [false, '', { expires: hoursFromNow(1) }],
    [false, '', { date: hoursFromNow(-5) }],
    [true, '', { expires: hoursFromNow(-1) }],
    [true, '', { ...control('max-age=600'), date: hoursFromNow(-1) }],
    [true, '', { 'cache-control': 'max-age=600', age: '700, 0' }],
    [true, '', control('max-age=-1')],
    [true, '', control('max-age=600, no-cache="x-a, x-b"')],
    [true, 'max-age=0', {}],
    [true, 'No-Cache', {}],
    [true, 'max-age=90', control('max-age=600', 100)],
    [false, 'max-age=300', control('max-age=600', 100)],
    [true, 'min-fresh=550', control('max-age=600', 100)],
    [false, 'min-fresh=300', control('max-age=600', 100)],
    [false, 'min-fresh=5000', control('max-age=86400')],
    [false, 'max-stale', control('max-age=10', 9000)],
    [false, 'max-stale=300', control('max-age=10', 100)],
    [true, 'max-stale=50', control('max-age=10', 100)],
    [true, 'max-stale, max-age=50', control('max-age=10', 100)],
    [true, 'max-stale', control('max-age=10, must-revalidate', 100)],
    [true, 'max-stale', control('max-age=10, proxy-revalidate', 100)],
    [true, 'max-stale', control('s-maxage=10', 100)],
    [true, 'max-stale', control('no-cache')],
  ] as const) {
    it(`${isChecked ? 'checks' : 'reuses'} ${Object.keys(response).join()} ${response['cache-control'] ?? ''} for "${request}"`, async () => {
      await hold(response);
      expect(await served(0, 16, 0, { 'cache-control': request })).to.equal('HIT');
      expect(upstream.ranges).to.deep.equal(isChecked ? [CHECK] : []);
    });
  }

  it('obeys Pragma only without Cache-Control, and passes directives on to caches upstream', async () => {
    await hold();
    upstream.replace();
    await served(0, 16, 0, { pragma: 'no-cache', 'cache-control': 'max-age=600' });
    await served(0, 16, 1, { pragma: 'no-cache' });
    expect(upstream.log[0].headers.pragma).to.equal('no-cache');
    await served(0, 16, 1);
  });

  it('does not answer `no-cache` from a check that was sent before it came', async () => {
    await start();
    let answer;
    const headers = { etag: '"v0"', 'content-range': `bytes 0-0/${5 * 2 ** 30}` };
    upstream.inject({ respond: (_, res) => (answer = () => res.writeHead(206, headers).end('x')) });
    const earlier = ask('/file', {}, 'HEAD');
    await until(() => answer);
    upstream.replace();
    const later = ask('/file', { 'cache-control': 'no-cache' }, 'HEAD');
    // This one is sent after it, so both have arrived when it is answered.
    await ask('/other', {}, 'HEAD');
    answer();
    expect([(await earlier).headers.etag, (await later).headers.etag]).to.deep.equal([
      '"v0"',
      '"v1"',
    ]);
  });

  it('answers `only-if-cached` with what it holds, or 504, and never asks the origin', async () => {
    await hold();
    const only = { 'cache-control': 'only-if-cached' };
    expect(await served(2, 8, 0, only)).to.equal('HIT');
    const refused = [
      await get(0, 32, only),
      await ask('/other', only),
      await get(0, 16, { ...only, cookie: 'a' }),
      await get(0, 16, { 'cache-control': 'only-if-cached, max-age=0' }),
    ];
    expect(refused.map(({ status }) => status)).to.deep.equal([504, 504, 504, 504]);
    expect(upstream.log).to.deep.equal([]);
  });

  it('relays a request with `no-store`, though it holds the bytes', async () => {
    await hold();
    expect(await served(0, 16, 0, { 'cache-control': 'no-store' })).to.equal('BYPASS');
  });

  for (const name of ['if-match', 'if-range']) {
    it(`checks with the origin before it fails ${name}`, async () => {
      await hold();
      await served(0, 16, 0, { [name]: '"v0"' });
      expect(upstream.log).to.deep.equal([]);
      upstream.replace();
      await served(0, 16, 1, { [name]: '"v1"' });
    });
  }

  it('gives 412 only once the origin has confirmed the version', async () => {
    await hold();
    expect((await get(0, 16, { 'if-match': '"v7"' })).status).to.equal(412);
    expect(upstream.ranges).to.deep.equal([CHECK]);
    const earlier = 'Sun, 01 Jan 2023 00:00:00 GMT';
    upstream.replace({ lastModified: earlier });
    await served(0, 16, 1, { 'if-unmodified-since': earlier });
    expect((await get(0, 16, { 'if-modified-since': DATE })).status).to.equal(304);
  });

  it('keeps a file fresh through more than 1,000 others', async () => {
    await hold();
    for (let at = 0; at < 1050; at += 10) {
      await Promise.all(Array.from({ length: 10 }, (_, n) => ask(`/${at + n}`, {}, 'HEAD')));
    }
    upstream.log.length = 0;
    expect([await served(0, 16), upstream.log]).to.deep.equal(['HIT', []]);
    expect(await served(0, 32)).to.equal('PARTIAL');
  });

  describe('when the origin fails', () => {
    const STALE = control('max-age=10, stale-if-error=600', 100);

    for (const fault of [{ status: 500 }, { status: 503 }, { status: 504 }, { reset: true }]) {
      it(`serves what it holds under stale-if-error for ${JSON.stringify(fault)}`, async () => {
        await hold(STALE);
        upstream.faults = fault;
        await Promise.all([served(0, 16), served(0, 16), served(4, 8)]);
        expect(Number((await get(0, 16)).headers.age)).to.be.at.least(100);
        expect(errors).to.deep.equal([]);
        expect((await get(0, 32)).status).to.equal(fault.status ?? 502);
        upstream.faults = undefined;
        upstream.replace();
        await served(0, 16, 1);
      });
    }

    for (const [status, response, request] of [
      [503, control('max-age=10', 100), {}],
      [503, control('max-age=10, stale-if-error=50', 100), {}],
      [503, control('max-age=10, stale-if-error=600, must-revalidate', 100), {}],
      [503, STALE, { 'cache-control': 'no-cache' }],
      [503, STALE, { 'if-match': '"v1"' }],
      [206, STALE, { 'cache-control': 'max-age=0' }],
      [206, control('max-age=10', 100), { 'cache-control': 'stale-if-error=600' }],
      [206, control('s-maxage=600, stale-if-error=1'), {}],
    ] as const) {
      it(`gives ${status} for ${JSON.stringify([response, request])}`, async () => {
        await hold(response, { maxAge: 0 });
        upstream.faults = { status: 503 };
        expect((await get(0, 16, request)).status).to.equal(status);
      });
    }

    it('does not bring back a file that was gone before', async () => {
      await hold(STALE);
      for (const status of [404, 503]) {
        upstream.faults = { status };
        expect((await get(0, 16)).status).to.equal(status);
      }
    });

    it('still holds a file that the origin was too busy to check', async () => {
      await hold(STALE);
      upstream.faults = { status: 429 };
      expect((await get(0, 16)).status).to.equal(429);
      upstream.faults = { status: 503 };
      await served(0, 16);
    });

    it('gives 504 for a file that must be revalidated, and cannot be', async () => {
      await hold(control('max-age=0, must-revalidate'));
      upstream.faults = { reset: true };
      expect((await get(0, 16)).status).to.equal(504);
    });

    it('names a file that changed in mid-response, and advises no option', async () => {
      await start();
      await ask('/file?key=secret', { range: rangeOf(32, 64) });
      upstream.faults = ({ range }) => {
        if (range === rangeOf(64, 96)) upstream.replace();
        return {};
      };
      await rejection(ask('/file?key=secret', { range: rangeOf(0, 96) }));
      expect(errors[0].message)
        .to.include(upstream.url('/file'))
        .and.not.match(/`|secret/);
    });
  });
});
