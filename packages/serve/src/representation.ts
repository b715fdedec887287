import { isHeaderText } from '@core/readseeker/internal';
import type { Source } from '@core/readseeker';
import type { Validators } from './conditions.js';
import { formatDisposition } from './disposition.js';
import type { ServeOptions } from './options.js';
import { toEntityTag, toHttpTime } from './validators.js';

export type SourceFacts = Pick<
  Source,
  'size' | 'etag' | 'lastModified' | 'contentType' | 'seekable'
>;

/** All that a response depends on, besides the request. Its text is fit for headers. */
export interface Representation extends Validators {
  readonly size: number | undefined;
  /** `modified` as a header says it. */
  readonly lastModified: string | undefined;
  readonly contentType: string;
  readonly disposition: string | undefined;
  readonly cacheControl: string | undefined;
  /** 0 if ranges cannot be served. */
  readonly maxRanges: number;
}

/** Lays the options over what the source says. What a source says wrongly is left out. */
export function describe(source: SourceFacts, options: ServeOptions): Representation {
  const { etag = source.etag, lastModified = source.lastModified, maxRanges = 200 } = options;
  const { fileName, disposition = fileName && 'attachment', cacheControl } = options;
  const { size, seekable } = source;
  const contentType = options.contentType || source.contentType;
  const modified = lastModified ? toHttpTime(lastModified) : undefined;
  return {
    size,
    etag: etag ? toEntityTag(etag) : undefined,
    modified,
    lastModified: modified === undefined ? undefined : new Date(modified).toUTCString(),
    contentType:
      contentType && isHeaderText(contentType) ? contentType : 'application/octet-stream',
    disposition: disposition ? formatDisposition(disposition, fileName) : undefined,
    cacheControl,
    maxRanges: size === undefined || seekable === false ? 0 : maxRanges,
  };
}
