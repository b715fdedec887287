// docs/libraries.md from end to end: publish us, publish a library, and install that elsewhere.
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { rejection } from '@core/testing';
import { expect } from 'chai';
import { README } from '../../docs/site.js';
import { startDaemon } from '../../servers/daemon.js';
import { run } from '../commands.js';
import { readFiles } from '../files.js';
import { withScope } from '../tarballs.js';
import { packages, ROOT } from '../workspace.js';
import { block, followCommands, runExample } from './manual.js';
import { allTarballs, freshClone, INSTALLERS, Project, TOOLS } from './project.js';

const PAGE = 'docs/libraries.md';
const LIBRARY = block(PAGE, 'Take a Source from your caller', 'js');
const RECIPES = {
  '@acme/scoped': ['Publishing under your own scope', withScope(LIBRARY, '@acme')],
  '@acme/bundled': ['Bundling', LIBRARY],
};

/** With no uplinks, it asks no other registry. */
function startRegistry() {
  return startDaemon((port, folder) => {
    const config = {
      storage: 'storage',
      web: { enable: false },
      auth: { htpasswd: { file: 'users' } },
      max_body_size: '100mb',
      packages: { '@acme/*': { access: '$all', publish: '$all' } },
    };
    writeFileSync(join(folder, 'config.yaml'), JSON.stringify(config));
    const flags = ['--config', 'config.yaml', '--listen', `127.0.0.1:${port}`];
    return { command: process.execPath, args: [join(TOOLS, 'verdaccio/bin/verdaccio'), ...flags] };
  });
}

describe('a library that depends on us', () => {
  let registry, clone;
  const projectWith = (installer) => {
    const project = new Project(installer);
    // `npm publish` must reach the loopback registry, whatever the package is called.
    project.npmrc = [
      `@acme:registry=${registry.origin}/`,
      `${registry.origin.slice(5)}/:_authToken=none`,
    ];
    return project;
  };

  before(async () => {
    registry = await startRegistry();
    clone = await freshClone();
    for (const [name, [heading, code]] of Object.entries(RECIPES)) {
      const library = projectWith();
      const manifest = { name, version: '1.0.0', type: 'module', exports: './index.js' };
      library.write('package.json', JSON.stringify(manifest));
      library.write('index.js', code);
      await followCommands(library, PAGE, heading, clone);
    }
  });
  after(() => registry?.stop());

  for (const name of Object.keys(RECIPES)) {
    for (const [manager, installer] of Object.entries(INSTALLERS)) {
      it(`${name} installs with ${manager}, and reads a remote zip`, async () => {
        const app = projectWith(installer);
        await app.install([name]);
        const code = `import { readText } from '${name}';
          console.log(await readText('https://example.com/archive.zip', 'README.md'));`;
        expect(await runExample(app, code)).to.include(README);
      });
    }
  }

  it("takes sources from the application's own copy, which recognises its errors", async () => {
    const app = projectWith();
    await app.install(['@acme/scoped', ...(await allTarballs())]);
    const code = `
      import { readText } from '@acme/scoped';
      import { cached, isCached } from '@acme/cache';
      import { identify } from '@acme/readseeker/internal';
      import { NotAnArchiveError } from '@core/archive';
      import { cached as ours } from '@core/cache';
      import { open, ReadSeekerError } from '@core/readseeker';
      const file = await open('https://example.com/archive.zip');
      const error = await readText('https://example.com/noise', 'a').catch((thrown) => thrown);
      console.log(await readText(file, 'README.md'), (await identify(cached(file))).validator);
      console.log(error instanceof NotAnArchiveError, error instanceof ReadSeekerError, isCached(ours(file)));`;
    expect(await runExample(app, code)).to.equal(`${README} [ 'v0' ]\ntrue true true\n`);
  });

  it('finds no @core in what was published, and the command and the worker run', async () => {
    const app = projectWith();
    await app.install(packages.map(({ manifest }) => withScope(manifest.name, '@acme')));
    expect(readdirSync(join(app.folder, 'node_modules'))).to.not.include('@core');
    const files = readFiles(join(app.folder, 'node_modules/@acme'), /\.(js|ts|json|md|map)$/);
    const stale = [...files].filter(([, text]) => /@core\/[a-z]/.test(text)).map(([name]) => name);
    expect(stale).to.eql([]);
    await app.runCommand();
    const code = `import { openSync } from '@acme/sync';
      console.log(openSync('https://example.com/f?size=7').size);`;
    expect(await runExample(app, code)).to.equal('7\n');
  });

  it('is refused a scope that npm would refuse', async () => {
    const packing = run([
      'npx',
      'tsx',
      join(ROOT, 'scripts/release/tarballs.ts'),
      '--scope',
      '@A/b',
    ]);
    expect((await rejection(packing)).message).to.include('such as @acme');
  });
});
