import {
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join as joinPath } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gunzipSync, gzipSync } from 'node:zlib';
import { CorruptArchiveError, openArchive } from '@core/archive';
import { ExtractError, extract } from '@core/archive/extract';
import { assertBytes, content, rejection, seededRandom, useServer } from '@core/testing';
import { expect } from 'chai';
import { expectError } from './helpers.js';
import { fixture, HOLES, KIB, MIB, makeTar, makeZip, pax } from './make.js';

const link = (name, target) => ({ name, flag: '2', link: target });
const hard = (name, target) => ({ name, flag: '1', link: target });
const file = (name, data = name) => ({ name, data });
const TARS = { tar: makeTar, 'tar.gz': (items) => gzipSync(makeTar(items)) };

/** Every path below `folder`, with its text or where it links to. */
function treeOf(folder, prefix = '') {
  const tree = {};
  for (const name of readdirSync(folder)) {
    const path = joinPath(folder, name);
    const stats = lstatSync(path);
    if (stats.isDirectory())
      Object.assign(tree, { [`${prefix}${name}/`]: '' }, treeOf(path, `${prefix}${name}/`));
    else
      tree[prefix + name] = stats.isFile()
        ? readFileSync(path, 'latin1')
        : `-> ${readlinkSync(path)}`;
  }
  return tree;
}

