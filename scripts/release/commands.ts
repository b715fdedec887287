// Running the tools that a check needs, and telling how each step of it went.
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT, umbrella } from './workspace.js';

export const PNPM = ['npx', '--yes', `pnpm@${umbrella.config?.pnpm}`];
export const TSC = join(ROOT, 'node_modules/.bin/tsc');

export interface RunOptions {
  cwd?: string;
  env?: Record<string, string>;
  /** Ms. Default 10 minutes. */
  timeout?: number;
}

/** Resolves to the standard output. If the command fails, the error holds all that it printed. */
export function run(
  [command = '', ...args]: string[],
  { cwd = ROOT, env, timeout = 600_000 }: RunOptions = {},
): Promise<string> {
  // `npm run` describes this checkout in the environment, which would mislead an npm started here.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^npm_(package_|lifecycle_|config_(local_prefix|loglevel)$)/.test(name),
  );
  const options = { cwd, env: { ...Object.fromEntries(inherited), ...env }, timeout };
  return new Promise((resolve, reject) => {
    const child = execFile(command, args, { ...options, maxBuffer: 2 ** 26 }, (error, out, log) => {
      if (!error) return resolve(out);
      const outcome = error.killed ? 'did not end' : `failed (${error.code ?? error.signal})`;
      reject(new Error(`\`${[command, ...args].join(' ')}\` ${outcome}:\n${out}${log}`));
    });
    child.stdin?.end();
  });
}

/** Prints the outcome of one step. A failure sets the exit code, and lets the next step run. */
export async function step(title: string, work: () => unknown): Promise<void> {
  const began = performance.now();
  try {
    await work();
    console.log(`ok      ${title} (${((performance.now() - began) / 1000).toFixed(1)} s)`);
  } catch (error) {
    process.exitCode = 1;
    console.log(`FAILED  ${title}\n${error instanceof Error ? error.message : String(error)}`);
  }
}

const scratchFolders: string[] = [];
process.once('exit', () => {
  for (const folder of scratchFolders) rmSync(folder, { recursive: true, force: true });
});

/** An empty folder outside the checkout, which lasts as long as this process. */
export function emptyFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'readseeker-'));
  scratchFolders.push(folder);
  return folder;
}

/** A folder whose modules can import whatever the workspace and the interop suite have installed. */
export function linkedProject(): string {
  const outer = emptyFolder();
  const folder = join(outer, 'project');
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'));
  symlinkSync(join(ROOT, 'scripts/interop/node_modules'), join(outer, 'node_modules'));
  return folder;
}
