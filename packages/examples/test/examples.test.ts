import { createHash } from 'node:crypto';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { crc32, deflateSync, gzipSync } from 'node:zlib';
import { assertBytes, collect, content, type RangeServer, useServer } from '@core/testing';
import { expect } from 'chai';
import { pack } from 'tar-stream';
import yazl from 'yazl';
import { runExample } from './run.js';

const KIB = 1024;
const MIB = 1024 * KIB;

function tarOf(files: Record<string, Uint8Array>): Promise<Uint8Array> {
  const tar = pack();
  for (const [name, bytes] of Object.entries(files)) tar.entry({ name }, Buffer.from(bytes));
  tar.finalize();
  return collect(tar);
}

/** A zstd frame of raw blocks (RFC 8878), because Node 20 cannot write zstd. */
function zstdOf(bytes: Uint8Array): Buffer {
  const parts: Uint8Array[] = [Buffer.from('28b52ffd0058', 'hex')];
  for (let start = 0; start < bytes.length; start += 128 * KIB) {
    const block = bytes.subarray(start, start + 128 * KIB);
    const header = Buffer.alloc(3);
    header.writeUIntLE(block.length * 8 + Number(start + block.length === bytes.length), 0, 3);
    parts.push(header, block);
  }
  return Buffer.concat(parts);
}

function pngChunk(type: string, data: Uint8Array): Buffer {
  const chunk = Buffer.concat([Buffer.from(`size${type}`), data, Buffer.alloc(4)]);
  chunk.writeUInt32BE(data.length);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
  return chunk;
}

const lines = (text: string) => text.trimEnd().split('\n');
const jsonLines = (text: string) => lines(text).map((line) => JSON.parse(line));

