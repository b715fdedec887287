import { BaseSource, type ByteRange, type Source } from '@core/readseeker';
import { deriveIdentity, Limiter, onAbort, sleep } from '@core/readseeker/internal';
import { isDamage } from '../damage.js';
import { Pass, type Piece, type Producer } from './pass.js';
import { Reader } from './reader.js';

/** Starting a pass takes a request, which costs about as much as going through this many bytes. */
const START_COST = 256 * 1024;
const MAX_RUNNING = 8;

export interface PassOptions {
  /** What the bytes are made from, and how. */
  readonly file: Source;
  readonly transform: string;
  readonly size?: number | undefined;
  readonly seekable: boolean;
  /** How many passes to keep, with their requests, while nobody reads from them. */
  readonly maxIdle: number;
  /** How much may wait in memory for readers who are slower than a pass. */
  readonly maxQueuedBytes: number;
  /** With that much waiting, passes pause for as long as some of it is taken this often. */
  readonly patienceMs?: number;
  /** Is awaited before the readers hear that the data is damaged. */
  readonly onDamage?: (() => Promise<void>) | undefined;
  /** Closes the source. */
  readonly signal?: AbortSignal | undefined;
}

/**
 * Makes a source of bytes that are produced in order, such as a decompressor's. A read joins the
 * nearest pass that has yet to reach it, or else starts one, so reads at once share the work.
 */
export class PassSource extends BaseSource {
  readonly size: number | undefined;
  readonly seekable: boolean;
  /** The count of all the bytes, once a pass has come to their end. */
  length: number | undefined;

  readonly #producer: Producer;
  readonly #options: PassOptions;
  /** The one that was joined last comes last. */
  readonly #passes = new Set<Pass>();
  readonly #passOf = new WeakMap<Reader, Pass>();
  readonly #running = new Limiter(MAX_RUNNING);
  /** The readers that have a queue. */
  readonly #lagging = new Set<Reader>();
  #queuedBytes = 0;
  #patienceMs: number;
  /** Aborts when a reader takes something, if a pass waits for that. */
  #pause: AbortController | undefined;

  constructor(producer: Producer, options: PassOptions) {
    super();
    this.#producer = producer;
    this.#options = options;
    this.#patienceMs = options.patienceMs ?? 0;
    this.size = options.size;
    this.seekable = options.seekable;
    deriveIdentity(this, [options.file], options.transform);
    this.closeOn(options.signal);
  }

  /** How many bytes would have to be produced to get to `offset`. */
  distanceTo(offset: number): number {
    return this.#routeTo(offset).distance;
  }

  /** Says that `range` will be read, so that its bytes are kept if a pass goes by them first. */
  reserve(
    range: ByteRange,
    caller?: AbortSignal,
  ): (signal: AbortSignal) => AsyncIterable<Uint8Array> {
    const reader = new Reader(range, caller);
    if (!this.lifetime.aborted && this.#needsMore(reader)) this.#join(reader);
    return (signal) => this.#read(reader, signal);
  }

  protected chunks(start: number, end: number, signal: AbortSignal): AsyncIterable<Uint8Array> {
    return this.#read(new Reader({ start, end }), signal);
  }

  protected override dispose(): void {
    for (const pass of this.#passes) this.#close(pass);
    for (const reader of this.#lagging) this.#release(reader);
  }

  async *#read(reader: Reader, signal: AbortSignal): AsyncIterable<Uint8Array> {
    reader.isStarted = true;
    const stop = onAbort(signal, (reason) => {
      reader.waiter?.fail(reason);
      this.#release(reader);
    });
    try {
      for (;;) {
        signal.throwIfAborted();
        const pass = this.#passOf.get(reader);
        const bytes = reader.take();
        if (bytes) {
          this.#count(reader, -bytes.length);
          yield bytes;
        } else if (!this.#needsMore(reader)) return;
        else if (pass) await this.#waitOn(pass, reader);
        else this.#join(reader);
      }
    } finally {
      stop();
      this.#release(reader);
    }
  }

  #needsMore({ position, end }: Reader): boolean {
    return position < Math.min(end, this.length ?? Infinity);
  }

  #routeTo(offset: number): { pass: Pass | undefined; distance: number } {
    let distance = offset - this.#producer.startFor(offset) + START_COST;
    let pass: Pass | undefined;
    for (const each of this.#passes) {
      const ahead = Math.max(0, offset - each.position);
      if (each.historyStart <= offset && ahead <= distance) [pass, distance] = [each, ahead];
    }
    return { pass, distance };
  }

  #join(reader: Reader): void {
    const { pass = new Pass(this.#producer, this.#producer.startFor(reader.position)) } =
      this.#routeTo(reader.position);
    this.#passes.delete(pass);
    this.#passes.add(pass);
    let offset = pass.historyStart;
    for (const bytes of pass.history) {
      if (reader.position < reader.end) this.#count(reader, reader.offer(bytes, offset));
      offset += bytes.length;
    }
    if (!this.#needsMore(reader)) return;
    pass.readers.add(reader);
    this.#passOf.set(reader, pass);
  }

  #leave(reader: Reader): void {
    const pass = this.#passOf.get(reader);
    this.#passOf.delete(reader);
    if (!pass?.readers.delete(reader)) return;
    // An abort frees the request. One who merely leaves between chunks, having seen enough of a
    // member, leaves the pass for the next.
    const isAborted = reader.waiter !== undefined || reader.caller?.aborted;
    if (isAborted && !pass.hasReader(({ waiter }) => waiter)) this.#close(pass);
    reader.wake();
  }

  #release(reader: Reader): void {
    const { queuedBytes } = reader;
    reader.rewind();
    this.#count(reader, -queuedBytes);
    this.#leave(reader);
    this.#closeIdle();
  }

  #count(reader: Reader, change: number): void {
    this.#queuedBytes += change;
    if (reader.queuedBytes > 0) this.#lagging.add(reader);
    else this.#lagging.delete(reader);
    if (change < 0) this.#pause?.abort();
  }

