import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { type AddressInfo, connect } from 'node:net';
import { join, resolve } from 'node:path';
import { pipeline } from 'node:stream';
import { promisify } from 'node:util';
import { assertBytes, content, type RangeServer, rejection, useServer } from '@core/testing';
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

  describe('on a terminal', () => {
    let server: RangeServer;
    useServer((started) => {
      server = started;
    });

    /** Runs it on a pseudo-terminal of util-linux's `script`, and types Ctrl-C on seeing `cue`. */
    async function onTerminal(columns: number, cue?: RegExp) {
      const command = `stty cols ${columns}; exec "$NODE" "$BIN" get "$URL" -c 1`;
      const URL = server.url(`/a.bin?size=${SIZE}`);
      const env = { PATH: process.env.PATH, TERM: 'xterm', NODE: process.execPath, BIN, URL };
      const child = spawn('script', ['-qec', command, '/dev/null'], { cwd: folder, env });
      let screen = '';
      child.stdout.on('data', (data) => {
        screen += data;
        if (!cue?.test(screen)) return;
        cue = undefined;
        child.stdin.write('\x03');
      });
      const [code] = await once(child, 'close');
      // Each frame starts at the left margin and ends by erasing the rest of the line.
      const frames = screen.split('\x1b[K').map((frame) => frame.replace(/^\r/, ''));
      return { code, frames };
    }

    it('redraws one line as the bytes come, and erases it at the end', async () => {
      server.faults = { trickle: { bytes: 250_000, ms: 50 } };
      const { code, frames } = await onTerminal(80);
      expect(frames.splice(-2)).to.deep.equal(['', 'Saved a.bin (4.8 MiB)\r\n']);
      const percents = frames.map((frame) => Number(/^\[#*\.*\] +(\d+)% /.exec(frame)?.[1]));
      expect(percents).to.deep.equal(percents.toSorted((a, b) => a - b));
      expect(percents.filter((percent) => percent > 0 && percent < 100)).not.to.have.lengthOf(0);
      expect(code).to.equal(0);
    });

    it('fits a narrow terminal, and leaves no file after Ctrl-C', async () => {
      server.faults = { cut: { after: SIZE / 2, by: 'stall' } };
      const { code, frames } = await onTerminal(30, /5\d%/);
      for (const frame of frames.slice(0, -1)) expect(frame).to.have.lengthOf.below(30);
      expect([code, readdirSync(folder)]).to.deep.equal([130, []]);
    });

    it('shows the bytes so far when the size is unknown', async () => {
      server.faults = { ignoreRange: true, chunked: true, cut: { after: 2 ** 20, by: 'stall' } };
      const { frames } = await onTerminal(80, /1\.0 MiB {2}/);
      expect(frames.at(-2)).to.match(/^1\.0 MiB {2}[\d.]+ \w+\/s$/);
    });
  });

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
