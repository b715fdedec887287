// The reference decoder in WebAssembly, which verifies each frame's size and checksum. zstddec's own
// wrapper ignores errors, cannot wait for input and never frees a frame that fails. So only its build is
// used, through the C API of zstd.h, and each open stream has an instance of its own.
import { ZSTDDecoder } from 'zstddec-archive/stream';
import type { ChunkReader } from '../chunk-reader.js';
import { UnsupportedArchiveError } from '../errors.js';
import { uint8, uint32, uint64 } from '../fields.js';
import { decodeStreams, INVALID_DATA, type Job, UNEXPECTED_END } from './decoder.js';

const FRAME_MAGIC = 0xfd2fb528;
/** The last four bits may be anything. */
const SKIPPABLE_MAGIC = 0x184d2a50;
const MAX_HEADER_BYTES = 18;
/** The library's limit, which is that of the zstd command. */
const MAX_WINDOW_BYTES = 128 * 1024 * 1024;
/** An instance starts with 16 MiB, and its memory never shrinks. */
const MAX_IDLE_BYTES = 32 * 1024 * 1024;
const BUFFER_BYTES = 128 * 1024;
/** `ZSTD_inBuffer` and `ZSTD_outBuffer` are a pointer, a size and a position. */
const STRUCT = { bytes: 12, size: 4, position: 8 };

interface Exports {
  readonly memory: WebAssembly.Memory;
  malloc(length: number): number;
  ZSTD_createDCtx(): number;
  /** Gives 0 at the end of a frame, and a negative number for an error. */
  ZSTD_decompressStream(context: number, output: number, input: number): number;
}

/**
 * `init` resolves to what `_init` gave when it was first called. The package is installed under a name
 * of our own, so that no other user of it, such as geotiff, gets there first.
 */
class Loader extends ZSTDDecoder {
  override _init({ module }: WebAssembly.WebAssemblyInstantiatedSource): WebAssembly.Module {
    return module;
  }
}

/** An instance takes much longer to make than a short entry to decode, so one is kept for the next. */
let idle: Context | undefined;

export async function* decodeZstd(input: ChunkReader, job: Job): AsyncIterable<Uint8Array> {
  const kept = idle;
  idle = undefined;
  const context = kept ?? (await createContext());
  const isMagic = (start: Uint8Array): boolean =>
    uint32(start, 0) === FRAME_MAGIC || uint32(start, 0) >>> 4 === SKIPPABLE_MAGIC >>> 4;
  yield* decodeStreams(input, job, isMagic, () => decodeFrame(context, input, job));
  // Only a stream that ended well gets here, and leaves the context between frames.
  if (context.memoryBytes <= MAX_IDLE_BYTES) idle = context;
}

async function createContext(): Promise<Context> {
  const module = await (new Loader().init() as Promise<unknown>);
  const imports = { env: { emscripten_notify_memory_growth() {} } };
  const { exports } = await WebAssembly.instantiate(module as WebAssembly.Module, imports);
  return new Context(exports as unknown as Exports);
}

async function* decodeFrame(
  context: Context,
  input: ChunkReader,
  job: Job,
): AsyncIterable<Uint8Array> {
  const header = await input.read(MAX_HEADER_BYTES);
  input.unread(header);
  if (uint32(header, 0) === FRAME_MAGIC) checkHeader(header, job);

  for (let isDone = false; !isDone; ) {
    const data = (await input.peek()) ?? new Uint8Array(0);
    const step = context.decode(data.subarray(0, BUFFER_BYTES));
    await input.skip(step.taken);
    isDone = step.isDone;
    if (step.content.length > 0) yield step.content;
    else if (data.length === 0 && !isDone) throw new Error(UNEXPECTED_END);
  }
}

/** Names what is sound and cannot be read (RFC 8878, 3.1.1.1). */
function checkHeader(header: Uint8Array, { subject }: Job): void {
  const flags = uint8(header, 4);
  const isSingleSegment = (flags & 0x20) !== 0;
  const dictionaryAt = isSingleSegment ? 5 : 6;
  const sizeAt = dictionaryAt + ([0, 1, 2, 4][flags & 3] ?? 0);
  if (header.subarray(dictionaryAt, sizeAt).some((byte) => byte !== 0)) {
    throw new UnsupportedArchiveError(
      `${subject} is compressed by zstd with a separate dictionary (-D), which is not supported.`,
    );
  }
  const window = uint8(header, 5);
  const windowBytes = isSingleSegment
    ? uint64(header.subarray(sizeAt, sizeAt + 2 ** (flags >> 6)), 0)
    : 2 ** (7 + (window >> 3)) * (8 + (window & 7));
  if (windowBytes > MAX_WINDOW_BYTES) {
    throw new UnsupportedArchiveError(
      `${subject} is compressed by zstd with a window of ${windowBytes} bytes (--long), ` +
        'over the limit of 128 MiB. Decompress it with zstd first.',
    );
  }
}

/** A `ZSTD_DCtx` with its two buffers. */
class Context {
  readonly #zstd: Exports;
  readonly #context: number;
  readonly #input: number;
  readonly #output: number;

  constructor(zstd: Exports) {
    this.#zstd = zstd;
    this.#context = zstd.ZSTD_createDCtx();
    this.#input = zstd.malloc(STRUCT.bytes + BUFFER_BYTES);
    this.#output = zstd.malloc(STRUCT.bytes + BUFFER_BYTES);
  }

  get memoryBytes(): number {
    return this.#zstd.memory.buffer.byteLength;
  }

  decode(data: Uint8Array): { taken: number; content: Uint8Array; isDone: boolean } {
    this.#reset(this.#input, data.length).set(data);
    this.#reset(this.#output, BUFFER_BYTES);
    const result = this.#zstd.ZSTD_decompressStream(this.#context, this.#output, this.#input);
    if (result < 0) throw new Error(INVALID_DATA);
    const taken = this.#used(this.#input).length;
    return { taken, content: this.#used(this.#output).slice(), isDone: result === 0 };
  }

  /** Each struct points at the bytes behind it. A view does not last, since the memory may grow. */
  #reset(struct: number, size: number): Uint8Array {
    const { buffer } = this.#zstd.memory;
    const view = new DataView(buffer, struct);
    view.setUint32(0, struct + STRUCT.bytes, true);
    view.setUint32(STRUCT.size, size, true);
    view.setUint32(STRUCT.position, 0, true);
    return new Uint8Array(buffer, struct + STRUCT.bytes, size);
  }

  #used(struct: number): Uint8Array {
    const { buffer } = this.#zstd.memory;
    const position = new DataView(buffer, struct).getUint32(STRUCT.position, true);
    return new Uint8Array(buffer, struct + STRUCT.bytes, position);
  }
}
