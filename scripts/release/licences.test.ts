import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect } from 'chai';
import { dependenciesOf, licenceFaults } from './licences.js';

describe('the check of licences', () => {
  let root;
  beforeEach(() => (root = realpathSync(mkdtempSync(join(tmpdir(), 'licences-')))));
  afterEach(() => rmSync(root, { recursive: true }));

  function install(name, manifest, files = {}) {
    const folder = join(root, 'node_modules', name);
    const all = { 'package.json': JSON.stringify({ name, ...manifest }), ...files };
    for (const [path, text] of Object.entries(all)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
    return folder;
  }

  it('follows dependencies to any depth, and not those for development', () => {
    const ours = install('ours', { dependencies: { a: '1' }, devDependencies: { tool: '1' } });
    const a = install('a', { optionalDependencies: { b: '1', elsewhere: '1' } });
    const b = install('b', { dependencies: { a: '1' } });
    expect(dependenciesOf([ours])).to.deep.equal([a, b]);
    rmSync(a, { recursive: true });
    expect(() => dependenciesOf([ours])).to.throw('a is not installed');
  });

  it('takes only a permissive licence', () => {
    const passes = (license) => licenceFaults(install('a', { license })).length === 0;
    for (const license of ['MIT', '(MIT AND Zlib)', '(GPL-2.0 OR MIT)']) {
      expect(passes(license), license).to.equal(true);
    }
    for (const license of [
      undefined,
      'LGPL-3.0',
      'MIT AND GPL-2.0',
      'GPL-2.0 AND (ISC OR MIT OR Zlib)',
    ]) {
      expect(passes(license), license).to.equal(false);
    }
  });

  it('finds a copyleft header behind a manifest that says MIT', () => {
    const header = '/* under the terms of the GNU Lesser General\n * Public License */';
    const folder = install('a', { license: 'MIT' }, { 'lib/index.js': header });
    expect(licenceFaults(folder)).to.deep.equal([
      `a has a copyleft notice in ${join('lib', 'index.js')}.`,
    ]);
  });
});
