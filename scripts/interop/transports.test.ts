// The undici and HTTP/2 transports over TLS, against real servers.
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { constants, createSecureServer } from 'node:http2';
import { Agent, createServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { http2Fetch } from '@core/adapters/http2';
import { fromBytes, open } from '@core/readseeker';
import { serveContent } from '@core/serve';
import { assertContent, content, rejection } from '@core/testing';
import { expect } from 'chai';
import { createCertificate, scratchFolder } from '../servers/daemon.js';
import { startCaddy, startLighttpd, startNginx } from '../servers/web-servers.js';

const SIZE = 4 * 1024 * 1024;
const scriptFor = (name: string): string => `
  import { ${name}Fetch } from '@core/adapters/${name}';
  import { open } from '@core/readseeker';
  import { assertContent } from '@core/testing';
  try {
    const file = await open(process.argv[1], { fetch: ${name}Fetch() });
    for (let at = 1e6; at < 3e6; at += 1e5) await assertContent(file.range(at, at + 9), at, at + 9);
    await assertContent(file.range(0), 0, ${SIZE});
    console.log('read');
  } catch (error) {
    console.log(error.name, error.cause?.code);
  }`;

describe('transports over HTTPS', () => {
  const bytes = content(0, SIZE);
  const serve = (request, response) => void serveContent(request, response, fromBytes(bytes));
  let folder, tls, keys, server, connections;

  async function listen(created): Promise<string> {
    [server, connections] = [created.on('connection', () => connections++), 0];
    await once(server.listen(0, '127.0.0.1'), 'listening');
    return `https://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  }

  /** In a process of its own, which trusts only the CAs that it started with. */
  async function read(name: string, url: string, env = {}): Promise<string> {
    const args = ['--input-type=module', '--eval', scriptFor(name), url];
    const options = { env: { ...process.env, ...env }, timeout: 25_000 };
    return (await promisify(execFile)(process.execPath, args, options)).stdout.trim();
  }

  /** Makes 100 reads at once, with no retries. */
  async function readMany(url: string): Promise<void> {
    const agent = new Agent({ ca: tls.pem });
    const file = await open(url, { fetch: http2Fetch(), agent, retries: 0 });
    const starts = Array.from({ length: 100 }, (_, index) => 100_000 + index * 30_000);
    await Promise.all(starts.map((at) => assertContent(file.range(at, at + 999), at, at + 999)));
    await assertContent(file.range(0), 0, SIZE);
    await file.close();
  }

  before(() => {
    folder = scratchFolder('transports');
    tls = createCertificate(folder);
    keys = { cert: tls.pem, key: readFileSync(tls.keyFile) };
    writeFileSync(join(folder, 'file.bin'), bytes);
  });
  afterEach(() => void server?.close());
  after(() => rmSync(folder, { recursive: true, force: true }));

  for (const name of ['undici', 'http2']) {
    it(`${name}Fetch reuses connections to a server of HTTP/1.1, and lets the process end`, async () => {
      const url = await listen(createServer(keys, serve));
      expect(await read(name, url, { NODE_EXTRA_CA_CERTS: tls.certFile })).to.equal('read');
      expect(connections).to.be.at.most(3);
    });

    it(`${name}Fetch refuses a certificate that is not trusted, and does not try again`, async () => {
      const url = await listen(createServer(keys, serve));
      expect(await read(name, url)).to.equal('NetworkError DEPTH_ZERO_SELF_SIGNED_CERT');
      expect(connections).to.equal(1);
    });
  }

  it('http2Fetch uses one connection to a server of HTTP/2, and lets the process end', async () => {
    const url = await listen(createSecureServer(keys, serve));
    expect(await read('http2', url, { NODE_EXTRA_CA_CERTS: tls.certFile })).to.equal('read');
    expect(connections).to.equal(1);
  });

  it("http2Fetch does not lend one agent's connection to another", async () => {
    const url = await listen(createSecureServer(keys, serve));
    await readMany(url);
    const error = await rejection(open(url, { fetch: http2Fetch() }));
    expect(error.cause.code).to.equal('DEPTH_ZERO_SELF_SIGNED_CERT');
  });

  it('http2Fetch falls back when a server answers HTTP_1_1_REQUIRED, as IIS may', async () => {
    let refusals = 0;
    const picky = createSecureServer({ ...keys, allowHTTP1: true }, (request, response) => {
      if (request.httpVersion === '1.1') return serve(request, response);
      refusals++;
      request.stream.close(constants.NGHTTP2_HTTP_1_1_REQUIRED);
    });
    await readMany(await listen(picky));
    expect(refusals).to.equal(1);
  });

  const onlyHttp2 = 'if ($server_protocol != HTTP/2.0) { return 505; }';
  for (const [name, start] of Object.entries({
    'nginx, which sends GOAWAY after every 5 requests': () =>
      startNginx(folder, { tls, http2: true, directives: `keepalive_requests 5; ${onlyHttp2}` }),
    'nginx, with 4 streams at a time': () =>
      startNginx(folder, {
        tls,
        http2: true,
        directives: `http2_max_concurrent_streams 4; ${onlyHttp2}`,
      }),
    'nginx without HTTP/2': () => startNginx(folder, { tls }),
    Caddy: () => startCaddy(folder, { tls }),
    lighttpd: () => startLighttpd(folder, { tls }),
  })) {
    it(`http2Fetch reads from ${name}`, async () => {
      const daemon = await start();
      await readMany(`${daemon.origin}/file.bin`).finally(() => daemon.stop());
    });
  }
});
