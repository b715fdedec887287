import { withCookies } from '@core/adapters/cookies';
import { undiciFetch } from '@core/adapters/undici';
import { open, ProtocolError, readBytes } from '@core/readseeker';
import { assertBytes, content, quirks, rejection, useServer } from '@core/testing';
import { expect } from 'chai';

describe('withCookies', () => {
  let server;
  useServer((started) => (server = started));

  it('is named by the error of a reader that has none', async () => {
    server.faults = quirks.cookieGate();
    const error = await rejection(open(server.url('/f')));
    expect(error).to.be.instanceOf(ProtocolError);
    expect(error.message).to.include('cookies').and.include('withCookies');
  });

  const transports = { default: undefined, platform: fetch, undici: undiciFetch() };
  for (const [name, transport] of Object.entries(transports)) {
    it(`passes a gate that sets a cookie in a redirect, on the ${name} transport`, async () => {
      server.faults = quirks.cookieGate();
      await using file = await open(server.url('/f'), { fetch: withCookies(undefined, transport) });
      assertBytes(await readBytes(file, 500_000, 500_010), content(500_000, 500_010));
      expect(server.log).to.have.length(4);
    });

    it(`adds several cookies to the caller's own, on the ${name} transport`, async () => {
      const cookies = ['a=1; Expires=Fri, 01 Jan 2100 00:00:00 GMT', 'b=2', 'c=3; Path=/other'];
      const respond = (_, response) =>
        response.writeHead(302, { location: '/f', 'set-cookie': cookies }).end();
      server.inject({ respond });
      const options = { fetch: withCookies(undefined, transport), headers: { cookie: 'mine=0' } };
      await (await open(server.url('/f'), options)).close();
      expect(server.log[1].headers.cookie).to.equal('mine=0; a=1; b=2');
    });
  }

  it('sends back a cookie whose Path has escapes, before those of shorter paths', async () => {
    const cookies = ['a=root; Path=/', 'a=1; Path=/my%20files/', 'b=2', 'c=3; Path=/my%21/'];
    const respond = (_, response) =>
      response.writeHead(302, { location: '/my%20files/g', 'set-cookie': cookies }).end();
    server.inject({ respond });
    await (await open(server.url('/my%20files/f'), { fetch: withCookies() })).close();
    expect(server.log[1].headers.cookie).to.equal('a=1; b=2; a=root');
  });

  it('sends no cookie to another host', async () => {
    const redirect = server.url('/f').replace('127.0.0.1', 'localhost');
    server.inject({ redirect, headers: { 'set-cookie': 'secret=1' } });
    await (await open(server.url('/f'), { fetch: withCookies() })).close();
    expect(server.log[1].headers).to.not.have.property('cookie');
  });
});
