// Judges a 200 or a 206: is this the same file, and where in it does the body lie?
import { parseLooseContentRange } from '../content-range.js';
import { ProtocolError, RangeRequestsNotSupportedError } from '../errors.js';
import { FIRST_WINDOW, SHORT_SEEK } from '../sizes.js';
import type { ByteRange } from '../source.js';
import { redact } from '../url.js';
import { type Ask, isRangeAsk, plainerForm, rangeHeader } from './ask.js';
import { contentEncoding, contentLength, header } from './headers.js';
import type { Answer, Known, Verdict } from './verdict.js';
import { findChange, merge, type Version } from './version.js';

/** How much a body may bring before the bytes that were asked for. Block caches round down. */
const MAX_SURPLUS = FIRST_WINDOW;

type SingleAsk = Exclude<Ask, { form: 'list' }>;

export function judgeContent(ask: Ask, answer: Answer, known: Known): Verdict {
  const coding = contentEncoding(answer);
  if (coding !== 'identity') {
    const refusal = judgeEncoding(coding, answer, known);
    if (refusal) return refusal;
  }
  const validators: Version = {
    etag: mayBeCompressed(ask, answer) ? undefined : header(answer, 'etag'),
    lastModified: header(answer, 'last-modified'),
    contentEncoding: coding,
  };
  const change = findChange(known.version, validators, known.validate);
  if (change) return { kind: 'error', error: change };
  // S3 answers a list with the whole file.
  if (ask.form === 'list') {
    return { kind: answer.status === 206 ? 'parts' : 'unserved', version: validators };
  }

  // A verdict has a version only if the response is sound enough to learn from.
  const verdict = place(ask, answer, known);
  if (!verdict.version) return verdict;
  const { size } = verdict.version;
  const resize = findChange(known.version, { size }, known.validate);
  if (resize) return { kind: 'error', error: resize };
  const contentType = header(answer, 'content-type');
  return { ...verdict, version: merge(validators, { size, contentType }) };
}

/** An encoded body's offsets, size and ETag are not those of the plain file. */
function judgeEncoding(coding: string, answer: Answer, known: Known): Verdict | undefined {
  // nginx compresses under a 200, and Apache with a Vary. S3 serves what was stored, with neither.
  const isNegotiated = answer.status === 200 || /encoding/i.test(header(answer, 'vary') ?? '');
  if (isNegotiated && answer.mayDeclineEncoding) {
    return { kind: 'repeat', change: 'decline-encoding' };
  }
  if (known.keepEncoding && !answer.isDecoded) return undefined;
  const advice = answer.isDecoded
    ? "`keepEncoding` reads the stored bytes, but only on Node's default transport."
    : 'To read the stored bytes, pass `keepEncoding`.';
  const message = `${redact(answer.url)} is served with Content-Encoding: ${coding}. ${advice}`;
  return { kind: 'error', error: new ProtocolError(message) };
}

/** Without a Range a browser accepts gzip, and CORS hides that the length and ETag are gzip's. */
function mayBeCompressed(ask: Ask, answer: Answer): boolean {
  return answer.isCrossOrigin === true && answer.status === 200 && !rangeHeader(ask);
}

