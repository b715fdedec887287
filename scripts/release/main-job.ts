// The programs in consumer/ do what users do. This is the server that they do it to.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Fault, startServer } from '@core/testing';
import { type RunOptions, run } from './commands.js';

export const JOBS = ['read', 'pipe'];

export function jobSource(job: string): string {
  return readFileSync(join(import.meta.dirname, 'consumer', `${job}.ts`), 'utf8');
}

/** Runs `command` with the server's origin as its last argument. It must finish, and then exit. */
export async function runJob(command: string[], options: RunOptions): Promise<void> {
  await using server = await startServer();
  server.faults = ({ url }) => {
    const faults: Record<string, Fault> = {
      '/moved': { redirect: '/file' },
      '/cut': { cut: { after: 20_000, by: 'end' } },
      '/changing': { headers: { etag: `"${server.log.length}"` } },
    };
    return faults[url];
  };
  const output = await run([...command, server.url('')], { ...options, timeout: 120_000 });
  assert.equal(output, 'done\n');
  for (const { headers } of server.log.filter(({ range }) => range)) {
    assert.equal(headers['accept-encoding'], 'identity');
  }
}
