import type { ByteRange, Source } from '@core/readseeker';
import { ChunkReader } from '../chunk-reader.js';
import { UNEXPECTED_END } from '../codecs/decoder.js';
import { decompress } from '../codecs/decompress.js';
import { isDamage } from '../damage.js';
import type { Piece, Producer } from '../passes/pass.js';
import type { Checkpoint, Checkpoints, Position, StreamState } from './checkpoints.js';
import type { Framing } from './scan.js';
import { leadIn, leadOut, storedBlock } from './splice.js';

export interface InflationOptions {
  readonly framing: Framing;
  readonly checkpoints: Checkpoints;
  /** What is being inflated, as the start of a sentence. */
  readonly subject: string;
  /** Words an inflater's complaint. */
  readonly damaged: (cause: unknown) => Error;
}

type InStream = Checkpoint & { readonly state: StreamState };

/**
 * Inflates from the nearest checkpoint. The platform inflates the spans between checkpoints, and
 * pako the rest: data that has none yet, and spans in which a gzip member starts or ends.
 */
export class Inflation implements Producer {
  readonly #data: Pick<Source, 'range' | 'seekable'>;
  readonly #options: InflationOptions;

  constructor(data: Pick<Source, 'range' | 'seekable'>, options: InflationOptions) {
    this.#data = data;
    this.#options = options;
  }

  startFor(offset: number): number {
    return this.#data.seekable === false ? 0 : this.#options.checkpoints.before(offset).output;
  }

  produce(start: number, signal: AbortSignal, wanted: () => ByteRange): AsyncIterable<Piece> {
    // The checkpoint is looked up at once, since thinning may take it away.
    return this.#inflate(this.#options.checkpoints.before(start), signal, wanted);
  }

  async *#inflate(
    first: Checkpoint,
    signal: AbortSignal,
    wanted: () => ByteRange,
  ): AsyncIterable<Piece> {
    const { framing, checkpoints, damaged } = this.#options;
    const input = new ChunkReader(this.#fetch(first.input, signal, wanted));
    input.position = first.input;
    const firstWanted = (): number => wanted().start;
    try {
      for (let from: Checkpoint | undefined = first, until; from; from = until) {
        until = checkpoints.reaching({ input: from.input + 1, output: from.output });
        if (isInStream(from) && isInStream(until) && from.state.start === until.state.start) {
          yield* this.#inflateSpan(input, from, until, signal);
        } else {
          const { Scan } = await import('./scan.js');
          yield* new Scan(input, { framing, checkpoints, until, firstWanted, signal }).from(from);
        }
      }
    } catch (cause) {
      signal.throwIfAborted();
      input.throwIfFailed();
      // An inflater complains with a plain Error. Any other, such as an index's, is no verdict on the data.
      const isComplaint = cause instanceof Error && cause.name === 'Error';
      const error = isComplaint ? damaged(cause) : cause;
      if (isDamage(error)) checkpoints.reset();
      throw error;
    } finally {
      input.close().catch(() => {});
    }
  }

  /** Each request ends at a checkpoint, if there is one, and they grow as the pass goes on. */
  async *#fetch(
    first: number,
    signal: AbortSignal,
    wanted: () => ByteRange,
  ): AsyncIterable<Uint8Array> {
    const { checkpoints } = this.#options;
    for (let start: number | undefined = first, end; start !== undefined; start = end) {
      const goal: Position = { input: start + (start - first) / 2 + 1, output: wanted().end };
      end = this.#data.seekable === false ? undefined : checkpoints.reaching(goal)?.input;
      yield* this.#data.range(start, end, { signal });
    }
  }

  async *#inflateSpan(
    input: ChunkReader,
    from: InStream,
    until: InStream,
    signal: AbortSignal,
  ): AsyncIterable<Uint8Array> {
    const window = await from.state.window(signal);
    async function* stream(): AsyncIterable<Uint8Array> {
      yield storedBlock(window);
      yield leadIn(from.state);
      yield* input.take(until.input - 1 - from.input);
      const [last] = await input.read(1);
      if (last !== until.state.byte) {
        throw new Error(last === undefined ? UNEXPECTED_END : 'no block starts at a checkpoint');
      }
      yield leadOut(until.state);
    }

    const { subject, damaged } = this.#options;
    let offset = from.output - window.length;
    for await (const chunk of decompress('deflate', stream(), { subject, damaged, signal })) {
      const repeated = Math.max(0, from.output - offset);
      offset += chunk.length;
      if (offset > until.output) break;
      if (repeated < chunk.length) yield chunk.subarray(repeated);
    }
    if (offset !== until.output) throw new Error('incorrect length check');
  }
}

function isInStream(checkpoint: Checkpoint | undefined): checkpoint is InStream {
  return checkpoint?.state !== undefined;
}
