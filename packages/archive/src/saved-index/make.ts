// Makes a saved index in one pass over a file.
import type { OwnedBytes, Source } from '@core/readseeker';
import { checkWholeNumber, linkSignals, notify } from '@core/readseeker/internal';
import { deflateRaw } from 'pako';
import { crc32 } from '#zlib';
import { ChunkReader, concat } from '../chunk-reader.js';
import { type Checkpoint, Checkpoints, WINDOW_BYTES } from '../deflate/checkpoints.js';
import { GZIP_START, jobFor } from '../deflate/inflated.js';
import { Inflation } from '../deflate/inflation.js';
import type { OnTrailingData } from '../deflate/scan.js';
import type { Input } from '../input.js';
import { checkLimit, type Settings } from '../options.js';
import { Pacer } from '../pacer.js';
import type { TarBytes } from '../tar/look-ahead.js';
import { MemberTable } from '../tar/member-table.js';
import { type Place, readMember } from '../tar/members.js';
import { hashName } from '../tar/rows.js';
import type { SaveIndexOptions } from '../types.js';
import { type Block, blockTooLong, joinBlocks, MAX_BLOCK_BYTES } from './blocks.js';
import {
  bucketCount,
  CHECKSUMS_PER_BLOCK,
  MAX_CHECKPOINTS,
  MAX_SPAN_BYTES,
  MEMBERS_PER_PAGE,
  MIN_SPAN_BYTES,
  type SavedCheckpoint,
  type Summary,
  versionOf,
} from './layout.js';

const MIB = 1024 * 1024;
const DEFAULT_SPACING = MIB;
const DEFAULT_MAX_CHECKPOINT_BYTES = 128 * MIB;
/** A file of over 16 GiB gets longer spans, so that its checksums stay within 16 MiB. */
const MAX_SPANS = 4 * MIB;

type Options = SaveIndexOptions & { signal: AbortSignal };

interface Job {
  readonly file: Source;
  readonly whole: (signal: AbortSignal) => AsyncIterable<Uint8Array>;
  /** Set if the file is gzip. */
  readonly gzip?: { subject: string; onTrailingData: OnTrailingData } | undefined;
  /** Set if it holds a tar. */
  readonly list?: (tar: ChunkReader) => Promise<MemberTable>;
}

export function indexTar(input: Input, isGzip: boolean, options: Options): Promise<OwnedBytes> {
  let hasTrailingData = false;
  const gzip = { subject: 'The tar.gz', onTrailingData: () => void (hasTrailingData = true) };
  // The index must suit a reader with any `encoding`.
  const settings = { ...input.settings, decodeName: undefined };
  const job = {
    file: input,
    whole: (signal: AbortSignal) => input.whole(signal),
    gzip: isGzip ? gzip : undefined,
    list: (tar: ChunkReader) => listMembers(tar, settings, () => !hasTrailingData),
  };
  return makeIndex(job, options);
}

export async function makeIndex(job: Job, options: Options): Promise<OwnedBytes> {
  const { file, gzip } = job;
  const checkpoints = checkpointsFor(options);
  const sums = new SpanChecksums(file.size);
  // A failure must free the request, which may be waiting for the network.
  const request = new AbortController();
  const { signal, unlink } = linkSignals(request.signal, options.signal);
  const input = new ChunkReader(summing(job, sums, { ...options, signal }));
  try {
    const content = gzip ? new ChunkReader(inflating(input, gzip, checkpoints, signal)) : input;
    const members = await job.list?.(content);
    await content.skip(Infinity);
    await input.skip(Infinity);

    const { input: end = 0, output: length = 0, isOneStream = false } = checkpoints.end ?? {};
    const summary: Summary = {
      size: input.position,
      version: await versionOf(file, signal),
      spanBytes: sums.spanBytes,
      members: members?.count ?? null,
      gzip: gzip
        ? {
            end: [end, length],
            isOneMember: isOneStream,
            checkpoints: checkpoints.all.map(toSaved),
          }
        : null,
    };
    const contents = async function* (): AsyncIterable<Uint8Array> {
      yield toJson(summary);
      if (members) yield* memberBlocks(members);
      yield* sums.blocks();
      for (const { state } of gzip ? checkpoints.all : []) {
        yield state ? await state.window(signal) : new Uint8Array(0);
      }
    };
    return joinBlocks(await deflateAll(contents(), signal));
  } finally {
    request.abort();
    unlink();
    input.close().catch(() => {});
  }
}

function checkpointsFor(options: Options): Checkpoints {
  const { spacing = DEFAULT_SPACING, maxCheckpointBytes = DEFAULT_MAX_CHECKPOINT_BYTES } = options;
  checkWholeNumber('spacing', spacing, 1);
  const allowed = checkLimit('maxCheckpointBytes', maxCheckpointBytes);
  const maxBytes = Math.min(allowed, (MAX_CHECKPOINTS - 1) * WINDOW_BYTES);
  return new Checkpoints([GZIP_START], { spacing, maxBytes });
}

