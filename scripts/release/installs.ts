// Installs us in empty folders, each way that the README gives, and uses what was installed.
import assert from 'node:assert/strict';
import { cpSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { startServer } from '@core/testing';
import { emptyFolder, PNPM, run, step, TSC } from './commands.js';
import { JOBS, jobSource, runJob } from './main-job.js';
import { pack, tarballName } from './tarballs.js';
import {
  type Entry,
  entries,
  optionalPeers,
  packages,
  ROOT,
  umbrella,
  withUmbrellaNames,
} from './workspace.js';

const NPM_INSTALL = ['npm', 'install'];
const PNPM_ADD = [...PNPM, 'add'];
const NODE_TYPES = ['--lib', 'es2023', '--types', 'node'];
const BROWSER_TYPES = ['--lib', 'es2023,dom'];
const ALL_TYPES = ['--lib', 'es2023,dom', '--types', 'node'];

/** Stands in for the registry of the `@core` scope, which is not ours. Its log must stay empty. */
await using registry = await startServer();
registry.faults = { status: 404 };

class Project {
  readonly #cwd = emptyFolder();
  readonly #installer: string[];
  /** Turns code that imports `@core/*` into what this project would write. */
  readonly #rename: (code: string) => string;

  constructor(installer: string[], rename = (code: string) => code) {
    this.#installer = installer;
    this.#rename = rename;
    writeFileSync(join(this.#cwd, 'package.json'), '{ "private": true, "type": "module" }');
    writeFileSync(join(this.#cwd, '.npmrc'), `@core:registry=${registry.url('/')}\n`);
  }

  async install(specifiers: string[]): Promise<void> {
    registry.log.length = 0;
    // .npmrc does not reach the install that npm runs inside its clone of a git URL.
    const env = { 'npm_config_@core:registry': registry.url('/') };
    await run([...this.#installer, '--prefer-offline', ...specifiers], { cwd: this.#cwd, env });
    assert.deepEqual(
      registry.log.map(({ url }) => url),
      [],
      'A registry was asked for @core/*.',
    );
  }

  async runJobs(jobs: string[]): Promise<void> {
    for (const job of jobs) {
      await this.#compile(job, jobSource(job), ALL_TYPES);
      await runJob([process.execPath, `${job}.js`], { cwd: this.#cwd });
    }
  }

  async importAll(wanted: Entry[], flags: string[]): Promise<void> {
    const lines = wanted.map(
      ({ specifier }, index) => `export * as _${index} from '${specifier}';`,
    );
    await this.#compile('imports', lines.join('\n'), flags);
    await run([process.execPath, 'imports.js'], { cwd: this.#cwd });
  }

  async runCommand(): Promise<void> {
    await using server = await startServer();
    const url = server.put('/digits', Buffer.from('0123456789'));
    const command = join(this.#cwd, 'node_modules/.bin/readseeker');
    const options = { cwd: this.#cwd, env: { no_proxy: '127.0.0.1' } };
    assert.equal(await run([command, 'cat', url, '--range', '2-5'], options), '2345');
  }

  async #compile(name: string, code: string, flags: string[]): Promise<void> {
    writeFileSync(join(this.#cwd, `${name}.ts`), this.#rename(code));
    const strict = '--strict --module nodenext --target es2023'.split(' ');
    await run([TSC, ...strict, ...flags, `${name}.ts`], { cwd: this.#cwd });
  }
}

/** Such as `yauzl@^3.4.0`, with the version that the workspace is tested with. */
function asTested(name: string): string {
  return `${name}@${umbrella.devDependencies?.[name]}`;
}

async function useEverything(project: Project, specifiers: string[]): Promise<void> {
  await project.install(specifiers);
  await project.install([asTested('@types/node')]);
  await project.runJobs(JOBS);
  await project.runCommand();
  const needsNoPeer = ({ owner }: Entry): boolean =>
    Object.keys(optionalPeers(owner.manifest)).length === 0;
  await project.importAll(entries.filter(needsNoPeer), NODE_TYPES);

  await project.install(Object.keys(optionalPeers(umbrella)).map(asTested));
  // The declarations of other people's parsers are not ours to check.
  await project.importAll(entries, [...ALL_TYPES, '--skipLibCheck']);
}

/** A repository of the working tree as it is, so that uncommitted changes are tested too. */
async function gitUrl(): Promise<string> {
  const cwd = emptyFolder();
  const listing = await run([
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  ]);
  for (const file of listing.split('\0')) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(cwd, file));
  }
  const author = ['-c', 'user.name=check', '-c', 'user.email=check@example.com'];
  await run(['git', 'init'], { cwd });
  await run(['git', 'add', '--all'], { cwd });
  await run(['git', ...author, 'commit', '--no-gpg-sign', '--message', 'The working tree'], {
    cwd,
  });
  return `git+${pathToFileURL(cwd).href}`;
}

const folder = emptyFolder();
await pack(folder);
const tarballs = packages.map(({ manifest }) => join(folder, tarballName(manifest)));
const tarballOf = (name: string): string => join(folder, tarballName({ ...umbrella, name }));

for (const [name, installer] of Object.entries({ npm: NPM_INSTALL, pnpm: PNPM_ADD })) {
  await step(`${name}: a sibling without the core is seen to ask a registry`, async () => {
    await assert.rejects(new Project(installer).install([tarballOf('@core/web-stream')]));
    assert.match(registry.log[0]?.url ?? '', /^\/@core%2freadseeker$/i);
  });
  await step(`${name}: the core's tarball alone`, async () => {
    const project = new Project(installer);
    await project.install([tarballOf('@core/readseeker')]);
    const core = entries.filter(({ owner }) => owner.folder === 'readseeker');
    await project.importAll(core, BROWSER_TYPES);
    await project.install([asTested('@types/node')]);
    await project.runJobs(['read']);
  });
  await step(`${name}: every tarball`, () => useEverything(new Project(installer), tarballs));
}
await step('npm: the umbrella, from a git URL', async () =>
  useEverything(new Project(NPM_INSTALL, withUmbrellaNames), [await gitUrl()]),
);
