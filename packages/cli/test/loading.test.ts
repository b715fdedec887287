import { expect } from 'chai';
import { zipOfNames } from './archives.js';
import { useCli } from './run.js';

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
  const cases: [string, string[]][] = [
    ['--help', []],
    ['cat', ['core']],
    ['get', ['core', 'download']],
    ['ls', ['core', 'archive', 'cache']],
  ];
  for (const [command, expected] of cases) {
    it(`is only [${expected.join(', ')}] for ${command}`, async () => {
      // Node's loader then names each module on stderr.
      cli.env = { NODE_DEBUG: 'esm' };
      const { stderr } = await cli.spawn(command, cli.server.put('/a', await zipOfNames(['a'])));
      const loaded = Object.entries(PARTS).filter(([, path]) => stderr.includes(path));
      expect(loaded.map(([name]) => name)).to.deep.equal(expected);
    });
  }
});
