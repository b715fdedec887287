// A user's project, in an empty folder.
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { startServer } from '@core/testing';
import { emptyFolder, PNPM, run, TSC } from '../commands.js';
import { JOBS, jobSource, runJob } from '../main-job.js';
import { pack } from '../tarballs.js';
import { type Entry, entries, optionalPeers, ROOT, readManifest, umbrella } from '../workspace.js';

/** The compilers, bundlers and Jest, at the versions of the lock file. */
export const TOOLS = join(ROOT, 'scripts/release/node_modules');
export const OLDEST_TSC = join(TOOLS, 'typescript-5.4/bin/tsc');

export const NODE_TYPES = '--lib es2023 --types node';
export const BROWSER_TYPES = '--lib es2023,dom';
export const ALL_TYPES = '--lib es2023,dom --types node';

export const INSTALLERS = { npm: ['npm', 'install'], pnpm: [...PNPM, 'add'] };

/** The entry points whose packages name nobody else's as a peer. */
export const selfContained = entries.filter(
  ({ owner }) => Object.keys(optionalPeers(owner.manifest)).length === 0,
);

/** Such as `yauzl@^3.4.0`, with the version that the workspace is tested with. */
export function asTested(name: string): string {
  const { devDependencies } = readManifest(join(ROOT, 'scripts/interop'));
  const version = umbrella.devDependencies?.[name] ?? devDependencies?.[name];
  assert.ok(version, `The workspace is tested with no version of ${name}.`);
  return `${name}@${version}`;
}

export const TESTED_PEERS = Object.keys(optionalPeers(umbrella))
  .flatMap((name) =>
    umbrella.devDependencies?.[`@types/${name}`] ? [name, `@types/${name}`] : name,
  )
  .map(asTested);

let packing: Promise<string[]> | undefined;

export function allTarballs(): Promise<string[]> {
  return (packing ??= pack(emptyFolder()));
}

/** A repository of the working tree as it is, so that uncommitted changes are tested too. */
export async function freshClone(): Promise<string> {
  const cwd = emptyFolder();
  const listing = await run('git ls-files -z --cached --others --exclude-standard'.split(' '));
  for (const file of listing.split('\0')) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(cwd, file));
  }
  const author = ['-c', 'user.name=check', '-c', 'user.email=check@example.com'];
  await run(['git', 'init'], { cwd });
  await run(['git', 'add', '--all'], { cwd });
  await run(['git', ...author, 'commit', '--no-gpg-sign', '--message', 'Everything'], { cwd });
  return cwd;
}

/** A module that uses all that `wanted` export. */
export function importsOf(wanted: Entry[]): string {
  return wanted
    .map(({ specifier }, index) => `export * as _${index} from '${specifier}';`)
    .join('\n');
}

export class Project {
  readonly folder = emptyFolder();
  /** What installs have asked for in the `@core` scope, which is not ours. */
  readonly scopeRequests: string[] = [];
  /** More lines for its .npmrc. */
  npmrc: string[] = [];
  readonly #installer: string[];
  /** Turns code that imports `@core/*` into what this project would write. */
  readonly #rename: (code: string) => string;

  constructor(installer = INSTALLERS.npm, rename = (code: string) => code) {
    this.#installer = installer;
    this.#rename = rename;
    this.write('package.json', '{ "private": true, "type": "module" }');
  }

  write(name: string, text: string): void {
    mkdirSync(dirname(join(this.folder, name)), { recursive: true });
    writeFileSync(join(this.folder, name), this.#rename(text));
  }

  /** Stands in for installing tools, which would be slow and would float with the registry. */
  link(...tools: string[]): void {
    for (const tool of tools)
      symlinkSync(join(TOOLS, tool), join(this.folder, 'node_modules', tool));
  }

  run(command: string[], env?: Record<string, string>): Promise<string> {
    return run(command, { cwd: this.folder, env });
  }

  node(...args: string[]): Promise<string> {
    return this.run([process.execPath, ...args], { no_proxy: '127.0.0.1' });
  }

  install(specifiers: string[]): Promise<void> {
    return this.installBy([...this.#installer, ...specifiers]);
  }

  /** Runs `command` with a stand-in for the registry of the `@core` scope, which it must not ask. */
  async installBy(command: string[]): Promise<void> {
    await using registry = await startServer();
    registry.faults = { status: 404 };
    this.write('.npmrc', [`@core:registry=${registry.url('/')}`, ...this.npmrc].join('\n'));
    try {
      // .npmrc does not reach the install that npm runs inside its clone of a git URL.
      await this.run(command, {
        'npm_config_@core:registry': registry.url('/'),
        npm_config_prefer_offline: 'true',
        npm_config_audit: 'false',
      });
    } finally {
      this.scopeRequests.push(...registry.log.map(({ url }) => url));
    }
    assert.deepEqual(this.scopeRequests, [], 'A registry was asked for @core/*.');
  }

  /** Compiles `code` as `file`, under `strict` and with `skipLibCheck` off unless `flags` say so. */
  async compile(file: string, code: string, flags: string, compiler = TSC): Promise<void> {
    this.write(file, code);
    const options = `--strict --target es2022 --module nodenext ${flags}`.split(' ');
    await this.run([compiler, ...options, file]);
  }

  async runJobs(jobs = JOBS): Promise<void> {
    for (const job of jobs) {
      await this.compile(`${job}.ts`, jobSource(job), ALL_TYPES);
      await runJob([process.execPath, `${job}.js`], { cwd: this.folder });
    }
  }

  async importAll(wanted: Entry[], flags: string, compiler = TSC): Promise<void> {
    await this.compile('imports.ts', importsOf(wanted), flags, compiler);
    await this.node('imports.js');
  }

  async runCommand(): Promise<void> {
    await using server = await startServer();
    const url = server.put('/digits', Buffer.from('0123456789'));
    const command = [
      join(this.folder, 'node_modules/.bin/readseeker'),
      'cat',
      url,
      '--range',
      '2-5',
    ];
    assert.equal(await this.run(command, { no_proxy: '127.0.0.1' }), '2345');
  }
}
