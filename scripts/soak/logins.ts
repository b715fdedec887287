// Two logins and a wrapper share a store. The origin gives each login its own bytes, under one ETag.
import { rmSync } from 'node:fs';
import { cached } from '@core/cache';
import { diskStore } from '@core/cache/disk';
import { open, readBytes } from '@core/readseeker';
import { assertBytes, content, seededRandom, startServer } from '@core/testing';
import { scratchFolder } from '../servers/daemon.js';
import { MaskedChunks, mask } from './masks.js';

const SIZE = 1_000_000;
const LANES = 3;
const READERS_EACH = 8;
const READS_EACH = 10;

/** Throws on a byte that belongs to another login, or to the other side of the wrapper. */
export async function loginsEpisode(seed: number): Promise<{ operations: number }> {
  const random = seededRandom(seed);
  const headers = random.pick<Record<string, string | null>>([
    { vary: 'Authorization' },
    { etag: null },
  ]);
  await using server = await startServer({ size: SIZE });
  // The part is labelled as it was asked for, and taken from the login's own half of a longer file.
  server.faults = ({ headers: { authorization } }) => {
    const base = Number(authorization) * SIZE;
    return {
      headers,
      ranges: (asked) =>
        asked
          .slice(0, 1)
          .map(({ start, end }) => ({ start: base + start, end: base + Math.min(end, SIZE) })),
      label: ({ start, end }) => `bytes ${start - base}-${end - base - 1}/${SIZE}`,
    };
  };
  const url = server.url(`/export?size=${2 * SIZE}`);
  const folder = scratchFolder('soak');
  const store = diskStore(folder);

  async function runReader(): Promise<void> {
    const login = random.below(2);
    const isMasked = random.chance(0.3);
    const source = await open(url, {
      headers: { authorization: `${login}` },
      lazy: random.chance(0.5),
    });
    const wrapped = isMasked
      ? new MaskedChunks(source, random.pick([{}, { transform: 'mask' }]))
      : source;
    await using file = cached(wrapped, { store, key: url });
    for (let count = 0; count < READS_EACH; count++) {
      const start = random.below(SIZE - 50_000);
      const end = start + random.below(50_000);
      const expected = content(login * SIZE + start, login * SIZE + end);
      assertBytes(await readBytes(file, start, end), isMasked ? mask(expected, start) : expected);
    }
  }

  const lanes = Array.from({ length: LANES }, async () => {
    for (let count = 0; count < READERS_EACH; count++) await runReader();
  });
  await Promise.all(lanes).finally(() => rmSync(folder, { recursive: true, force: true }));
  return { operations: LANES * READERS_EACH * READS_EACH };
}
