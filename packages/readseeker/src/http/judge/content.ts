// Judges a 200 or a 206: is this the same file, and where in it does the body lie?
import { FIRST_WINDOW, SHORT_SEEK } from '../../cursor/read-window.js';
import { ProtocolError, RangeRequestsNotSupportedError } from '../../errors.js';
import { contentEncoding, contentLength, header, parseLooseContentRange } from '../../headers.js';
import type { ByteRange } from '../../source.js';
import { redact } from '../../url.js';
import { findChange, merge, type Version } from '../../version.js';
import {
  type FileState,
  hasOffset,
  plainerForm,
  type RangeRequest,
  type ResponseHead,
  rangeHeader,
  type Verdict,
} from './verdict.js';

/** How much a body may bring before the bytes that were asked for. Block caches round down. */
const MAX_UNREQUESTED_BYTES = FIRST_WINDOW;

type SingleRequest = Exclude<RangeRequest, { form: 'list' }>;

export function judgeContent(
  request: RangeRequest,
  response: ResponseHead,
  file: FileState,
): Verdict {
  const coding = contentEncoding(response);
  if (coding !== 'identity') {
    const refusal = judgeEncoding(coding, response, file);
    if (refusal) return refusal;
  }
  const validators: Version = {
    etag: mayBeCompressed(request, response) ? undefined : header(response, 'etag'),
    lastModified: header(response, 'last-modified'),
    contentEncoding: coding,
  };
  const change = findChange(file.version, validators, file.validate);
  if (change) return { kind: 'error', error: change };
  // S3 answers a list with the whole file.
  if (request.form === 'list') {
    return { kind: response.status === 206 ? 'parts' : 'unserved', version: validators };
  }

  // A verdict has a version only if the response is sound enough to learn from.
  const verdict = place(request, response, file);
  if (!verdict.version) return verdict;
  const { size } = verdict.version;
  const resize = findChange(file.version, { size }, file.validate);
  if (resize) return { kind: 'error', error: resize };
  const contentType = header(response, 'content-type');
  return { ...verdict, version: merge(validators, { size, contentType }) };
}

/** An encoded body's offsets, size and ETag are not those of the plain file. */
function judgeEncoding(
  coding: string,
  response: ResponseHead,
  file: FileState,
): Verdict | undefined {
  // nginx compresses under a 200, and Apache with a Vary. S3 serves what was stored, with neither.
  const isNegotiated = response.status === 200 || /encoding/i.test(header(response, 'vary') ?? '');
  if (isNegotiated && response.mayDeclineEncoding) {
    return { kind: 'repeat', change: 'decline-encoding' };
  }
  if (file.keepEncoding && !response.isDecoded) return undefined;
  const advice = response.isDecoded
    ? "`keepEncoding` reads the stored bytes, but only on Node's default transport."
    : 'To read the stored bytes, pass `keepEncoding`.';
  const message = `${redact(response.url)} is served with Content-Encoding: ${coding}. ${advice}`;
  return { kind: 'error', error: new ProtocolError(message) };
}

/** Without a Range a browser accepts gzip, and CORS hides that the length and ETag are gzip's. */
function mayBeCompressed(request: RangeRequest, response: ResponseHead): boolean {
  return response.isCrossOrigin === true && response.status === 200 && !rangeHeader(request);
}

