// The side that does the I/O. It never blocks its thread.
import {
  NoContentLengthError,
  type ReadOptions,
  type Source,
  UnexpectedEofError,
} from '@core/readseeker/pure';
import {
  ANSWER_BYTES,
  type Channel,
  FAILED,
  REQUESTED,
  SIZE_REQUEST,
  type Slot,
} from './channel.js';
import { encodeError } from './errors.js';

/** Answers the readers of `channel` until it is closed. If `opening` fails, so does each request. */
export async function serve(
  channel: Channel,
  opening: Source | Promise<Source>,
  options: ReadOptions = {},
): Promise<void> {
  const servers = channel.slots.map((slot) => new SlotServer(slot, opening, options));
  // The doorbell is read first, so that nothing that rings during a round is slept through.
  for (let rings = channel.doorbell.value; !channel.isClosed; rings = channel.doorbell.value) {
    channel.heartbeat.increment();
    for (const server of servers) server.poll();
    await channel.doorbell.changed(rings);
  }
  for (const server of servers) server.endLongRead();
}

/** A read that is longer than one answer. It stays one range of the source. */
interface LongRead {
  readonly pieces: AsyncGenerator<Uint8Array, void>;
  position: number;
  readonly end: number;
}

class SlotServer {
  readonly #slot: Slot;
  readonly #opening: Source | Promise<Source>;
  readonly #options: ReadOptions;
  #isBusy = false;
  #buffer: Uint8Array | undefined;
  #longRead: LongRead | undefined;

  constructor(slot: Slot, opening: Source | Promise<Source>, options: ReadOptions) {
    this.#slot = slot;
    this.#opening = opening;
    this.#options = options;
  }

  /** Starts on the slot's request, if it has a new one. */
  poll(): void {
    if (!this.#isBusy && this.#slot.state.value === REQUESTED) void this.#answer();
  }

  endLongRead(): void {
    this.#longRead?.pieces.return().catch(() => {});
    this.#longRead = undefined;
  }

  async #answer(): Promise<void> {
    const [start = 0, end = 0] = this.#slot.range;
    this.#isBusy = true;
    try {
      this.#slot.answer(await this.#read(await this.#opening, start, end));
    } catch (error) {
      this.endLongRead();
      this.#slot.answer(encodeError(error), FAILED);
    } finally {
      this.#isBusy = false;
    }
  }

  /** The source is never given the shared memory, which many web APIs refuse. */
  async #read(source: Source, start: number, end: number): Promise<Uint8Array> {
    if (start === SIZE_REQUEST) return new Uint8Array(Float64Array.of(sizeOf(source)).buffer);

    if (this.#longRead?.position !== start || this.#longRead.end !== end) {
      this.endLongRead();
      if (end - start <= ANSWER_BYTES) {
        const bytes = (this.#buffer ??= new Uint8Array(ANSWER_BYTES)).subarray(0, end - start);
        const count = await source.readAt(bytes, start, this.#options);
        if (count < bytes.length) throw endedEarly(start + count, source);
        return bytes;
      }
      this.#longRead = {
        pieces: inPieces(source.range(start, end, this.#options)),
        position: start,
        end,
      };
    }

    const read = this.#longRead;
    const { value: piece } = await read.pieces.next();
    if (!piece) throw endedEarly(start, source);
    read.position += piece.length;
    if (read.position >= end) this.endLongRead();
    return piece;
  }
}

/** Regroups chunks into whole answers. Each piece overwrites the one before it. */
async function* inPieces(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array, void> {
  const piece = new Uint8Array(ANSWER_BYTES);
  let filled = 0;
  for await (let chunk of chunks) {
    while (chunk.length > 0) {
      // A full piece is held until more comes, so the last one follows the source's final checks.
      if (filled === piece.length) {
        yield piece;
        filled = 0;
      }
      const part = chunk.subarray(0, piece.length - filled);
      piece.set(part, filled);
      filled += part.length;
      chunk = chunk.subarray(part.length);
    }
  }
  if (filled > 0) yield piece.subarray(0, filled);
}

function endedEarly(position: number, { size }: Source): Error {
  return new UnexpectedEofError(`The data ended at byte ${position} of ${size}.`);
}

export function sizeOf({ size }: Source): number {
  if (size !== undefined) return size;
  throw new NoContentLengthError(
    'Synchronous reads need the size of the file, which is not known. Pass the `size` option.',
  );
}