function place(ask: SingleAsk, answer: Answer, known: Known): Verdict {
  const length = mayBeCompressed(ask, answer) ? undefined : contentLength(answer);
  const text = header(answer, 'content-range');
  const { range, size } = parseLooseContentRange(text) ?? {};
  const unusable = (fault: string): Verdict => fallBack(ask, answer, known, fault);

  // Some proxies send a part under status 200; others leave a stale Content-Range on the whole.
  if (answer.status === 200 && (!range || (length !== undefined && length === size))) {
    return placeWhole(ask, answer, known, length);
  }
  if (!range) {
    if (text) return unusable(`its Content-Range, "${text}", cannot be read`);
    if (answer.isCrossOrigin) return placeUnlabelled(ask, answer, known, length);
    return unusable('it has no Content-Range');
  }
  // Hand-written servers label an empty file `0-0/0` or `0--1/0`.
  if (size === 0 && range.end <= 1 && !length) return { kind: 'end', version: { size } };

  // The body may be shorter than its label, and then the rest is asked for. A longer one could be
  // anything, and so could one that runs past the size.
  const body = { start: range.start, end: length === undefined ? range.end : range.start + length };
  if (body.end > Math.min(range.end, size ?? Infinity)) {
    return unusable(`it holds more than its Content-Range, "${text}", allows`);
  }
  if (size === known.version.size || !echoesRequest(ask, size)) {
    return placePart(ask, answer, known, body, size);
  }
  // The bytes can do without the size if they start where asked, and a validator guards later reads.
  const hasValidator = header(answer, 'etag') ?? header(answer, 'last-modified');
  const needsSize = !isRangeAsk(ask) || ask.needsSize || known.version.size !== undefined;
  if (needsSize || !hasValidator || body.start !== ask.start) {
    return dropEnd(ask, answer, known, `the size in "${text}" only echoes the request`);
  }
  return placePart(ask, answer, known, body, undefined);
}

/** Gateways that slice a file for us may give the slice's size for the file's. */
function echoesRequest(ask: SingleAsk, size: number | undefined): boolean {
  if (ask.form === 'suffix') return size === ask.length;
  return ask.form === 'closed' && (size === ask.end || size === ask.end - ask.start);
}

function placePart(
  ask: SingleAsk,
  answer: Answer,
  known: Known,
  body: ByteRange,
  size: number | undefined,
): Verdict {
  const shown = { version: { size }, seekable: true };
  const placement = { start: body.start, end: body.end, isLasting: ask.form === 'unknown' };
  if (ask.form === 'unknown') return { kind: 'bytes', placement, ...shown };
  if (ask.form === 'suffix') {
    if (size === undefined) return fallBack(ask, answer, known, 'it states no size');
    const isTheTail = body.start === Math.max(0, size - ask.length);
    return isTheTail ? { kind: 'bytes', placement, ...shown } : { kind: 'unserved', ...shown };
  }

  const startsFarEarly = body.start < ask.start - MAX_SURPLUS;
  // Media servers that know only `bytes=0-` send the whole file under a 206, whatever was asked.
  // Gateways label a slice in the same way, so such an answer is judged as a 200 would be.
  if (body.start === 0 && body.end === size) {
    const isUnconfirmed = ask.start > 0 && size !== known.version.size;
    const isFarTooLong = startsFarEarly || size > ask.end + MAX_SURPLUS;
    if (isUnconfirmed || isFarTooLong) return placeWhole(ask, answer, known, size);
  }
  if (size !== undefined && ask.start >= size) return { kind: 'end', ...shown };
  if (body.start > ask.start || startsFarEarly || body.end <= ask.start) {
    if (body.end === body.start) return dropEnd(ask, answer, known, 'it holds no bytes');
    return fallBack(ask, answer, known, `it holds bytes ${body.start}-${body.end - 1}`);
  }
  return { kind: 'bytes', placement, ...shown };
}

/** Where CORS hides Content-Range, a 206 that fits what was asked is trusted to start there. */
function placeUnlabelled(ask: SingleAsk, answer: Answer, known: Known, length = 0): Verdict {
  if (!isRangeAsk(ask) || length === 0 || ask.start + length > ask.end) {
    const fault = 'Content-Range is not in its Access-Control-Expose-Headers for CORS';
    return fallBack(ask, answer, known, fault);
  }
  const placement = { start: ask.start, end: ask.start + length, isLasting: false };
  return { kind: 'bytes', placement, isSizeHidden: true, version: {}, seekable: true };
}