async function* summing(
  { file, whole }: Job,
  sums: SpanChecksums,
  { signal, onProgress }: Options,
): AsyncIterable<Uint8Array> {
  const pacer = new Pacer();
  let bytes = 0;
  for await (const chunk of whole(signal)) {
    sums.add(chunk);
    bytes += chunk.length;
    notify(onProgress, { bytes, totalBytes: file.size });
    yield chunk;
    if (pacer.isDue) await pacer.pause(signal);
  }
}

function inflating(
  input: ChunkReader,
  { subject, onTrailingData }: NonNullable<Job['gzip']>,
  checkpoints: Checkpoints,
  signal: AbortSignal,
): AsyncIterable<Uint8Array> {
  const inflation = new Inflation(
    { seekable: false, range: () => input.take(Infinity) },
    { ...jobFor(subject), checkpoints, framing: { format: 'gzip', onTrailingData } },
  );
  // Everything is wanted, so nothing is skipped.
  const pieces = inflation.produce(0, signal, () => ({ start: 0, end: Infinity }));
  return pieces as AsyncIterable<Uint8Array>;
}

async function listMembers(
  content: ChunkReader,
  settings: Settings,
  isEndCertain: () => boolean,
): Promise<MemberTable> {
  // A read may overlap the one before it.
  let last: Uint8Array = new Uint8Array(0);
  const tar: TarBytes = {
    async read(offset, length) {
      const kept = last.subarray(last.length - Math.max(0, content.position - offset));
      await content.skip(offset - content.position);
      last = concat([kept, await content.read(Math.max(0, length - kept.length))]);
      return last.subarray(0, length);
    },
    endsAt: (offset) => offset === content.position && isEndCertain(),
  };
  const table = new MemberTable(settings);
  for (let place: Place | undefined = { offset: 0, globals: {} }; place; ) {
    const found: Awaited<ReturnType<typeof readMember>> = await readMember(tar, place, settings);
    if (found) table.add(found.member);
    place = found?.next;
  }
  return table;
}

function* memberBlocks(table: MemberTable): Iterable<Uint8Array> {
  const buckets = Array.from({ length: bucketCount(table.count) }, (): number[] => []);
  for (let index = 0; index < table.count; index++) {
    const hash = hashName(table.at(index).name);
    buckets[hash % buckets.length]?.push(hash, index);
  }
  for (const bucket of buckets) yield toWords(bucket);
  for (let first = 0; first < table.count; first += MEMBERS_PER_PAGE) {
    const length = Math.min(MEMBERS_PER_PAGE, table.count - first);
    yield toJson(Array.from({ length }, (_, n) => table.rowAt(first + n).slice(0, 10)));
  }
}

async function deflateAll(
  contents: AsyncIterable<Uint8Array>,
  signal: AbortSignal,
): Promise<Block[]> {
  const pacer = new Pacer();
  const blocks: Block[] = [];
  for await (const content of contents) {
    if (content.length > MAX_BLOCK_BYTES) throw blockTooLong();
    blocks.push({ stored: deflateRaw(content), length: content.length });
    if (pacer.isDue) await pacer.pause(signal);
  }
  return blocks;
}

function toSaved({ input, output, state }: Checkpoint): SavedCheckpoint {
  if (!state) return [input, output];
  return [input, output, state.start, state.bits, state.byte, state.length, state.crc];
}

function toJson(value: unknown): Uint8Array {
  return new TextEncoder().encode(JSON.stringify(value));
}

function toWords(numbers: readonly number[]): Uint8Array {
  const view = new DataView(new ArrayBuffer(4 * numbers.length));
  numbers.forEach((number, index) => view.setUint32(4 * index, number, true));
  return new Uint8Array(view.buffer);
}

/** The CRC-32 of each span of a file, as the blocks of an index. */
class SpanChecksums {
  readonly spanBytes: number;

  readonly #blocks: Uint8Array[] = [];
  readonly #sums: number[] = [];
  #crc = 0;
  #filled = 0;

  constructor(size = 0) {
    const needed = 2 ** Math.ceil(Math.log2(size / MAX_SPANS));
    this.spanBytes = Math.min(Math.max(needed, MIN_SPAN_BYTES), MAX_SPAN_BYTES);
  }

  add(chunk: Uint8Array): void {
    for (let at = 0; at < chunk.length; ) {
      const piece = chunk.subarray(at, at + this.spanBytes - this.#filled);
      this.#crc = crc32(piece, this.#crc);
      this.#filled += piece.length;
      at += piece.length;
      if (this.#filled === this.spanBytes) this.#endSpan();
    }
  }

  blocks(): Uint8Array[] {
    if (this.#filled > 0) this.#endSpan();
    return this.#sums.length > 0 ? [...this.#blocks, toWords(this.#sums)] : this.#blocks;
  }

  #endSpan(): void {
    this.#sums.push(this.#crc);
    this.#crc = this.#filled = 0;
    if (this.#sums.length === CHECKSUMS_PER_BLOCK) this.#blocks.push(toWords(this.#sums.splice(0)));
  }
}
