// What a user finds on opening an installed package.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { brokenLinks } from '../../docs/pages.js';
import { readFiles } from '../files.js';

export function assertNoDeadLink(folder: string, pages: RegExp): void {
  const names = [...readFiles(folder, pages).keys()].filter(
    (name) => !name.includes('node_modules'),
  );
  assert.ok(names.includes('README.md'));
  for (const name of names) assert.deepEqual({ [name]: brokenLinks(name, folder) }, { [name]: [] });
}

/** Each module and declaration file names a map, whose sources are installed. */
export function assertMapsReachSource(folder: string): void {
  const dist = join(folder, 'dist');
  const files = readFiles(dist, /\.(js|ts|map)$/);
  assert.ok(files.size > 0);
  for (const [name, text] of files) {
    if (name.endsWith('.map')) continue;
    assert.match(text, /^\/\/# sourceMappingURL=/m, `${name} names no map.`);
    const { sources } = JSON.parse(files.get(`${name}.map`) ?? '') as { sources: string[] };
    for (const source of sources) {
      assert.ok(
        existsSync(join(dist, dirname(name), source)),
        `${name} maps to a missing ${source}.`,
      );
    }
  }
}
