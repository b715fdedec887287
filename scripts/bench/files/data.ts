// The generated file that the workloads with no parser read, and tasks on it.
import { writeFile } from 'node:fs/promises';
import type { ByteRange } from '@core/readseeker';
import { content, seededRandom } from '@core/testing';
import { Checksum } from '../checksum.js';
import type { Context, MakeTask } from '../workload.js';
import { ensureFile } from './ensure.js';

export const KIB = 1024;
export const MIB = 1024 * KIB;
const READ_BYTES = 4 * KIB;

/** `bytes` at the run's scale, in whole reads. */
export function scaled(bytes: number, { scale }: Context): number {
  return Math.ceil((bytes * scale) / READ_BYTES) * READ_BYTES;
}

export function fileSize(context: Context): number {
  return scaled(256 * MIB, context);
}

export function* contentOf({ start, end }: ByteRange): Iterable<Uint8Array> {
  for (let at = start; at < end; at += MIB) yield content(at, Math.min(end, at + MIB));
}

/** Reading some ranges in their order. The contestant gets them as `ranges`. */
export function rangesTask(choose: (context: Context) => ByteRange[]): MakeTask {
  return async (context) => {
    const size = fileSize(context);
    const file = await ensureFile(context, `data-${size}.bin`, (path) =>
      writeFile(path, contentOf({ start: 0, end: size })),
    );
    const ranges = choose(context);
    const expected = new Checksum();
    for (const range of ranges) for (const chunk of contentOf(range)) expected.add(chunk);
    return { file, input: { ranges }, expected };
  };
}

export const wholeFileTask = rangesTask((context) => [{ start: 0, end: fileSize(context) }]);

/** Reads of 4 KiB that cover `length` bytes from `start`, one every `step` bytes. */
export function smallReads(start: number, length: number, step = READ_BYTES): ByteRange[] {
  return Array.from({ length: length / step }, (_, index) => ({
    start: start + index * step,
    end: start + index * step + READ_BYTES,
  }));
}

/** Reads of 4 KiB at unaligned offsets, the same in every run. */
export function randomTask(count: number): MakeTask {
  return rangesTask((context) => {
    const random = seededRandom(count);
    return Array.from({ length: count }, () => {
      const start = random.below(fileSize(context) - READ_BYTES);
      return { start, end: start + READ_BYTES };
    });
  });
}
