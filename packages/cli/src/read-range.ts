import {
  type ByteRange,
  type OpenOptions,
  open,
  ProtocolError,
  RangeRequestsNotSupportedError,
  type Source,
} from '@core/readseeker';

export const WHOLE_FILE: ByteRange = { start: 0, end: Infinity };

/**
 * A range of `source`, which was opened from `url`. If the server's answers to ranges turn out to be
 * of no use, this reads through the whole of the same version instead.
 */
export async function* readRange(
  source: Source,
  { start, end }: ByteRange,
  url: URL,
  options: OpenOptions,
): AsyncIterable<Uint8Array> {
  let position = start;
  try {
    for await (const chunk of source.range(start, end)) {
      position += chunk.length;
      yield chunk;
    }
  } catch (error) {
    const blamesRanges =
      error instanceof RangeRequestsNotSupportedError || error instanceof ProtocolError;
    if (!blamesRanges) throw error;
    const { size, etag, lastModified } = source;
    await using whole = await open(url, {
      ...options,
      size,
      etag,
      lastModified,
      singleRequest: true,
    });
    yield* whole.range(position, end);
  }
}
