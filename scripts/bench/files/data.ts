// The generated files that the workloads with no parser read, and tasks on them.
import { writeFile } from 'node:fs/promises';
import type { ByteRange } from '@core/readseeker';
import { content, seededRandom } from '@core/testing';
import { Checksum, fixture, type Task } from '../workload.js';

export const KIB = 1024;
export const MIB = 1024 * KIB;
export const GIB = 1024 * MIB;

export interface Ranges {
  ranges: ByteRange[];
}

export function* contentOf({ start, end }: ByteRange): Iterable<Uint8Array> {
  for (let at = start; at < end; at += MIB) yield content(at, Math.min(end, at + MIB));
}

/** Reading `ranges`, in their order, from a file of `size` bytes. */
export async function rangesTask(ranges: ByteRange[], size = GIB): Promise<Task<Ranges>> {
  const file = await fixture(`data-${size}.bin`, (path) =>
    writeFile(path, contentOf({ start: 0, end: size })),
  );
  const expected = new Checksum();
  for (const range of ranges) for (const chunk of contentOf(range)) expected.add(chunk);
  return { file, input: { ranges }, expected };
}

export function wholeFileTask(size: number): Promise<Task<Ranges>> {
  return rangesTask([{ start: 0, end: size }], size);
}

/** `count` ranges of `length` bytes, one every `step` bytes from `from`. */
export function spaced(count: number, length: number, step = length, from = 0): ByteRange[] {
  return Array.from({ length: count }, (_, index) => from + index * step).map((start) => ({
    start,
    end: start + length,
  }));
}

/** `count` ranges of `length` bytes anywhere in the first GiB, the same in every run. */
export function scattered(count: number, length: number): ByteRange[] {
  const random = seededRandom(count);
  return Array.from({ length: count }, () => random.below(GIB - length)).map((start) => ({
    start,
    end: start + length,
  }));
}