describe('examples', () => {
  let server: RangeServer;
  useServer((started) => {
    server = started;
  });
  const files = { 'a.txt': Buffer.from('hello'), 'in/b.bin': content(0, 2 * MIB) };

  it('print their usage when an argument is missing', async () => {
    const outcome = await runExample('tar-extract', server.url());
    expect(outcome).to.include({ code: 2, stderr: 'Usage: node tar-extract.js URL FOLDER\n' });
  });

  it('print their usage for --help', async () => {
    const { stderr } = await runExample('png-chunks', '--help');
    expect(stderr).to.equal('Usage: node png-chunks.js URL\n');
  });

  describe('tar-stream-list', () => {
    it('lists a tar across a dropped connection', async () => {
      const url = server.put('/a.tar', await tarOf(files));
      server.inject({ cut: { after: MIB, by: 'reset' } });
      const { code, stdout } = await runExample('tar-stream-list', url);
      expect(jsonLines(stdout)).to.deep.equal([
        { name: 'a.txt', size: 5 },
        { name: 'in/b.bin', size: 2 * MIB },
      ]);
      expect([code, server.log.length]).to.deep.equal([0, 2]);
    });

    it('fails on a truncated tar', async () => {
      const url = server.put('/a.tar', (await tarOf(files)).subarray(0, MIB));
      const { code, stderr } = await runExample('tar-stream-list', url);
      expect(stderr).to.include('Unexpected end of data');
      expect(code).to.equal(1);
    });
  });

  describe('tar-extract', () => {
    let folder: string;
    beforeEach(async () => {
      folder = await mkdtemp(join(tmpdir(), 'readseeker-'));
    });
    afterEach(() => rm(folder, { recursive: true }));

    it('unpacks a tar.gz in one request', async () => {
      const url = server.put('/a.tgz', gzipSync(await tarOf(files)));
      expect(await runExample('tar-extract', url, folder)).to.include({ code: 0 });
      for (const [name, bytes] of Object.entries(files)) {
        assertBytes(await readFile(join(folder, name)), bytes);
      }
      expect(server.log).to.have.lengthOf(1);
    });

    it('fails on a truncated tar', async () => {
      const url = server.put('/a.tar', (await tarOf(files)).subarray(0, MIB));
      const { code, stderr } = await runExample('tar-extract', url, folder);
      expect(stderr).to.include('Truncated input');
      expect(code).to.equal(1);
    });
  });

  describe('png-chunks', () => {
    it('prints the size and the chunks without fetching the pixels', async () => {
      const [width, height] = [4095, 1024];
      const rows = content(0, (width + 1) * height);
      for (let row = 0; row < height; row++) rows[row * (width + 1)] = 0;
      const pixels = deflateSync(rows, { level: 0 });
      const png = Buffer.concat([
        Buffer.from('89504e470d0a1a0a', 'hex'),
        pngChunk('IHDR', Buffer.from('00000fff000004000800000000', 'hex')),
        pngChunk('IDAT', pixels),
        pngChunk('tEXt', Buffer.from('Title\0Noise')),
        pngChunk('IEND', Buffer.alloc(0)),
      ]);
      const { stdout } = await runExample('png-chunks', server.put('/a.png', png));
      expect(lines(stdout)).to.deep.equal([
        '4095 x 1024 pixels',
        'IHDR 13',
        `IDAT ${pixels.length}`,
        'tEXt 11',
        'IEND 0',
      ]);
      expect(server.log).to.have.lengthOf(2);
      expect(server.bytesSent).to.be.below(65 * KIB);
    });

    it('refuses another kind of file', async () => {
      const { code, stderr } = await runExample('png-chunks', server.url());
      expect(stderr).to.include('This is not a PNG.');
      expect(code).to.equal(1);
    });
  });

  it('conda-metadata prints index.json without fetching the payload', async () => {
    const index = { name: 'noise', version: '1.0', depends: ['python >=3.9'] };
    const members = {
      'metadata.json': Buffer.from('{"conda_pkg_format_version": 2}'),
      'info-noise-1.0-0.tar.zst': zstdOf(
        await tarOf({ 'info/index.json': Buffer.from(JSON.stringify(index)) }),
      ),
      'pkg-noise-1.0-0.tar.zst': zstdOf(await tarOf({ 'lib/noise': content(0, 8 * MIB) })),
    };
    const zip = new yazl.ZipFile();
    for (const [name, bytes] of Object.entries(members)) {
      zip.addBuffer(bytes, name, { compress: false });
    }
    zip.end();
    const url = server.put('/noise.conda', await collect(zip.outputStream));
    expect(JSON.parse((await runExample('conda-metadata', url)).stdout)).to.deep.equal(index);
    expect(server.log).to.have.lengthOf(2);
    expect(server.bytesSent).to.be.below(MIB / 2);
  });

  it('many-urls keeps to four at a time, and keeps every result beside a failure', async () => {
    const sizes = Array.from({ length: 12 }, (_, index) => 100 + index);
    let mostAtOnce = 0;
    server.faults = ({ url }) => {
      mostAtOnce = Math.max(mostAtOnce, server.busy);
      return url.endsWith('=102') ? { status: 404 } : { delay: 100 };
    };
    const urls = sizes.map((size) => server.url(`/file?size=${size}`));
    const { code, stdout } = await runExample('many-urls', ...urls);
    const head = Buffer.from(content(0, 8)).toString('hex');
    const results = jsonLines(stdout);
    const { error } = results[2];
    expect(error).to.match(/^HttpStatusError: .*404/);
    expect(results).to.deep.equal(
      sizes.map((size, at) => ({ url: urls[at], ...(size === 102 ? { error } : { size, head }) })),
    );
    expect(mostAtOnce).to.be.within(2, 4);
    expect(code).to.equal(1);
  });

  for (const name of ['parallel-clones', 'worker-threads']) {
    describe(name, () => {
      const size = 12 * MIB + 1;

      it('hashes each quarter', async () => {
        const { stdout } = await runExample(name, server.url(`/file?size=${size}`));
        const expected = [0, 1, 2, 3].map((part) => {
          const [start, end] = [part, part + 1].map((edge) => Math.floor((size * edge) / 4));
          return `${start}-${end} ${createHash('sha256').update(content(start, end)).digest('hex')}`;
        });
        expect(lines(stdout)).to.deep.equal(expected);
        expect(server.log).to.have.lengthOf(5);
        expect(server.bytesSent).to.be.at.most(size + 64 * KIB);
      });

      it('prints no hash if the file is replaced after it was opened', async () => {
        server.faults = () => {
          if (server.log.length === 2) server.replace();
        };
        const { code, stdout, stderr } = await runExample(name, server.url(`/file?size=${size}`));
        expect(stderr).to.include('ContentHasChangedError');
        expect([code, stdout]).to.deep.equal([1, '']);
      });
    });
  }
});
