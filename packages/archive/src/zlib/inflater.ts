// What node.ts and web.ts both provide. `#zlib` is the one that suits the runtime.

export type Format = 'gzip' | 'deflate-raw';

export interface Inflater {
  /** Throws what is wrong with the data. */
  readonly output: AsyncIterable<Uint8Array>;
  /** Resolves when there is room for more, which takes reading `output`. */
  write(chunk: Uint8Array): Promise<void>;
  end(): void;
  /** Ends `output`, with or without an error. */
  destroy(): void;
}
