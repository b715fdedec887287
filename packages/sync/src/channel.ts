/// <reference lib="es2024.sharedmemory" />
// The memory that two threads share. One serves a source, and others block on their reads of it.
//
// Each reader has a slot of its own, which holds one request at a time. The reader writes a range
// there, sets the slot to REQUESTED and rings the doorbell. The server writes bytes or an error, and
// sets the slot to ANSWERED or FAILED. Only the side whose turn it is touches the rest of the slot.

/** The most bytes in one answer. A longer read takes several. */
export const ANSWER_BYTES = 256 * 1024;

/** As the start of a range, it asks for the file's size, which comes as a float of 64 bits. */
export const SIZE_REQUEST = -1;

export const ANSWERED = 0;
export const REQUESTED = 1;
export const FAILED = 2;

const HEADER_BYTES = 16;
const SLOT_HEADER_BYTES = 32;
const SLOT_BYTES = SLOT_HEADER_BYTES + ANSWER_BYTES;

/** One shared integer. */
class Word {
  readonly #array: Int32Array;

  constructor(memory: SharedArrayBuffer, offset: number) {
    this.#array = new Int32Array(memory, offset, 1);
  }

  get value(): number {
    return Atomics.load(this.#array, 0);
  }

  set value(value: number) {
    Atomics.store(this.#array, 0, value);
    Atomics.notify(this.#array, 0);
  }

  increment(): void {
    Atomics.add(this.#array, 0, 1);
    Atomics.notify(this.#array, 0);
  }

  /** Sets it from 0 to 1, unless another thread has. */
  claim(): boolean {
    return Atomics.compareExchange(this.#array, 0, 0, 1) === 0;
  }

  /** Blocks while it is `value`. Gives `false` if `ms` pass first. */
  waitWhile(value: number, ms: number): boolean {
    return Atomics.wait(this.#array, 0, value, ms) !== 'timed-out';
  }

  /** Resolves when it may no longer be `value`. */
  async changed(value: number): Promise<void> {
    // Firefox before 145 has no `waitAsync`, and must poll.
    if (!Atomics.waitAsync) await new Promise((resolve) => setTimeout(resolve, 4));
    else await Atomics.waitAsync(this.#array, 0, value).value;
  }
}

export class Slot {
  /** 1 while a reader has it. */
  readonly isTaken: Word;
  readonly state: Word;
  /** How much of `data` the answer fills. */
  readonly length: Word;
  /** The start and the end of the request. */
  readonly range: Float64Array;
  readonly data: Uint8Array;

  constructor(memory: SharedArrayBuffer, offset: number) {
    this.isTaken = new Word(memory, offset);
    this.state = new Word(memory, offset + 4);
    this.length = new Word(memory, offset + 8);
    this.range = new Float64Array(memory, offset + 16, 2);
    this.data = new Uint8Array(memory, offset + SLOT_HEADER_BYTES, ANSWER_BYTES);
  }

  /** The server's half of a request. It hands the slot back to the reader. */
  answer(bytes: Uint8Array, state: typeof ANSWERED | typeof FAILED = ANSWERED): void {
    this.data.set(bytes);
    this.length.value = bytes.length;
    this.state.value = state;
  }
}

/** One thread's view of the memory. */
export class Channel {
  readonly memory: SharedArrayBuffer;
  readonly slots: Slot[] = [];
  /** Readers add to it, to wake the server. */
  readonly doorbell: Word;
  /** The server adds to it whenever it wakes, which shows that its thread lives. */
  readonly heartbeat: Word;
  readonly #isClosed: Word;

  constructor(memory: SharedArrayBuffer) {
    this.memory = memory;
    this.doorbell = new Word(memory, 0);
    this.heartbeat = new Word(memory, 4);
    this.#isClosed = new Word(memory, 8);
    for (let offset = HEADER_BYTES; offset < memory.byteLength; offset += SLOT_BYTES) {
      this.slots.push(new Slot(memory, offset));
    }
  }

  static create(slots: number): Channel {
    checkSharedMemory();
    return new Channel(new SharedArrayBuffer(HEADER_BYTES + slots * SLOT_BYTES));
  }

  get isClosed(): boolean {
    return this.#isClosed.value === 1;
  }

  /** Either side may close it. The server then stops, and readers throw. */
  close(): void {
    this.#isClosed.value = 1;
    this.doorbell.increment();
  }
}

export function checkSharedMemory(): void {
  if (typeof SharedArrayBuffer === 'function') return;
  throw new TypeError(
    'Synchronous reads need SharedArrayBuffer, which only a cross-origin isolated page has. Serve ' +
      'the page and its workers over HTTPS or from localhost, with the headers ' +
      '`Cross-Origin-Opener-Policy: same-origin` and `Cross-Origin-Embedder-Policy: require-corp`.',
  );
}

/** Throws unless this thread may block on shared memory. */
export function checkCanBlock(): void {
  checkSharedMemory();
  try {
    new Word(new SharedArrayBuffer(4), 0).waitWhile(1, 0);
  } catch (cause) {
    throw new TypeError(
      "A browser's main thread cannot read synchronously. Move this code into a `new Worker(...)`.",
      { cause },
    );
  }
}
