import { ProtocolError } from '../errors.js';
import { onCollected } from '../signals.js';
import type { ResponseBody } from '../transport/body.js';
import { networkError } from '../transport/failures.js';
import type { Prefix } from '../version.js';
import type { Placement } from './judge/verdict.js';

/** A body up to this long is soon received whole, which frees its socket whether it is read or not. */
const SELF_FREEING_BYTES = 64 * 1024;

/** A response body at its place in the file. Every byte is counted against what was promised. */
export class PlacedBody {
  readonly placement: Placement;
  readonly #body: ResponseBody;
  readonly #chunks: Pick<ResponseBody, 'next'>;
  readonly #onSize: (size: number) => void;
  #position: number;
  #leftover: Uint8Array | undefined;
  #isSpent = false;

  /**
   * `onSize` is told where a whole file of unstated length turns out to end. With `prefix`, bytes are
   * given only once they have been compared with those of earlier responses.
   */
  constructor(
    body: ResponseBody,
    placement: Placement,
    onSize: (size: number) => void,
    prefix?: Prefix,
  ) {
    this.placement = placement;
    this.#body = body;
    this.#onSize = onSize;
    this.#chunks = prefix?.compare(body) ?? body;
    this.#position = placement.start;
    // The socket refers to `body`, and only a reader to this. So a dropped reader frees the socket.
    if (placement.end - placement.start > SELF_FREEING_BYTES) {
      body.whenDone(onCollected(this, body.abort.bind(body, undefined)));
    }
  }

  /** The offset of the next unread byte. */
  get position(): number {
    return this.#position;
  }

  get hasMore(): boolean {
    return !this.#isSpent && this.#position < this.placement.end;
  }

  /** The next bytes between `from` and `to`, discarding any before. `undefined` if none are left. */
  async read(from: number, to: number): Promise<Uint8Array | undefined> {
    while (this.#position < this.placement.end) {
      const chunk = this.#leftover ?? (await this.#nextChunk());
      if (!chunk) break;
      const start = this.#position;
      const taken = chunk.subarray(0, to - start);
      this.#leftover = taken.length < chunk.length ? chunk.subarray(taken.length) : undefined;
      this.#position += taken.length;
      if (this.#position > from) return taken.subarray(Math.max(0, from - start));
    }
    return undefined;
  }

  abort(reason: unknown): void {
    this.#isSpent = true;
    this.#body.abort(reason);
  }

  release(): Promise<void> {
    this.#isSpent = true;
    return this.#body.release();
  }

  async #nextChunk(): Promise<Uint8Array | undefined> {
    const { end, doubtfulEnd, isOverstated } = this.placement;
    const { url } = this.#body;
    try {
      const chunk = await this.#chunks.next();
      if (chunk && this.#position + chunk.length > end) {
        if (isOverstated) return chunk.subarray(0, end - this.#position);
        throw new ProtocolError(
          `The response from ${url} runs on past its stated end, byte ${end}.`,
        );
      }
      if (chunk) return chunk;
      this.#isSpent = true;
      if (this.#position === doubtfulEnd || this.#body.hasGivenUp) return undefined;
      if (end < Infinity) {
        throw networkError(
          url,
          `the response ended at byte ${this.#position}, before byte ${end}. If the server cuts every range short, pass \`singleRequest\``,
        );
      }
      this.#onSize(this.#position);
      return undefined;
    } catch (error) {
      this.abort(error);
      throw error;
    }
  }
}
