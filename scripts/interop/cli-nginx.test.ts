import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import {
  appendFileSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { assertBytes, content } from '@core/testing';
import { expect } from 'chai';
import { jsonLines, MIB, until, useCli } from '../../packages/cli/test/run.js';
import { type Daemon, scratchFolder } from '../servers/daemon.js';
import { startNginx } from '../servers/web-servers.js';

const SIZE = 12 * MIB;

describe('readseeker on nginx', () => {
  const cli = useCli();
  let root: string;
  let nginx: Daemon;
  let child: ChildProcessWithoutNullStreams;

  before(async () => {
    root = scratchFolder('cli-site');
    const directives = `
      if ($http_x_slow) { set $limit_rate 200k; }
      if (-f ${root}/down) { return 503; }`;
    nginx = await startNginx(root, { directives });
  });
  afterEach(() => child.kill('SIGKILL'));
  after(async () => {
    await nginx?.stop();
    rmSync(root, { recursive: true });
  });

  it('resumes a download after kill -9', async () => {
    writeFileSync(join(root, 'a.bin'), content(0, SIZE));
    const url = `${nginx.origin}/a.bin`;
    child = cli.start('get', url, '-H', 'X-Slow: 1');
    await until(() => {
      if (!readdirSync(cli.folder).includes('a.bin.readseeker.json')) return false;
      return /"pieces":\[[[{]/.test(
        readFileSync(join(cli.folder, 'a.bin.readseeker.json'), 'utf8'),
      );
    });
    child.kill('SIGKILL');
    await once(child, 'close');

    const { code, stderr } = await cli.spawn('get', url, '--stats', '--json');
    const [notice, stats] = stderr.split('\n');
    expect(notice).to.match(/^readseeker: Resuming with /);
    expect(jsonLines(stats)[0].bytesReceived).to.be.below(SIZE);
    expect([code, readdirSync(cli.folder)]).to.deep.equal([0, ['a.bin']]);
    assertBytes(readFileSync(join(cli.folder, 'a.bin')), content(0, SIZE));
  });

  it('follows a log through appends, an outage, a rotation and a truncation', async () => {
    const log = join(root, 'app.log');
    const seen = { stdout: '', stderr: '' };
    const notices = (text: string) => seen.stderr.split(text).length - 1;
    let expected = 'two\nthree\n';
    const append = (text: string) => {
      appendFileSync(log, text);
      expected += text;
    };
    const caughtUp = () => until(() => seen.stdout.length >= expected.length);

    writeFileSync(log, 'one\ntwo\nthree\n');
    const options = ['-n', '2', '--interval', '0.02', '--retries', '1'];
    child = cli.start('tail', '-f', `${nginx.origin}/app.log`, ...options);
    child.stdout.on('data', (data) => (seen.stdout += data));
    child.stderr.on('data', (data) => (seen.stderr += data));
    await caughtUp();
    for (let line = 0; line < 20; line++) {
      append(`line ${line}\nand half of `);
      await caughtUp();
    }

    writeFileSync(join(root, 'down'), '');
    await until(() => notices('Waiting for the server') === 1);
    append('during the outage\n');
    rmSync(join(root, 'down'));
    await caughtUp();

    // The new file is longer than the old, so only its content shows that it is another.
    const rotated = 'rotated\n'.repeat(100);
    writeFileSync(`${log}.new`, rotated);
    renameSync(`${log}.new`, log);
    expected += rotated;
    await caughtUp();

    writeFileSync(log, '');
    await until(() => notices('rotated or truncated') === 2);
    append('after truncation\n');
    await caughtUp();

    child.kill('SIGINT');
    expect(await once(child, 'close')).to.deep.equal([null, 'SIGINT']);
    expect(seen.stdout).to.equal(expected);
    expect(seen.stderr.trimEnd().split('\n')).to.have.lengthOf(3);
  });
});
