import { BaseSource, Limiter, onAbort, type ReadOptions } from '@core/readseeker';
import { ChunkReader } from '../chunk-reader.js';

/** One for the listing, and one for a reader who follows behind it. */
const MAX_PARKED = 2;

/** Starts a pass over all the bytes. */
type Restart = (signal: AbortSignal) => AsyncIterable<Uint8Array>;

interface Pass {
  readonly reader: ChunkReader;
  readonly request: AbortController;
}

/** Bytes that only come from their start. A read goes on where one left off, or else starts over. */
export class StreamedSource extends BaseSource {
  readonly size: number | undefined;
  readonly seekable = false;
  /** The count of all the bytes, once a pass has come to their end. */
  length: number | undefined;

  readonly #restart: Restart;
  /** Calls that overlap but go forwards share one pass if they take turns. */
  readonly #inTurn = new Limiter(1);
  /** The latest comes last. */
  #parked: Pass[] = [];

  constructor(restart: Restart, size: number | undefined, lifetime: AbortSignal) {
    super();
    this.#restart = restart;
    this.size = size;
    this.closeOn(lifetime);
  }

  override readAt(buffer: Uint8Array, offset: number, options?: ReadOptions): Promise<number> {
    return this.#inTurn.run(() => super.readAt(buffer, offset, options), options?.signal);
  }

  protected async *chunks(
    start: number,
    end: number,
    signal: AbortSignal,
  ): AsyncIterable<Uint8Array> {
    const pass = this.#unpark(start);
    const { reader } = pass;
    // A caller who leaves between chunks, having seen enough of a member, leaves the pass usable.
    let isWaiting = true;
    const stop = onAbort(signal, (reason) => isWaiting && pass.request.abort(reason));
    let last: Uint8Array | undefined;
    try {
      await reader.skip(start - reader.position);
      while ((last = await reader.next(end - reader.position)) && reader.position < end) {
        isWaiting = false;
        yield last;
        isWaiting = true;
      }
      if (!last) this.length = reader.position;
    } catch (error) {
      pass.request.abort();
      throw error;
    } finally {
      stop();
      this.#park(pass);
    }
    // The pass is parked first, because a caller who has all it wants may never come back.
    if (last) yield last;
  }

  protected override dispose(): void {
    this.#parked.splice(0).forEach(abandon);
  }

  #unpark(offset: number): Pass {
    const [nearest] = this.#parked
      .filter(({ reader }) => reader.position <= offset)
      .sort((a, b) => b.reader.position - a.reader.position);
    this.#parked = this.#parked.filter((pass) => pass !== nearest);
    if (nearest) return nearest;
    const request = new AbortController();
    return { reader: new ChunkReader(this.#restart(request.signal)), request };
  }

  #park(pass: Pass): void {
    if (pass.request.signal.aborted) return abandon(pass);
    this.#parked.push(pass);
    this.#parked.splice(0, this.#parked.length - MAX_PARKED).forEach(abandon);
  }
}

function abandon({ reader, request }: Pass): void {
  request.abort();
  reader.close().catch(() => {});
}
