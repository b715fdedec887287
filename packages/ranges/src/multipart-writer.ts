import {
  type ByteRange,
  InvalidRangeError,
  ProtocolError,
  UnexpectedEofError,
} from '@core/readseeker/pure';
import type { Chunks } from './chunk-reader.js';
import { formatContentRange } from './format.js';

export interface MultipartOptions {
  /** The file's size. Without it, each part says `*`. */
  size?: number | undefined;
  /** The file's type, repeated in each part. */
  contentType?: string | undefined;
  /** 1 to 70 letters, digits or `'+_.-`. Default: random. */
  boundary?: string | undefined;
}

export interface Multipart {
  /** For the response, known before any byte is read. */
  readonly headers: { readonly 'Content-Type': string; readonly 'Content-Length': string };
  readonly contentLength: number;
  /** The body. `read` is called for each range when its turn comes, and its bytes are counted. */
  body(read: (range: ByteRange) => Chunks | Promise<Chunks>): AsyncIterable<Uint8Array>;
}

/** Lays out a multipart/byteranges body (RFC 9110, 14.6) with one part a range, in their order. */
export function createMultipart(
  ranges: readonly ByteRange[],
  { size, contentType, boundary = randomBoundary() }: MultipartOptions = {},
): Multipart {
  if (ranges.length === 0) throw new InvalidRangeError('Expected at least one range, got none.');
  checkText('boundary', boundary, /^[\w'+.-]{1,70}$/);
  checkText('contentType', contentType ?? '', /^[\t\x20-\x7e\x80-\xff]*$/);

  const typeLine = contentType ? `Content-Type: ${contentType}\r\n` : '';
  const parts = ranges.map(({ start, end }, index) => {
    const range = { start, end };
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
      yield encode(tail);
    },
  };
}

/** The head waits for the first data, so that a file that cannot be read fails before any byte. */
async function* writePart(
  head: string,
  { start, end }: ByteRange,
  chunks: Chunks,
): AsyncIterable<Uint8Array> {
  const expected = `Expected ${end - start} bytes for the part ${start}-${end - 1}`;
  let count = 0;
  for await (const chunk of chunks) {
    if (chunk.length === 0) continue;
    if (count + chunk.length > end - start) throw new ProtocolError(`${expected}, got more.`);
    if (count === 0) yield encode(head);
    count += chunk.length;
    yield chunk;
  }
  if (count < end - start) throw new UnexpectedEofError(`${expected}, got ${count}.`);
}

function checkText(name: string, text: string, allowed: RegExp): void {
  if (allowed.test(text)) return;
  throw new TypeError(`\`${name}\` must match ${allowed}, got ${JSON.stringify(text)}.`);
}

/** Header text is one byte a character. */
function encode(text: string): Uint8Array {
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}

function randomBoundary(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(12));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
