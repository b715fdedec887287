// Decides what to fetch before it is asked for. No I/O.
import type { ByteRange } from '@core/readseeker';
import { alignDown, alignUp, NEAR_BYTES, REQUEST_BYTES } from './blocks.js';
import type { Settings } from './options.js';

/** Less than this takes so little time on the wire that it is not worth a round trip. */
const MIN_WINDOW = 128 * 1024;
const MAX_RUNS = 32;
/** Blocks already read age more slowly than those read ahead, so leave them most of the cache. */
const CACHE_SHARE = 1 / 4;

/** A series of reads, each near the end of the one before. */
interface Run {
  readonly start: number;
  end: number;
  reads: number;
  /** How far read-ahead has been requested; 0 until the run has left its first blocks. */
  frontier: number;
  /** The clock at its latest read. */
  seenAt: number;
}

/** Tells sequential readers apart by their offsets, and keeps a window ahead of each. */
export class ReadAhead {
  readonly #settings: Settings;
  /** The latest comes last. */
  #runs: Run[] = [];
  /** Counts bytes read. */
  #clock = 0;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  /** Records a read, and gives what to prefetch. `wasAbsent`: it had to ask for blocks itself. */
  next({ start, end }: ByteRange, wasAbsent: boolean): ByteRange | undefined {
    this.#clock += end - start;
    const run = this.#takeRunNear(start) ?? { start, end, reads: 0, frontier: 0, seenAt: 0 };
    const [from, entersBlock] = [alignUp(end), alignUp(end) > alignUp(run.end)];
    // Among many random reads, two now and then fall near each other. Three hardly do.
    const mayBeChance = ++run.reads === 2 && start !== run.end;
    run.end = Math.max(run.end, end);
    run.seenAt = this.#clock;
    if (this.#runs.push(run) > MAX_RUNS) this.#runs.shift();
    // A header and the record behind it are two reads, but no sign of a sequential reader.
    if (!entersBlock || mayBeChance) return undefined;

    // What was read ahead may have been evicted or aborted since.
    run.frontier = wasAbsent ? from : Math.max(run.frontier, from);
    const window = this.#windowOf(run);
    const shortfall = from + window - run.frontier;
    // Topping up in large steps keeps the requests few.
    const length = shortfall < REQUEST_BYTES ? shortfall : shortfall - (shortfall % REQUEST_BYTES);
    if (length <= 0 || length < Math.min(window / 2, REQUEST_BYTES)) return undefined;
    run.frontier += length;
    return { start: run.frontier - length, end: run.frontier };
  }

  /** Starts afresh, as if nothing had been read. */
  reset(): void {
    this.#runs = [];
  }

  #takeRunNear(offset: number): Run | undefined {
    const index = this.#runs.findLastIndex(({ end }) => Math.abs(offset - end) <= NEAR_BYTES);
    return index < 0 ? undefined : this.#runs.splice(index, 1)[0];
  }

  #windowOf({ start, end }: Run): number {
    const { maxBytes, maxReadAhead, readAheadFactor } = this.#settings;
    const rivals = this.#runs.filter(
      ({ frontier, seenAt }) => frontier > 0 && this.#clock - seenAt < maxBytes,
    );
    const share = (maxBytes * CACHE_SHARE) / rivals.length;
    const earned = Math.max(MIN_WINDOW, (end - start) * readAheadFactor);
    return alignDown(Math.floor(Math.min(earned, share, maxReadAhead)));
  }
}
