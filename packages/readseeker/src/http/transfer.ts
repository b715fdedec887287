import { NetworkError, ProtocolError } from '../errors.js';
import type { Exchange } from './exchange.js';
import type { Placement } from './response.js';
import type { Version } from './version.js';

/** A response body at its place in the file. Every byte is counted against what was promised. */
export class Transfer {
  readonly exchange: Exchange;
  /** Whether the body is meant to outlast one read: a whole file, or the caller's own response. */
  isShared: boolean;
  /** The offset of the next unread byte. */
  position: number;
  /** `Infinity` until a body of unstated length has ended. */
  end: number;

  readonly #version: Version;
  #leftover: Uint8Array | undefined;

  constructor(exchange: Exchange, { start, end, isWhole }: Placement, version: Version) {
    this.exchange = exchange;
    this.isShared = isWhole;
    this.position = start;
    this.end = end === Infinity ? (version.known.size ?? end) : end;
    this.#version = version;
  }

  /** The next bytes between `from` and `to`, discarding any before. `undefined` if none are left. */
  async read(from: number, to: number): Promise<Uint8Array | undefined> {
    while (this.position < this.end) {
      const chunk = this.#leftover ?? (await this.#next());
      if (!chunk) break;
      const start = this.position;
      const length = Math.min(chunk.length, to - start);
      this.#leftover = length < chunk.length ? chunk.subarray(length) : undefined;
      this.position += length;
      if (this.position > from) {
        return start === from && !this.#leftover ? chunk : chunk.subarray(from - start, length);
      }
    }
    return undefined;
  }

  async #next(): Promise<Uint8Array | undefined> {
    const { exchange, position, end } = this;
    const chunk = await exchange.next();
    if (chunk && position + chunk.length <= end) return chunk;
    if (!chunk && end === Infinity) {
      this.end = position;
      this.#version.check({ size: position });
      return undefined;
    }
    const message = `Expected the body of ${exchange.url} to end at ${end}, but it`;
    throw chunk
      ? new ProtocolError(`${message} ran on. Check the server.`)
      : new NetworkError(`${message} stopped at ${position}. Check the connection.`);
  }
}