function place(request: SingleRequest, response: ResponseHead, file: FileState): Verdict {
  const length = mayBeCompressed(request, response) ? undefined : contentLength(response);
  const text = header(response, 'content-range');
  const { range, size } = parseLooseContentRange(text) ?? {};
  const unusable = (fault: string): Verdict => fallBack(request, response, file, fault);

  // Some proxies send a part under status 200; others leave a stale Content-Range on the whole.
  // A label that starts where we asked is not stale, whatever the length says.
  const isLabelOurs = hasOffset(request) && request.start > 0 && range?.start === request.start;
  const isWhole = !range || (length !== undefined && length === size && !isLabelOurs);
  if (response.status === 200 && isWhole) {
    return placeWhole(request, response, file, length);
  }
  if (!range) {
    if (text) return unusable(`its Content-Range, "${text}", cannot be read`);
    if (response.isCrossOrigin) return placeUnlabelled(request, response, file, length);
    return unusable('it has no Content-Range');
  }
  // Hand-written servers label an empty file `0-0/0` or `0--1/0`.
  if (size === 0 && range.end <= 1 && !length) return { kind: 'end', version: { size } };

  // Some scripts send the file's size as the Content-Length of every part.
  const isPart = size !== undefined && range.end <= size && range.end - range.start < size;
  if (isPart && length === size && file.trustsLabels !== false) {
    const verdict = placePart(request, response, file, range, size);
    if (verdict.kind !== 'bytes') return verdict;
    return { ...verdict, placement: { ...verdict.placement, isOverstated: true } };
  }

  // The body may be shorter than its label, and then the rest is asked for. A longer one could be
  // anything, and so could one that runs past the size.
  const body = { start: range.start, end: length === undefined ? range.end : range.start + length };
  if (body.end > Math.min(range.end, size ?? Infinity)) {
    return unusable(`it holds more than its Content-Range, "${text}", allows`);
  }
  if (size === file.version.size || !echoesRequest(request, size)) {
    return placePart(request, response, file, body, size);
  }
  // The bytes can do without the size if they start where asked, and a validator guards later reads.
  const hasValidator = header(response, 'etag') ?? header(response, 'last-modified');
  const needsSize = !hasOffset(request) || request.needsSize || file.version.size !== undefined;
  if (needsSize || !hasValidator || body.start !== request.start) {
    return dropEnd(request, response, file, `the size in "${text}" only echoes the request`);
  }
  return placePart(request, response, file, body, undefined);
}

/** Gateways that slice a file for us may give the slice's size for the file's. */
function echoesRequest(request: SingleRequest, size: number | undefined): boolean {
  if (request.form === 'suffix') return size === request.length;
  return (
    request.form === 'closed' && (size === request.end || size === request.end - request.start)
  );
}

function placePart(
  request: SingleRequest,
  response: ResponseHead,
  file: FileState,
  body: ByteRange,
  size: number | undefined,
): Verdict {
  const shown = { version: { size }, seekable: true };
  const placement = { start: body.start, end: body.end, isReusable: request.form === 'unknown' };
  if (request.form === 'unknown') return { kind: 'bytes', placement, ...shown };
  if (request.form === 'suffix') {
    if (size === undefined) return fallBack(request, response, file, 'it states no size');
    const isTheTail = body.start === Math.max(0, size - request.length);
    return isTheTail ? { kind: 'bytes', placement, ...shown } : { kind: 'unserved', ...shown };
  }

  const startsFarEarly = body.start < request.start - MAX_UNREQUESTED_BYTES;
  // Media servers that know only `bytes=0-` send the whole file under a 206, whatever was asked.
  // Gateways label a slice in the same way, so such an answer is judged as a 200 would be.
  if (body.start === 0 && body.end === size) {
    const isUnconfirmed = request.start > 0 && size !== file.version.size;
    const isFarTooLong = startsFarEarly || size > request.end + MAX_UNREQUESTED_BYTES;
    if (isUnconfirmed || isFarTooLong) return placeWhole(request, response, file, size);
  }
  if (size !== undefined && request.start >= size) return { kind: 'end', ...shown };
  if (body.start > request.start || startsFarEarly || body.end <= request.start) {
    if (body.end === body.start) return dropEnd(request, response, file, 'it holds no bytes');
    return fallBack(request, response, file, `it holds bytes ${body.start}-${body.end - 1}`);
  }
  return { kind: 'bytes', placement, ...shown };
}

/** Where CORS hides Content-Range, a 206 that fits what was asked is trusted to start there. */
function placeUnlabelled(
  request: SingleRequest,
  response: ResponseHead,
  file: FileState,
  length = 0,
): Verdict {
  if (!hasOffset(request) || length === 0 || request.start + length > request.end) {
    const fault = 'Content-Range is not in its Access-Control-Expose-Headers for CORS';
    return fallBack(request, response, file, fault);
  }
  const placement = { start: request.start, end: request.start + length, isReusable: false };
  return { kind: 'bytes', placement, isSizeHidden: true, version: {}, seekable: true };
}

