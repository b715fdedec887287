import { PartStore } from '@core/ranges';
import {
  type ByteRange,
  clampRange,
  Limiter,
  onAbort,
  type ReadOptions,
  type Source,
  UnexpectedEofError,
} from '@core/readseeker';
import { checkOption } from './check-option.js';
import { fetchList } from './range-list.js';
import { type Span, toLists, toSpans } from './spans.js';

/** A server that refuses lists starts to send the whole file for each, so few go out together. */
const LISTS_AT_ONCE = 8;

export interface ReadRangesOptions extends ReadOptions {
  /** Requests at once. Default 32, which is also what `open` allows by default. */
  concurrency?: number | undefined;
  /** Ranges at most this many bytes apart are fetched as one. Default 16 KiB. */
  gap?: number | undefined;
  /** `false` never asks for several ranges in one request. It saves finding out that S3 refuses. */
  multipart?: boolean | undefined;
}

/** The bytes of each range, clamped to the size, in the order given. It borrows `source`. */
export async function readRanges(
  source: Source,
  ranges: readonly ByteRange[],
  { concurrency = 32, gap = 16 * 1024, multipart = true, signal }: ReadRangesOptions = {},
): Promise<Uint8Array[]> {
  checkOption('concurrency', concurrency, 1);
  checkOption('gap', gap, 0);
  signal?.throwIfAborted();
  const wanted = ranges.map(({ start, end }, index) => {
    const range = clampRange(start, end, source.size);
    return { start, end: Math.min(range.end, Number.MAX_SAFE_INTEGER), index };
  });

  const controller = new AbortController();
  const stop = onAbort(signal, (reason) => controller.abort(reason));
  const isForwardOnly = source.seekable === false;
  const reading = new Reading(source, isForwardOnly ? 1 : concurrency, controller.signal);
  const spans = toSpans(wanted, gap);
  // Without the size, a range in a list might lie beyond the end.
  const sendsLists = multipart && !isForwardOnly && source.size !== undefined;
  const lists = sendsLists ? toLists(spans) : spans.map((span) => [span]);
  try {
    await Promise.all(lists.map((list) => reading.readList(list)));
    return wanted.map(({ index }) => reading.results.get(index) ?? new Uint8Array(0));
  } catch (error) {
    controller.abort(error);
    throw controller.signal.reason;
  } finally {
    stop();
  }
}

/** One call of `readRanges`. */
class Reading {
  readonly results = new Map<number, Uint8Array>();

  readonly #source: Source;
  readonly #signal: AbortSignal;
  readonly #requests: Limiter;
  readonly #lists = new Limiter(LISTS_AT_ONCE);
  #listsWork = true;

  constructor(source: Source, concurrency: number, signal: AbortSignal) {
    this.#source = source;
    this.#signal = signal;
    this.#requests = new Limiter(concurrency);
  }

  /** Lists do not wait for a probe, and the first refusal starts its single requests at once. */
  async readList(spans: readonly Span[]): Promise<void> {
    const store = new PartStore();
    const signal = this.#signal;
    const send = async (): Promise<void> => {
      if (!this.#listsWork) return;
      if (!(await fetchList(this.#source, spans, store, signal))) this.#listsWork = false;
    };
    if (spans.length > 1) await this.#lists.run(() => this.#requests.run(send, signal), signal);
    await Promise.all(spans.map((span) => this.#complete(span, store)));
  }

  /** Fetches what the store lacks of a span, and hands out its members. */
  async #complete(span: Span, store: PartStore): Promise<void> {
    const missing = store.missing(span);
    const [first, last] = [missing[0], missing.at(-1)];
    let reached = span.end;
    if (first && last) {
      const fetch = (): Promise<number> => this.#fetch(first.start, last.end, store);
      const end = await this.#requests.run(fetch, this.#signal);
      if (end < last.end) reached = end;
    }

    // The size may have come to light only now, or only as the place where the bytes ended.
    const size = this.#source.size ?? reached;
    for (const { start, end, index } of span.members) {
      const bytes = store.extract(clampRange(start, end, size));
      if (!bytes)
        throw new UnexpectedEofError(`Expected ${size} bytes, but they end at ${reached}.`);
      this.results.set(index, bytes);
    }
    store.delete(span);
  }

  /** Resolves to the offset where the bytes ended. */
  async #fetch(start: number, end: number, store: PartStore): Promise<number> {
    for await (const chunk of this.#source.range(start, end, { signal: this.#signal })) {
      store.add(start, chunk);
      start += chunk.length;
    }
    return start;
  }
}
