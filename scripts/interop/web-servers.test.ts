import { renameSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { open as openFile } from 'node:fs/promises';
import { Agent } from 'node:https';
import { join } from 'node:path';
import { createReadStream } from '@core/node-stream';
import {
  ContentHasChangedError,
  fromResponse,
  NetworkError,
  open,
  SeekEnd,
} from '@core/readseeker';
import {
  assertBytes,
  assertContent,
  bytesAt,
  collect,
  content,
  rejection,
  seededRandom,
} from '@core/testing';
import { toWebStream } from '@core/web-stream';
import { expect } from 'chai';
import nodeFetch from 'node-fetch';
import { createCertificate, scratchFolder } from '../servers/daemon.js';
import { startCaddy, startLighttpd, startNginx } from '../servers/web-servers.js';

const SIZE = 20_000_003;
const FAR_OFFSET = 4_294_967_290;
const TEXT = Buffer.from('A line that compresses well.\n'.repeat(20_000));

const SERVERS = {
  nginx: (root, options) => startNginx(root, { ...options, directives: 'gzip on; gzip_types *;' }),
  Caddy: startCaddy,
  lighttpd: startLighttpd,
};

describe('real web servers', () => {
  let root;
  let certificate;
  before(async () => {
    root = scratchFolder('web-servers');
    certificate = createCertificate(root);
    writeFileSync(join(root, 'file.bin'), content(0, SIZE));
    writeFileSync(join(root, 'tiny.bin'), content(0, 5));
    writeFileSync(join(root, 'empty.bin'), '');
    writeFileSync(join(root, 'lines.txt'), TEXT);
    await using sparse = await openFile(join(root, 'sparse.bin'), 'w');
    await sparse.write(content(0, 100), 0, 100, FAR_OFFSET);
    await sparse.truncate(5 * 2 ** 30);
  });
  after(() => rmSync(root, { recursive: true }));

  /** Puts a version in place as a deployment would: written aside, then renamed. */
  function deploy(name, version) {
    const path = join(root, name);
    writeFileSync(`${path}.new`, content(0, SIZE, version));
    utimesSync(`${path}.new`, 1e9 + version, 1e9 + version);
    renameSync(`${path}.new`, path);
  }

  for (const [name, start] of Object.entries(SERVERS)) {
    for (const scheme of ['http', 'https']) {
      describe(`${name} over ${scheme}`, () => {
        let daemon;
        let agent;
        before(async () => {
          const tls = scheme === 'https' ? certificate : undefined;
          daemon = await start(root, { tls });
          agent = tls && new Agent({ ca: tls.pem, keepAlive: true });
        });
        after(async () => {
          agent?.destroy();
          await daemon?.stop();
        });
        const url = (file) => `${daemon.origin}/${file}`;

        it('seeks and reads at random, one request each', async () => {
          await using reader = await open(url('file.bin'), { agent });
          const random = seededRandom(1);
          const buffer = new Uint8Array(4096);
          for (let round = 0; round < 50; round++) {
            const start = reader.seek(random.below(SIZE - buffer.length));
            await reader.readFull(buffer);
            assertBytes(buffer, content(start, start + buffer.length));
          }
          expect(reader.seek(0, SeekEnd)).to.equal(SIZE);
          expect(reader.requests).to.be.at.most(51);
          expect(reader.bytesReceived).to.be.at.most(51 * 65_536);
        });

        it('streams to Node and to the web', async () => {
          await assertContent(createReadStream(url('file.bin'), { agent }), 0, SIZE);
          await using reader = await open(url('file.bin'), { agent });
          await assertContent(toWebStream(reader, { start: 1_000_001 }), 1_000_001, SIZE);
        });

        it('opens at the tail in one request', async () => {
          await using reader = await open(url('file.bin'), { agent, tail: 1000 });
          assertBytes(await bytesAt(reader, SIZE - 1000, 1000), content(SIZE - 1000, SIZE));
          expect(reader.requests).to.equal(1);
        });

        it('reads an empty and a tiny file, from either end', async () => {
          for (const [file, size] of [
            ['empty.bin', 0],
            ['tiny.bin', 5],
          ] as const) {
            for (const tail of [0, 1000]) {
              await using reader = await open(url(file), { agent, tail });
              await assertContent(reader.range(0), 0, size);
              expect(reader.size).to.equal(size);
            }
          }
        });

        it('is exact across the 4 GiB mark', async () => {
          await using reader = await open(url('sparse.bin'), { agent });
          assertBytes(await bytesAt(reader, FAR_OFFSET, 100), content(0, 100));
        });

        it('counts in plain bytes, also from a response that accepted gzip', async () => {
          await using opened = await open(url('lines.txt'), { agent });
          await using adopted = fromResponse(await nodeFetch(url('lines.txt'), { agent }), {
            agent,
          });
          for (const reader of [opened, adopted]) {
            assertBytes(await bytesAt(reader, 300_000, 100), TEXT.subarray(300_000, 300_100));
            assertBytes(await collect(reader.range(0)), TEXT);
          }
        });

        it('hands over no byte of a file that is replaced on disk in mid-read', async () => {
          const file = `${name}-${scheme}.bin`;
          deploy(file, 0);
          await using reader = await open(url(file), { agent });
          const buffer = new Uint8Array(100_000);
          const readOn = async () => {
            for (;;) {
              await reader.readFull(buffer);
              assertBytes(buffer, content(reader.position - buffer.length, reader.position));
              if (reader.position === buffer.length) deploy(file, 1);
            }
          };
          expect(await rejection(readOn())).to.be.instanceOf(ContentHasChangedError);
          await using reopened = await open(url(file), { agent });
          assertBytes(await bytesAt(reopened, 1e6, 10), content(1e6, 1e6 + 10, 1));
        });

        if (scheme === 'https') {
          it('refuses a certificate that it does not trust, without retrying', async () => {
            await using reader = await open(url('file.bin'), { size: SIZE });
            const error = await rejection(bytesAt(reader, 0, 1));
            expect(error)
              .to.be.instanceOf(NetworkError)
              .and.have.property('message')
              .match(/certificate/);
            expect(reader.requests).to.equal(1);
          });
        }
      });
    }
  }
});
