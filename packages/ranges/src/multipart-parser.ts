import { parseContentRange } from '@core/readseeker/internal';
import { type ByteRange, ClosedError, ProtocolError } from '@core/readseeker/pure';
import { checkLimit } from './checks.js';
import { ChunkReader, type Chunks } from './chunk-reader.js';
import { multipartBoundary } from './multipart-boundary.js';

export interface MultipartLimits {
  /** For the preamble, and for each part's headers. Default 16 KiB. */
  maxHeaderBytes?: number | undefined;
  /** Default 10,000. */
  maxParts?: number | undefined;
}

export interface Part {
  readonly range: ByteRange;
  /** The file's size, or `undefined` if the part says `*`. */
  readonly size: number | undefined;
  readonly contentType: string | undefined;
  /**
   * Views of the input's chunks. Read them before asking for the next part, which skips the rest.
   * The last comes only once the boundary was found behind it, which vouches for the whole part.
   */
  readonly body: AsyncIterable<Uint8Array>;
}

/**
 * Parses a multipart/byteranges body (RFC 9110, 14.6) as it streams, in linear time. A part is as
 * long as its Content-Range says, so the data is never searched, and may hold the boundary.
 *
 * A part's `body` gives views of the input, and its last chunk only once the boundary has been
 * found behind it: discard a part whose body throws. Asking for the next part skips the rest of
 * this one. A quoted boundary, a preamble, an epilogue, bare line feeds, padding and folded headers
 * are accepted. A body that is cut short is an `UnexpectedEofError`, and one over `limits` a
 * `ProtocolError`.
 */
export async function* parseMultipart(
  chunks: Chunks,
  contentType: string | null | undefined,
  { maxHeaderBytes = 16 * 1024, maxParts = 10_000 }: MultipartLimits = {},
): AsyncIterable<Part> {
  const reader = new ChunkReader(chunks);
  try {
    checkLimit('maxHeaderBytes', maxHeaderBytes);
    checkLimit('maxParts', maxParts);
    const boundary = multipartBoundary(contentType);
    if (boundary === undefined) {
      throw new ProtocolError(
        `The Content-Type ${JSON.stringify(contentType)} is not multipart/byteranges with a boundary.`,
      );
    }
    const framing = new Framing(reader, boundary, maxHeaderBytes);
    await framing.skipPreamble();
    for (let count = 1; !framing.isClosed; count++) {
      if (count > maxParts) {
        throw new ProtocolError(`The body has more than ${maxParts} parts. Raise \`maxParts\`.`);
      }
      const head = await framing.readHead();
      const body = new PartBody(reader, framing, head.range);
      yield { ...head, body };
      await body.skip();
    }
  } finally {
    await reader.close();
  }
}

/** The text around the data: boundaries (RFC 2046, 5.1.1) and part headers. */
class Framing {
  isClosed = false;

  readonly #reader: ChunkReader;
  readonly #delimiter: string;
  readonly #closing: string;
  readonly #maxBytes: number;
  /** What is left of `maxBytes` for the text being read. */
  #budget = 0;
  #usesBareLineFeeds = false;

  constructor(reader: ChunkReader, boundary: string, maxBytes: number) {
    this.#reader = reader;
    this.#delimiter = `--${boundary}`;
    this.#closing = `--${boundary}--`;
    this.#maxBytes = maxBytes;
  }

  async skipPreamble(): Promise<void> {
    this.#budget = this.#maxBytes;
    while (!this.#acceptBoundary(await this.#line('the first boundary')));
  }

  async readHead(): Promise<Omit<Part, 'body'>> {
    this.#budget = this.#maxBytes;
    let text = '';
    let line = '';
    while (!isBlank(line)) {
      text += line;
      line = await this.#line("the end of a part's headers");
      if (line === this.#closing)
        throw new ProtocolError("The body closes in the middle of a part's headers.");
    }
    this.#usesBareLineFeeds = line === '\n';

    // A line that starts with a space continues the one before it.
    text = text.replace(/\r?\n[ \t]/g, ' ');
    const stated = [...text.matchAll(/^content-range[ \t]*:(.*)/gim)].map((match) => match[1]);
    const { range, size } = parseContentRange(stated[0]) ?? {};
    if (!range || stated.length > 1) {
      throw new ProtocolError(
        `Each part needs one valid Content-Range, and this one has ${JSON.stringify(stated)}.`,
      );
    }
    return { range, size, contentType: /^content-type[ \t]*:(.*)/im.exec(text)?.[1]?.trim() };
  }

  /** Reads the boundary that has to follow the data of `range`. */
  async endPart({ start, end }: ByteRange): Promise<void> {
    this.#budget = this.#maxBytes;
    const part = `part ${start}-${end - 1}`;
    const expected = `the boundary after the ${part}`;
    let line = await this.#line(expected);
    // Among CR LFs, a bare LF means that the part is a byte short, and its CR was taken for data.
    if (line === '\r\n' || (line === '\n' && this.#usesBareLineFeeds)) {
      while (isBlank(line)) line = await this.#line(expected);
      if (this.#acceptBoundary(line)) return;
    }
    throw new ProtocolError(`The ${part} is not as long as its Content-Range says.`);
  }

  #acceptBoundary(line: string): boolean {
    this.isClosed = line === this.#closing;
    return this.isClosed || line.trimEnd() === this.#delimiter;
  }

  async #line(expected: string): Promise<string> {
    const line = await this.#reader.line(this.#budget, this.#closing);
    if (line === undefined) {
      throw new ProtocolError(
        `Could not find ${expected} within \`maxHeaderBytes\`, ${this.#maxBytes} bytes.`,
      );
    }
    this.#budget -= line.length;
    return line;
  }
}

function isBlank(line: string): boolean {
  return line === '\r\n' || line === '\n';
}

class PartBody implements AsyncIterable<Uint8Array> {
  readonly #chunks: AsyncIterator<Uint8Array>;
  /** Kept so that the parser fails too, if the part's reader swallows the error. */
  #failure: { error: unknown } | undefined;
  #wasSkipped = false;

  constructor(reader: ChunkReader, framing: Framing, range: ByteRange) {
    this.#chunks = this.#read(reader, framing, range);
  }

  /** It has no `return`, so that leaving a loop keeps the rest there for `skip`. */
  [Symbol.asyncIterator](): AsyncIterator<Uint8Array> {
    const next = async (): Promise<IteratorResult<Uint8Array>> => {
      if (!this.#wasSkipped) return this.#chunks.next();
      throw new ClosedError("The part is gone. Read a part's body before asking for the next.");
    };
    return { next };
  }

  async skip(): Promise<void> {
    this.#wasSkipped = true;
    while (!(await this.#chunks.next()).done);
    if (this.#failure) throw this.#failure.error;
  }

  async *#read(reader: ChunkReader, framing: Framing, range: ByteRange): AsyncIterator<Uint8Array> {
    try {
      for (let left = range.end - range.start; left > 0; ) {
        const bytes = await reader.bytes(left);
        left -= bytes.length;
        if (left === 0) await framing.endPart(range);
        yield bytes;
      }
    } catch (error) {
      this.#failure = { error };
      throw error;
    }
  }
}
