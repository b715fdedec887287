import { readdirSync, readFileSync, readlinkSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { assertBytes, collect, content } from '@core/testing';
import { expect } from 'chai';
import { pack } from 'tar-stream';
import { zipOf, zipOfNames } from './archives.js';
import { expectFailure, MIB, outcomeOf, until, useCli } from './run.js';

describe('readseeker extract', () => {
  const cli = useCli();
  const path = (name: string) => join(cli.folder, name);
  const files = (folder = '.') => readdirSync(path(folder), { recursive: true }).map(String).sort();
  const text = (name: string) => readFileSync(path(name), 'utf8');
  const urlOf = (archive: Uint8Array) => cli.server.put('/archive', archive);

  /** A small file on each side of a large one. */
  const sandwich = () =>
    zipOf((zip) => {
      zip.addBuffer(Buffer.from('first'), 'docs/a.md');
      zip.addBuffer(Buffer.from(content(0, 4 * MIB)), 'large.bin', { compress: false });
      zip.addBuffer(Buffer.from('last'), 'z.md');
    });

  it('extracts everything into the current folder', async () => {
    const outcome = await cli.run('extract', urlOf(await sandwich()));
    expect(outcome).to.include({ code: 0, stdout: 'Extracted 3 entries (4.0 MiB)\n', stderr: '' });
    expect(files()).to.deep.equal(['docs', 'docs/a.md', 'large.bin', 'z.md']);
    assertBytes(readFileSync(path('large.bin')), content(0, 4 * MIB));
  });

  it('fetches only what the globs choose, into a folder that it makes', async () => {
    const { stdout } = await cli.run(
      'extract',
      urlOf(await sandwich()),
      'docs',
      '*.md',
      '-d',
      'a/b',
    );
    expect(stdout).to.equal('Extracted 2 entries (9 B) to a/b\n');
    expect([text('a/b/docs/a.md'), text('a/b/z.md')]).to.deep.equal(['first', 'last']);
    expect(cli.server.bytesSent).to.be.below(MIB);
  });

  it('extracts one name from a plain tar without fetching the other members', async () => {
    const tar = pack();
    tar.entry({ name: 'before' }, Buffer.alloc(16 * MIB));
    tar.entry({ name: 'wanted' }, 'mine');
    tar.entry({ name: 'after' }, Buffer.alloc(16 * MIB));
    tar.finalize();
    await cli.run('extract', urlOf(await collect(tar)), 'wanted');
    expect([files(), text('wanted')]).to.deep.equal([['wanted'], 'mine']);
    expect(cli.server.bytesSent).to.be.below(8 * MIB);
  });

  it('names --rootfs for an absolute link, and makes the link with it', async () => {
    const tar = pack();
    tar.entry({ name: 'awk', type: 'symlink', linkname: '/usr/bin/mawk' });
    tar.finalize();
    const url = urlOf(await collect(tar));
    expect((await cli.run('extract', url)).stderr).to.include('Pass --rootfs');
    expect(await cli.run('extract', url, '--rootfs')).to.include({ code: 0 });
    expect(readlinkSync(path('awk'))).to.equal('/usr/bin/mawk');
  });

  it('fails for a glob that matches nothing, and makes no folder', async () => {
    expectFailure(
      await cli.run('extract', urlOf(await sandwich()), 'doc/', '-d', 'out'),
      'No entry matches doc/',
    );
    expect(files()).to.deep.equal([]);
  });

  it('overwrites only with --force, and prints nothing with -q', async () => {
    writeFileSync(path('a'), 'mine');
    writeFileSync(path('local.zip'), await zipOfNames(['a', 'b']));
    const { code, stdout, stderr } = await cli.run('extract', 'local.zip');
    expect(stderr).to.match(/^readseeker: [^\n`]*--force[^\n`]*\n$/);
    expect([code, stdout]).to.deep.equal([1, 'Extracted 1 entry (1 B), and skipped 1\n']);
    expect([text('a'), text('b')]).to.deep.equal(['mine', 'b']);

    const forced = await cli.run('extract', 'local.zip', '-fq');
    expect(forced).to.include({ code: 0, stdout: '', stderr: '' });
    expect(text('a')).to.equal('a');
  });

  it('skips an entry that fails its checksum, and keeps the others', async () => {
    const damaged = await sandwich();
    damaged[MIB] ^= 1;
    const { code, stderr } = await cli.run('extract', urlOf(damaged));
    expect(stderr).to.match(/^readseeker: .*large\.bin.*\n$/);
    expect([code, files()]).to.deep.equal([1, ['docs', 'docs/a.md', 'z.md']]);
  });

  it("keeps a tar's modes, times, links and newer member, and skips a name outside DIR", async () => {
    const mtime = new Date('2024-02-03T04:05:06Z');
    const tar = pack();
    tar.entry({ name: 'run' }, 'older');
    tar.entry({ name: '../outside' }, 'x');
    tar.entry({ name: 'run', mode: 0o700, mtime }, 'newer');
    tar.entry({ name: 'link', type: 'symlink', linkname: 'run' });
    tar.finalize();
    const url = urlOf(await collect(tar));

    const { code, stderr } = await cli.run('extract', url, '-d', 'out');
    expect(stderr).to.match(/^readseeker: .*\.\.\/outside.*\n$/);
    expect([code, files()]).to.deep.equal([1, ['out', 'out/link', 'out/run']]);
    const stats = statSync(path('out/run'));
    expect([text('out/run'), stats.mode & 0o777, stats.mtime]).to.deep.equal([
      'newer',
      0o700,
      mtime,
    ]);
    expect(readlinkSync(path('out/link'))).to.equal('run');

    expect((await cli.run('cat', url, 'run')).stdout).to.equal('older');
    expect((await cli.run('cat', '--help')).stdout).to.include('cat prints the first');
  });

  it('leaves no part of a file after Ctrl-C, and dies of it', async () => {
    const url = urlOf(await sandwich());
    cli.server.inject({});
    cli.server.faults = { cut: { after: 100_000, by: 'stall' } };
    const child = cli.start('extract', url, 'large.bin');
    await until(() => files().length > 0);
    child.kill('SIGINT');
    expect(await outcomeOf(child)).to.include({ signal: 'SIGINT', stderr: '' });
    expect(files()).to.deep.equal([]);
  });

  it('takes one small request the second time with --cache', async () => {
    const url = urlOf(await sandwich());
    await cli.run('extract', url, '-d', 'first', '--cache', 'kept');
    cli.server.log.length = 0;
    await cli.run('extract', url, '-d', 'second', '--cache', 'kept');
    assertBytes(readFileSync(path('second/large.bin')), content(0, 4 * MIB));
    expect([cli.server.log.length, cli.server.bytesSent < 1024]).to.deep.equal([1, true]);
  });
});
