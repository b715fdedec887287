// Decides what a response means. It does no I/O, so each quirk of a server is one branch here or in
// content.ts, and one row of the table in judge.test.ts.
import { FIRST_WINDOW } from '../../cursor/read-window.js';
import { ContentHasChangedError, HttpStatusError, ProtocolError } from '../../errors.js';
import { escapeRawBytes, header, parseLooseContentRange, statedWait } from '../../headers.js';
import { parseUrl, redact } from '../../url.js';
import { findChange } from '../../version.js';
import { isBusy, mayPass } from '../retry.js';
import { judgeContent } from './content.js';
import {
  type FileState,
  hasOffset,
  hasRange,
  type OffsetRequest,
  plainerForm,
  type RangeRequest,
  type ResponseHead,
  type Verdict,
} from './verdict.js';

const REDIRECT_STATUSES = [301, 302, 303, 307, 308];
const MAX_REDIRECTS = 20;
/** These say that the form of the request is at fault. */
const FORM_STATUSES = [400, 405, 416, 501];
/** With these, servers and firewalls refuse a range for its length. */
const LENGTH_STATUSES = [400, 403, 413, 416];
/** These have nothing to do with the Range: credentials are wanted, or the file is gone for good. */
const FINAL_STATUSES = [401, 402, 407, 410, 451];

export function judge(request: RangeRequest, response: ResponseHead, file: FileState): Verdict {
  const { status } = response;
  if (status === 200 || status === 206) return judgeContent(request, response, file);
  if (status === 416) return judgeUnsatisfiable(request, response, file);
  const location = header(response, 'location');
  if (location && REDIRECT_STATUSES.includes(status) && request.form !== 'unknown') {
    return judgeRedirect(location, response);
  }
  return judgeRefusal(request, response, file);
}

function judgeRefusal(request: RangeRequest, response: ResponseHead, file: FileState): Verdict {
  const { status } = response;
  const mayBeTheRange =
    hasRange(request) &&
    file.seekable !== true &&
    status >= 400 &&
    !FINAL_STATUSES.includes(status);
  // An OAuth token can lapse between the call of `headers` and the request's arrival.
  if (status === 401 && response.mayRenewHeaders)
    return { kind: 'repeat', change: 'renew-headers' };
  // Hand-written servers crash on a suffix, so that 500 would never pass.
  const code = serverCode(response);
  if (mayPass(status, code) && !(status === 500 && request.form === 'suffix')) {
    const error = statusError(response, mayBeTheRange && status === 500);
    return { kind: 'wait', error, isBusy: isBusy(status, code) };
  }
  // Ignore a failed list: the caller falls back to single ranges, which report any real error.
  if (request.form === 'list') return { kind: 'unserved' };
  // A 416 that gets here may mean the end of the file.
  const shorter = status === 416 ? undefined : shorterForm(request, status, file);
  if (shorter) return { kind: 'plainer', request: shorter };

  // Firewalls answer any Range with 403, and gateways a suffix with 404. So until a range has
  // worked, a status that does not name the form is believed only when it comes a second time.
  const blamesForm = FORM_STATUSES.includes(status);
  const isRepeated = hasOffset(request) && request.refusedWith === status;
  const openEnded = blamesForm && file.version.size === undefined;
  const plainer = plainerForm(request, { openEnded, plain: mayBeTheRange });
  if (plainer && (blamesForm || (mayBeTheRange && !isRepeated))) {
    return { kind: 'plainer', request: { ...plainer, refusedWith: status } };
  }
  return { kind: 'error', error: statusError(response, mayBeTheRange && status !== 404) };
}

function judgeUnsatisfiable(
  request: RangeRequest,
  response: ResponseHead,
  file: FileState,
): Verdict {
  if (request.form === 'list') return { kind: 'unserved' };
  const size = parseLooseContentRange(header(response, 'content-range'))?.size;
  const change = findChange(file.version, { size }, file.validate);
  if (change) return { kind: 'error', error: change };
  if (!hasRange(request)) return judgeRefusal(request, response, file);

  if (file.version.size !== undefined && hasOffset(request) && request.start < file.version.size) {
    // A server that takes the end as exclusive refuses a range of one byte. A plain GET tells which.
    const plainer =
      shorterForm(request, 416, file) ?? plainerForm(request, { openEnded: false, plain: true });
    if (plainer) return { kind: 'plainer', request: plainer };
    const message =
      `The file has changed: byte ${request.start} of ${file.version.size} is no longer there ` +
      '(status 416). Open it again. If the server is at fault, use `singleRequest`.';
    return { kind: 'error', error: new ContentHasChangedError(message) };
  }
  if (size !== undefined) {
    if (!hasOffset(request)) return { kind: 'unserved', version: { size } };
    if (request.start >= size) return { kind: 'end', version: { size } };
    // Some object stores refuse a range that runs over the end, where RFC 9110 has it cut short.
    const inside = { ...request, form: 'closed', end: Math.min(request.end, size) } as const;
    return { kind: 'plainer', request: inside, version: { size } };
  }
  // S3 states no size. A forward reader that has seen no range work tries a plain GET first.
  if (
    request.form === 'open-ended' &&
    request.start > 0 &&
    (file.seekable || !request.mayReadWhole)
  ) {
    return { kind: 'end' };
  }
  return judgeRefusal(request, response, file);
}

