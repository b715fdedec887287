import { platform } from '#platform';
import { bodyError } from './failures.js';
import type { Chunks, FetchResponse } from './fetch.js';
import type { Watchdog } from './request.js';

/** Reading this much of an unwanted body, for this long, costs less than a new connection does. */
const DRAIN_BYTES = 64 * 1024;
const DRAIN_MS = 100;
/** How much of an error page is searched for its code. */
const EXCERPT_BYTES = 4096;
/** It may come a lost packet or a blocked thread after its head, so it gets this many `DRAIN_MS`. */
const EXCERPT_TICKS = 10;
/** The reason for aborting a body that nobody waits for. Without one, a DOMException is built. */
const UNWANTED = new Error('The rest of the response is not needed.');

/** The body of one response, in chunks. Whoever holds it must read it all, release it or abort it. */
export class ResponseBody {
  /** Whether a Content-Encoding has been undone, as it is by every `fetch` that gives web streams. */
  readonly isDecoded: boolean;
  readonly #watchdog: Watchdog;
  readonly #chunks: Chunks;
  readonly #statedLength: number;
  #received = 0;
  #isDone = false;
  #hasGivenUp = false;
  readonly #doneListeners: (() => void)[] = [];

  constructor(response: FetchResponse, watchdog: Watchdog, onBytes: (count: number) => void) {
    this.isDecoded = typeof (response.body as ReadableStream | null)?.getReader === 'function';
    this.#watchdog = watchdog;
    this.#statedLength = Number(response.headers.get('content-length'));
    this.#chunks = platform.chunksOf(response.body, {
      onBytes: (count) => {
        this.#received += count;
        onBytes(count);
      },
      onEnd: () => this.#finish(),
    });
  }

  /** For messages, so with no query and no login. */
  get url(): string {
    return this.#watchdog.url;
  }

  /** Whether it gave its socket up. It then ends early, after the chunks that it had by then. */
  get hasGivenUp(): boolean {
    return this.#hasGivenUp;
  }

  /** Lets the body give its socket up while nobody reads it. */
  allowGivingUp(): void {
    if (this.#isDone) return;
    this.#watchdog.allowGivingUp(() => {
      this.#hasGivenUp = true;
      this.#chunks.cancel();
      this.#finish();
    });
  }

  /** Calls `listener` once the body no longer occupies its connection. */
  whenDone(listener: () => void): void {
    if (this.#isDone) listener();
    else this.#doneListeners.push(listener);
  }

  /** The next chunk, or `undefined` at a clean end. A cut or a stall is a `NetworkError`. */
  async next(): Promise<Uint8Array | undefined> {
    try {
      this.#watchdog.noteRead();
      const chunk = this.#chunks.next();
      if (!(chunk instanceof Promise)) return chunk;
      if (this.#hasGivenUp) return void chunk.catch(() => {});
      return await this.#watchdog.wait(chunk, (thrown) => bodyError(this.url, thrown));
    } catch (error) {
      this.abort(error);
      throw error;
    }
  }

  /** Frees the request now. A read in progress, and any later one, rejects with `reason`. */
  abort(reason: unknown = UNWANTED): void {
    this.#watchdog.abort(reason);
    this.#chunks.cancel();
    this.#finish();
  }

  /** Frees the request, and keeps its connection where that is cheap. Never rejects. */
  async release(): Promise<void> {
    if (this.#isDone) return;
    // A browser drains a small rest by itself.
    const isWorthDraining =
      !platform.isBrowser && this.#statedLength - this.#received <= DRAIN_BYTES;
    if (isWorthDraining) await this.#readBriefly(this.#received + DRAIN_BYTES, 1);
    if (!this.#isDone) this.abort();
  }

  /** The start of the body as Latin-1 text, or as much of that as comes promptly. Never rejects. */
  async excerpt(): Promise<string> {
    const chunks = await this.#readBriefly(EXCERPT_BYTES, EXCERPT_TICKS);
    return chunks.map((chunk) => String.fromCharCode(...chunk.subarray(0, EXCERPT_BYTES))).join('');
  }

  /** Reads until more than `limit` bytes have come in all, or for `ticks` times `DRAIN_MS`. */
  async #readBriefly(limit: number, ticks: number): Promise<Uint8Array[]> {
    const chunks: Uint8Array[] = [];
    const timer = setInterval(() => {
      if (--ticks === 0) this.abort();
    }, DRAIN_MS);
    do {
      const chunk = await this.next().catch(() => undefined);
      if (!chunk) break;
      chunks.push(chunk);
    } while (this.#received <= limit);
    clearInterval(timer);
    return chunks;
  }

  #finish(): void {
    if (this.#isDone) return;
    this.#isDone = true;
    this.#watchdog.stop();
    for (const listener of this.#doneListeners.splice(0)) listener();
  }
}
