// Downloads to one target that are killed, aborted, cut, damaged and overtaken by a new version.
import assert from 'node:assert/strict';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { type DownloadEvent, download } from '@core/download';
import {
  assertBytes,
  content,
  type Fault,
  type Random,
  type RangeServer,
  seededRandom,
  startServer,
} from '@core/testing';
import { scratchFolder } from '../servers/daemon.js';
import { damage, HANG_MS, runWriter } from './accidents.js';

const MIB = 1024 * 1024;
const RUNS = 12;

interface Scene {
  readonly server: RangeServer;
  readonly random: Random;
  readonly folder: string;
  readonly path: string;
  readonly size: number;
}

/**
 * Each run of `download` is one operation. Throws on a wrong byte, a file left behind, an error that
 * no fault warrants, or good bytes that were not resumed.
 */
export async function downloadEpisode(
  seed: number,
): Promise<{ operations: number; kills: number }> {
  const random = seededRandom(seed);
  const size = 4 * MIB + random.below(4 * MIB);
  const server = await startServer({ size });
  const folder = scratchFolder('soak');
  const scene = { server, random, folder, path: join(folder, 'file'), size };
  try {
    // At this pace a writer lives long enough to save its record, and often to be killed after that.
    server.faults = { trickle: { bytes: 64 * 1024, ms: 50 } };
    const writers = Array.from({ length: random.pick([1, 2]) }, () =>
      runWriter(
        ['download-writer.js', server.url(), scene.path],
        1 + random.below(size / (64 * 1024)),
      ),
    );
    await Promise.allSettled(writers);
    const kills = (await Promise.all(writers)).filter(({ wasKilled }) => wasKilled).length;
    if (fs.existsSync(scene.path)) checkBytes(scene);

    server.faults = () => chooseFault(random);
    let kept: number | undefined;
    for (let run = 1; run <= RUNS; run++) {
      if (disturb(scene)) kept = undefined;
      kept = await runOnce(scene, kept, run < RUNS ? random.below(1.5 * size) : Infinity);
    }
    await server.idle();
    return { operations: writers.length + RUNS, kills };
  } finally {
    await server.close();
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

/** Aborts at `limit` bytes, and resolves to how many were kept. `kept` of them must be resumed. */
async function runOnce(scene: Scene, kept: number | undefined, limit: number): Promise<number> {
  const { server, random, path, folder } = scene;
  const controller = new AbortController();
  const hang = setTimeout(() => controller.abort(new Error('A download hung.')), HANG_MS);
  const events: DownloadEvent[] = [];
  try {
    await download(server.url(), path, {
      overwrite: true,
      retryDelay: 1,
      retries: 10,
      concurrency: 1 + random.below(8),
      signal: controller.signal,
      onEvent: (event) => events.push(event),
      onProgress: ({ bytes }) => bytes >= limit && controller.abort('enough'),
    });
    checkBytes(scene);
    assert.deepEqual(fs.readdirSync(folder), ['file']);
    fs.rmSync(path);
  } catch (error) {
    if (error !== 'enough') throw error;
  } finally {
    clearTimeout(hang);
  }
  const bytesOf = (type: 'resumed' | 'kept'): number =>
    events.flatMap((event) => (event.type === type ? [event.bytes] : []))[0] ?? 0;
  if (kept) assert.equal(bytesOf('resumed'), kept, 'What was kept was not resumed.');
  return bytesOf('kept');
}

function checkBytes({ server, path, size }: Scene): void {
  assertBytes(fs.readFileSync(path), content(0, size, server.version));
}

function chooseFault(random: Random): Fault {
  if (random.chance(0.7)) return {};
  return random.pick<Fault>([
    { reset: true },
    { status: 503 },
    { cap: 1 + random.below(MIB) },
    { cut: { after: random.below(MIB), by: random.pick(['reset', 'end'] as const) } },
  ]);
}

/** Now and then replaces the remote file, or damages a local one. Tells whether it did. */
function disturb({ server, random, folder }: Scene): boolean {
  const names = fs.readdirSync(folder);
  if (names.length === 0 || random.chance(0.7)) return false;
  if (random.chance(0.25)) server.replace();
  else damage(join(folder, random.pick(names)), random);
  return true;
}