function placeWhole(
  request: SingleRequest,
  response: ResponseHead,
  file: FileState,
  length?: number,
): Verdict {
  if (!mayBeSlice(request, length, file.version.size))
    return acceptWhole(request, response, file, length);
  const plainer = plainerForm(request, { openEnded: false, plain: true });
  if (plainer) return { kind: 'plainer', request: plainer };
  return {
    kind: 'error',
    error: noRangesError(request, response),
    seekable: file.seekable ?? false,
  };
}

/** Some gateways send just the slice under a 200 with no label, which looks like a whole file. */
function mayBeSlice(
  request: SingleRequest,
  length: number | undefined,
  size: number | undefined,
): boolean {
  if (request.form === 'plain' || request.form === 'unknown') return false;
  if (length !== undefined && length === size) return false;
  if (echoesRequest(request, length)) return true;
  if (request.form === 'suffix') return length === undefined;
  // A body that starts at 0 is in the right place either way.
  if (request.start === 0) return false;
  return length === undefined || size === undefined || length === size - request.start;
}

function acceptWhole(
  request: SingleRequest,
  response: ResponseHead,
  file: FileState,
  size?: number,
): Verdict {
  const version = { size };
  const placement = {
    start: 0,
    end: size ?? file.version.size ?? Infinity,
    isReusable: true,
    doubtfulEnd: request.form === 'closed' ? request.end : undefined,
  };
  switch (request.form) {
    case 'unknown': {
      const seekable = header(response, 'accept-ranges') === 'bytes' ? true : undefined;
      return { kind: 'bytes', placement, version, seekable };
    }
    case 'suffix':
      // Azure answers a suffix with the whole file, which at least tells the size.
      if (placement.end > request.length + SHORT_SEEK) return { kind: 'unserved', version };
      return { kind: 'bytes', placement, version };
    case 'plain':
      return { kind: 'bytes', placement, version, seekable: false };
    default: {
      // A CDN may ignore Range on a cold miss alone, so one such answer undoes no earlier success.
      const seekable = file.seekable ?? false;
      if (request.mayReadWhole) return { kind: 'bytes', placement, version, seekable };
      return { kind: 'error', error: noRangesError(request, response), version, seekable };
    }
  }
}

/** A server that mistakes the end of a range may answer one that has none, where no plain GET will do. */
function dropEnd(
  request: SingleRequest,
  response: ResponseHead,
  file: FileState,
  fault: string,
): Verdict {
  if (request.form !== 'closed' || request.mayReadWhole)
    return fallBack(request, response, file, fault);
  return { kind: 'plainer', request: { ...request, form: 'open-ended', end: Infinity } };
}

/** The one rule for a ranged answer that cannot be used: ask more plainly, down to a plain GET. */
function fallBack(
  request: SingleRequest,
  response: ResponseHead,
  file: FileState,
  fault: string,
): Verdict {
  const { size } = file.version;
  // Another read may have learned the size since this one was sent.
  if (
    request.form === 'closed' &&
    size !== undefined &&
    request.start < size &&
    request.end > size
  ) {
    return { kind: 'plainer', request: { ...request, end: size } };
  }
  // An open-ended range is tried only where it may ask for no more than the closed one did.
  const openEnded = size === undefined || (hasOffset(request) && request.end === size);
  const plainer = plainerForm(request, { openEnded, plain: true });
  if (plainer) return { kind: 'plainer', request: plainer };
  const range = rangeHeader(request);
  const message = range
    ? `The answer to ${range} from ${redact(response.url)} cannot be used: ${fault}. ${NO_RANGES}`
    : `The answer from ${redact(response.url)} cannot be used: ${fault}.`;
  return { kind: 'error', error: new ProtocolError(message) };
}

const NO_RANGES = 'To read the file without range requests, pass `singleRequest`.';

function noRangesError(
  request: SingleRequest,
  response: ResponseHead,
): RangeRequestsNotSupportedError {
  return new RangeRequestsNotSupportedError(
    `${redact(response.url)} does not support range requests: ${rangeHeader(request)} was not ` +
      `answered with that part. ${NO_RANGES}`,
  );
}
