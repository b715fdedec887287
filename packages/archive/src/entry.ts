import type { ByteRange, OwnedBytes, ReadOptions, Source } from '@core/readseeker';
import { linkSignals } from '@core/readseeker/internal';
import { toWebStream } from '@core/web-stream';
import { copyInto } from './chunk-reader.js';
import { ArchiveLimitError } from './errors.js';
import type { Input } from './input.js';
import { checkLimit } from './options.js';
import { type Decode, decodeFile, decodeLossily, decoderFor, quote } from './text.js';
import type { Entry, EntryInfo, EntryReadOptions, EntryTextOptions, EntryType } from './types.js';

/** How a format gets at one entry's content. */
export interface Content {
  /** The part of the archive's file that reading it takes, if that can be fetched by itself. */
  readonly extent?: ByteRange | undefined;
  /** Exactly the entry's bytes, or an error. */
  chunks(signal: AbortSignal): AsyncIterable<Uint8Array>;
  /** Gives a stand-in for one call of `chunks`, which may come much later. `signal` is the caller's. */
  reserve?(signal: AbortSignal | undefined): Content['chunks'];
  /** The same bytes into a buffer of their size, where that is better than `chunks`. */
  fill?(buffer: Uint8Array, signal: AbortSignal): Promise<void>;
  source(signal: AbortSignal): Promise<Source>;
}

/** What entries of every format share: the size limit, aborting and closing. */
export class ArchiveEntry implements Entry {
  readonly name: string;
  readonly isNameGuessed: boolean;
  readonly size: number;
  readonly compressedSize: number | undefined;
  readonly offset: number;
  readonly method: string;
  readonly isEncrypted: boolean;
  readonly type: EntryType;
  readonly mtime: Date;
  readonly mode: number | undefined;
  readonly linkTarget: string | undefined;

  readonly #nameBytes: Uint8Array;
  readonly #input: Input;
  readonly #content: Content;
  readonly #decodeText: Decode;

  /** `decodeText` is what `text()` uses when it is given no encoding. */
  constructor(input: Input, info: EntryInfo, content: Content, decodeText: Decode = decodeLossily) {
    this.name = info.name;
    this.isNameGuessed = info.isNameGuessed;
    this.size = info.size;
    this.compressedSize = info.compressedSize;
    this.offset = info.offset;
    this.method = info.method;
    this.isEncrypted = info.isEncrypted;
    this.type = info.type;
    this.mtime = info.mtime;
    this.mode = info.mode;
    this.linkTarget = info.linkTarget;
    this.#nameBytes = info.nameBytes;
    this.#input = input;
    this.#content = content;
    this.#decodeText = decodeText;
  }

  /** What to fetch of `input` for `entry`. An entry of another archive has nothing there. */
  static extentOf(entry: Entry, input: Input): ByteRange | undefined {
    return #input in entry && entry.#input === input ? entry.#content.extent : undefined;
  }

  /** A copy, since the original may be part of a zip's directory. */
  get nameBytes(): Uint8Array {
    return new Uint8Array(this.#nameBytes);
  }

  bytes(options?: EntryReadOptions): Promise<OwnedBytes> {
    return this.#input.guard(options, async (signal) => {
      const limit = checkLimit('maxBytes', options?.maxBytes ?? this.#input.settings.maxEntryBytes);
      if (this.size > limit) {
        throw new ArchiveLimitError(
          `${quote(this.name)} is ${this.size} bytes, over the limit of ${limit}. ` +
            'Use `stream()`, or raise `maxBytes`.',
        );
      }
      const buffer = this.#hold(() => new Uint8Array(this.size));
      if (this.#content.fill) await this.#content.fill(buffer, signal);
      else await copyInto(buffer, this.#content.chunks(signal));
      return buffer;
    });
  }

  async text(options?: EntryTextOptions): Promise<string> {
    const label = options?.encoding ?? undefined;
    const decode = label === undefined ? this.#decodeText : decoderFor(label);
    const bytes = await this.bytes(options);
    return this.#hold(() => decodeFile(bytes, decode));
  }

  stream(options?: ReadOptions): ReadableStream<OwnedBytes> {
    const chunks =
      this.#content.reserve?.(options?.signal) ?? ((signal) => this.#content.chunks(signal));
    const range: Source['range'] = (_start, _end, request) => this.#guard(chunks, request?.signal);
    return toWebStream({ range } as Source, { signal: options?.signal });
  }

  source(options?: ReadOptions): Promise<Source> {
    return this.#input.guard(options, (signal) => this.#content.source(signal));
  }

  async *#guard(
    chunks: Content['chunks'],
    request: AbortSignal | undefined,
  ): AsyncIterable<Uint8Array> {
    const { signal, unlink } = linkSignals(this.#input.lifetime, request);
    try {
      signal.throwIfAborted();
      for await (const chunk of chunks(signal)) {
        yield chunk;
        signal.throwIfAborted();
      }
    } catch (error) {
      throw signal.aborted ? signal.reason : error;
    } finally {
      unlink();
    }
  }

  /** With the limit raised, an entry can be longer than the runtime's longest array or string. */
  #hold<T>(allocate: () => T): T {
    try {
      return allocate();
    } catch (cause) {
      throw new ArchiveLimitError(
        `${quote(this.name)} is ${this.size} bytes, too many to hold at once. Use \`stream()\`.`,
        { cause },
      );
    }
  }
}
