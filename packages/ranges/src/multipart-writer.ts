import { asBytes, isHeaderText } from '@core/readseeker/internal';
import {
  type ByteRange,
  type Offset,
  ProtocolError,
  UnexpectedEofError,
} from '@core/readseeker/pure';
import { checkedRange, checkHasRanges, type OffsetRange } from './checks.js';
import type { Chunks } from './chunk-reader.js';
import { formatContentRange } from './format.js';
import { encodeHeaderText } from './header-text.js';

/** The characters of RFC 2046, 5.1.1 that need no quotes in Content-Type. */
const BOUNDARY = /^[\w'+.-]{1,70}$/;

export interface MultipartOptions {
  /** The file's size. Without it, each part says `*`. */
  size?: Offset | undefined;
  /** The file's type, repeated in each part. */
  contentType?: string | undefined;
  /** 1 to 70 letters, digits or `'+_.-`. Default: random. */
  boundary?: string | undefined;
}

export interface Multipart {
  /** For the response, known before any byte is read. */
  readonly headers: { readonly 'Content-Type': string; readonly 'Content-Length': string };
  readonly contentLength: number;
  /**
   * The body. `read` is called for each range when its turn comes. Too few bytes are an
   * `UnexpectedEofError`, and too many a `ProtocolError`.
   */
  body(read: (range: ByteRange) => Chunks | Promise<Chunks>): AsyncIterable<Uint8Array>;
}

/** Lays out a multipart/byteranges body (RFC 9110, 14.6) with one part a range, in their order. */
export function createMultipart(
  ranges: readonly OffsetRange[],
  { size, contentType, boundary = randomBoundary() }: MultipartOptions = {},
): Multipart {
  checkHasRanges(ranges);
  if (!BOUNDARY.test(boundary)) {
    throw new TypeError("`boundary` must be 1 to 70 letters, digits or characters of '+_.-");
  }
  if (!isHeaderText(contentType ?? '')) {
    throw new TypeError('`contentType` has a character that a header may not hold.');
  }

  const typeLine = contentType ? `Content-Type: ${contentType}\r\n` : '';
  const parts = ranges.map((given, index) => {
    const range = checkedRange(given);
    const headers = `${typeLine}Content-Range: ${formatContentRange({ range, size })}\r\n`;
    return { range, head: `${index > 0 ? '\r\n' : ''}--${boundary}\r\n${headers}\r\n` };
  });
  const tail = `\r\n--${boundary}--\r\n`;
  const contentLength = parts.reduce(
    (sum, { range, head }) => sum + head.length + range.end - range.start,
    tail.length,
  );

  return {
    headers: {
      'Content-Type': `multipart/byteranges; boundary=${boundary}`,
      'Content-Length': `${contentLength}`,
    },
    contentLength,
    async *body(read) {
      for (const { range, head } of parts) yield* writePart(head, range, await read({ ...range }));
      yield encodeHeaderText(tail);
    },
  };
}

/** The head waits for the first data, so that a file that cannot be read fails before any byte. */
async function* writePart(
  head: string,
  { start, end }: ByteRange,
  chunks: Chunks,
): AsyncIterable<Uint8Array> {
  const length = end - start;
  const part = `the part ${start}-${end - 1}`;
  let count = 0;
  for await (const given of chunks) {
    const chunk = asBytes(given, 'chunk');
    if (chunk.length === 0) continue;
    if (count + chunk.length > length) {
      throw new ProtocolError(`\`read\` gave more than the ${length} bytes of ${part}.`);
    }
    if (count === 0) yield encodeHeaderText(head);
    count += chunk.length;
    yield chunk;
  }
  if (count < length) {
    throw new UnexpectedEofError(`\`read\` gave only ${count} of the ${length} bytes of ${part}.`);
  }
}

function randomBoundary(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(12));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
