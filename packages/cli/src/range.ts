// Applies the --range option to a file or a stream.
import { type ByteRange, InvalidRangeError, NoContentLengthError } from '@core/readseeker';
import type { RangeOption } from './options.js';

export const WHOLE_FILE: ByteRange = { start: 0, end: Infinity };

/** Places the option in a file of `size` bytes. Its end may lie beyond the file's. */
export function resolveRange(range: RangeOption, size: number | undefined): ByteRange {
  if ('suffix' in range) {
    if (size !== undefined) return { start: Math.max(0, size - range.suffix), end: size };
    throw new NoContentLengthError('--range -N needs the size, and the server sent none.');
  }
  if (size !== undefined) checkStart(range, size);
  return range;
}

/** The part of a stream that cannot seek. It stops reading at the end of `range`. */
export async function* slice(
  chunks: AsyncIterable<Uint8Array>,
  range: ByteRange,
): AsyncIterable<Uint8Array> {
  let position = 0;
  for await (const chunk of chunks) {
    yield chunk.subarray(Math.max(0, range.start - position), range.end - position);
    position += chunk.length;
    if (position >= range.end) return;
  }
  checkStart(range, position);
}

function checkStart({ start }: ByteRange, size: number): void {
  if (start > 0 && start >= size) {
    throw new InvalidRangeError(`--range starts at ${start}, but there are only ${size} bytes.`);
  }
}
