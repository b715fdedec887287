import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A file with these bytes, for as long as the enclosing suite runs. */
export function useLocalFile(bytes: Uint8Array): { path: string } {
  const file = { path: '' };
  before(() => {
    file.path = join(mkdtempSync(join(tmpdir(), 'node-stream-')), 'file');
    writeFileSync(file.path, bytes);
  });
  after(() => rmSync(join(file.path, '..'), { recursive: true }));
  return file;
}

/** How often the event loop turned while `work` ran. */
export async function turnsDuring(work: () => Promise<unknown>): Promise<number> {
  let turns = 0;
  let immediate = setImmediate(function count() {
    turns++;
    immediate = setImmediate(count);
  });
  await work().finally(() => clearImmediate(immediate));
  return turns;
}
