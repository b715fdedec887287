import { once } from 'node:events';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { assertBytes, collect, content } from '@core/testing';
import { expect } from 'chai';
import { pack } from 'tar-stream';
import { zipOf } from './archives.js';
import { expectFailure, jsonLines, MIB, outcomeOf, useCli } from './run.js';

const mtime = new Date('2024-02-03T04:05:06Z');
const LARGE = Buffer.from(content(0, 4 * MIB));
const HOSTILE = 'a\x1b[2J\n\x7f\x9b\u202eé';
const ESCAPED = 'a\\u001b[2J\\u000a\\u007f\\u009b\\u202eé';

describe('readseeker ls, and cat of an entry', () => {
  const cli = useCli();
  const archives: Record<string, Uint8Array> = {};
  /** No file name, so that the kind has to come from the content. */
  const urlOf = (kind: string) => cli.server.put('/download', archives[kind]);

  before(async () => {
    archives.zip = await zipOf((zip) => {
      zip.addEmptyDirectory('in/', { mtime });
      zip.addBuffer(Buffer.from('hello\n'), 'in/a.txt', { mtime, mode: 0o100644 });
      zip.addBuffer(LARGE, 'large.bin', { mtime, compress: false });
      zip.addBuffer(Buffer.from('x'), HOSTILE, { mtime });
    });
    archives.deflated = await zipOf((zip) => zip.addBuffer(LARGE, 'large.bin'));

    const tar = pack();
    tar.entry({ name: 'in/', type: 'directory', mtime });
    tar.entry({ name: 'in/a.txt', mtime, mode: 0o644 }, 'hello\n');
    tar.entry({ name: 'large.bin', mtime }, LARGE);
    tar.entry({ name: HOSTILE, mtime }, 'x');
    tar.entry({ name: 'soft', type: 'symlink', linkname: HOSTILE, mtime });
    tar.entry({ name: 'hard', type: 'link', linkname: 'in/a.txt', mtime });
    tar.finalize();
    archives.tar = await collect(tar);
    archives['tar.gz'] = gzipSync(archives.tar, { level: 1 });
  });

  for (const kind of ['zip', 'tar', 'tar.gz']) {
    it(`lists a ${kind}, with control characters escaped`, async () => {
      const { code, stdout } = await cli.run('ls', urlOf(kind));
      const links = [
        `           0  2024-02-03T04:05:06Z  soft -> ${ESCAPED}`,
        '           6  2024-02-03T04:05:06Z  hard -> in/a.txt',
      ];
      expect(stdout.split('\n')).to.deep.equal([
        '           0  2024-02-03T04:05:06Z  in/',
        '           6  2024-02-03T04:05:06Z  in/a.txt',
        '     4194304  2024-02-03T04:05:06Z  large.bin',
        `           1  2024-02-03T04:05:06Z  ${ESCAPED}`,
        ...(kind === 'zip' ? [] : links),
        '',
      ]);
      expect(code).to.equal(0);
      if (kind !== 'tar.gz') expect(cli.server.bytesSent).to.be.below(MIB);
    });

    it(`lists a ${kind} as JSON that keeps names exact, and is printable`, async () => {
      const { stdout } = await cli.run('ls', urlOf(kind), '--json');
      const entries = jsonLines(stdout);
      expect(entries[1]).to.deep.equal({
        name: 'in/a.txt',
        type: 'file',
        size: 6,
        mtime: mtime.toISOString(),
        mode: 0o644,
        linkTarget: null,
      });
      expect(entries[3].name).to.equal(HOSTILE);
      expect(stdout).to.match(/^[\n -~é]+$/);
    });

    it(`prints an entry of a ${kind}`, async () => {
      const outcome = await cli.run('cat', urlOf(kind), 'in/a.txt');
      expect(outcome).to.include({ code: 0, stdout: 'hello\n' });
    });
  }

  for (const kind of ['zip', 'deflated', 'tar', 'tar.gz']) {
    it(`prints a range of an entry (${kind})`, async () => {
      const { bytes } = await cli.run('cat', urlOf(kind), 'large.bin', '-r', '3000000-3000099');
      assertBytes(bytes, LARGE.subarray(3_000_000, 3_000_100));
      if (kind === 'zip' || kind === 'tar') expect(cli.server.bytesSent).to.be.below(MIB);
    });
  }

  for (const kind of ['zip', 'tar.gz']) {
    it(`prints several entries of a ${kind} in the order given, and goes on after a missing one`, async () => {
      const { code, stdout, stderr } = await cli.run('cat', urlOf(kind), HOSTILE, 'no', 'in/a.txt');
      expect(stderr).to.match(/^readseeker: The archive has no entry no .*\n$/);
      expect([code, stdout]).to.deep.equal([1, 'xhello\n']);
    });
  }

  it('adds the mode, the compressed size and the method with -l', async () => {
    const line = async (kind: string, index: number) =>
      (await cli.run('ls', '-l', urlOf(kind))).stdout.split('\n')[index].split(/ +/).join(' ');
    expect(await line('zip', 1)).to.equal('-rw-r--r-- 6 8 deflate 2024-02-03T04:05:06Z in/a.txt');
    expect(await line('zip', 2)).to.include(' 4194304 4194304 stored ');
    expect(await line('tar.gz', 0)).to.equal('drwxr-xr-x 0 - gzip 2024-02-03T04:05:06Z in/');
    const [, entry] = jsonLines((await cli.run('ls', '-l', '--json', urlOf('zip'))).stdout);
    expect(entry).to.include({ compressedSize: 8, method: 'deflate', isEncrypted: false });
  });

  for (const partBytes of [3 * MIB, 'half'] as const) {
    it(`joins numbered parts of ${partBytes} bytes, remote or local`, async () => {
      const { tar } = archives;
      const size = partBytes === 'half' ? tar.length / 2 : partBytes;
      cli.server.faults = ({ url }) => (url.includes('.003') ? { status: 404 } : {});
      for (const [name, part] of [
        ['a.001', tar.slice(0, size)],
        ['a.002', tar.slice(size)],
      ] as const) {
        cli.server.put(`/${name}`, part);
        writeFileSync(join(cli.folder, name), part);
      }
      for (const first of [cli.server.url('/a.001?key=x.y'), 'a.001']) {
        assertBytes((await cli.run('cat', first, 'large.bin')).bytes, LARGE);
      }
      for (const { url } of cli.server.log) expect(url).to.match(/\?key=x\.y$/);
    });
  }

  it('lists a tar.gz that is served as a tar with Content-Encoding', async () => {
    cli.server.faults = { headers: { 'content-encoding': 'gzip' } };
    const { code, stdout } = await cli.run('ls', urlOf('tar.gz'), '--json');
    expect([code, jsonLines(stdout).length]).to.deep.equal([0, 6]);
  });

  it('names --max-listing for a list of entries that is larger', async () => {
    expectFailure(
      await cli.run('ls', urlOf('zip'), '--max-listing', '100'),
      'Raise --max-listing.',
    );
  });

  it('lists a tar again for one request with --cache', async () => {
    const first = await cli.run('ls', urlOf('tar'), '--cache', 'kept');
    cli.server.log.length = 0;
    const second = await cli.run('ls', urlOf('tar'), '--cache', 'kept');
    expect([second.stdout, cli.server.log.length]).to.deep.equal([first.stdout, 1]);
  });

  it('fetches scattered entries of a zip together', async () => {
    const names = Array.from({ length: 8 }, (_, index) => `${index}`);
    const scattered = await zipOf((zip) => {
      for (const name of names) {
        zip.addBuffer(Buffer.from(name), name);
        zip.addBuffer(LARGE.subarray(0, (2 + Number(name)) * 400_000), `${name}.bin`, {
          compress: false,
        });
      }
    });
    const { stdout } = await cli.run('cat', cli.server.put('/a.zip', scattered), ...names);
    expect([stdout, cli.server.log.length]).to.deep.equal(['01234567', 2]);
  });

  it('follows a hard link', async () => {
    expect(await cli.run('cat', urlOf('tar'), 'hard')).to.include({ stdout: 'hello\n' });
  });

  const refusals = [
    ['missing\x1b', 'no entry missing\\u001b'],
    ['in', 'its type is directory'],
    ['soft', 'it links to '],
    ['https://me:hush@127.0.0.1/a?hush', 'no entry https://127.0.0.1/a '],
  ];
  for (const [name, text] of refusals) {
    it(`refuses the entry ${JSON.stringify(name)}`, async () => {
      expectFailure(await cli.run('cat', urlOf('tar'), name), text);
    });
  }

  it('fails for an entry with a wrong checksum', async () => {
    const damaged = archives.zip.slice();
    damaged[MIB] ^= 1;
    const { code, stderr } = await cli.run('cat', cli.server.put('/a.zip', damaged), 'large.bin');
    expect(stderr).to.match(/^readseeker: .*(CRC|checksum).*\n$/);
    expect(code).to.equal(1);
  });

  it('names an HTML page for what it is', async () => {
    const url = cli.server.put('/a.zip', Buffer.from('<!doctype html><p>Sign in'), 'text/html');
    expectFailure(await cli.run('ls', url), 'HTML');
  });

  it('lists a tar from a server with no ranges and no length', async () => {
    cli.server.faults = { ignoreRange: true, chunked: true };
    const { code, stdout } = await cli.run('ls', urlOf('tar'), '--json');
    expect([code, jsonLines(stdout).length]).to.deep.equal([0, 6]);
  });

  for (const chunked of [false, true]) {
    it(`downloads once a zip from a server with no ranges${chunked ? ' or length' : ''}`, async () => {
      cli.server.faults = { ignoreRange: true, chunked };
      cli.env = { TMPDIR: cli.folder };
      const { bytes, stderr } = await cli.spawn(
        'cat',
        urlOf('zip'),
        'large.bin',
        'in/a.txt',
        '--stats',
      );
      assertBytes(bytes, Buffer.concat([LARGE, Buffer.from('hello\n')]));
      expect(Number(/bytes: (\d+)/.exec(stderr)?.[1])).to.be.within(4 * MIB, 4.5 * MIB);
      expect(readdirSync(cli.folder)).to.deep.equal([]);
    });
  }

  it('names TMPDIR when such a zip has nowhere to go', async () => {
    cli.server.faults = { ignoreRange: true };
    cli.env = { TMPDIR: join(cli.folder, 'absent') };
    expectFailure(await cli.spawn('ls', urlOf('zip')), '(ENOENT). Set TMPDIR');
  });

  it('exits quietly when the reader of a listing leaves', async () => {
    const many = await zipOf((zip) => {
      for (let index = 0; index < 3000; index++) zip.addEmptyDirectory(`${index}`.padEnd(500, '.'));
    });
    const child = cli.start('ls', cli.server.put('/many.zip', many));
    await once(child.stdout, 'data');
    child.stdout.destroy();
    expect(await outcomeOf(child)).to.include({ code: 0, stderr: '' });
  });
});
