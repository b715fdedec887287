// What the adapters share. It is not a subpath of the package.
import { cached, canPrefetch } from '@core/cache';
import { type OwnedBytes, readBytes, SourceWrapper } from '@core/readseeker';
import { borrow, checkOffset, lifetimeOf } from '@core/readseeker/internal';
import { ClosedError, NoContentLengthError, type Source } from '@core/readseeker/pure';

/** A cache over a borrowed source. Its owner closes the source, and that closes the cache too. */
class Planned extends SourceWrapper {
  constructor(source: Source) {
    super(cached(borrow(source)));
    this.closeOn(lifetimeOf(source), { weak: true });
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

/**
 * Closing the source fails the streams of its entries, which must not end the process where nobody
 * listens for errors. Call it from `errorMonitor`, which is in time to add a listener.
 */
export function absorbClosedError(
  stream: { on(event: 'error', listener: () => void): unknown },
  error: unknown,
): void {
  if (error instanceof ClosedError) stream.on('error', () => {});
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
