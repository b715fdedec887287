// A disk store among real users, and on a real full disk. Needs root, or sudo without a password.
import { execFile } from 'node:child_process';
import { rmSync } from 'node:fs';
import { promisify } from 'node:util';
import { expect } from 'chai';
import { scratchFolder } from '../servers/daemon.js';

const KiB = 1024;
const MiB = 1024 * KiB;

/** What a job can use. It runs as root, on a file system of 4 MiB that nobody else sees. */
const PRELUDE = `
  import * as fs from 'node:fs';
  import { diskStore } from ${JSON.stringify(import.meta.resolve('@core/cache/disk'))};
  const folder = process.argv[1] + '/cache';
  const values = () => fs.readdirSync(folder).filter((name) => name.endsWith('.readseeker'));
  const bytes = () => values().reduce((sum, name) => sum + fs.statSync(folder + '/' + name).size, 0);
  async function fill(user, options, count) {
    process.setegid(user);
    process.seteuid(user);
    const store = diskStore(folder, options);
    const set = (at) => store.set(user + '-' + at, new Uint8Array(64 * 1024)).then(() => 0, () => 1);
    let failures = 0;
    for (let at = 0; at < count; at += 4) {
      for (const failed of await Promise.all([at, at + 1, at + 2, at + 3].map(set))) failures += failed;
    }
    process.seteuid(0);
    return { failures, bytes: bytes(), hasLast: values().includes(user + '-' + (count - 1) + '.readseeker') };
  }
`;

async function run(job: string) {
  const folder = scratchFolder('disk-store');
  const mount = 'mount -t tmpfs -o size=4m,mode=1777 store "$0" && exec "$@" "$0"';
  const program = `${PRELUDE} console.log(JSON.stringify(await (async () => { ${job} })()));`;
  const node = [process.execPath, '--input-type=module', '-e', program];
  const asRoot = process.getuid?.() === 0 ? [] : ['sudo', '-n'];
  const [command, ...args] = [...asRoot, 'unshare', '--mount', 'sh', '-c', mount, folder, ...node];
  try {
    return JSON.parse((await promisify(execFile)(command, args, { timeout: 50_000 })).stdout);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

describe('diskStore on a real file system', () => {
  it('evicts when the disk fills before the limit is reached, and goes on', async () => {
    const { failures, bytes, hasLast } = await run('return fill(1001, {}, 200);');
    expect({ failures, hasLast }).to.deep.equal({ failures: 0, hasLast: true });
    expect(bytes).to.be.within(2.5 * MiB, 4 * MiB);
  });

  it('goes on after a run with sudo, under the limit that root gave', async () => {
    const result = await run(`
      fs.mkdirSync(folder, 0o700);
      fs.chownSync(folder, 1001, 1001);
      await fill(0, { maxBytes: ${MiB} }, 20);
      return fill(1001, {}, 40);`);
    expect(result).to.include({ failures: 0, hasLast: true });
    expect(result.bytes).to.be.within(0.7 * MiB, MiB);
  });

  for (const mode of ['777', '1777']) {
    for (const usageMode of ['622', '600']) {
      it(`holds two users to one limit in a folder of mode ${mode}, with a count of mode ${usageMode}`, async () => {
        const results = await run(`
          fs.mkdirSync(folder);
          fs.chmodSync(folder, 0o${mode});
          await fill(1001, { maxBytes: ${MiB} }, 8);
          fs.chmodSync(folder + '/readseeker-usage', 0o${usageMode});
          return [await fill(1002, {}, 40), await fill(1001, {}, 40)];`);
        for (const result of results) {
          expect(result).to.include({ failures: 0, hasLast: true });
          expect(result.bytes).to.be.within(0.7 * MiB, MiB);
        }
      });
    }
  }

  it('takes nothing while what it may not delete is over its limit', async () => {
    const result = await run(`
      fs.mkdirSync(folder);
      fs.chmodSync(folder, 0o1777);
      await fill(1001, {}, 20);
      return fill(1002, { maxBytes: ${MiB} }, 12);`);
    expect(result).to.deep.equal({ failures: 12, bytes: 20 * 64 * KiB, hasLast: false });
  });

  it('fails at once in a folder that cannot be made', async () => {
    const job = `return diskStore('/proc/no/folder').set('a', new Uint8Array(1)).catch((error) => error.code);`;
    expect(await run(job)).to.equal('ENOENT');
  });
});
