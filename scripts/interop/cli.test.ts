import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { type AddressInfo, connect } from 'node:net';
import { join, resolve } from 'node:path';
import { pipeline } from 'node:stream';
import { promisify } from 'node:util';
import { assertBytes, content, rejection } from '@core/testing';
import { expect } from 'chai';
import {
  type Certificate,
  createCertificate,
  type Daemon,
  scratchFolder,
} from '../servers/daemon.js';
import { startNginx } from '../servers/web-servers.js';

const BIN = resolve('packages/cli/dist/bin.js');
const SIZE = 5_000_000;

describe('readseeker get', () => {
  let folder: string;
  beforeEach(() => {
    folder = scratchFolder('cli');
  });
  afterEach(() => rmSync(folder, { recursive: true }));

  describe('from nginx over HTTPS, through a proxy', () => {
    let root: string;
    let tls: Certificate;
    let nginx: Daemon;
    let tunnels = 0;
    const proxy = createServer().on('connect', (_, client) => {
      tunnels++;
      client.write('HTTP/1.1 200 OK\r\n\r\n');
      pipeline(client, connect(nginx.port, '127.0.0.1'), client, () => {});
    });

    before(async () => {
      root = scratchFolder('cli-site');
      writeFileSync(join(root, 'a.bin'), content(0, SIZE));
      tls = createCertificate(root);
      nginx = await startNginx(root, { tls });
      await once(proxy.listen(0, '127.0.0.1'), 'listening');
    });

    after(async () => {
      proxy.close();
      await nginx?.stop();
      rmSync(root, { recursive: true });
    });

    function get(url: string, variables: Record<string, string>) {
      const env = {
        https_proxy: `127.0.0.1:${(proxy.address() as AddressInfo).port}`,
        ...variables,
      };
      const args = [BIN, 'get', url, '-c', '3', '--retries', '0'];
      tunnels = 0;
      return promisify(execFile)(process.execPath, args, { cwd: folder, env });
    }

    it('saves the bytes that are on disk', async () => {
      await get(`${nginx.origin}/a.bin`, { NODE_EXTRA_CA_CERTS: tls.certFile });
      assertBytes(readFileSync(join(folder, 'a.bin')), content(0, SIZE));
      expect(tunnels).to.be.within(1, 4);
    });

    it('refuses a certificate that is not trusted', async () => {
      const error = await rejection(get(`${nginx.origin}/a.bin`, {}));
      expect(error.message).to.match(/self.signed certificate/);
    });

    it('refuses a certificate for another name', async () => {
      const url = `https://localhost:${nginx.port}/a.bin`;
      const error = await rejection(get(url, { NODE_EXTRA_CA_CERTS: tls.certFile }));
      expect(error.message).to.include("does not match certificate's altnames");
    });
  });
});