/** The start of a refused range that is longer than any that has been served. It is tried once. */
function shorterForm(
  request: RangeRequest,
  status: number,
  { longestRange = 0 }: FileState,
): OffsetRequest | undefined {
  if (!hasOffset(request) || !hasRange(request) || !LENGTH_STATUSES.includes(status))
    return undefined;
  if (request.refusedWith !== undefined || request.refusedLength !== undefined) return undefined;
  const refusedLength = request.end - request.start;
  const length = Math.max(FIRST_WINDOW, longestRange);
  if (refusedLength <= length) return undefined;
  return { ...request, form: 'closed', end: request.start + length, refusedLength };
}

function judgeRedirect(location: string, response: ResponseHead): Verdict {
  const from = new URL(response.url);
  const to = parseUrl(escapeRawBytes(location), from);
  if (!to?.protocol.startsWith('http')) {
    const message = `${redact(from)} redirects to something that is not an http(s) URL.`;
    return { kind: 'error', error: new ProtocolError(message) };
  }
  if (response.redirects >= MAX_REDIRECTS) {
    const message =
      `Gave up after ${MAX_REDIRECTS} redirects, at ${redact(from)}. If the site sets cookies ` +
      'on the way, pass `fetch: withCookies()` from @core/adapters/cookies.';
    return { kind: 'error', error: new ProtocolError(message) };
  }
  // An absolute redirect within the origin keeps the login, as a relative one does.
  if (to.origin === from.origin && !to.username && !to.password) {
    to.username = from.username;
    to.password = from.password;
  }
  return { kind: 'redirect', to };
}

/** HTTP/2 sends no reason phrase, and a server's own could say anything. */
const PHRASES: Record<number, string> = {
  301: 'Moved Permanently',
  400: 'Bad Request',
  401: 'Unauthorized',
  403: 'Forbidden',
  404: 'Not Found',
  405: 'Method Not Allowed',
  407: 'Proxy Authentication Required',
  408: 'Request Timeout',
  410: 'Gone',
  416: 'Range Not Satisfiable',
  429: 'Too Many Requests',
  500: 'Internal Server Error',
  501: 'Not Implemented',
  502: 'Bad Gateway',
  503: 'Service Unavailable',
  504: 'Gateway Timeout',
};

export function statusError(response: ResponseHead, mayBeTheRange = false): HttpStatusError {
  const { status } = response;
  const code = serverCode(response);
  const title = status in PHRASES ? `${status} ${PHRASES[status]}` : `Status ${status}`;
  const sentences = [`${title}${code ? ` (${code})` : ''}: ${redact(response.url)}`];
  const advice = adviceFor(response, code);
  if (advice) sentences.push(advice);
  if (mayBeTheRange) sentences.push('If only range requests are refused, pass `singleRequest`');
  const message = sentences.length > 1 ? `${sentences.join('. ')}.` : sentences.join('');
  return new HttpStatusError(message, status, statedWait(response, response.time), code);
}

function adviceFor(response: ResponseHead, code: string | undefined): string | undefined {
  const { status } = response;
  if (mayPass(status, code)) return 'Try again later, or raise `retries`';
  // S3 names the region in a header alone, under 301 and 400.
  const region = /^[\w-]{1,64}$/.exec(header(response, 'x-amz-bucket-region') ?? '')?.[0];
  if (region && status <= 400) return `The bucket is in the region ${region}`;
  if (status === 401) return 'Credentials are missing or have expired';
  if (status === 403) return 'Access is denied, or the link has expired';
  return undefined;
}

/**
 * The short code that S3, Azure and Google Cloud Storage give. The rest of their page may quote the
 * request's signature or token, so only a single word is taken.
 */
function serverCode(response: ResponseHead): string | undefined {
  const { excerpt = '' } = response;
  const code =
    header(response, 'x-ms-error-code') ??
    /<Code>([^<]*)<\/Code>/.exec(excerpt)?.[1] ??
    /"(?:code|reason)"\s*:\s*"([a-z_]*)"/i.exec(excerpt)?.[1];
  return /^[a-z][\w.]{0,63}$/i.test(code ?? '') ? code : undefined;
}
