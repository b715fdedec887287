// Turns whatever the caller passes for an archive into a Source.
import {
  BaseSource,
  type Bytes,
  concat,
  fromBytes,
  type Locator,
  type OpenOptions,
  open,
  RangeRequestsNotSupportedError,
  type Source,
} from '@core/readseeker';
import { asBytes, borrow, Limiter } from '@core/readseeker/internal';
import { fromBlob } from '@core/web-stream';
import { ChunkReader, chunksOf } from './chunk-reader.js';
import { UnsupportedArchiveError } from './errors.js';
import type { Entry } from './types.js';

/** A scheme has two letters or more, unlike a drive of Windows. */
const URL_SCHEME = /^\s*(?!file:)[a-z][a-z\d+.-]+:/i;
const MAX_PARTS_OPENING = 6;

/** One file. A Source is borrowed: closing the archive leaves it open. */
export type ArchiveTarget = Locator | Source | Blob | Bytes | Entry;

/** One file, or the parts of a split archive in order. */
export type Targets = ArchiveTarget | readonly ArchiveTarget[];

export interface Opened {
  readonly source: Source;
  /** Whether to close the source with the archive. */
  readonly isOwned: boolean;
  /** Where each part starts. */
  readonly partStarts: readonly number[];
}

/** `options.tail` says how much of the end to fetch first, in place of the start. */
export async function openTargets(targets: Targets, options: OpenOptions): Promise<Opened> {
  const parts = partsOf(targets);
  if (parts.length > 1) return openParts(parts, options);
  const [target] = parts;
  return { source: await openOne(target, options), isOwned: !isSource(target), partStarts: [0] };
}

export function partsOf(targets: Targets): readonly [ArchiveTarget, ...ArchiveTarget[]] {
  if (!Array.isArray(targets)) return [targets as ArchiveTarget];
  if (targets.length === 0) throw new TypeError('`target` is an empty array.');
  return targets as [ArchiveTarget, ...ArchiveTarget[]];
}

async function openParts(parts: readonly ArchiveTarget[], options: OpenOptions): Promise<Opened> {
  const limiter = new Limiter(MAX_PARTS_OPENING);
  const wantedFirst = options.tail === undefined ? 0 : parts.length - 1;
  const sources: Source[] = [];
  const failures: unknown[] = [];
  const openPart = async (part: ArchiveTarget, index: number): Promise<void> => {
    if (failures.length > 0) return;
    // Of the other parts, only the size is needed yet.
    const tail = index === wantedFirst ? options.tail : 1;
    try {
      sources[index] = isSource(part)
        ? borrow(part)
        : await openOne(part, { ...options, tail, lazy: false });
    } catch (error) {
      failures.push(error);
    }
  };
  await Promise.all(parts.map((part, index) => limiter.run(() => openPart(part, index))));

  try {
    if (failures.length > 0) throw failures[0];
    const partStarts: number[] = [];
    let start = 0;
    for (const { size = 0 } of sources) {
      partStarts.push(start);
      start += size;
    }
    return { source: concat(sources), isOwned: true, partStarts };
  } catch (error) {
    await Promise.allSettled(sources.map((source) => source.close()));
    throw error;
  }
}

async function openOne(target: ArchiveTarget, options: OpenOptions): Promise<Source> {
  if (isSource(target)) return target;
  if (isUrl(target) || typeof target === 'function') return openRemote(target, options);
  if (isEntry(target)) return openEntry(target, options);
  return isBlob(target) ? fromBlob(target) : fromBytes(asBytes(target, 'target'));
}

async function openRemote(url: Locator, options: OpenOptions): Promise<Source> {
  // On a page, what looks like a path is a relative URL.
  if (isUrl(url) && !URL_SCHEME.test(String(url)) && !globalThis.location) {
    throw new TypeError(
      'An archive is opened by an http or https URL, not by a path. ' +
        'For a local file, pass the result of `fromFile(path)` from @core/node-stream.',
    );
  }
  try {
    return await open(url, options);
  } catch (error) {
    // The file can still be read from its start.
    if (!options.tail || !(error instanceof RangeRequestsNotSupportedError)) throw error;
    return open(url, { ...options, tail: undefined });
  }
}

async function openEntry(entry: Entry, { signal }: OpenOptions): Promise<Source> {
  try {
    return await entry.source({ signal });
  } catch (error) {
    if (error instanceof UnsupportedArchiveError) return new StreamedEntry(entry);
    throw error;
  }
}

/** An entry that cannot seek is read as a file on a server without ranges is. */
class StreamedEntry extends BaseSource {
  readonly size: number;
  readonly seekable = false;

  readonly #entry: Entry;

  constructor(entry: Entry) {
    super();
    this.#entry = entry;
    this.size = entry.size;
  }

  protected async *chunks(
    start: number,
    end: number,
    signal: AbortSignal,
  ): AsyncIterable<Uint8Array> {
    const reader = new ChunkReader(chunksOf(this.#entry.stream({ signal })));
    try {
      await reader.skip(start);
      yield* reader.take(end - start);
    } finally {
      await reader.close();
    }
  }
}

// These go by shape, because `instanceof` fails on an object of another realm, such as Jest's.

export function isSource(target: ArchiveTarget): target is Source {
  return typeof (target as Partial<Source> | undefined)?.readAt === 'function';
}

export function isUrl(target: ArchiveTarget): target is string | URL {
  return (
    typeof target === 'string' || typeof (target as Partial<URL> | undefined)?.href === 'string'
  );
}

function isEntry(target: ArchiveTarget): target is Entry {
  return typeof (target as Partial<Entry> | undefined)?.source === 'function';
}

function isBlob(target: ArchiveTarget): target is Blob {
  return typeof (target as Partial<Blob> | undefined)?.arrayBuffer === 'function';
}
