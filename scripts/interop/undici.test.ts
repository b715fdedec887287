// The undici transport over TLS. Its own pools trust only the CAs that the process started with.
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import { promisify } from 'node:util';
import { fromBytes } from '@core/readseeker';
import { serveContent } from '@core/serve';
import { content } from '@core/testing';
import { expect } from 'chai';
import { createCertificate, scratchFolder } from '../servers/daemon.js';

const SIZE = 4 * 1024 * 1024;
const SCRIPT = `
  import { undiciFetch } from '@core/adapters/undici';
  import { open } from '@core/readseeker';
  import { assertContent } from '@core/testing';
  try {
    const file = await open(process.argv[1], { fetch: undiciFetch() });
    for (let at = 1e6; at < 3e6; at += 1e5) await assertContent(file.range(at, at + 9), at, at + 9);
    await assertContent(file.range(0), 0, ${SIZE});
    console.log('read');
  } catch (error) {
    console.log(error.name, error.cause?.code);
  }`;

describe('undiciFetch over HTTPS', () => {
  let folder, certificate, server, connections;

  async function read(env = {}): Promise<string> {
    connections = 0;
    const url = `https://127.0.0.1:${(server.address() as AddressInfo).port}/`;
    const args = ['--input-type=module', '--eval', SCRIPT, url];
    const options = { env: { ...process.env, ...env }, timeout: 30_000 };
    return (await promisify(execFile)(process.execPath, args, options)).stdout.trim();
  }

  before(async () => {
    folder = scratchFolder('undici');
    certificate = createCertificate(folder);
    const file = fromBytes(content(0, SIZE));
    const tls = { cert: certificate.pem, key: readFileSync(certificate.keyFile) };
    server = createServer(tls, (request, response) => void serveContent(request, response, file));
    await once(server.on('connection', () => connections++).listen(0, '127.0.0.1'), 'listening');
  });

  after(() => {
    server?.close();
    rmSync(folder, { recursive: true, force: true });
  });

  it('reads ranges on connections that it reuses, and lets the process end unclosed', async () => {
    expect(await read({ NODE_EXTRA_CA_CERTS: certificate.certFile })).to.equal('read');
    expect(connections).to.be.at.most(3);
  });

  it('refuses a certificate that is not trusted, and does not try again', async () => {
    expect(await read()).to.equal('NetworkError DEPTH_ZERO_SELF_SIGNED_CERT');
    expect(connections).to.equal(1);
  });
});
