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

/** Chooses the response to a request. Does no I/O. */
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
  const headers = { ...fileHeaders(file), ...present({ 'Content-Length': size?.toString() }) };
  return { status: 200, headers, range: { start: 0, end: size ?? Infinity } };
}

/** RFC 9110, 15.3.7. */
function partial(file: Representation, size: number, ranges: ByteRange[]): Decision {
  if (ranges.length > 1) {
    const multipart = createMultipart(ranges, { size, contentType: file.contentType });
    if (multipart.contentLength <= size + MULTIPART_ALLOWANCE) {
      const headers = { ...fileHeaders(file), ...multipart.headers };
      return { status: 206, headers, multipart, parts: ranges };
    }
  }
  const [range] = mergeRanges(ranges, { gap: Infinity }) as [ByteRange];
  const headers = {
    ...fileHeaders(file),
    'Content-Range': formatContentRange({ range, size }),
    'Content-Length': `${range.end - range.start}`,
  };
  return { status: 206, headers, range };
}

/** RFC 9110, 15.4.5: the date is repeated only where there is no tag for a cache to go by. */
function notModified(file: Representation): Decision {
  return {
    status: 304,
    headers: cacheHeaders(file.etag ? { ...file, modified: undefined } : file),
  };
}

function cacheHeaders({ etag, modified, cacheControl }: Representation): Head['headers'] {
  const lastModified = modified === undefined ? undefined : new Date(modified).toUTCString();
  return present({ ETag: etag, 'Last-Modified': lastModified, 'Cache-Control': cacheControl });
}

function fileHeaders(file: Representation): Head['headers'] {
  return present({
    ...cacheHeaders(file),
    'Accept-Ranges': file.maxRanges > 0 ? 'bytes' : 'none',
    'Content-Type': file.contentType,
    'Content-Disposition': file.disposition,
  });
}

function present(headers: Record<string, string | undefined>): Head['headers'] {
  return Object.fromEntries(
    Object.entries(headers).filter((entry): entry is [string, string] => Boolean(entry[1])),
  );
}
