import type { Source } from '@core/readseeker/pure';
import type {
  INormalizedReadChunkOptions,
  IRandomAccessFileInfo,
  IRandomAccessTokenizer,
  ITokenizerOptions,
} from 'strtok3';
import * as strtok3 from 'strtok3';
import { planned, sizeOf } from './read.js';

// Importing these by name from an older strtok3 would be a SyntaxError, which names no version.
const { AbortError, AbstractRandomAccessTokenizer, EndOfStreamError } = strtok3;
if (!AbstractRandomAccessTokenizer) {
  throw new Error('This strtok3 is too old for `toTokenizer`, which is tested with version 10.10.');
}

class SourceTokenizer extends AbstractRandomAccessTokenizer {
  readonly fileInfo: IRandomAccessFileInfo;
  readonly #file: Source;
  readonly #callerSignal: AbortSignal | undefined;
  readonly #controller = new AbortController();
  #failure: { error: unknown } | undefined;

  constructor(source: Source, options: ITokenizerOptions) {
    const size = sizeOf(source);
    super(options);
    this.fileInfo = { mimeType: source.contentType, ...options.fileInfo, size };
    this.#file = planned(source);
    this.#callerSignal = options.abortSignal;
  }

  protected async readAt(
    target: Uint8Array,
    { position, length, mayBeLess }: INormalizedReadChunkOptions,
  ): Promise<number> {
    const { size } = this.fileInfo;
    const { signal } = this.#controller;
    // Parsers tell the end of a file from a failure by this class.
    if (!mayBeLess && length > Math.max(0, size - position)) throw new EndOfStreamError();
    try {
      const buffer = target.subarray(0, length);
      return await this.#file.readAt(buffer, Math.min(position, size), { signal });
    } catch (error) {
      if (!signal.aborted) this.#failure ??= { error };
      throw error;
    }
  }

  override abort(): Promise<void> {
    this.#controller.abort(this.#callerSignal?.reason ?? new AbortError());
    return super.abort();
  }

  /** file-type and music-metadata ignore some failed reads, so closing reports them. */
  override async close(): Promise<void> {
    await super.close();
    if (this.#failure) throw this.#failure.error;
  }
}

/**
 * A tokenizer for one call of file-type, music-metadata or the like. Closing it leaves `source`
 * open, and rejects if a read has failed, which those parsers may ignore.
 *
 * `fileInfo.mimeType` defaults to the source's Content-Type, which music-metadata trusts; set it to
 * `undefined` to go by the content. If music-metadata is converted to CommonJS, as tsx does on
 * `require`, it fails with "Guessed MIME-type not supported": load it by `import()`, or pass
 * `fileInfo.path`. The parser must use the same copy of strtok3 as this package, since the end of
 * the file is its `EndOfStreamError`.
 */
export function toTokenizer(
  source: Source,
  options: ITokenizerOptions = {},
): IRandomAccessTokenizer {
  return new SourceTokenizer(source, options);
}
