import { createHash } from 'node:crypto';
import {
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { assertBytes, content } from '@core/testing';
import { expect } from 'chai';
import { expectFailure, jsonLines, MIB, outcomeOf, until, useCli } from './run.js';

const SIZE = 10 * MIB + 1;

describe('readseeker get', () => {
  const cli = useCli();
  const url = () => cli.server.url(`/in/data.bin?size=${SIZE}`);
  const path = (name: string) => join(cli.folder, name);
  const files = () => readdirSync(cli.folder);

  it("saves under the URL's name, and draws no bar where there is no terminal", async () => {
    const outcome = await cli.run('get', url());
    expect(outcome).to.include({ code: 0, stdout: 'Saved data.bin (10.0 MiB)\n', stderr: '' });
    expect(files()).to.deep.equal(['data.bin']);
    assertBytes(readFileSync(path('data.bin')), content(0, SIZE));
  });

  // The first request is for the whole file, and what is in flight when it is dropped is lost.
  it('receives little more than the file', async () => {
    const { stderr } = await cli.run('get', url(), '--stats', '--json');
    expect(jsonLines(stderr)[0].bytesReceived).to.be.within(SIZE, SIZE + MIB);
  });

  it('saves to --output, and says so in JSON', async () => {
    mkdirSync(path('out'));
    const { stdout } = await cli.run('get', url(), '-o', 'out/a', '--json');
    expect(jsonLines(stdout)).to.deep.equal([
      { url: cli.server.url('/in/data.bin'), file: 'out/a', size: SIZE },
    ]);
    expect(readdirSync(path('out'))).to.deep.equal(['a']);
  });

  for (const [options, connections] of [
    [[], 8],
    [['-c', '3'], 3],
    [['-c1'], 1],
  ] as const) {
    it(`uses ${connections} connections at once with [${options.join(' ')}]`, async () => {
      cli.server.inject({ cut: { after: 100_000, by: 'stall' } });
      cli.server.faults = { delay: Infinity };
      const child = cli.start('get', cli.server.url('/a?size=1000000000'), ...options);
      await until(() => cli.server.log.length >= connections);
      child.kill();
      await outcomeOf(child);
      expect(cli.server.log).to.have.lengthOf(connections);
    });
  }

  for (const chunked of [false, true]) {
    it(`takes one request from a server without ranges${chunked ? ' or a length' : ''}`, async () => {
      cli.server.faults = { ignoreRange: true, chunked };
      expect(await cli.run('get', url())).to.include({ code: 0 });
      assertBytes(readFileSync(path('data.bin')), content(0, SIZE));
      expect(cli.server.log).to.have.lengthOf(1);
    });
  }

  for (const chunked of [false, true]) {
    const cut = { ignoreRange: true, chunked, cut: { after: MIB, by: 'reset' } } as const;
    const server = `a server without ranges${chunked ? ' or a length' : ''}`;

    it(`finishes after a cut by ${server}`, async () => {
      cli.server.inject(cut);
      cli.server.faults = { ignoreRange: true, chunked };
      expect(await cli.run('get', url())).to.include({ code: 0, stderr: '' });
      assertBytes(readFileSync(path('data.bin')), content(0, SIZE));
    });

    it(`does not finish with another version after a cut by ${server}`, async () => {
      cli.server.inject(cut);
      cli.server.faults = () => {
        if (cli.server.log.length === 2) cli.server.replace();
        return { ignoreRange: true, chunked };
      };
      expectFailure(await cli.run('get', url()), 'changed');
      expect(files()).to.deep.equal([]);
    });
  }

  it('finishes when the server stops answering ranges', async () => {
    cli.server.inject({ cut: { after: MIB, by: 'end' } });
    cli.server.faults = { ignoreRange: true };
    expect(await cli.run('get', url())).to.include({ code: 0, stderr: '' });
    assertBytes(readFileSync(path('data.bin')), content(0, SIZE));
  });

  it('saves an empty file', async () => {
    await cli.run('get', cli.server.url('/empty?size=0'));
    expect(statSync(path('empty')).size).to.equal(0);
  });

  it('finishes through cuts and throttling', async () => {
    cli.server.inject({ cut: { after: 1000, by: 'reset' } }, { status: 503 }, { cap: 5000 });
    await cli.run('get', url());
    expect(cli.server.log.length).to.be.at.least(4);
    assertBytes(readFileSync(path('data.bin')), content(0, SIZE));
  });

  it('overwrites only with --force', async () => {
    writeFileSync(path('data.bin'), 'mine');
    expectFailure(await cli.run('get', url()), 'Use --force');
    expect(readFileSync(path('data.bin'), 'utf8')).to.equal('mine');
    expect(cli.server.log).to.have.lengthOf(0);
    await cli.run('get', url(), '--force');
    assertBytes(readFileSync(path('data.bin')), content(0, SIZE));
  });

  it('does not overwrite a file that appears during the download', async () => {
    cli.server.faults = () => {
      writeFileSync(path('data.bin'), 'mine');
    };
    expectFailure(await cli.run('get', url()), 'Use --force');
    expect(files()).to.deep.equal(['data.bin']);
    expect(readFileSync(path('data.bin'), 'utf8')).to.equal('mine');
  });

  it('keeps the old file, even with --force, if the remote one is replaced half-way', async () => {
    writeFileSync(path('data.bin'), 'mine');
    cli.server.inject({ cut: { after: MIB, by: 'end' } });
    cli.server.faults = () => {
      cli.server.replace();
    };
    expectFailure(await cli.run('get', url(), '-f'), 'changed');
    expect(files()).to.deep.equal(['data.bin']);
    expect(readFileSync(path('data.bin'), 'utf8')).to.equal('mine');
  });

  it('leaves nothing if a body of unstated length breaks off', async () => {
    cli.server.faults = { ignoreRange: true, chunked: true, cut: { after: MIB, by: 'reset' } };
    expectFailure(
      await cli.run('get', url(), '--retries', '0'),
      'the connection closed in mid-body',
    );
    expect(files()).to.deep.equal([]);
  });

  it("gives the file the server's date", async () => {
    await cli.run('get', cli.server.url('/a?size=1'));
    expect(statSync(path('a')).mtime.toISOString()).to.equal('2024-01-01T00:00:00.000Z');
  });

  it('saves several URLs, and goes on after one that fails', async () => {
    cli.server.faults = (request) => (request.url === '/gone' ? { status: 410 } : {});
    const urls = ['/a?size=1', '/gone', '/b?size=2'].map((name) => cli.server.url(name));
    const { code, stdout, stderr } = await cli.run('get', '--json', ...urls);
    const results = jsonLines(stdout).map(({ size, error }) => size ?? error.code);
    expect(results).to.deep.equal([1, 'ERR_HTTP_STATUS', 2]);
    expect(stderr).to.match(/^readseeker: 410 Gone: .*\/gone\n$/);
    expect([code, files()]).to.deep.equal([1, ['a', 'b']]);
  });

  it('saves in --directory, which it makes', async () => {
    const urls = ['/a?size=1', '/b?size=2'].map((name) => cli.server.url(name));
    const { stdout } = await cli.run('get', ...urls, '-d', 'in/here');
    expect(stdout).to.equal('Saved in/here/a (1 B)\nSaved in/here/b (2 B)\n');
    expect(readdirSync(path('in/here'))).to.deep.equal(['a', 'b']);
    expectFailure(await cli.run('get', url(), '-d', 'in/here/a'), 'Cannot make the folder');
  });

  it('saves every URL, and tells of a failure, when nobody reads its output', async () => {
    cli.server.faults = (request) => (request.url === '/gone' ? { status: 410 } : {});
    const child = cli.start('get', ...['/a', '/gone', '/b'].map((name) => cli.server.url(name)));
    child.stdout.destroy();
    expect([(await outcomeOf(child)).code, files()]).to.deep.equal([1, ['a', 'b']]);
  });

  it('keeps a file only if it has the checksum of --sha256', async () => {
    const right = createHash('sha256').update(content(0, MIB)).digest('hex');
    expectFailure(await cli.run('get', cli.server.url(), '--sha256', '0'.repeat(64)), right);
    expect(files()).to.deep.equal([]);
    await cli.run('get', cli.server.url(), '--sha256', right.toUpperCase());
    expect(files()).to.deep.equal(['file']);
  });

  it('saves a file that is stored compressed as it is, and says so', async () => {
    const stored = gzipSync('hello');
    cli.server.faults = { headers: { 'content-encoding': 'gzip' } };
    const address = cli.server.put('/a.txt', stored);
    expect((await cli.run('get', address)).stderr).to.match(/stored compressed.*gzip/);
    assertBytes(readFileSync(path('a.txt')), stored);
    expectFailure(await cli.run('cat', address), 'readseeker get saves the stored bytes');
  });

  const dispositions: [header: string | null, name: string][] = [
    ['attachment; filename="survey.zip"', 'survey.zip'],
    ['attachment; filename=".bashrc"', '_bashrc'],
    [null, 'asked'],
  ];
  for (const [header, name] of dispositions) {
    it(`saves as ${name} with -J and Content-Disposition: ${header}`, async () => {
      cli.server.faults = { headers: { 'content-disposition': header } };
      await cli.run('get', '-J', cli.server.url('/asked?size=1'));
      expect([files(), cli.server.log.length]).to.deep.equal([[name], 1]);
    });
  }

  it('does not save a second URL over the first, even with -J and --force', async () => {
    cli.server.faults = { headers: { 'content-disposition': 'attachment; filename=same' } };
    const urls = ['/?size=1', '/?size=2'].map((name) => cli.server.url(name));
    const { code, stderr } = await cli.run('get', '-Jf', ...urls);
    expect(stderr).to.include('An earlier URL was saved as same');
    expect([code, statSync(path('same')).size]).to.deep.equal([1, 1]);
  });

  it('replaces neither a folder nor a link, even with --force', async () => {
    mkdirSync(path('folder'));
    symlinkSync('elsewhere', path('link'));
    for (const name of ['folder', 'link', 'absent/']) {
      expectFailure(await cli.run('get', url(), '-f', '-o', name), 'not a regular file');
    }
  });

  it('names a folder that it cannot write in', async () => {
    expectFailure(await cli.run('get', url(), '-o', 'absent/a'), 'Cannot write in absent (ENOENT');
  });

  const names = {
    'caf%C3%A9%20menu.pdf': 'café menu.pdf',
    '..%2F..%2Fescaped': '_._.._escaped',
    '%2Fabsolute': '_absolute',
    'C:%5Cwindows': 'C__windows',
    '.bashrc': '_bashrc',
    '-rf': '_rf',
    'a%00%0A%1B%5B2J%E2%80%AEb': 'a___[2J_b',
    '100%': '100%',
    'nul.txt': '_nul.txt',
    ['n'.repeat(255)]: 'n'.repeat(255),
  };
  for (const [segment, name] of Object.entries(names)) {
    it(`saves ${segment.slice(0, 30)} as ${name.slice(0, 30)}`, async () => {
      await cli.run('get', cli.server.url(`/in/${segment}?size=1`));
      expect(files()).to.deep.equal([name]);
    });
  }

  it('takes no name from a redirect or a header', async () => {
    cli.server.inject({ redirect: cli.server.url('/other') });
    cli.server.faults = { headers: { 'content-disposition': 'attachment; filename="other"' } };
    await cli.run('get', cli.server.url('/asked'));
    expect(files()).to.deep.equal(['asked']);
  });

  for (const segment of ['', 'in/', 'in/%2E%2E', 'n'.repeat(256)]) {
    it(`asks for --output when the path is /${segment.slice(0, 30)}`, async () => {
      expectFailure(await cli.run('get', cli.server.url(`/${segment}`)), '--output', 2);
    });
  }
});
