import { fromBytes } from '@core/readseeker';
import { Limiter } from '@core/readseeker/internal';
import type { Content } from '../entry.js';
import type { TarContent } from './content.js';

/** Going back to a hard link's target starts a streamed tar again, so its content is kept for the next link. */
export class LinkTargets {
  readonly #maxBytes: number;
  /** By their offsets. The least recently read comes first. */
  readonly #kept = new Map<number, Uint8Array>();
  /** Links that are read at once wait for the first of them. */
  readonly #inTurn = new Limiter(1);
  #keptBytes = 0;

  constructor(maxBytes: number) {
    this.#maxBytes = maxBytes;
  }

  /** The content of a link to `target`. */
  contentOf(target: TarContent): Content {
    if (target.member.size > this.#maxBytes) return target;
    const load = (signal: AbortSignal): Promise<Uint8Array> =>
      this.#inTurn.run(() => this.#load(target, signal), signal);
    return {
      async *chunks(signal) {
        yield* fromBytes(await load(signal)).range(0);
      },
      source: (signal) => target.source(signal),
    };
  }

  async #load(target: TarContent, signal: AbortSignal): Promise<Uint8Array> {
    const { offset } = target.member;
    let bytes = this.#kept.get(offset);
    if (!bytes) {
      bytes = new Uint8Array(target.member.size);
      await target.fill(bytes, signal);
      this.#keptBytes += bytes.length;
    }
    this.#kept.delete(offset);
    this.#kept.set(offset, bytes);
    for (const [oldest, { length }] of this.#kept) {
      if (this.#keptBytes <= this.#maxBytes) break;
      this.#kept.delete(oldest);
      this.#keptBytes -= length;
    }
    return bytes;
  }
}
