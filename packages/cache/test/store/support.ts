import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

export const KiB = 1024;
export const MiB = 1024 * KiB;
/** A loaded machine must not make a store seem out of reach. */
export const PATIENT = { storeTimeout: 60_000 };

/** Waits for something that happens in the background, and fails by name if it does not. */
export async function until(condition: () => boolean, what: string) {
  for (let polls = 0; !condition(); polls++) {
    if (polls === 5000) throw new Error(`Gave up waiting until ${what}.`);
    await sleep(2);
  }
}

/** A store whose values a test can see and damage. */
export function mapStore() {
  const values = new Map<string, Uint8Array>();
  return {
    values,
    get: async (key) => values.get(key),
    set: async (key, value) => void values.set(key, value),
  };
}

/** Gives the enclosing suite a `newFolder()` whose folders are removed after each test. */
export function useFolders() {
  const folders: string[] = [];
  afterEach(() => {
    for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
  });
  return () => {
    const folder = mkdtempSync(join(tmpdir(), 'readseeker-store-'));
    folders.push(folder);
    return folder;
  };
}
