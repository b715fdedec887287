import {
  type ByteRange,
  createMultipart,
  formatContentRange,
  type Multipart,
  mergeRanges,
  parseRange,
} from '@core/ranges';
import { failedPrecondition, ifRange, isRetrieval, type RequestHead } from './conditions.js';
import type { Representation } from './representation.js';

/** How far a multipart body may outgrow the whole file before its ranges are sent as one. */
const MULTIPART_ALLOWANCE = 1024;

export interface Head {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
}

/** A response, short of its bytes. It has a body if it has a `range` or a `multipart`. */
export interface Decision extends Head {
  /** Ends at `Infinity` if the size is unknown. */
  readonly range?: ByteRange;
  readonly multipart?: Multipart;
  /** The ranges of the `multipart`. */
  readonly parts?: readonly ByteRange[];
}

/**
 * Chooses the response to a request. Does no I/O. It departs from RFC 9110 in three places:
 *
 * - A Range on HEAD gets 206 or 416, where 14.2 says to ignore it. nginx does the same, so a client
 *   can probe either server for range support.
 * - A Last-Modified in the future is sent as it is, where 8.8.2.1 says to send the present time. A
 *   date that moves each second would look like a replaced file to a reader of ranges.
 * - The exact date always matches in If-Range. 13.1.5 allows that only if the file cannot have
 *   changed twice in that second, which a Source cannot tell.
 */
export function decide(request: RequestHead, file: Representation): Decision {
  const decision = decideWithBody(request, file);
  const { status, headers } = decision;
  return request.method === 'HEAD' || file.size === 0 ? { status, headers } : decision;
}

/** An error has no body, and says nothing of the file. */
export function refusal(status: number, headers: Head['headers'] = {}): Head {
  return { status, headers: { ...headers, 'Content-Length': '0' } };
}

function decideWithBody(request: RequestHead, file: Representation): Decision {
  const failure = failedPrecondition(request, file);
  if (failure === 412) return refusal(412);
  if (failure === 304) return notModified(file);

  const { size, maxRanges } = file;
  const text = request.header('range');
  // Players add a Range to every request, and an empty file is no error to them.
  if (!text || !size || !maxRanges) return whole(file);
  if (!isRetrieval(request) || ifRange(request, file) === false) return whole(file);

  const parsed = parseRange(text, size, { merge: true, maxRanges });
  if (parsed.type === 'ranges') return partial(file, size, parsed.ranges);
  if (parsed.type === 'unknown-unit' || parsed.type === 'too-many') return whole(file);
  return refusal(416, { 'Content-Range': formatContentRange({ size }) });
}

function whole(file: Representation): Decision {
  const { size } = file;
  const headers = fileHeaders(file);
  if (size !== undefined) headers['Content-Length'] = `${size}`;
  return { status: 200, headers, range: { start: 0, end: size ?? Infinity } };
}

/** RFC 9110, 15.3.7. */
function partial(file: Representation, size: number, ranges: ByteRange[]): Decision {
  const headers = fileHeaders(file);
  if (ranges.length > 1) {
    const multipart = createMultipart(ranges, { size, contentType: file.contentType });
    if (multipart.contentLength > size + MULTIPART_ALLOWANCE) {
      return partial(file, size, mergeRanges(ranges, { gap: Infinity }));
    }
    return { status: 206, headers: { ...headers, ...multipart.headers }, multipart, parts: ranges };
  }
  const [range] = ranges as [ByteRange];
  headers['Content-Range'] = formatContentRange({ range, size });
  headers['Content-Length'] = `${range.end - range.start}`;
  return { status: 206, headers, range };
}

/** RFC 9110, 15.4.5: the date is repeated only where there is no tag for a cache to go by. */
function notModified(file: Representation): Decision {
  return {
    status: 304,
    headers: cacheHeaders(file.etag ? { ...file, lastModified: undefined } : file),
  };
}

// These run for every response, and setting fields is several times faster than spreading objects.

function cacheHeaders({
  etag,
  lastModified,
  cacheControl,
}: Representation): Record<string, string> {
  const headers: Record<string, string> = {};
  if (etag) headers.ETag = etag;
  if (lastModified) headers['Last-Modified'] = lastModified;
  if (cacheControl) headers['Cache-Control'] = cacheControl;
  return headers;
}

function fileHeaders(file: Representation): Record<string, string> {
  const headers = cacheHeaders(file);
  headers['Accept-Ranges'] = file.maxRanges > 0 ? 'bytes' : 'none';
  headers['Content-Type'] = file.contentType;
  if (file.disposition) headers['Content-Disposition'] = file.disposition;
  return headers;
}
