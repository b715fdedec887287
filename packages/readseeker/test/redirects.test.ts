import type { ServerResponse } from 'node:http';
import { inspect } from 'node:util';
import { HttpStatusError, open, ProtocolError } from '@core/readseeker';
import { bytesAt, rejection, useServer } from '@core/testing';
import { expect } from 'chai';
import { expectAt, expectError, FAR, QUICK } from './helpers.js';

const SECRETS = { authorization: 'Bearer hunter2', cookie: 'id=hunter2', 'x-anything': 'hunter2' };

describe('redirects and credentials', () => {
  let server;
  let storage;
  useServer((started) => (server = started));
  useServer((started) => (storage = started));

  it('goes straight to the target after the first redirect', async () => {
    server.faults = { redirect: storage.url('/blob?sig=1') };
    await using reader = await open(server.url());
    await expectAt(reader, FAR, 10);
    expect([server.log.length, storage.log.length, reader.requests]).to.eql([1, 2, 3]);
  });

  const refusals = [
    { status: 403 },
    { status: 400 },
    { status: 404 },
    { reset: true },
    { ignoreRange: true },
  ];
  for (const refusal of refusals) {
    it(`resolves the original again when the target meets ${JSON.stringify(refusal)}`, async () => {
      server.faults = () => ({ redirect: storage.url(`/blob?sig=${server.log.length}`) });
      await using reader = await open(server.url(), { retries: 0 });
      storage.faults = ({ url }) => (url.endsWith('=1') ? refusal : {});
      await expectAt(reader, FAR, 10);
      await expectAt(reader, FAR, 10);
      expect(storage.log.map(({ url }) => url.at(-1)).join('')).to.equal('1122');
    });
  }

  it('resolves it only once', async () => {
    server.faults = { redirect: storage.url() };
    await using reader = await open(server.url());
    storage.faults = { status: 403 };
    expect(await expectError(bytesAt(reader, FAR, 10), HttpStatusError)).to.include({
      status: 403,
    });
    expect(server.log).to.have.length(2);
  });

  it('resolves it when the target that another read found is refused too', async () => {
    server.faults = () => ({ redirect: storage.url(`/blob?sig=${server.log.length}`) });
    await using reader = await open(server.url());
    const held = new Promise<ServerResponse>((resolve) => {
      storage.inject({ respond: (_, response) => resolve(response) });
    });
    const slow = expectAt(reader, FAR, 10);
    const response = await held;
    storage.inject({ status: 403 });
    await expectAt(reader, FAR, 10);

    storage.inject({ status: 403 });
    response.writeHead(403).end();
    await slow;
    expect(storage.log.map(({ url }) => url.at(-1)).join('')).to.equal('111223');
  });

  it('keeps to the URL it opened when the caller changes the object', async () => {
    const url = new URL(server.url('/first'));
    await using reader = await open(url);
    url.pathname = '/second';
    await expectAt(reader, FAR, 10);
    expect(server.log.map((request) => request.url)).to.eql(['/first', '/first']);
  });

  it('follows a Location in raw UTF-8', async () => {
    server.inject({ redirect: Buffer.from('/café').toString('latin1') });
    await (await open(server.url())).close();
    expect(server.log[1].url).to.equal('/caf%C3%A9');
  });

  it('calls a URL function again when its URL is refused, once for all waiting reads', async () => {
    let calls = 0;
    const sign = async () => {
      const signature = ++calls;
      await new Promise((resolve) => setTimeout(resolve, 20));
      return server.url(`/f?sig=${signature}`);
    };
    await using reader = await open(sign);
    await expectAt(reader, FAR, 10);
    expect(calls).to.equal(1);
    server.faults = ({ url }) => (url.endsWith('=1') ? { status: 403 } : {});
    await Promise.all(Array.from({ length: 10 }, (_, index) => expectAt(reader, FAR + index, 10)));
    expect(calls).to.equal(2);
  });

  it('gives up on a loop, and on a target that is not HTTP', async () => {
    server.faults = { redirect: '/again' };
    await expectError(open(server.url()), ProtocolError, /redirects/);
    for (const redirect of ['file:///etc/hostname', 'data:,x', 'blob:x', 'http://']) {
      server.faults = { redirect };
      await expectError(open(server.url()), ProtocolError, /redirect/);
    }
  });

  for (const [name, options] of Object.entries({
    'node-fetch': {},
    'the platform fetch': { fetch },
  })) {
    it(`leaves secrets behind when only the port differs, then and later, on ${name}`, async () => {
      server.faults = { redirect: storage.url() };
      const headers = { ...SECRETS, 'User-Agent': 'mine' };
      await using reader = await open(server.url(), { headers, ...options });
      await expectAt(reader, FAR, 10);
      expect(server.log[0].headers).to.include(SECRETS);
      expect(storage.log).to.have.length(2);
      for (const request of storage.log) {
        expect(JSON.stringify(request.headers)).to.not.include('hunter2');
        expect(request.headers['user-agent']).to.equal('mine');
      }
    });
  }

  it('keeps secrets on a redirect within the origin, but not on one that left and came back', async () => {
    server.inject({ redirect: '/moved' }, { redirect: storage.url() });
    storage.inject({ redirect: server.url('/back') });
    await (await open(server.url(), { headers: SECRETS })).close();
    const sent = server.log.map(({ url, headers }) => [url, headers.cookie]);
    expect(sent).to.eql([
      ['/file', SECRETS.cookie],
      ['/moved', SECRETS.cookie],
      ['/back', undefined],
    ]);
  });

  it('sends the credentials of a URL as Basic authorization, to that origin alone', async () => {
    server.inject({ redirect: server.url('/moved') }, { redirect: storage.url() });
    await (await open(server.url().replace('//', '//me:p%40ss%C3%A9@'))).close();
    const expected = `Basic ${Buffer.from('me:p@ssé').toString('base64')}`;
    expect(server.log.map(({ headers }) => headers.authorization)).to.eql([expected, expected]);
    expect(storage.log[0].headers).to.not.have.property('authorization');
  });

  it('calls a headers function for each request, and takes a Headers object', async () => {
    let token = 0;
    const headers = async () => new Headers({ authorization: `${++token}` });
    server.inject({ status: 503 });
    await using reader = await open(server.url(), { ...QUICK, headers });
    await expectAt(reader, FAR, 10);
    expect(server.log.map((request) => request.headers.authorization)).to.eql(['1', '2', '3']);
  });

  it("passes on what the caller's own functions throw", async () => {
    const mine = new Error('no token');
    const fail = () => Promise.reject(mine);
    expect(await rejection(open(fail))).to.equal(mine);
    expect(await rejection(open(server.url(), { headers: fail }))).to.equal(mine);
  });

  it('refuses a header that would break out of its line, without quoting it', async () => {
    const error = await expectError(
      open(server.url(), { headers: { cookie: 'hunter2\r\nx: y' } }),
      TypeError,
    );
    expect(inspect(error)).to.not.include('hunter2');
    expect(server.log).to.eql([]);
  });

  const failures = [
    { reset: true },
    { status: 403 },
    { delay: Infinity },
    { cut: { after: 0, by: 'reset' } },
    { redirect: '/loop?sig=hunter2' },
    { status: 206, headers: { 'content-range': null } },
  ];
  for (const fault of failures) {
    it(`keeps secrets out of errors, causes and events on ${inspect(fault)}`, async () => {
      server.faults = fault;
      const seen: unknown[] = [];
      const url = server.url('/f?sig=hunter2').replace('//', '//me:hunter2@');
      for (const transport of [{}, { fetch }]) {
        const options = { ...QUICK, ...transport, retries: 1, idleTimeout: 200, headers: SECRETS };
        seen.push(await rejection(open(url, { ...options, onEvent: (event) => seen.push(event) })));
      }
      expect(inspect(seen, { depth: 10, showHidden: true })).to.not.include('hunter2');
    });
  }
});
