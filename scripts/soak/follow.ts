// A log that grows and is rotated, behind a server that resets, refuses, cuts and caps.
import assert from 'node:assert/strict';
import { follow } from '@core/download/follow';
import { ContentHasChangedError } from '@core/readseeker';
import {
  assertBytes,
  content,
  type Fault,
  type Random,
  seededRandom,
  startServer,
} from '@core/testing';

const LOGS = 4;
const HANG_MS = 120_000;

/**
 * Each chunk that is checked is one operation. Throws on a byte that is wrong, repeated or missing,
 * on a rotation that goes unnoticed, and on one that is reported and never happened.
 */
export async function followEpisode(seed: number): Promise<{ operations: number }> {
  const random = seededRandom(seed);
  const server = await startServer();
  const controller = new AbortController();
  const hang = setTimeout(() => controller.abort(new Error('A follower hung.')), HANG_MS);
  let operations = 0;
  try {
    for (let generation = 0; generation < LOGS; generation++) {
      const log = content(0, 1 + random.below(300_000), generation);
      const next = content(0, random.below(2 * log.length), generation + 1);
      let size = 0;
      let position = 0;
      // The log grows before each answer, and is rotated once the follower has had all of it.
      server.faults = () => {
        size = Math.min(log.length, size + random.below(random.pick([1, 100, 10_000])));
        server.replace();
        server.put('/log', position === log.length ? next : log.subarray(0, size));
        return chooseFault(random);
      };

      const options = { interval: 0, retryDelay: 0, retries: 10, signal: controller.signal };
      const followToRotation = async (): Promise<void> => {
        for await (const chunk of follow(server.url('/log'), options)) {
          assertBytes(chunk, log.subarray(position, position + chunk.length));
          position += chunk.length;
          operations++;
        }
      };
      await assert.rejects(followToRotation, ContentHasChangedError);
      assert.equal(position, log.length, 'A rotation was reported that had not happened.');
    }
    await server.idle();
    return { operations };
  } finally {
    clearTimeout(hang);
    await server.close();
  }
}

function chooseFault(random: Random): Fault {
  if (random.chance(0.8)) return {};
  return random.pick<Fault>([
    { reset: true },
    { status: 502 },
    { cap: 1 + random.below(3000) },
    { cut: { after: random.below(3000), by: random.pick(['reset', 'end'] as const) } },
  ]);
}
