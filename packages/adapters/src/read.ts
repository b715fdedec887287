// What the adapters share. It is not a subpath of the package.
import { checkOffset, clampRange, NoContentLengthError, type Source } from '@core/readseeker/pure';

export function sizeOf({ size }: Source): number {
  if (size !== undefined) return size;
  throw new NoContentLengthError('This parser needs the size, and none was sent. Pass `size`.');
}

/** `length` bytes, or fewer at the end of the file, in an ArrayBuffer that holds nothing else. */
export async function readBytes(
  source: Source,
  offset: number,
  length: number,
  signal?: AbortSignal,
): Promise<Uint8Array<ArrayBuffer>> {
  checkOffset(length);
  // Lengths come from the file, so a corrupt one must not decide how much is allocated.
  const { end } = clampRange(offset, offset + length, source.size);
  const bytes = new Uint8Array(end - offset);
  const count = await source.readAt(bytes, offset, { signal });
  return count < bytes.length ? bytes.slice(0, count) : bytes;
}
