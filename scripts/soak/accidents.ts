// What befalls the files that a store or a download keeps.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import type { Random } from '@core/testing';

export const HANG_MS = 120_000;

/** Runs a script that prints a `w` for each write, and kills it at the last of `writes`. */
export async function runWriter(
  [script = '', ...args]: string[],
  writes: number,
): Promise<{ wasKilled: boolean; output: string }> {
  const path = join(import.meta.dirname, script);
  const child = spawn(process.execPath, [path, ...args], { timeout: HANG_MS });
  let [output, complaint] = ['', ''];
  child.stderr.on('data', (text) => (complaint += text));
  child.stdout.on('data', (letters) => {
    output += letters;
    if (output.split('w').length > writes) child.kill('SIGKILL');
  });
  const [code, signal] = await once(child, 'close');
  assert.ok(signal === 'SIGKILL' || code === 0, `A writer failed or hung. ${complaint}`);
  return { wasKilled: signal !== null, output };
}

/** As a power cut, a bad disk or a tidy user would. */
export function damage(path: string, random: Random): void {
  const bytes = fs.readFileSync(path);
  const at = random.below(bytes.length);
  const end = Math.min(bytes.length, at + random.pick([1, 4096]));
  random.pick([
    () => fs.rmSync(path),
    () => fs.truncateSync(path, at),
    () => fs.writeFileSync(path, bytes.fill(random.pick([0, '7']), at, end)),
  ])();
}
