// One multi-range request, and what can be trusted of its answer.
import { type Part, parseMultipart } from '@core/ranges';
import {
  type ByteRange,
  NetworkError,
  ProtocolError,
  type RangesResponse,
  type Source,
  UnexpectedEofError,
} from '@core/readseeker';
import { parseContentRange } from '@core/readseeker/internal';

/** Servers may merge ranges. More surplus than this takes longer than asking again. */
const SURPLUS_BYTES = 1024 * 1024;

interface ListOptions {
  onResponse: () => void;
  onPart: (offset: number, bytes: Uint8Array) => void;
  signal: AbortSignal;
}

/**
 * Asks for `ranges` at once, and gives `onPart` every part that came whole. Resolves to whether
 * lists are worth sending to this source. What is still missing is the caller's to fetch.
 */
export async function fetchList(
  source: Source,
  ranges: readonly ByteRange[],
  { onResponse, onPart, signal }: ListOptions,
): Promise<boolean> {
  let budget = ranges.reduce((sum, { start, end }) => sum + end - start, SURPLUS_BYTES);
  const consume = async (response: RangesResponse): Promise<void> => {
    onResponse();
    for await (const { range, size, body } of partsOf(response)) {
      response.checkSize(size);
      budget -= range.end - range.start;
      if (budget < 0) return;
      onPart(range.start, await readWhole(body, range));
    }
  };

  try {
    const isAnswered = await source.requestRanges?.(ranges, consume, { signal });
    return Boolean(isAnswered) && budget >= 0;
  } catch (error) {
    // Single requests resume and retry, and report a fault that lasts.
    if (error instanceof NetworkError || error instanceof UnexpectedEofError) return true;
    if (error instanceof ProtocolError) return false;
    throw error;
  }
}

type RawPart = Omit<Part, 'contentType'>;

function partsOf(response: RangesResponse): AsyncIterable<RawPart> | RawPart[] {
  const { contentType, contentRange, body } = response;
  // Content-Range comes first, because the file's own type may be multipart/byteranges.
  const { range, size } = parseContentRange(contentRange) ?? {};
  if (range) return [{ range, size, body }];
  return parseMultipart(body, contentType);
}

/** A part is kept back until its end, since only the right length shows that it is not shifted. */
async function readWhole(body: AsyncIterable<Uint8Array>, range: ByteRange): Promise<Uint8Array> {
  const bytes = new Uint8Array(range.end - range.start);
  let count = 0;
  for await (const chunk of body) {
    if (count + chunk.length > bytes.length) throw new ProtocolError('A part ran past its range.');
    bytes.set(chunk, count);
    count += chunk.length;
  }
  if (count < bytes.length) throw new UnexpectedEofError('A part ended before its range.');
  return bytes;
}
