// A server behind a link, on a clock of its own, so that timing can be tested and takes no time.
import { setImmediate as turn } from 'node:timers/promises';
import { abortable, BaseSource } from '@core/readseeker';

const SLICE = 16 * 1024;
const ZEROS = new Uint8Array(SLICE);
const HEADER_BYTES = 300;
const OPENING_BYTES = 64 * 1024;

/** Rates are in bytes a millisecond. */
export const LINKS = {
  near: { roundTrip: 20, rate: 25_000, totalRate: 100_000 },
  far: { roundTrip: 100, rate: 25_000, totalRate: 100_000 },
  capped: { roundTrip: 30, rate: 4000, totalRate: 24_000 },
  slow: { roundTrip: 60, rate: 2000, totalRate: 2000 },
};

/** A file of zeros. A new connection takes two round trips, and an aborted one is lost. */
export class Simulator extends BaseSource {
  now = 0;
  bytesSent = 0;
  connections = 0;
  /** The ranges of each request, and when it was made. */
  log: { time: number; ranges: { start: number; end: number }[]; isAborted?: boolean }[] = [];
  remoteInfo;

  #events: { time: number; run: () => void }[] = [];
  #idle = 0;
  #freeAt = 0;

  constructor(
    readonly link,
    readonly size: number,
    readonly takesLists = true,
  ) {
    super();
  }

  readonly clock = () => this.now;

  /** Runs `work` to its end, and gives how long that took. */
  async time(work: () => Promise<unknown>): Promise<number> {
    const began = this.now;
    let isDone = false;
    const done = work().finally(() => (isDone = true));
    // The cache yields to the event loop too, which takes no time here.
    const settle = () => turn().then(() => turn());
    for (await settle(); !isDone; await settle()) {
      const event = this.#events.shift();
      if (!event) throw new Error('It hangs.');
      this.now = event.time;
      event.run();
    }
    await done;
    return this.now - began;
  }

  sleep(ms: number): Promise<void> {
    return new Promise((resolve) => this.#at(this.now + ms, resolve));
  }

  /** As `open` does, keeps the first bytes, or the last `tail`. */
  async open(tail = 0): Promise<this> {
    const kept = tail
      ? { start: this.size - tail, end: this.size }
      : { start: 0, end: OPENING_BYTES };
    const began = this.now;
    let answered;
    for await (const _ of this.range(kept.start, kept.end)) answered ??= this.now;
    const bytes = kept.end - kept.start;
    const opening = { firstByteMs: answered - began, bodyMs: this.now - answered, bytes };
    this.remoteInfo = { url: undefined, kept, opening };
    return this;
  }

  async *chunks(start, end, signal) {
    const { kept } = this.remoteInfo ?? {};
    if (kept && kept.start <= start && end <= kept.end) yield new Uint8Array(end - start);
    else yield* this.#respond([{ start, end }], slices(end - start), signal);
  }

  async requestRanges(ranges, consume, { signal }) {
    if (!this.takesLists) return false;
    const parts = ranges.flatMap(({ start, end }) => [
      Buffer.from(`\r\n--B\r\nContent-Range: bytes ${start}-${end - 1}/${this.size}\r\n\r\n`),
      ...slices(end - start),
    ]);
    const body = this.#respond(ranges, [...parts, Buffer.from('\r\n--B--\r\n')], signal);
    await consume({ contentType: 'multipart/byteranges; boundary=B', body, checkSize() {} });
    return true;
  }

  async *#respond(ranges, chunks, signal) {
    const { roundTrip, rate, totalRate } = this.link;
    const entry = { time: this.now, ranges, isAborted: false };
    this.log.push(entry);
    const isNew = this.#idle === 0;
    if (isNew) this.connections++;
    else this.#idle--;

    const deliver = [] as (() => void)[];
    const arrivals = chunks.map(() => new Promise<void>((resolve) => deliver.push(resolve)));
    const send = (index) => {
      if (index === chunks.length) return;
      if (signal.aborted) return void (entry.isAborted = true);
      const bytes = chunks[index].length + (index === 0 ? HEADER_BYTES : 0);
      this.bytesSent += bytes;
      this.#freeAt = Math.max(this.now, this.#freeAt) + bytes / totalRate;
      const sentAt = Math.max(this.now + bytes / rate, this.#freeAt);
      this.#at(sentAt, () => send(index + 1));
      this.#at(sentAt + roundTrip, () => {
        if (index === chunks.length - 1 && !signal.aborted) this.#idle++;
        deliver[index]();
      });
    };
    this.#at(this.now + (isNew ? 2 * roundTrip : 0), () => send(0));
    for (const [index, chunk] of chunks.entries()) {
      await abortable(arrivals[index], signal);
      yield chunk;
    }
  }

  #at(time, run) {
    this.#events.splice(this.#events.findLastIndex((it) => it.time <= time) + 1, 0, { time, run });
  }
}

function slices(length) {
  const count = Math.ceil(length / SLICE);
  return Array.from({ length: count }, (_, at) => ZEROS.subarray(0, length - at * SLICE));
}
