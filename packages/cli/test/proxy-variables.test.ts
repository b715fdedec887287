import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { assertBytes, content, startServer } from '@core/testing';
import { expect } from 'chai';
import { proxyFor } from '../src/proxy-variables.js';
import { expectFailure, MIB, useCli } from './run.js';

describe('readseeker and proxy variables', () => {
  const cli = useCli();
  let proxy: http.Server;
  let address: string;
  let seen: http.IncomingMessage[];

  // It forwards to the test's server whatever it is asked for, and refuses to tunnel.
  beforeEach(async () => {
    seen = [];
    proxy = http.createServer((request, response) => {
      seen.push(request);
      const { pathname, search } = new URL(request.url!);
      http.get(cli.server.url(pathname + search), { headers: request.headers }, (answer) => {
        answer.pipe(response.writeHead(answer.statusCode!, answer.headers));
      });
    });
    proxy.on('connect', (request, socket) => {
      seen.push(request);
      socket.end('HTTP/1.1 407 Proxy Authentication Required\r\nContent-Length: 0\r\n\r\n');
    });
    await once(proxy.listen(0, '127.0.0.1'), 'listening');
    address = `127.0.0.1:${(proxy.address() as AddressInfo).port}`;
  });
  afterEach(() => proxy.close().closeAllConnections());

  for (const name of ['http_proxy', 'HTTP_PROXY', 'all_proxy', 'ALL_PROXY']) {
    it(`sends every request through ${name}, on one connection`, async () => {
      cli.env = { [name]: `http://${address}` };
      const { bytes } = await cli.run('cat', cli.server.url(), '--range', '-10');
      assertBytes(bytes, content(MIB - 10, MIB));
      expect(seen.map(({ url }) => url)).to.deep.equal([cli.server.url(), cli.server.url()]);
      expect(seen[1].socket).to.equal(seen[0].socket);
    });
  }

  it('asks https_proxy for a tunnel, with its login, and prints no secret when refused', async () => {
    cli.env = { https_proxy: `me:hush%21@${address}` };
    const url = new URL(cli.server.url().replace('http', 'https'));
    const outcome = await cli.run('info', url.href, '-H', 'X-Key: hush');
    expectFailure(outcome, `${address} refused a tunnel with status 407`);
    expect(outcome.stderr).not.to.include('hush');
    expect(seen[0]).to.include({ method: 'CONNECT', url: url.host });
    expect(seen[0].headers['proxy-authorization']).to.equal(`Basic ${btoa('me:hush!')}`);
    expect(seen[0].headers).not.to.have.property('x-key');
  });

  for (const status of ['302 Found', '403 Forbidden', '404 Not Found', '206 Partial Content']) {
    it(`names the proxy when it answers CONNECT with ${status}, and saves nothing`, async () => {
      const head = `HTTP/1.1 ${status}\r\nLocation: ${cli.server.url()}\r\nContent-Length: 4`;
      proxy
        .removeAllListeners('connect')
        .on('connect', (_, socket) => socket.end(`${head}\r\n\r\npage`));
      cli.env = { https_proxy: `me:hush@${address}` };
      const outcome = await cli.run(
        'get',
        cli.server.url().replace('http', 'https'),
        '--retries',
        '0',
      );
      expectFailure(outcome, address);
      expect(outcome.stderr).to.include(status.slice(0, 3)).and.not.include('hush');
      expect([readdirSync(cli.folder), cli.server.log]).to.deep.equal([[], []]);
    });
  }

  it('hands the proxy a signed query as it was given', async () => {
    cli.env = { http_proxy: address };
    const url = cli.server.url("/a?filename*=UTF-8''a.bin");
    await cli.run('info', url);
    expect(seen.map((request) => request.url)).to.deep.equal([url]);
  });

  it('leaves https_proxy out of an http URL', async () => {
    cli.env = { https_proxy: address };
    expect(await cli.run('info', cli.server.url())).to.include({ code: 0 });
    expect(seen).to.have.lengthOf(0);
  });

  it('judges no_proxy afresh after a redirect', async () => {
    await using direct = await startServer();
    direct.faults = { redirect: cli.server.url() };
    cli.env = { http_proxy: address, no_proxy: new URL(direct.url()).host };
    expect(await cli.run('info', direct.url())).to.include({ code: 0 });
    expect(seen.map(({ url }) => url)).to.deep.equal([cli.server.url()]);
  });

  it('refuses a proxy of another kind, and does not go round it', async () => {
    cli.env = { all_proxy: `socks5://me:hush@${address}` };
    const outcome = await cli.run('info', cli.server.url());
    expectFailure(outcome, 'all_proxy must name an http or https proxy.');
    expect(cli.server.log).to.have.lengthOf(0);
  });

  const exemptions: [string, string, boolean][] = [
    ['*', 'http://a.test', true],
    ['b.test, A.test', 'http://a.test', true],
    ['a.test', 'http://www.a.test', true],
    ['.a.test', 'http://a.test', true],
    ['*.a.test', 'http://www.a.test', true],
    ['a.test', 'http://data.test', false],
    ['a.test:443', 'https://a.test', true],
    ['a.test:443', 'http://a.test', false],
    ['::1', 'http://[::1]:8080', true],
    ['', 'http://a.test', false],
  ];
  for (const [list, url, isExempt] of exemptions) {
    it(`${isExempt ? 'exempts' : 'does not exempt'} ${url} for no_proxy=${list}`, () => {
      const found = proxyFor(new URL(url), { all_proxy: address, no_proxy: list });
      expect(found?.host).to.equal(isExempt ? undefined : address);
    });
  }
});
