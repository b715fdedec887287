// One folder, shared by processes that are killed while they write, and then damaged on purpose.
import assert from 'node:assert/strict';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { cached, type Store } from '@core/cache';
import { diskStore } from '@core/cache/disk';
import { type ByteRange, open, readBytes } from '@core/readseeker';
import { assertBytes, content, type Random, seededRandom, startServer } from '@core/testing';
import { scratchFolder } from '../servers/daemon.js';
import { damage, HANG_MS, runWriter } from './accidents.js';

const WRITERS = 2;
const READS = 150;
const MIB = 1024 * 1024;
const SIZE = 4 * MIB;
/** Writers evict all the time. Readers have room for the whole file, beside its old version. */
const WRITERS_MAX_BYTES = 2 * MIB;
const READERS_MAX_BYTES = 4 * SIZE;
/** A killed writer may leave this much that it never counted: 16 pages on their way to the disk. */
const UNCOUNTED_BYTES = 16 * 132 * 1024;

interface Scene {
  readonly url: string;
  readonly folder: string;
  readonly version: number;
}

/** Throws on a wrong byte, a half-written value, a store over its limit, or a needless request. */
export async function storeEpisode(seed: number): Promise<{ operations: number; kills: number }> {
  const random = seededRandom(seed);
  const server = await startServer({ size: SIZE });
  const folder = scratchFolder('soak');
  const scene = (): Scene => ({ url: server.url(), folder, version: server.version });
  try {
    const writers = Array.from({ length: WRITERS }, () => killWriter(scene(), random));
    await Promise.allSettled(writers);
    const writerReads = (await Promise.all(writers)).reduce((sum, count) => sum + count);
    const used = filesIn(folder).reduce((sum, path) => sum + fs.statSync(path).size, 0);
    assert.ok(
      used <= WRITERS_MAX_BYTES + WRITERS * UNCOUNTED_BYTES,
      `The store has ${used} bytes.`,
    );

    const store = diskStore(folder, { maxBytes: READERS_MAX_BYTES });
    const ranges = Array.from({ length: READS }, () => {
      const start = random.below(SIZE);
      return { start, end: Math.min(SIZE, start + random.below(random.pick([600, 60_000]))) };
    });
    const afterKills = await readAll(scene(), store, ranges);
    assert.deepEqual(afterKills.complaints, [], 'A killed process left a bad value.');

    for (const path of filesIn(folder)) if (random.chance(0.3)) damage(path, random);
    if (random.chance(0.3)) server.replace();
    await readAll(scene(), store, ranges);
    const warm = await readAll(scene(), store, ranges);
    assert.equal(warm.requests, 1, 'The same reads again needed more than the version check.');
    return { operations: writerReads + 3 * READS, kills: WRITERS };
  } finally {
    await server.close();
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

/** Kills the writer as one of its writes begins. Resolves to the number of reads that it checked. */
async function killWriter(scene: Scene, random: Random): Promise<number> {
  const settings = { ...scene, maxBytes: WRITERS_MAX_BYTES, seed: random.below(2 ** 30) };
  const { output } = await runWriter(
    ['store-writer.js', JSON.stringify(settings)],
    1 + random.below(80),
  );
  return output.replaceAll('w', '').length;
}

async function readAll(
  { url, version }: Scene,
  store: Store,
  ranges: ByteRange[],
): Promise<{ requests: number; complaints: string[] }> {
  const complaints: string[] = [];
  const source = await open(url, { lazy: true });
  const file = cached(source, {
    store,
    key: url,
    storeTimeout: HANG_MS,
    onStoreEvent: ({ message }) => complaints.push(message),
  });
  const queue = ranges.values();
  const readOn = async (): Promise<void> => {
    for (const { start, end } of queue) {
      assertBytes(await readBytes(file, start, end), content(start, end, version));
    }
  };
  await Promise.all([readOn(), readOn(), readOn()]).finally(() => file.close());
  return { requests: source.requests, complaints };
}

function filesIn(folder: string): string[] {
  return fs.readdirSync(folder).map((name) => join(folder, name));
}
