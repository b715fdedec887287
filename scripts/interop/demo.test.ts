import { execFile, execFileSync } from 'node:child_process';
import { createHash, randomBytes } from 'node:crypto';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect } from 'chai';
import { type Daemon, scratchFolder } from '../servers/daemon.js';
import { startNginx } from '../servers/web-servers.js';

describe('npm run demo -- URL, against nginx', () => {
  let root: string;
  let nginx: Daemon;

  before(async () => {
    root = scratchFolder('demo');
    mkdirSync(join(root, 'files'));
    writeFileSync(join(root, 'files/large.bin'), randomBytes(20_000_001));
    for (let index = 0; index < 50; index++) {
      writeFileSync(join(root, `files/${index}.txt`), randomBytes(20_000).toString('hex'));
    }
    execFileSync('zip', ['-q1r', '-n', '.bin', 'files.zip', 'files'], { cwd: root });
    nginx = await startNginx(root);
  });

  after(async () => {
    await nginx?.stop();
    rmSync(root, { recursive: true });
  });

  /** Runs the demo on a file, and holds each read that it prints against the file on disk. */
  async function demo(path: string): Promise<string> {
    const args = ['run', '--silent', 'demo', '--', `${nginx.origin}/${path}`];
    const { stdout } = await promisify(execFile)('npm', args);
    const file = readFileSync(join(root, path));
    const middle = Math.floor(file.length / 2);
    const reads = [...stdout.matchAll(/read at +(\d+): (\w+)/g)].map(([, at, hex]) => [+at, hex]);
    const offsets = [0, middle, middle + 16, file.length - 16];
    expect(reads).to.deep.equal(offsets.map((at) => [at, file.toString('hex', at, at + 16)]));
    return stdout;
  }

  it('prints the bytes that are on disk, for three requests', async () => {
    expect(await demo('files/large.bin'))
      .to.include('In all: 3 requests')
      .and.include('It is not a zip.');
  });

  it('lists a zip made by Info-ZIP, and reads an entry as it is on disk', async () => {
    const stdout = await demo('files.zip');
    const [, name, hash] = /read (files\/\S+):.*\n +sha256 (\w+)/.exec(stdout) ?? [];
    const onDisk = createHash('sha256').update(readFileSync(join(root, name)));
    expect(stdout).to.include('list: 51 files');
    expect(hash).to.equal(onDisk.digest('hex'));
  });
});
