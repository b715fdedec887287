// Decides what a response means. It does no I/O, so each quirk of a server is one branch here or in
// judge-content.ts, and one row of the table in judge.test.ts.
import { parseLooseContentRange } from '../content-range.js';
import { ContentHasChangedError, ProtocolError } from '../errors.js';
import { escapeRawBytes } from '../header-text.js';
import { parseUrl, redact } from '../url.js';
import { type Ask, hasRange, isRangeAsk, plainerForm } from './ask.js';
import { header } from './headers.js';
import { judgeContent } from './judge-content.js';
import { BUSY_STATUSES, statusError, TRANSIENT_STATUSES } from './statuses.js';
import type { Answer, Known, Verdict } from './verdict.js';
import { findChange } from './version.js';

const REDIRECT_STATUSES = [301, 302, 303, 307, 308];
const MAX_REDIRECTS = 20;
/** These say that the form of the request is at fault. */
const FORM_STATUSES = [400, 405, 416, 501];
/** These have nothing to do with the Range: credentials are wanted, or the file is gone for good. */
const FINAL_STATUSES = [401, 402, 407, 410, 451];

export function judge(ask: Ask, answer: Answer, known: Known): Verdict {
  const { status } = answer;
  if (status === 200 || status === 206) return judgeContent(ask, answer, known);
  if (status === 416) return judgeUnsatisfiable(ask, answer, known);
  const location = header(answer, 'location');
  if (location && REDIRECT_STATUSES.includes(status) && ask.form !== 'unknown') {
    return judgeRedirect(location, answer);
  }
  return judgeRefusal(ask, answer, known);
}

function judgeRefusal(ask: Ask, answer: Answer, known: Known): Verdict {
  const { status } = answer;
  const mayBeTheRange =
    hasRange(ask) && known.seekable !== true && status >= 400 && !FINAL_STATUSES.includes(status);
  // An OAuth token can lapse between the call of `headers` and the request's arrival.
  if (status === 401 && answer.mayRenewHeaders) return { kind: 'repeat', change: 'renew-headers' };
  // Hand-written servers crash on a suffix, so that 500 would never pass.
  if (TRANSIENT_STATUSES.includes(status) && !(status === 500 && ask.form === 'suffix')) {
    const error = statusError(answer, mayBeTheRange && status === 500);
    return { kind: 'wait', error, isBusy: BUSY_STATUSES.includes(status) };
  }
  // If the fault is not the list's, the single requests that follow will report it.
  if (ask.form === 'list') return { kind: 'unserved' };

  // Firewalls answer any Range with 403, and gateways a suffix with 404. So until a range has
  // worked, a status that does not name the form is believed only when it comes a second time.
  const blamesForm = FORM_STATUSES.includes(status);
  const isRepeated = isRangeAsk(ask) && ask.refusedWith === status;
  const openEnded = blamesForm && known.version.size === undefined;
  const plainer = plainerForm(ask, { openEnded, plain: mayBeTheRange });
  if (plainer && (blamesForm || (mayBeTheRange && !isRepeated))) {
    return { kind: 'plainer', ask: { ...plainer, refusedWith: status } };
  }
  return { kind: 'error', error: statusError(answer, mayBeTheRange && status !== 404) };
}

function judgeUnsatisfiable(ask: Ask, answer: Answer, known: Known): Verdict {
  if (ask.form === 'list') return { kind: 'unserved' };
  const size = parseLooseContentRange(header(answer, 'content-range'))?.size;
  const change = findChange(known.version, { size }, known.validate);
  if (change) return { kind: 'error', error: change };
  if (!hasRange(ask)) return judgeRefusal(ask, answer, known);

  if (known.version.size !== undefined && isRangeAsk(ask) && ask.start < known.version.size) {
    // A server that takes the end as exclusive refuses a range of one byte. A plain GET tells which.
    const plainer = plainerForm(ask, { openEnded: false, plain: true });
    if (plainer) return { kind: 'plainer', ask: plainer };
    const message =
      `The file has changed: byte ${ask.start} of ${known.version.size} is no longer there ` +
      '(status 416). Open it again. If the server is at fault, use `singleRequest`.';
    return { kind: 'error', error: new ContentHasChangedError(message) };
  }
  if (size !== undefined) {
    if (!isRangeAsk(ask)) return { kind: 'unserved', version: { size } };
    if (ask.start >= size) return { kind: 'end', version: { size } };
    // Some object stores refuse a range that runs over the end, where RFC 9110 has it cut short.
    const inside = { ...ask, form: 'closed', end: Math.min(ask.end, size) } as const;
    return { kind: 'plainer', ask: inside, version: { size } };
  }
  // S3 states no size. A forward reader that has seen no range work tries a plain GET first.
  if (ask.form === 'open-ended' && ask.start > 0 && (known.seekable || !ask.mayReadWhole)) {
    return { kind: 'end' };
  }
  return judgeRefusal(ask, answer, known);
}

function judgeRedirect(location: string, answer: Answer): Verdict {
  const from = new URL(answer.url);
  const to = parseUrl(escapeRawBytes(location), from);
  if (!to?.protocol.startsWith('http')) {
    const message = `${redact(from)} redirects to something that is not an http(s) URL.`;
    return { kind: 'error', error: new ProtocolError(message) };
  }
  if (answer.redirects >= MAX_REDIRECTS) {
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
