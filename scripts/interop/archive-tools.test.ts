// What real tools write beyond one plain archive: filters, parts, trailing bytes and other formats.
import { execSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { toAsyncBuffer } from '@core/adapters/hyparquet';
import { NotAnArchiveError, openArchive, openZip, UnsupportedArchiveError } from '@core/archive';
import { assertBytes, content, seededRandom, useServer } from '@core/testing';
import { expect } from 'chai';
import { parquetReadObjects } from 'hyparquet';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { entryOf, expectError, list } from '../../packages/archive/test/helpers.js';
import { scratchFolder } from '../servers/daemon.js';

/** The opcodes that xz's filters look for, and the bytes of a near target. */
const OPCODES = [...Buffer.from('0000ffffe8e9eb484b01f0f8407fc0949097101650', 'hex')];

describe('what real tools write', () => {
  const random = seededRandom(7);
  const code = Buffer.from(Array.from({ length: 300_001 }, () => random.pick(OPCODES)));
  let folder, server;
  useServer((started) => (server = started));
  before(() => {
    folder = scratchFolder('archive-tools');
    writeFileSync(join(folder, 'code'), code);
    writeFileSync(join(folder, 'noise'), content(0, 2 ** 20));
  });
  after(() => rmSync(folder, { recursive: true, force: true }));

  const sh = (command) => execSync(command, { cwd: folder, shell: 'bash', maxBuffer: Infinity });
  async function expectCode(target, options?) {
    await using archive = await openArchive(target, options);
    assertBytes(await (await entryOf(archive, 'code')).bytes(), code);
    await list(archive);
  }

  const processors = ['x86', 'powerpc', 'ia64', 'arm', 'armthumb', 'sparc', 'arm64'];
  const others = ['--x86=start=4294900000', '--delta=dist=256', '--delta --arm --x86'];
  for (const filter of [...processors.map((name) => `--${name}`), ...others]) {
    const check = random.pick(['none', 'crc32', 'crc64', 'sha256']);
    const options = `${filter} -C ${check} --block-size 200001 --lzma2=preset=0`;
    it(`reads xz ${options}`, () => expectCode(sh(`tar -c code | xz ${options}`)));
  }

  it('reads xz with a large dictionary, and names a match beyond 64 MiB', async () => {
    const xz = (size) => `xz --lzma2=preset=0,dict=${size}`;
    await expectCode(sh(`tar -c code | ${xz('256MiB')}`));
    const far = sh(`truncate -s 64M gap; cp code copy; tar -c code gap copy | ${xz('128MiB')}`);
    await expectError(list(await openArchive(far)), UnsupportedArchiveError, /refers further back/);
  });

  for (const compressor of ['gzip', 'bgzip', 'bzip2', 'xz -0', 'zstd', 'pzstd -q']) {
    it(`ignores a signature after ${compressor}`, () =>
      expectCode(sh(`tar -c code | ${compressor}; echo signature`)));
  }

  for (const [name, command] of Object.entries({
    plain: 'zip -q -s 64k plain.zip noise code',
    zip64: 'zip -q -fz -s 100k zip64.zip noise code',
    secret: 'zip -q -P sesame -s 500k secret.zip noise code',
    // Its directory is longer than a part.
    many: 'mkdir m; touch m/{1..1500}; zip -qr -s 64k many.zip code m',
    seven: '7z a -tzip -v300k seven.zip noise code',
  })) {
    it(`reads a split zip, and names each part of it alone: ${command}`, async () => {
      sh(command);
      const urls = readdirSync(folder)
        .filter((file) => file.startsWith(`${name}.z`))
        .sort()
        .map((file) => server.put(`/${file}`, readFileSync(join(folder, file))));
      expect(urls.length).to.be.above(2);
      await expectCode(urls, { password: 'sesame' });
      for (const url of urls) {
        await expectError(openZip(url), UnsupportedArchiveError, /part of a split zip/);
      }
    });
  }

  for (const [command, message] of Object.entries({
    'echo 2.0 > debian-binary; bsdtar --format ar -cf - debian-binary code': /got Debian package/,
    'bsdtar --format iso9660 -cf - code': /got ISO 9660/,
    'bsdtar --format newc -cf - code': /got cpio/,
    'bsdtar --lz4 -cf - code': /got lz4/,
    'bsdtar --lzip -cf - code': /got lzip/,
    'bsdtar --lzma -cf - code': /got lzma/,
    'bsdtar -Z -cf - code': /got compress/,
    'bsdtar --format xar -cf - code': /got xar/,
  })) {
    it(`names a format that is not read: ${command}`, () =>
      expectError(openArchive(sh(command)), NotAnArchiveError, message));
  }

  it('lets a parser seek in a Parquet file that is deflated in a zip', async () => {
    const ids = Array.from({ length: 200_000 }, (_, n) => n);
    const texts = ids.map((n) => Buffer.from(content(8 * n, 8 * n + 8)).toString('hex'));
    const columnData = [
      { name: 'id', data: ids, type: 'INT32' },
      { name: 'text', data: texts, type: 'STRING' },
    ];
    const parquet = parquetWriteBuffer({ columnData, rowGroupSize: 10_000, codec: 'UNCOMPRESSED' });
    writeFileSync(join(folder, 'a.parquet'), Buffer.from(parquet));
    const bytes = sh('zip -q parquet.zip a.parquet; cat parquet.zip');

    await using zip = await openZip(server.put('/parquet.zip', bytes), { maxCacheBytes: 2 ** 20 });
    const file = toAsyncBuffer(await (await entryOf(zip, 'a.parquet')).source());
    for (const row of [150_000, 5, 90_000]) {
      const rows = await parquetReadObjects({ file, rowStart: row, rowEnd: row + 1 });
      expect(rows).to.deep.equal([{ id: row, text: texts[row] }]);
    }
    // The footer takes one pass, and each row its group.
    expect(server.bytesSent).to.be.below(2 * bytes.length);
  });
});
