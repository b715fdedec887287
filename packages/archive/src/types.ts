import type { ReadOptions, Source } from '@core/readseeker';

export type ArchiveFormat = 'zip' | 'tar' | 'tar.gz';

/** `'other'` is a device or a named pipe. */
export type EntryType = 'file' | 'directory' | 'symlink' | 'hardlink' | 'other';

export interface Archive extends AsyncDisposable {
  readonly format: ArchiveFormat;

  /** Every entry, in the archive's order. What one loop has listed, the next does not fetch. */
  entries(options?: ReadOptions): AsyncIterable<Entry>;

  /** The first entry of that name, a leading `./` aside. A tar is listed only as far as that. */
  get(name: string, options?: ReadOptions): Promise<Entry | undefined>;

  /** Ends every read, stream and entry source. A Source that was passed in stays open. */
  close(): Promise<void>;
}

export interface EntryInfo {
  /** As the archive spells it. It may be absolute or hold `..`: check it before using it as a path. */
  readonly name: string;
  /** Of the content, uncompressed. */
  readonly size: number;
  readonly type: EntryType;
  readonly mtime: Date;
  /** Unix permission bits, if the archive has them. */
  readonly mode: number | undefined;
  /** Where a link in a tar points. A zip keeps that as the link's content. */
  readonly linkTarget: string | undefined;
}

export interface Entry extends EntryInfo {
  /** The whole content, if it is within the size limit. */
  bytes(options?: EntryReadOptions): Promise<Uint8Array<ArrayBuffer>>;

  /** `bytes`, decoded as UTF-8. */
  text(options?: EntryReadOptions): Promise<string>;

  /** Content of any size, in flat memory. Nothing is fetched before the first read. */
  stream(options?: ReadOptions): ReadableStream<Uint8Array<ArrayBuffer>>;

  /** Content that is stored uncompressed, readable at any offset. No checksum covers such reads. */
  source(options?: ReadOptions): Promise<Source>;
}

export interface EntryReadOptions extends ReadOptions {
  /** The size limit for this call. Default: the archive's `maxEntryBytes`. */
  maxBytes?: number | undefined;
}
