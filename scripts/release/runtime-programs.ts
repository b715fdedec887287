// Runtimes other than the one that runs us. They are too large for the workspace's own install.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './commands.js';
import { ROOT } from './workspace.js';

export const NODE_VERSIONS = ['22.23.3', '24.21.0'] as const;
export const NO_CALLS_HOME = { DO_NOT_TRACK: '1', DENO_NO_UPDATE_CHECK: '1' };

/** Resolves to the program's path. */
export async function installRuntime(name: string, version: string): Promise<string> {
  const cwd = join(ROOT, 'node_modules/.cache/runtimes', `${name}-${version}`);
  const program = join(cwd, 'node_modules/.bin', name);
  if (!existsSync(program)) {
    mkdirSync(cwd, { recursive: true });
    writeFileSync(join(cwd, 'package.json'), '{}');
    await run(['npm', 'install', `${name}@${version}`], { cwd });
  }
  const reported = await run([program, '--version'], { env: NO_CALLS_HOME });
  assert.ok(reported.includes(version), `Expected ${name} ${version}, got ${reported}`);
  return program;
}
