import type { OwnedBytes, ReadOptions, Source } from '@core/readseeker';

export type ArchiveFormat = 'zip' | 'tar' | 'tar.gz' | 'tar.bz2' | 'tar.xz' | 'tar.zst';

/** `'other'` is a device or a named pipe. */
export type EntryType = 'file' | 'directory' | 'symlink' | 'hardlink' | 'other';

export interface Archive extends AsyncDisposable {
  readonly format: ArchiveFormat;

  /**
   * Every entry, in the archive's order. What one loop has listed, the next does not fetch.
   * A zip of over 100,000 entries gives new `Entry` objects in each loop.
   */
  entries(options?: ReadOptions): AsyncIterable<Entry>;

  /**
   * The first entry of that name, a leading `./` aside. A tar is listed only as far as that. If no
   * name matches exactly, the first with the same `usualName`.
   */
  get(name: string, options?: ReadOptions): Promise<Entry | undefined>;

  /** Says which entries will be read next, and in what order, so that they are fetched together. */
  prefetch(entries: Iterable<Entry>): void;

  /**
   * Reads a tar or a tar.gz through once, and gives an index of it for the option `index`. Other
   * formats are an `UnsupportedArchiveError`.
   */
  saveIndex(options?: SaveIndexOptions): Promise<OwnedBytes>;

  /** Ends every read, stream and entry source. A Source that was passed in stays open. */
  close(): Promise<void>;
}

export interface SaveIndexOptions extends ReadOptions {
  /** Hears how much of the file has been read. */
  onProgress?:
    | ((progress: { bytes: number; totalBytes: number | undefined }) => unknown)
    | undefined;
  /** The compressed bytes between checkpoints. Default 1 MiB. Less makes a larger index. */
  spacing?: number | undefined;
  /** The memory for checkpoints, at 32 KiB each. Past it, `spacing` doubles. Default 128 MiB. */
  maxCheckpointBytes?: number | undefined;
}

export interface EntryInfo {
  /** As the archive spells it. It may be absolute or hold `..`: check it before using it as a path. */
  readonly name: string;
  /** The name as it is stored, before decoding. */
  readonly nameBytes: Uint8Array;
  /** Whether nothing states the name's encoding and it may be misread. `encoding` settles that. */
  readonly isNameGuessed: boolean;
  /** Of the content, uncompressed. */
  readonly size: number;
  /** What the content takes up in the archive. A member of a compressed tar has no such size. */
  readonly compressedSize: number | undefined;
  /** Where the entry's first header is: in a zip's file, or in a tar's uncompressed bytes. */
  readonly offset: number;
  /** `'stored'`, or what it is compressed with: a zip's `'deflate'`, say, or a tar's `'gzip'`. */
  readonly method: string;
  readonly isEncrypted: boolean;
  readonly type: EntryType;
  /** A zip that has only DOS time is read in the local time zone. */
  readonly mtime: Date;
  /** Unix permission bits, if the archive has them. */
  readonly mode: number | undefined;
  /**
   * Where a link in a tar points. A zip keeps that as the link's content, which `text()` decodes as a
   * name. A hard link has the size and content of its target, and a symbolic link is not followed.
   */
  readonly linkTarget: string | undefined;
}

export interface Entry extends EntryInfo {
  /** The whole content, if it is within the size limit. */
  bytes(options?: EntryReadOptions): Promise<OwnedBytes>;

  /** `bytes`, decoded as its byte order mark says, or else as `encoding`. Invalid bytes give U+FFFD. */
  text(options?: EntryTextOptions): Promise<string>;

  /** Content of any size, in flat memory. Nothing is fetched before the first read. */
  stream(options?: ReadOptions): ReadableStream<OwnedBytes>;

  /**
   * The content, readable at any offset, if it is stored, deflated, or in a tar.gz. Such reads come
   * before the archive's checksum is verified, unless an `index` vouches for them.
   */
  source(options?: ReadOptions): Promise<Source>;
}

export interface EntryReadOptions extends ReadOptions {
  /** The size limit for this call. Default: the archive's `maxEntryBytes`. */
  maxBytes?: number | undefined;
}

export interface EntryTextOptions extends EntryReadOptions {
  /** A label that `TextDecoder` knows, or `'cp437'`. Default `'utf-8'`. */
  encoding?: string | undefined;
}