function placeWhole(ask: SingleAsk, answer: Answer, known: Known, length?: number): Verdict {
  if (!mayBeSlice(ask, length, known.version.size)) return acceptWhole(ask, answer, known, length);
  const plainer = plainerForm(ask, { openEnded: false, plain: true });
  if (plainer) return { kind: 'plainer', ask: plainer };
  return { kind: 'error', error: noRangesError(ask, answer), seekable: known.seekable ?? false };
}

/** Some gateways send just the slice under a 200 with no label, which looks like a whole file. */
function mayBeSlice(ask: SingleAsk, length: number | undefined, size: number | undefined): boolean {
  if (ask.form === 'plain' || ask.form === 'unknown') return false;
  if (length !== undefined && length === size) return false;
  if (echoesRequest(ask, length)) return true;
  if (ask.form === 'suffix') return length === undefined;
  // A body that starts at 0 is in the right place either way.
  if (ask.start === 0) return false;
  return length === undefined || size === undefined || length === size - ask.start;
}

function acceptWhole(ask: SingleAsk, answer: Answer, known: Known, size?: number): Verdict {
  const version = { size };
  const placement = {
    start: 0,
    end: size ?? known.version.size ?? Infinity,
    isLasting: true,
    doubtfulEnd: ask.form === 'closed' ? ask.end : undefined,
  };
  switch (ask.form) {
    case 'unknown': {
      const seekable = header(answer, 'accept-ranges') === 'bytes' ? true : undefined;
      return { kind: 'bytes', placement, version, seekable };
    }
    case 'suffix':
      // Azure answers a suffix with the whole file, which at least tells the size.
      if (placement.end > ask.length + SHORT_SEEK) return { kind: 'unserved', version };
      return { kind: 'bytes', placement, version };
    case 'plain':
      return { kind: 'bytes', placement, version, seekable: false };
    default: {
      // A CDN may ignore Range on a cold miss alone, so one such answer undoes no earlier success.
      const seekable = known.seekable ?? false;
      if (ask.mayReadWhole) return { kind: 'bytes', placement, version, seekable };
      return { kind: 'error', error: noRangesError(ask, answer), version, seekable };
    }
  }
}

/** A server that mistakes the end of a range may answer one that has none, where no plain GET will do. */
function dropEnd(ask: SingleAsk, answer: Answer, known: Known, fault: string): Verdict {
  if (ask.form !== 'closed' || ask.mayReadWhole) return fallBack(ask, answer, known, fault);
  return { kind: 'plainer', ask: { ...ask, form: 'open-ended', end: Infinity } };
}

/** The one rule for a ranged answer that cannot be used: ask more plainly, down to a plain GET. */
function fallBack(ask: SingleAsk, answer: Answer, known: Known, fault: string): Verdict {
  const { size } = known.version;
  // Another read may have learned the size since this one was sent.
  if (ask.form === 'closed' && size !== undefined && ask.start < size && ask.end > size) {
    return { kind: 'plainer', ask: { ...ask, end: size } };
  }
  // An open-ended range is tried only where it may ask for no more than the closed one did.
  const openEnded = size === undefined || (isRangeAsk(ask) && ask.end === size);
  const plainer = plainerForm(ask, { openEnded, plain: true });
  if (plainer) return { kind: 'plainer', ask: plainer };
  const range = rangeHeader(ask);
  const message = range
    ? `The answer to ${range} from ${redact(answer.url)} cannot be used: ${fault}. ${NO_RANGES}`
    : `The answer from ${redact(answer.url)} cannot be used: ${fault}.`;
  return { kind: 'error', error: new ProtocolError(message) };
}

const NO_RANGES = 'To read the file without range requests, pass `singleRequest`.';

function noRangesError(ask: SingleAsk, answer: Answer): RangeRequestsNotSupportedError {
  return new RangeRequestsNotSupportedError(
    `${redact(answer.url)} does not support range requests: ${rangeHeader(ask)} was not ` +
      `answered with that part. ${NO_RANGES}`,
  );
}