  #waitOn(pass: Pass, reader: Reader): Promise<void> {
    const arrival = new Promise<void>((wake, fail) => (reader.waiter = { wake, fail }));
    if (!pass.isRunning) {
      pass.isRunning = true;
      void this.#running.run(() => this.#run(pass));
    }
    return arrival;
  }

  /** Drives `pass` for as long as a reader waits. A failure goes to those who do. */
  async #run(pass: Pass): Promise<void> {
    try {
      while (pass.hasReader(({ waiter }) => waiter)) {
        if (this.#queuedBytes > this.#options.maxQueuedBytes) await this.#makeRoom();
        else this.#deliver(pass, await pass.next());
      }
    } catch (error) {
      if (isDamage(error)) await this.#options.onDamage?.();
      for (const { waiter } of pass.readers) waiter?.fail(error);
      this.#close(pass);
    }
    pass.isRunning = false;
  }

  #deliver(pass: Pass, piece: Piece | undefined): void {
    const offset = pass.position;
    if (piece === undefined) this.length = offset;
    else pass.advance(piece);
    for (const reader of pass.readers) {
      if (piece !== undefined && reader.position >= pass.position) continue;
      const count = typeof piece === 'object' ? reader.offer(piece, offset) : 0;
      if (count > 0) this.#count(reader, count);
      // One who joined while bytes were being skipped may have been left behind.
      const isOver = !this.#needsMore(reader) || reader.position < pass.position;
      if (count > 0 || isOver) reader.wake();
      if (isOver) this.#leave(reader);
    }
  }

  /** Waits for slow readers. They may be waiting for a faster one, so patience has an end. */
  async #makeRoom(): Promise<void> {
    if (this.#patienceMs > 0 && this.#hasActiveLaggard()) {
      if (this.#pause?.signal.aborted !== false) this.#pause = new AbortController();
      const pause = sleep(this.#patienceMs, this.#pause.signal);
      if (await pause.catch(() => true)) return;
      this.#patienceMs = 0;
    }
    // Their bytes are produced again when they ask.
    for (const reader of this.#lagging) this.#release(reader);
  }

  #hasActiveLaggard(): boolean {
    for (const { isStarted } of this.#lagging) if (isStarted) return true;
    return false;
  }

  #closeIdle(): void {
    const { maxIdle } = this.#options;
    if (this.#passes.size <= maxIdle) return;
    const idle = [...this.#passes].filter((pass) => !pass.hasReader((each) => each.isStarted));
    for (const pass of idle.slice(0, -maxIdle)) this.#close(pass);
  }

  #close(pass: Pass): void {
    this.#passes.delete(pass);
    pass.close();
    for (const reader of pass.readers) {
      this.#passOf.delete(reader);
      reader.wake();
    }
    pass.readers.clear();
  }
}
