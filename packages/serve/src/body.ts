import { type ByteRange, ProtocolError, UnexpectedEofError } from '@core/readseeker';
import { abortable } from '@core/readseeker/internal';

/** The bytes of a response, of which the first are already in hand. */
export interface Body {
  /** The next chunk, or `undefined` at the end. */
  next(): Promise<Uint8Array | undefined>;
  /** Leaves the read. It does not wait, because a source that ignores its signal may never answer. */
  release(): void;
}

/** Waits for the first chunk, so that a source that cannot be read fails before any header is out. */
export async function startBody(
  chunks: AsyncIterable<Uint8Array>,
  signal: AbortSignal,
): Promise<Body> {
  const iterator = chunks[Symbol.asyncIterator]();
  const release = (): void => void iterator.return?.().catch(() => {});
  const pull = async (): Promise<Uint8Array | undefined> => {
    signal.throwIfAborted();
    return (await abortable(iterator.next(), signal)).value;
  };

  let first = await pull().catch((error: unknown) => {
    release();
    throw error;
  });
  const next = async (): Promise<Uint8Array | undefined> => {
    const chunk = first ?? (await pull());
    first = undefined;
    return chunk;
  };
  return { next, release };
}

/**
 * Holds `chunks` to the length of `range`. The last one waits until they end, so that a client
 * never gets a complete response from a stream that turns out to be of some other range.
 */
export async function* counted(
  chunks: AsyncIterable<Uint8Array>,
  { start, end }: ByteRange,
): AsyncIterable<Uint8Array> {
  const stream = `The stream of ${end - start} bytes from offset ${start}`;
  let position = start;
  let last: Uint8Array | undefined;
  for await (const chunk of chunks) {
    if (chunk.length === 0) continue;
    position += chunk.length;
    if (position > end) throw new ProtocolError(`${stream} ran past its end.`);
    if (position === end) last = chunk;
    else yield chunk;
  }
  if (last) yield last;
  else if (end !== Infinity)
    throw new UnexpectedEofError(`${stream} ended after ${position - start}.`);
}
