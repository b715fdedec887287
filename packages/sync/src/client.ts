// The side that blocks.
import { ClosedError } from '@core/readseeker/pure';
import { type Channel, FAILED, REQUESTED, SIZE_REQUEST, type Slot } from './channel.js';
import { decodeError } from './errors.js';

/** How often a reader that is waiting checks that the other thread lives. */
const CHECK_MS = 100;

/** How long a worker may show no sign of life before it is taken for dead. */
export const THREAD_TIMEOUT = 10_000;

/** Sends requests through one slot of a channel, and blocks until they are answered. */
export class Client {
  readonly #channel: Channel;
  readonly #slot: Slot;
  readonly #timeout: number;
  #heartbeat = 0;
  /** Counted in checks and not by the clock, which runs on while a laptop sleeps. */
  #silentMs = 0;

  constructor(channel: Channel, timeout: number) {
    const slot = channel.slots.find(({ isTaken }) => isTaken.claim());
    if (!slot) {
      throw new RangeError(
        `This source already has ${channel.slots.length} readers. Close one, or pass a larger ` +
          '`maxReaders` to `shareSource`.',
      );
    }
    this.#channel = channel;
    this.#slot = slot;
    this.#timeout = timeout;
  }

  checkOpen(): void {
    if (this.#channel.isClosed) throw new ClosedError('The source is closed, or no longer shared.');
  }

  size(): number {
    return new Float64Array(this.#request(SIZE_REQUEST, 0).slice().buffer)[0] as number;
  }

  /** Fills `target`, which must lie within the file. */
  read(target: Uint8Array, start: number): void {
    for (let filled = 0; filled < target.length; ) {
      const bytes = this.#request(start + filled, start + target.length);
      target.set(bytes, filled);
      filled += bytes.length;
    }
  }

  /** Frees the slot for another reader. */
  release(): void {
    this.#slot.isTaken.value = 0;
  }

  /** The first bytes of the range, as a view that the next request overwrites. */
  #request(start: number, end: number): Uint8Array {
    const { range, state, length, data } = this.#slot;
    // The answer to a request that timed out may yet come, and must not be taken for this one's.
    this.#awaitAnswer();
    range.set([start, end]);
    state.value = REQUESTED;
    this.#channel.doorbell.increment();
    this.#awaitAnswer();

    const bytes = data.subarray(0, length.value);
    if (state.value === FAILED) throw decodeError(bytes);
    return bytes;
  }

  #awaitAnswer(): void {
    const { state } = this.#slot;
    while (state.value === REQUESTED && !this.#channel.isClosed) {
      if (!state.waitWhile(REQUESTED, CHECK_MS)) this.#checkAlive();
    }
    this.checkOpen();
  }

  /** A thread that is blocked hears no `exit` event, so it rings, and watches for a heartbeat. */
  #checkAlive(): void {
    const { doorbell, heartbeat } = this.#channel;
    const beats = heartbeat.value;
    this.#silentMs = beats === this.#heartbeat ? this.#silentMs + CHECK_MS : 0;
    this.#heartbeat = beats;
    doorbell.increment();
    if (this.#silentMs < this.#timeout) return;
    throw new ClosedError(
      `The thread that reads this file has died, or has been blocked for ${this.#timeout} ms.`,
    );
  }
}
