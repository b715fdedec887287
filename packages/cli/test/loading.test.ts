import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { open, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect } from 'chai';
import { zipOfNames } from './archives.js';
import { BIN, useCli } from './run.js';

const PARTS = {
  core: '/readseeker/dist/index.js',
  archive: '/archive/dist/index.js',
  cache: '/cache/dist/index.js',
  download: '/download/dist/index.js',
  proxy: '/serve/dist/',
  globs: '/picomatch/',
  cookies: '/tough-cookie/',
  redis: '/ioredis/',
  agents: '-proxy-agent/',
};

describe('what readseeker loads', () => {
  const cli = useCli();

  /** Node's loader names each module on stderr. That is megabytes, whose end a pipe can lose at exit. */
  async function loaderLog(...args: string[]): Promise<string> {
    const path = join(cli.folder, 'loader.log');
    const log = await open(path, 'w');
    const child = spawn(process.execPath, [BIN, ...args], {
      cwd: cli.folder,
      env: { NODE_DEBUG: 'esm' },
      stdio: ['ignore', 'ignore', log.fd],
    });
    await once(child, 'close').finally(() => log.close());
    return readFile(path, 'utf8');
  }

  const cases: [string, string[]][] = [
    ['--help', []],
    ['cat', ['core']],
    ['get', ['core', 'download']],
    ['ls', ['core', 'archive', 'cache']],
  ];
  for (const [command, expected] of cases) {
    it(`is only [${expected.join(', ')}] for ${command}`, async () => {
      const stderr = await loaderLog(command, cli.server.put('/a', await zipOfNames(['a'])));
      const loaded = Object.entries(PARTS).filter(([, path]) => stderr.includes(path));
      expect(loaded.map(([name]) => name)).to.deep.equal(expected);
    });
  }
});
