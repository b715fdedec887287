// What the adapters share. It is not a subpath of the package.
import { cached, canPrefetch } from '@core/cache';
import { type OwnedBytes, type ReadOptions, readBytes, SourceWrapper } from '@core/readseeker';
import { checkOffset, NoContentLengthError, type Source } from '@core/readseeker/pure';

const NO_BYTES = new Uint8Array(0);

/** A cache over a borrowed source. Its owner closes the source, and that ends the cache's reads too. */
class Planned extends SourceWrapper {
  readonly #borrowed: Source;

  constructor(source: Source) {
    super(cached(source), { keepsBytes: true });
    this.#borrowed = source;
  }

  override async readAt(
    buffer: Uint8Array,
    offset: number,
    options?: ReadOptions,
  ): Promise<number> {
    await this.#checkOpen();
    return this.source.readAt(buffer, offset, options);
  }

  protected override async *chunks(
    start: number,
    end: number,
    signal: AbortSignal,
  ): AsyncIterable<Uint8Array> {
    await this.#checkOpen();
    yield* super.chunks(start, end, signal);
  }

  /** A remote file answers an empty read with no request, unless it is closed. */
  #checkOpen(): Promise<unknown> | undefined {
    return this.#borrowed.remoteInfo && this.#borrowed.readAt(NO_BYTES, 0);
  }
}

/** `source` behind the planner, unless the caller has put it there with options of their own. */
export function planned(source: Source): Source {
  return canPrefetch(source) ? source : new Planned(source);
}

export function sizeOf({ size }: Source): number {
  if (size !== undefined) return size;
  throw new NoContentLengthError(
    'This parser needs the size of the file, which the server did not send. Pass `size` to `open`.',
  );
}

/** `length` bytes, or fewer at the end of the file, in an ArrayBuffer that holds nothing else. */
export async function readSlice(
  source: Source,
  offset: number,
  length: number,
  signal?: AbortSignal,
): Promise<OwnedBytes> {
  checkOffset(length);
  return readBytes(source, offset, offset + length, { signal });
}
