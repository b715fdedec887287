import { asBytes, checkOffset, onCollected, toOffset } from '@core/readseeker/internal';
import { type Bytes, ClosedError, type Offset } from '@core/readseeker/pure';
import type { Client } from './client.js';
import { Pages } from './pages.js';

/** One version of one file, whose reads block the thread. It keeps no process alive. */
export interface SyncFile extends Disposable {
  readonly size: number;
  /**
   * Fills `buffer` and returns the count, which is short only at the end. Starting beyond the size
   * is an `InvalidRangeError`. A failure throws the core's own class of error, with its `cause`.
   */
  readAt(buffer: Bytes, offset: Offset): number;
  /** Later reads throw `ClosedError`. Closing twice is harmless. */
  close(): void;
}

export class BlockingFile implements SyncFile {
  readonly size: number;
  readonly #client: Client;
  readonly #release: () => void;
  /** `undefined` once the file is closed. */
  #pages: Pages | undefined;

  /** `release` is called once, when the file is closed or collected. */
  constructor(client: Client, size: number, release: () => void) {
    this.size = size;
    this.#client = client;
    this.#pages = new Pages(client, size);
    this.#release = once(release);
    onCollected(this, this.#release);
  }

  readAt(buffer: Bytes, offset: Offset): number {
    if (!this.#pages) throw new ClosedError('The file is closed.');
    this.#client.checkOpen();
    const start = toOffset(offset);
    checkOffset(start, this.size);
    const target = asBytes(buffer, 'buffer').subarray(0, this.size - start);
    this.#pages.read(target, start);
    return target.length;
  }

  close(): void {
    this.#pages = undefined;
    this.#release();
  }

  [Symbol.dispose](): void {
    this.close();
  }
}

function once(action: (() => void) | undefined): () => void {
  return () => {
    action?.();
    action = undefined;
  };
}
