import { cached } from '@core/cache';
import { fromBytes, type Source } from '@core/readseeker';
import { abortable, borrow, onAbort } from '@core/readseeker/internal';
import { concat } from '../chunk-reader.js';
import { type Checkpoint, Checkpoints, WINDOW_BYTES } from '../deflate/checkpoints.js';
import { ArchiveLimitError } from '../errors.js';
import { uint32 } from '../fields.js';
import { readUpTo } from '../input.js';
import type { IndexSetting } from './setting.js';
import { hashName, isRow, type Row } from '../tar/rows.js';
import { openTargets } from '../target.js';
import { decodeUtf8 } from '../text.js';
import { BlockReader, damagedIndex } from './blocks.js';
import {
  bucketCount,
  CHECKSUM_BYTES,
  CHECKSUMS_PER_BLOCK,
  isSummary,
  type Layout,
  layoutOf,
  MEMBERS_PER_PAGE,
  NAME_BYTES,
  type SavedCheckpoint,
  type Summary,
} from './layout.js';

const CACHE_BYTES = 8 * 1024 * 1024;
/** So many blocks are kept inflated and parsed. */
const MAX_KEPT = 32;
/** An index on a server without ranges is downloaded whole, up to this size. */
const MAX_DOWNLOAD_BYTES = 256 * 1024 * 1024;

/** A saved index, whose blocks are fetched and checked as they are needed. */
export class SavedIndex {
  readonly summary: Summary;

  readonly #blocks: BlockReader;
  readonly #layout: Layout;
  readonly #lifetime: AbortSignal;
  /** The least recently used comes first. */
  readonly #kept = new Map<number, Promise<unknown>>();

  private constructor(blocks: BlockReader, summary: Summary, lifetime: AbortSignal) {
    this.#blocks = blocks;
    this.summary = summary;
    this.#layout = layoutOf(summary);
    this.#lifetime = lifetime;
    if (this.#layout.count !== blocks.count) throw damagedIndex('it has the wrong count of blocks');
  }

  /** Whatever this opens is closed when `lifetime` aborts. */
  static async open({ target, options }: IndexSetting, lifetime: AbortSignal): Promise<SavedIndex> {
    const { source, isOwned } = await openTargets(target, { ...options, signal: lifetime });
    const file = isOwned ? source : borrow(source);
    const cache = cached(file, { maxBytes: CACHE_BYTES });
    const close = (): void => void cache.close().catch(() => {});
    const stop = onAbort(lifetime, close);
    try {
      // A source that was opened lazily learns its size from a read.
      if (file.size === undefined) await readUpTo(file, 0, 1, lifetime);
      const canSeek = file.size !== undefined && file.seekable !== false;
      const blocks = await BlockReader.open(canSeek ? cache : await download(file), lifetime);
      const summary = parseJson(await blocks.read(0, lifetime));
      if (!isSummary(summary)) throw damagedIndex('its summary makes no sense');
      return new SavedIndex(blocks, summary, lifetime);
    } catch (error) {
      stop();
      close();
      throw error;
    }
  }

  /** `undefined` beyond the last member. */
  async rowAt(index: number, signal: AbortSignal): Promise<Row | undefined> {
    if (index >= (this.summary.members ?? 0)) return undefined;
    const number = this.#layout.pages + Math.floor(index / MEMBERS_PER_PAGE);
    const page = await this.#load(number, parseJson, signal);
    const row: unknown = Array.isArray(page) ? page[index % MEMBERS_PER_PAGE] : undefined;
    if (!isRow(row)) throw damagedIndex(`member ${index} makes no sense`);
    return row;
  }

  /** The members whose names hash as `name` does, in order. */
  async alike(name: string, signal: AbortSignal): Promise<number[]> {
    const members = this.summary.members ?? 0;
    if (members === 0) return [];
    const hash = hashName(name);
    const number = this.#layout.buckets + (hash % bucketCount(members));
    const bucket = await this.#load(number, (bytes) => bytes, signal);
    const found: number[] = [];
    for (let at = 0; at < bucket.length; at += NAME_BYTES) {
      if (uint32(bucket, at) !== hash) continue;
      const index = uint32(bucket, at + 4);
      if (index >= members || index <= (found.at(-1) ?? -1)) {
        throw damagedIndex('its names are out of order');
      }
      found.push(index);
    }
    return found;
  }

  /** Gives a function from a span's number to its checksum, for all the spans near `span`. */
  async checksumsAround(
    span: number,
    signal: AbortSignal,
  ): Promise<(span: number) => number | undefined> {
    const block = Math.floor(span / CHECKSUMS_PER_BLOCK);
    const sums = await this.#load(this.#layout.checksums + block, (bytes) => bytes, signal);
    return (each) => {
      const index = each - block * CHECKSUMS_PER_BLOCK;
      return index < CHECKSUMS_PER_BLOCK ? uint32(sums, index * CHECKSUM_BYTES) : undefined;
    };
  }

  /** `undefined` if the file is not gzip. */
  checkpoints(): Checkpoints | undefined {
    const { gzip } = this.summary;
    if (!gzip) return undefined;
    const list = gzip.checkpoints.map((saved, index) => this.#toCheckpoint(saved, index));
    const checkpoints = new Checkpoints(list);
    checkpoints.end = { input: gzip.end[0], output: gzip.end[1], isOneStream: gzip.isOneMember };
    return checkpoints;
  }

  #toCheckpoint(saved: SavedCheckpoint, index: number): Checkpoint {
    if (saved.length === 2) return { input: saved[0], output: saved[1] };
    const [input, output, start, bits, byte, length, crc] = saved;
    const window = async (signal: AbortSignal): Promise<Uint8Array> => {
      const bytes = await this.#blocks.read(this.#layout.windows + index, signal);
      if (bytes.length === Math.min(length, WINDOW_BYTES)) return bytes;
      throw damagedIndex(`checkpoint ${index} has the wrong length`);
    };
    return { input, output, state: { start, bits, byte, length, crc, window } };
  }

  /** Callers share one read of a block, so that one's signal stops only its own wait. */
  #load<T>(number: number, parse: (bytes: Uint8Array) => T, signal: AbortSignal): Promise<T> {
    let loading = this.#kept.get(number) as Promise<T> | undefined;
    if (!loading) {
      loading = this.#blocks.read(number, this.#lifetime).then(parse);
      loading.catch(() => this.#kept.delete(number));
    }
    this.#kept.delete(number);
    this.#kept.set(number, loading);
    const [oldest = number] = this.#kept.keys();
    if (this.#kept.size > MAX_KEPT) this.#kept.delete(oldest);
    return abortable(loading, signal);
  }
}

function parseJson(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(decodeUtf8(bytes) ?? '');
  } catch {
    throw damagedIndex('a block is not JSON');
  }
}

async function download(file: Source): Promise<Source> {
  const chunks: Uint8Array[] = [];
  let count = 0;
  for await (const chunk of file.range(0)) {
    chunks.push(chunk);
    count += chunk.length;
    if (Math.max(count, file.size ?? 0) <= MAX_DOWNLOAD_BYTES) continue;
    throw new ArchiveLimitError(
      `The index's server does not answer ranges, and it is over the limit of ${MAX_DOWNLOAD_BYTES} ` +
        'bytes for a download. Download it yourself, and pass the file.',
    );
  }
  return fromBytes(concat(chunks));
}
