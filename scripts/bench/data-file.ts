// The generated file that most workloads read, and tasks on it.
import { appendFileSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import type { ByteRange } from '@core/readseeker';
import { content, seededRandom } from '@core/testing';
import { Checksum } from './checksum.js';
import type { Context, Task } from './workload.js';

export const MIB = 1024 * 1024;
export const READ_BYTES = 4096;

const FILE = 'data.bin';

/** `mebibytes` at the run's scale, in whole reads. */
export function scaled(mebibytes: number, { scale }: Context): number {
  return Math.ceil((mebibytes * MIB * scale) / READ_BYTES) * READ_BYTES;
}

export function fileSize(context: Context): number {
  return scaled(256, context);
}

function* contentOf({ start, end }: ByteRange): Iterable<Uint8Array> {
  for (let at = start; at < end; at += MIB) yield content(at, Math.min(end, at + MIB));
}

/** Reading `ranges`, in their order. The contestant gets them as `ranges`. */
export function rangesTask(context: Context, ranges: ByteRange[]): Task {
  const path = join(context.folder, FILE);
  if (!existsSync(path)) {
    const whole = { start: 0, end: fileSize(context) };
    for (const chunk of contentOf(whole)) appendFileSync(path, chunk);
  }
  const expected = new Checksum();
  for (const range of ranges) for (const chunk of contentOf(range)) expected.add(chunk);
  return { file: FILE, input: { ranges }, expected };
}

export function wholeFileTask(context: Context): Task {
  return rangesTask(context, [{ start: 0, end: fileSize(context) }]);
}

/** Small reads at unaligned offsets, the same in every run. */
export function randomTask(context: Context, count: number): Task {
  const random = seededRandom(count);
  const starts = Array.from({ length: count }, () => random.below(fileSize(context) - READ_BYTES));
  return rangesTask(
    context,
    starts.map((start) => ({ start, end: start + READ_BYTES })),
  );
}
