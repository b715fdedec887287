import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { assertBytes, collect, content, startServer } from '@core/testing';
import { expect } from 'chai';
import { pack } from 'tar-stream';
import { zipOfNames } from './archives.js';
import { expectFailure, MIB, useCli } from './run.js';

const MEMBER_BYTES = 400_000;
const member = (number: number) => content(0, MEMBER_BYTES, number);

describe('readseeker index, and --index', () => {
  const cli = useCli();
  const path = (name: string) => join(cli.folder, name);
  const archives: Record<string, Uint8Array> = {};
  const bytesOf = (name: string) =>
    cli.server.log.reduce((sum, { url, bytesSent }) => sum + (url === name ? bytesSent : 0), 0);

  before(async () => {
    const tar = pack();
    for (let number = 0; number < 20; number++) {
      tar.entry({ name: `in/${number}` }, Buffer.from(member(number)));
    }
    tar.finalize();
    archives['a.tar'] = await collect(tar);
    archives['a.tar.gz'] = gzipSync(archives['a.tar'], { level: 1 });
  });

  for (const name of ['a.tar', 'a.tar.gz']) {
    it(`indexes ${name}, so that ls, cat and extract fetch little of it`, async () => {
      const url = cli.server.put(`/${name}`, archives[name]);
      const { stdout } = await cli.run('index', url);
      expect(stdout).to.match(new RegExp(`^Saved ${name}\\.index \\(`));
      expect(readdirSync(cli.folder)).to.deep.equal([`${name}.index`]);
      const remote = cli.server.put('/index', readFileSync(path(`${name}.index`)));

      for (const index of [`${name}.index`, remote]) {
        const run = async (limit: number, command: string, ...args: string[]) => {
          cli.server.log.length = 0;
          const outcome = await cli.run(command, url, ...args, '--index', index);
          expect(outcome).to.include({ code: 0, stderr: '' });
          expect(bytesOf(`/${name}`)).to.be.below(limit);
          return outcome;
        };
        expect((await run(MIB / 2, 'ls')).stdout.match(/ in\/\d+\n/g)).to.have.lengthOf(20);
        assertBytes((await run(3 * MIB, 'cat', 'in/17')).bytes, member(17));
        await run(3 * MIB, 'extract', 'in/18', '-f');
        assertBytes(readFileSync(path('in/18')), member(18));
      }
    });
  }

  it('refuses the index of another file, and prints nothing', async () => {
    await cli.run('index', cli.server.put('/a.tar', archives['a.tar']), '-o', 'i');
    const other = cli.server.put('/a.tar.gz', archives['a.tar.gz']);
    expectFailure(await cli.run('cat', other, 'in/1', '--index', 'i'), 'index');
    expectFailure(await cli.run('ls', other, '--index', 'absent'), 'Cannot open absent');
  });

  it('indexes a gzip file that holds no tar, for cat --gunzip', async () => {
    const url = cli.server.put('/a.gz', gzipSync(content(0, 8 * MIB), { level: 1 }));
    const { bytes: index } = await cli.run('index', url, '-o', '-');
    await using mirror = await startServer();
    const options = ['--index', mirror.put('/i', index), '-H', 'X-Key: hush'];
    cli.server.log.length = 0;
    const { bytes } = await cli.run('cat', url, '-z', '-r', '-100', ...options);
    assertBytes(bytes, content(8 * MIB - 100, 8 * MIB));
    expect(cli.server.bytesSent).to.be.below(3 * MIB);
    expect(mirror.log[0].headers).not.to.have.property('x-key');
  });

  it('prints a local gzip file, or a range of it, with no index', async () => {
    writeFileSync(path('a.gz'), gzipSync('hello'));
    expect(await cli.run('cat', '-z', 'a.gz')).to.include({ code: 0, stdout: 'hello' });
    expect(await cli.run('cat', '-z', 'a.gz', '-r', '1-2')).to.include({ code: 0, stdout: 'el' });
    expect(await cli.run('cat', '-z', 'a.gz', '-r', '5-')).to.include({ code: 1, stdout: '' });
  });

  it('checks where it will save before it fetches anything', async () => {
    const url = cli.server.put('/a.tar', archives['a.tar']);
    writeFileSync(path('mine'), 'mine');
    expectFailure(await cli.run('index', url, '-o', 'mine'), 'Use --force');
    expectFailure(await cli.run('index', url, '-o', 'absent/i'), 'Cannot write in absent');
    expectFailure(await cli.run('index', url, '-fo', '.'), 'not a regular file');
    expect(cli.server.log).to.have.lengthOf(0);
    expect(await cli.run('index', url, '-qfo', 'mine')).to.include({ code: 0, stdout: '' });
  });

  it('saves nothing for a zip, a page or a cut archive', async () => {
    const files = [
      await zipOfNames(['a']),
      Buffer.from('<html>'),
      archives['a.tar.gz'].slice(0, MIB),
    ];
    for (const bytes of files) {
      expect(await cli.run('index', cli.server.put('/a', bytes))).to.include({ code: 1 });
    }
    expect(readdirSync(cli.folder)).to.deep.equal([]);
  });
});
