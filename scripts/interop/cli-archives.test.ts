// The command on archives that 7z and zip write.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { expectFailure, jsonLines, useCli } from '../../packages/cli/test/run.js';
import { CTRL_C, onTerminal } from './cli-terminal.js';

describe('readseeker on real archives', () => {
  const cli = useCli();
  const shell = (script: string) => execFileSync('bash', ['-ec', script], { cwd: cli.folder });
  const serve = (name: string) => cli.server.put(`/${name}`, readFileSync(join(cli.folder, name)));

  it('finds the other parts of a split zip, from any one of them', async () => {
    shell('seq 60000 > t; zip -q0 -s 64k a.zip t; 7z a -tzip -v64k -mx0 b.zip t');
    const urls = readdirSync(cli.folder).map(serve);
    cli.server.faults = ({ url }) => (urls.includes(cli.server.url(url)) ? {} : { status: 404 });
    const stdout = readFileSync(join(cli.folder, 't'), 'utf8');
    for (const name of ['a.zip', 'a.z02', 'b.zip.001']) {
      for (const target of [name, cli.server.url(`/${name}`)]) {
        expect(await cli.run('cat', target, 't')).to.include({ code: 0, stdout });
      }
    }
    shell('rm a.z03');
    expectFailure(await cli.run('ls', 'a.zip'), 'Cannot open a.z03');
  });

  describe('with a password', () => {
    const PASSWORD = 'open sesame';
    const cue = /Password: /;
    let url: string;
    beforeEach(() => {
      for (const name of ['a', 'b']) writeFileSync(join(cli.folder, name), `secret ${name}\n`);
      shell(`7z a -tzip -mem=AES256 '-p${PASSWORD}' locked.zip a b`);
      url = serve('locked.zip');
    });

    it('takes it from --password, or else from the environment', async () => {
      const right = { code: 0, stdout: 'secret a\n', stderr: '' };
      cli.env = { READSEEKER_PASSWORD: PASSWORD };
      expect(await cli.spawn('cat', url, 'a')).to.include(right);
      cli.env = { READSEEKER_PASSWORD: 'other' };
      expect(await cli.spawn('cat', 'locked.zip', 'a', '--password', PASSWORD)).to.include(right);
    });

    it('names --password where there is no terminal to ask on', async () => {
      expectFailure(await cli.run('cat', url, 'a'), '--password');
    });

    it('says once that it is wrong, and does not show it', async () => {
      const { code, stdout, stderr } = await cli.run(
        'extract',
        url,
        '-d',
        'out',
        '--password=hush',
      );
      expect(stderr)
        .to.match(/^readseeker: .*password.*\n$/i)
        .and.not.include('hush');
      expect([code, stdout]).to.deep.equal([
        1,
        'Extracted 0 entries (0 B) to out, and skipped 2\n',
      ]);
    });

    it('asks once on a terminal, and does not echo it', async () => {
      const keys = `${PASSWORD}x\x7f\r`;
      const { code, screen } = await onTerminal(cli, `cat ${url} a b`, { cue, keys });
      expect([code, screen]).to.deep.equal([0, 'Password: \r\nsecret a\r\nsecret b\r\n']);
    });

    it('does not ask for a listing', async () => {
      expect((await onTerminal(cli, `ls ${url}`)).screen).to.match(/^ +9 .* a\r\n +9 .* b\r\n$/);
    });

    it('extracts after asking', async () => {
      await onTerminal(cli, `extract ${url} -d out`, { cue, keys: `${PASSWORD}\r` });
      expect(readFileSync(join(cli.folder, 'out/b'), 'utf8')).to.equal('secret b\n');
    });

    for (const command of ['cat URL a', 'extract URL']) {
      it(`stops ${command} at Ctrl-C in the prompt`, async () => {
        shell('rm a b');
        const { code, screen } = await onTerminal(cli, command.replace('URL', url), {
          cue,
          keys: `hush${CTRL_C}`,
        });
        expect(screen).not.to.match(/hush|readseeker:/);
        expect([code, readdirSync(cli.folder)]).to.deep.equal([130, ['locked.zip']]);
      });
    }
  });

  describe('with names in GBK', () => {
    const NAMES = ['模型.txt', '目录.txt'];
    beforeEach(() => {
      shell(`for name in ${NAMES.join(' ')}; do echo hi > "$(printf $name | iconv -f utf8 -t gbk)"; done
        LC_ALL=C zip a.zip *.txt; LC_ALL=C tar cf a.tar *.txt; rm *.txt`);
    });

    for (const archive of ['a.zip', 'a.tar']) {
      it(`hints at --encoding for ${archive}, and reads the names with it`, async () => {
        const guessed = await cli.run('ls', serve(archive));
        expect(guessed.stderr).to.match(/^readseeker: .*--encoding.*\n$/);
        expect(guessed.code).to.equal(0);

        const options = ['--encoding', 'gbk'];
        const { stdout, stderr } = await cli.run('ls', serve(archive), '--json', ...options);
        expect(jsonLines(stdout).map(({ name }) => name)).to.have.members(NAMES);
        expect(stderr).to.equal('');
        expect((await cli.run('cat', archive, NAMES[0], ...options)).stdout).to.equal('hi\n');
        await cli.run('extract', archive, '目*', '-d', 'out', ...options);
        expect(readdirSync(join(cli.folder, 'out'))).to.deep.equal(['目录.txt']);
      });
    }
  });

  it("shows extract's progress on a terminal", async () => {
    shell('head -c 3000000 /dev/urandom > a; zip -0 a.zip a');
    cli.server.faults = { trickle: { bytes: 50_000, ms: 50 } };
    const { frames } = await onTerminal(cli, `extract ${serve('a.zip')} -d out`);
    expect(frames.splice(-2)).to.deep.equal(['', 'Extracted 1 entry (2.9 MiB) to out\r\n']);
    expect(frames.at(-1)).to.match(/^\[#*\.*\] +\d+% .* \/ 2\.9 MiB/);
  });
});
