import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { open, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { seededRandom } from '@core/testing';
import { Checksum, FILES, fixture, type Task } from '../workload.js';
import type { Ranges } from './data.js';

const PAGE_BYTES = 4096;
const SCHEMA = `
  CREATE TABLE item AS SELECT hex(sha3(value)) AS key, printf('%.230c', '.') AS body
    FROM generate_series(1, 500000);
  CREATE INDEX by_key ON item (key);`;

/** A row of `dbstat`. The path of a B-tree's page begins with that of each page above it. */
type Page = Record<'name' | 'path' | 'pagetype', string> & { pageno: number };

const sqlite = (...args: string[]): Promise<{ stdout: string }> =>
  promisify(execFile)('sqlite3', args, { maxBuffer: Infinity });

/**
 * The pages that SQLite reads for ten lookups by index in a database of 200 MB: the schema, and for
 * each the way down the index and then down the table, less the pages that it has already.
 */
export async function lookupsTask(): Promise<Task<Ranges>> {
  const file = await fixture('lookups.db', (path) => sqlite(path, SCHEMA));
  const listing = await fixture('lookups.json', async (path) => {
    const query = 'SELECT name, path, pagetype, pageno FROM dbstat';
    await writeFile(path, (await sqlite('-json', join(FILES, file), query)).stdout);
  });
  const pages: Page[] = JSON.parse(readFileSync(join(FILES, listing), 'utf8'));
  const random = seededRandom(10);
  const descend = (tree: string): number[] => {
    const own = pages.filter(({ name }) => name === tree);
    const leaf = random.pick(own.filter(({ pagetype }) => pagetype === 'leaf'));
    return own.filter(({ path }) => leaf.path.startsWith(path)).map(({ pageno }) => pageno);
  };
  const lookups = Array.from({ length: 10 }, () => [...descend('by_key'), ...descend('item')]);
  const ranges = [...new Set([1, ...lookups.flat()])].map((number) => ({
    start: (number - 1) * PAGE_BYTES,
    end: number * PAGE_BYTES,
  }));

  const database = await open(join(FILES, file));
  const expected = new Checksum();
  for (const { start } of ranges) {
    expected.add((await database.read(Buffer.alloc(PAGE_BYTES), { position: start })).buffer);
  }
  await database.close();
  return { file, input: { ranges }, expected };
}
