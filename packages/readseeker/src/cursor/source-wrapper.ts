import { asBytes, toOffset } from '../arguments.js';
import type {
  ByteRange,
  Bytes,
  Offset,
  RangesResponse,
  ReadOptions,
  RemoteInfo,
  Source,
} from '../source.js';
import { BaseSource } from './base-source.js';

/** Passes everything on to another source, and closes it. A subclass overrides what it changes. */
export abstract class SourceWrapper<Inner extends Source = Source> extends BaseSource {
  protected readonly source: Inner;

  constructor(source: Inner) {
    super();
    this.source = source;
  }

  get size(): number | undefined {
    return this.source.size;
  }

  get etag(): string | undefined {
    return this.source.etag;
  }

  get lastModified(): string | undefined {
    return this.source.lastModified;
  }

  get contentType(): string | undefined {
    return this.source.contentType;
  }

  get seekable(): boolean | undefined {
    return this.source.seekable;
  }

  get remoteInfo(): RemoteInfo | undefined {
    return this.source.remoteInfo;
  }

  override readAt(buffer: Bytes, offset: Offset, options?: ReadOptions): Promise<number> {
    return this.guard(options, (signal) =>
      this.source.readAt(asBytes(buffer, 'buffer'), toOffset(offset), { signal }),
    );
  }

  requestRanges(
    ranges: readonly ByteRange[],
    consume: (response: RangesResponse) => Promise<void>,
    options?: ReadOptions,
  ): Promise<boolean> {
    return this.guard(
      options,
      async (signal) => this.source.requestRanges?.(ranges, consume, { signal }) ?? false,
    );
  }

  protected chunks(start: number, end: number, signal: AbortSignal): AsyncIterable<Uint8Array> {
    return this.source.range(start, end, { signal });
  }

  protected override dispose(): Promise<void> {
    return this.source.close();
  }
}
