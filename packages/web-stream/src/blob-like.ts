import { NoContentLengthError, type OwnedBytes, readBytes, type Source } from '@core/readseeker';
import { toWebStream } from './web-stream.js';

/** The members of a `Blob`, on an object that is not one. Nothing is read until it is asked for. */
export interface BlobLike {
  readonly size: number;
  readonly type: string;
  /** The option of that name. As with a `File`, a slice has none. */
  readonly name?: string;
  slice(start?: number, end?: number, type?: string): BlobLike;
  arrayBuffer(): Promise<ArrayBuffer>;
  bytes(): Promise<OwnedBytes>;
  text(): Promise<string>;
  stream(): ReadableStream<OwnedBytes>;
}

export interface BlobLikeOptions {
  /** Default: the source's `contentType`. */
  type?: string | undefined;
  /** For a library that wants a `File`. PMTiles tells archives apart by it. */
  name?: string | undefined;
}

/**
 * A source for a library that takes anything shaped like a Blob. It borrows the source, and each
 * read is one read of it, so give it a `cached` source for a parser that makes many small ones.
 */
export function toBlobLike(source: Source, options: BlobLikeOptions = {}): BlobLike {
  const { type = source.contentType, name } = options;
  if (source.size === undefined) {
    throw new NoContentLengthError('A Blob needs the size of the file. Pass `size` to `open`.');
  }
  const blob = view(source, 0, source.size, type);
  return name === undefined ? blob : Object.assign(blob, { name });
}

// It must never extend Blob: native code would read the subclass's inner bytes, and get none.
function view(source: Source, start: number, end: number, type = ''): BlobLike {
  const size = end - start;
  const bytes = (): Promise<OwnedBytes> => readBytes(source, start, end);
  // The methods are its own properties, so that `structuredClone` throws, and makes no empty copy.
  const blob: BlobLike = {
    size,
    type: /^[ -~]*$/.test(type) ? String(type).toLowerCase() : '',
    slice(from = 0, to = size, sliceType) {
      const first = toIndex(from, size);
      return view(source, start + first, start + Math.max(first, toIndex(to, size)), sliceType);
    },
    arrayBuffer: async () => (await bytes()).buffer,
    bytes,
    text: async () => new TextDecoder().decode(await bytes()),
    stream: () => toWebStream(source, { start, end }),
  };
  // Native code takes an object that it does not know for text, or for a list of bytes.
  return Object.defineProperties(blob, {
    [Symbol.toPrimitive]: { value: refuseConversion },
    [Symbol.iterator]: { value: refuseConversion },
  });
}

/** An argument of `slice` as the File API takes it: rounded half to even, and negative from the end. */
function toIndex(value: number, size: number): number {
  const number = Number(value) || 0;
  const index = Math.abs(number % 1) === 0.5 ? 2 * Math.round(number / 2) : Math.round(number);
  return Math.min(size, Math.max(0, index < 0 ? size + index : index));
}

function refuseConversion(): never {
  throw new TypeError(
    'This object only looks like a Blob, and native code cannot read it. ' +
      'Pass its stream(), or await its arrayBuffer().',
  );
}