describe('extract', () => {
  // Whatever tries to get out of `dir` is still inside `sandbox`.
  let sandbox, outside, dir, server;
  useServer((started) => (server = started));
  beforeEach(() => {
    sandbox = mkdtempSync(joinPath(tmpdir(), 'extract-'));
    outside = joinPath(sandbox, 'outside');
    dir = joinPath(sandbox, 'dir');
    mkdirSync(outside);
    writeFileSync(joinPath(outside, 'kept'), 'kept');
  });
  afterEach(() => rmSync(sandbox, { recursive: true }));

  async function run(target, options?) {
    await using archive = await openArchive(target, {
      link: { roundTripMs: 20, bytesPerSecond: 16e6 },
    });
    return await extract(archive, dir, options);
  }
  const codesOf = ({ failures }) =>
    Object.fromEntries(failures.map(({ name, error }) => [name, error.code]));
  const statOf = (name) => lstatSync(joinPath(dir, name));
  function expectNothingOutside() {
    expect(readdirSync(sandbox)).to.deep.equal(['dir', 'outside']);
    expect(treeOf(outside)).to.deep.equal({ kept: 'kept' });
  }

  it('writes a zip with its modes, times and links, and reports progress', async () => {
    const large = content(0, 2 * MIB);
    const items = [
      { name: 'bin/', mode: 0o40750 },
      { name: 'bin/run', data: 'echo', mode: 0o104755, method: 8 },
      { name: 'bin/link', data: 'run', mode: 0o120777 },
      { name: 'from\\windows.txt', data: 'crlf' },
      { name: 'large', data: large, mode: 0o100400 },
    ];
    const progress = [];
    const result = await run(makeZip(items), { onProgress: (each) => progress.push(each) });
    const bytes = large.length + 8;
    expect(result).to.deep.equal({ count: 5, bytes, failures: [] });
    expect([progress[0], progress.at(-1)]).to.eql(
      [4, bytes].map((done) => ({ bytes: done, totalBytes: bytes })),
    );

    assertBytes(readFileSync(joinPath(dir, 'large')), large);
    expect(readdirSync(dir)).to.deep.equal(['bin', 'from', 'large']);
    expect(treeOf(joinPath(dir, 'bin'))).to.deep.equal({ run: 'echo', link: '-> run' });
    expect(treeOf(joinPath(dir, 'from'))).to.deep.equal({ 'windows.txt': 'crlf' });
    expect(['bin', 'bin/run', 'large'].map((name) => statOf(name).mode & 0o7777)).to.eql([
      0o750, 0o755, 0o400,
    ]);
    for (const name of ['bin', 'bin/run', 'bin/link', 'large']) {
      expect(statOf(name).mtime).to.deep.equal(new Date(2020, 0, 2, 3, 4, 6));
    }
  });

  it('fetches only the chosen entries of a zip, together', async () => {
    const items = Array.from({ length: 300 }, (_, n) => ({
      name: `${n % 10}/${n}`,
      data: content(n, n + 20 * KIB),
    }));
    const result = await run(server.put('/a', makeZip(items)), {
      filter: async ({ name }) => name.startsWith('3/'),
    });
    expect([result.count, readdirSync(dir)]).to.deep.equal([30, ['3']]);
    assertBytes(readFileSync(joinPath(dir, '3/153')), items[153].data);
    expect(server.log.length).to.be.at.most(5);
    expect(server.bytesSent).to.be.below(256 * KIB + 30 * 21 * KIB);
  });

  it("plans a zip's entries 10,000 at a time, and asks the filter once for each", async () => {
    const nameAt = (n) => (n % 5000 === 0 ? `file${n}` : n % 1000 === 1 ? 'unwanted' : 'd/');
    await using zip = await openArchive(
      makeZip(Array.from({ length: 25_001 }, (_, n) => file(nameAt(n), n % 5000 ? '' : 'x'))),
    );
    const planned = [];
    zip.prefetch = (entries) => void planned.push([...entries].length);
    let asked = 0;
    const totals = new Set();
    const { count } = await extract(zip, dir, {
      filter: ({ name }) => ++asked > 0 && name !== 'unwanted',
      onProgress: ({ totalBytes }) => totals.add(totalBytes),
    });
    expect([planned, count, asked]).to.deep.equal([[10_000, 10_000, 4976], 24_976, 25_001]);
    expect([...totals]).to.deep.equal([6]);
    expect(treeOf(dir)).to.have.keys('d/', ...[0, 1, 2, 3, 4, 5].map((n) => `file${5000 * n}`));
  });

  it('skips bad entries, leaves no part of them, and goes on', async () => {
    const items = [
      { name: 'short', data: 'x', crc: 1 },
      { name: 'long', data: content(0, 2 * MIB), crc: 1 },
      { name: 'ppmd', data: 'x', method: 98 },
      { name: 'secret', data: 'x', flags: 1 },
      file('n'.repeat(300)),
      file('good'),
    ];
    const heard = [];
    const result = await run(makeZip(items), { onFailure: (failure) => heard.push(failure) });
    expect(Object.values(codesOf(result))).to.deep.equal([
      'ERR_CORRUPT_ARCHIVE',
      'ERR_CORRUPT_ARCHIVE',
      'ERR_UNSUPPORTED_ARCHIVE',
      'ERR_UNSUPPORTED_ARCHIVE',
      'ERR_WRITE',
    ]);
    expect(heard).to.deep.equal(result.failures);
    for (const { name, error } of heard) expect(error.message).to.contain(name.slice(0, 50));
    expect(treeOf(dir)).to.deep.equal({ good: 'good' });
  });

  it('replaces files and links only with `overwrite`, and never a folder', async () => {
    mkdirSync(joinPath(dir, 'folder'), { recursive: true });
    for (const name of ['old', 'parent', 'bad']) writeFileSync(joinPath(dir, name), 'before');
    symlinkSync('../outside/kept', joinPath(dir, 'link'));
    const before = treeOf(dir);
    const zip = makeZip([
      ...['old', 'link', 'folder', 'parent/a'].map((name) => file(name)),
      { name: 'bad', crc: 1 },
    ]);

    const { failures } = await run(zip);
    expect(failures.map(({ error }) => error.code)).to.deep.equal(Array(5).fill('ERR_FILE_EXISTS'));
    expect(failures[0].error.message).to.match(/"old".*`overwrite`/);
    expect(treeOf(dir)).to.deep.equal(before);

    expect(codesOf(await run(zip, { overwrite: true }))).to.have.keys('folder', 'bad');
    expect(treeOf(dir)).to.deep.equal({
      old: 'old',
      link: 'link',
      'folder/': '',
      'parent/': '',
      'parent/a': 'parent/a',
      bad: 'before',
    });
    expectNothingOutside();
  });

  it('shows a file only when it is whole, and leaves nothing after an abort', async () => {
    const controller = new AbortController();
    const reason = new Error('enough');
    let shown;
    const onProgress = ({ bytes }) => {
      if (bytes < MIB) return;
      shown = readdirSync(dir).filter((name) => !name.startsWith('.'));
      controller.abort(reason);
    };
    const zip = makeZip([file('first'), { name: 'large', data: content(0, 3 * MIB) }]);
    expect(await rejection(run(zip, { signal: controller.signal, onProgress }))).to.equal(reason);
    expect([shown, readdirSync(dir)]).to.deep.equal([['first'], ['first']]);
  });

  it('rejects when the server fails, or the folder cannot be made', async () => {
    await using zip = await openArchive(
      server.put('/a', makeZip([{ name: 'a', data: content(0, MIB) }])),
      { retries: 0 },
    );
    server.faults = { status: 503 };
    expect(await rejection(extract(zip, pathToFileURL(dir)))).to.include({ status: 503 });
    expect(readdirSync(dir)).to.deep.equal([]);
    await expectError(
      extract(zip, joinPath(outside, 'kept/a')),
      ExtractError,
      /Cannot write in.*ENOTDIR/,
    );
    await expectError(extract(server.url(), dir), TypeError, /`archive`/);
  });

  it('rejects where the system says that a folder is missing, though its parent is there', async function () {
    if (process.platform !== 'linux') this.skip();
    await using zip = await openArchive(makeZip([file('a')]));
    await expectError(extract(zip, '/proc/no/such'), ExtractError, /Cannot write in/);
  });

  it('makes no folder when nothing is chosen', async () => {
    for (const make of [makeZip, ...Object.values(TARS)]) {
      const result = await run(make([file('a')]), { filter: () => false });
      expect([result.count, existsSync(dir)]).to.deep.equal([0, false]);
    }
  });

  it('takes a directory "/" for the folder itself', async () => {
    const { failures } = await run(makeZip([{ name: '/', mode: 0o40500 }, file('a')]));
    expect([failures, treeOf(dir)]).to.deep.equal([[], { a: 'a' }]);
    expect(statOf('.').mode & 0o700).to.equal(0o700);
  });

  it("decodes the target of a zip's link as it does the names", async () => {
    const name = Buffer.from('c4a3d0cd', 'hex');
    const zip = makeZip([file(name, 'found'), { name: 'link', data: name, mode: 0o120777 }]);
    for (const encoding of ['gbk', undefined]) {
      await using archive = await openArchive(zip, { encoding });
      await extract(archive, dir, { overwrite: true });
      expect(readFileSync(joinPath(dir, 'link'), 'utf8')).to.equal('found');
    }
    expect(treeOf(dir)).to.have.keys('模型', '─ú╨═', 'link');
  });

  it('keeps a mode without permissions from a tar, and not from a zip', async () => {
    await run(makeTar([{ name: 'tar', fields: { 100: '0000000' } }]));
    await run(makeZip([{ name: 'zip', mode: 0o100000 }]));
    expect([statOf('tar').mode & 0o777, statOf('zip').mode & 0o600]).to.deep.equal([0, 0o600]);
  });

  it('does not delete one entry to make the folder of another', async () => {
    const items = [file('a'), file('a/b'), file('empty', ''), file('empty/b'), file('old')];
    const result = await run(makeTar([...items, { name: 'old/', flag: '5' }]));
    expect(codesOf(result)).to.deep.equal({ 'a/b': 'ERR_FILE_EXISTS' });
    expect(treeOf(dir)).to.deep.equal({ a: 'a', 'empty/': '', 'empty/b': 'empty/b', 'old/': '' });
  });

  it('skips the names and links of a zip that lead outside', async () => {
    const escapes = ['../a', 'b/../../a', '..\\a', `${outside}/a`, 'a\0b'].map((name) =>
      file(name),
    );
    const links = ['../outside', outside].map((data, n) => ({
      name: `link${n}`,
      data,
      mode: 0o120777,
    }));
    const result = await run(makeZip([...escapes, ...links, file('..a')]), { overwrite: true });
    expect(Object.values(codesOf(result))).to.deep.equal(Array(7).fill('ERR_UNSAFE_PATH'));
    expect(treeOf(dir)).to.deep.equal({ '..a': '..a' });
    expectNothingOutside();
  });

  for (const [format, make] of Object.entries(TARS)) {
    describe(`of a ${format}`, () => {
      it('keeps links, and leaves the newer of two members', async () => {
        const items = [
          { name: './', flag: '5' },
          file('./usr/lib/a', 'one'),
          hard('same', 'usr/lib/a'),
          hard('same', 'same'),
          link('lib', 'usr/lib'),
          link('usr/up', '../lib/b'),
          hard('usr/up2', 'usr/up'),
          file('lib/b', 'through'),
          file('usr/lib/a', 'two'),
          hard('again', 'same'),
          file('back\\slash', ''),
          { name: 'pipe', flag: '6' },
          hard('lost', 'nowhere'),
        ];
        expect(codesOf(await run(make(items)))).to.eql({
          pipe: 'ERR_UNSUPPORTED_ARCHIVE',
          lost: 'ERR_CORRUPT_ARCHIVE',
        });
        expect(treeOf(dir)).to.deep.equal({
          'usr/': '',
          'usr/lib/': '',
          'usr/lib/a': 'two',
          'usr/lib/b': 'through',
          'usr/up': '-> ../lib/b',
          'usr/up2': '-> ../lib/b',
          lib: '-> usr/lib',
          same: 'one',
          again: 'one',
          'back\\slash': '',
        });
        expect(statOf('again').ino).to.equal(statOf('same').ino);
        expect(statOf('same').mtimeMs).to.equal(1_600_000_000_000);
      });

      it('gives a hard link its content when its target is not chosen', async () => {
        await run(make([file('a'), hard('b', 'a'), hard('c', 'a')]), {
          filter: ({ name }) => name !== 'a',
        });
        expect([treeOf(dir), statOf('b').nlink]).to.deep.equal([{ b: 'a', c: 'a' }, 2]);
      });

      it('writes nothing outside, through its own links or those that were there', async () => {
        mkdirSync(dir);
        symlinkSync(outside, joinPath(dir, 'old'));
        const items = [
          file('old/a'),
          { name: 'old/', flag: '5' },
          link('here', '.'),
          link('here/up', '..'),
          link('chain', 'here/..'),
          link('early', 'late/..'),
          link('late', '.'),
          hard('stolen', '../outside/kept'),
          file('../outside/kept'),
        ];
        const result = await run(make(items), { overwrite: true });
        expect(result.count).to.equal(2);
        expect(treeOf(dir)).to.have.keys('old', 'here', 'late');
        expectNothingOutside();
      });

      it('extracts a root file system with `rootfs`, and names that option without it', async () => {
        const items = [
          file('/usr/bin/mawk', 'awk'),
          link('/usr/bin/awk', '/usr/bin/mawk'),
          hard('/usr/bin/nawk', '/usr/bin/mawk'),
          link('mtab', '../proc/mounts'),
        ];
        const { failures } = await run(make(items));
        expect(failures).to.have.length(4);
        for (const { error } of failures) expect(error.message).to.contain('Pass `rootfs`');

        expect((await run(make(items), { rootfs: true })).failures).to.deep.equal([]);
        expect(treeOf(dir)).to.deep.equal({
          'usr/': '',
          'usr/bin/': '',
          'usr/bin/mawk': 'awk',
          'usr/bin/awk': '-> /usr/bin/mawk',
          'usr/bin/nawk': 'awk',
          mtab: '-> ../proc/mounts',
        });
      });

      it('writes nothing through the links that `rootfs` lets it make', async () => {
        const before = lstatSync(outside);
        const items = [
          link('absolute', outside),
          link('relative', '../outside'),
          link('kept', `${outside}/kept`),
          file('absolute/a'),
          file('relative/kept'),
          { name: 'absolute/', flag: '5' },
          link('relative/link', 'x'),
          file('/../outside/a'),
          file('kept', 'replaced'),
        ];
        const result = await run(make(items), { rootfs: true, overwrite: true });
        expect(Object.values(codesOf(result))).to.deep.equal(Array(5).fill('ERR_UNSAFE_PATH'));
        expect(treeOf(dir)).to.include({ kept: 'replaced' });
        expect(lstatSync(outside)).to.include({ mode: before.mode, mtimeMs: before.mtimeMs });
        expectNothingOutside();
      });

      it('makes no link that a later entry could turn outwards', async () => {
        const items = [file('d/a'), link('l', 'd'), link('up', 'l/..'), link('l', '.')];
        const result = await run(make([...items, link('plain', 'd/../d/a')]));
        expect(codesOf(result)).to.deep.equal({ up: 'ERR_UNSAFE_PATH' });
        expect(readlinkSync(joinPath(dir, 'plain'))).to.equal('d/../d/a');
      });

      it('keeps a private folder private, though it never comes to the end', async () => {
        const folder = { name: 'private/', flag: '5', fields: { 100: '0000700' } };
        const bytes = make([folder, { name: 'cut', data: content(0, 200 * KIB) }]);
        await expectError(run(bytes.subarray(0, 150 * KIB)), CorruptArchiveError, /truncated/);
        expect(statOf('private').mode & 0o777).to.equal(0o700);
      });

      it('keeps the whole members before a cut, and rejects', async () => {
        const bytes = make([file('whole'), { name: 'cut', data: content(0, 200 * KIB) }]);
        await expectError(run(bytes.subarray(0, 150 * KIB)), CorruptArchiveError, /truncated/);
        expect(treeOf(dir)).to.deep.equal({ whole: 'whole' });
      });
    });
  }

  it('writes nothing outside for random names and links', async () => {
    const random = seededRandom(11);
    // No path has more than three parts, so even a link that was followed would end inside the sandbox.
    const deep = joinPath(sandbox, ...Array(30).fill('d'));
    const pathOf = () =>
      Array.from({ length: 1 + random.below(3) }, () =>
        random.pick(['a', 'b', 'a', '.', '..']),
      ).join('/');
    for (let round = 0; round < 30; round++) {
      const items = Array.from({ length: 8 }, () =>
        random.pick([file, link, link, hard])(pathOf(), pathOf()),
      );
      await extract(await openArchive(makeTar(items)), joinPath(deep, 'dir'), {
        overwrite: round % 2 === 0,
        rootfs: round % 3 === 0,
      });
      rmSync(joinPath(deep, 'dir'), { recursive: true });
      expect(Object.keys(treeOf(joinPath(sandbox, 'd')))).to.have.length(29);
    }
  });

  it('shows no member of a tar.gz that fails its checksum', async () => {
    const bytes = gzipSync(
      makeTar([file('first'), { name: 'second', data: content(0, 200 * KIB) }]),
      { level: 0 },
    );
    bytes[bytes.lastIndexOf('first')] ^= 1;
    await expectError(run(bytes), CorruptArchiveError, /checksum/);
    expect(treeOf(dir)).to.deep.equal({});
  });

  it('downloads a tar.gz that fails inside a member only once, and says so once', async () => {
    const whole = gzipSync(makeTar([{ name: 'a', data: content(0, 2 * MIB) }]), { level: 0 });
    const cut = whole.subarray(0, MIB);
    const damaged = Buffer.from(whole).fill(0xff, MIB);
    for (const bytes of [cut, damaged]) {
      const heard = [];
      server.log.length = 0;
      const done = run(server.put('/a.tgz', bytes), { onFailure: (each) => heard.push(each) });
      await expectError(done, CorruptArchiveError, /truncated/);
      // The first brings the head, and the second the rest.
      expect([heard, server.log.length]).to.deep.equal([[], 2]);
    }
  });

  it('makes one pass over a tar.gz with many hard links', async () => {
    const links = Array.from({ length: 100 }, (_, n) => hard(`link${n}`, 'small'));
    const bytes = gzipSync(
      makeTar([{ name: 'large', data: content(0, 2 * MIB) }, file('small'), ...links]),
    );
    expect((await run(server.put('/a.tgz', bytes))).count).to.equal(102);
    expect([server.bytesSent, statOf('small').nlink]).to.deep.equal([bytes.length, 101]);
  });

  it('leaves the holes of a sparse member as holes', async () => {
    await run(gunzipSync(fixture('sparse-1.0.tar.gz')));
    assertBytes(readFileSync(joinPath(dir, 't')), HOLES);
    await run(
      makeTar([
        pax({ 'GNU.sparse.size': 9 * MIB, 'GNU.sparse.map': `${MIB},1` }),
        file('holes', 'x'),
      ]),
    );
    assertBytes(
      readFileSync(joinPath(dir, 'holes')),
      Buffer.alloc(9 * MIB).fill('x', MIB, MIB + 1),
    );
    expect(512 * statOf('holes').blocks).to.be.below(MIB);
  });
});
