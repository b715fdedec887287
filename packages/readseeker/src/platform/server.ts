import { defaultFetch } from '#fetch';
import { NetworkError, ProtocolError } from '../errors.js';
import type { FetchInit } from '../http/options.js';
import { header } from '../http/response.js';
import { parseUrl, redact } from '../http/url.js';
import type { Platform } from './platform.js';
import { openServerBody } from './server-body.js';
import { requestRanges, requestTail } from './special-ranges.js';

const REDIRECT_STATUSES = [301, 302, 303, 307, 308];
const MAX_REDIRECTS = 20;
/** A bad certificate, a protocol mismatch, an unusable agent or header, or an unknown host. */
const PERMANENT_CODE = /CERT|UNABLE_TO_|EPROTO|ERR_INVALID_|ERR_SSL_WRONG_VERSION|ENOTFOUND/;

type Failure = { message?: string; code?: string; cause?: Failure } | undefined;

export const platform: Platform = {
  wholeFile: '',
  openBody: openServerBody,
  requestTail,
  requestRanges,

  send(url, init, { fetch = defaultFetch, agent }) {
    const headers: Record<string, string> = { ...init.headers, 'accept-encoding': 'identity' };
    if (url.username || url.password) {
      // Fetch refuses a URL with a login in it.
      headers.authorization ??= `Basic ${btoa(percentDecode(`${url.username}:${url.password}`))}`;
      url = Object.assign(new URL(url), { username: '', password: '' });
    }
    // We follow redirects ourselves: node-fetch would take credentials along to another port.
    const options = { ...init, headers, redirect: 'manual', compress: false, agent };
    return fetch(url.href, options as FetchInit);
  },

  networkError(url, failure) {
    // The platform's fetch says only "fetch failed", and keeps the reason in `cause`.
    const { message, code } = (failure as Failure)?.cause ?? (failure as Failure) ?? {};
    const reason = inPlainWords(redact(message || code || String(failure)));
    return new NetworkError(`Expected a file from ${url}, got: ${reason}. Check the connection.`, {
      cause: Object.assign(new Error(reason), { code }),
    });
  },

  isPermanent: ({ cause }) => PERMANENT_CODE.test((cause as Failure)?.code ?? ''),

  nextHop(response, from, hops) {
    const location = REDIRECT_STATUSES.includes(response.status) && header(response, 'location');
    if (!location) return undefined;
    const target = parseUrl(escapeRawBytes(location), from);
    const isHttp = target?.protocol.startsWith('http');
    if (target && isHttp && hops < MAX_REDIRECTS) return keepLogin(from, target);
    const fault = isHttp
      ? `more than ${MAX_REDIRECTS} redirects`
      : 'a redirect that is not to HTTP';
    throw new ProtocolError(`Expected a file at ${redact(from)}, got ${fault}. Check the server.`);
  },
};

function inPlainWords(reason: string): string {
  // Node's word for a cut body would read as if the caller had aborted.
  if (reason === 'aborted') return 'a connection that closed in mid-body';
  if (reason.includes('wrong version number')) return 'an answer that is not TLS';
  // node-fetch repeats the URL, and OpenSSL ends with a line break.
  return reason.replace(/^request to .* failed, reason: (?=.)/, '').trim();
}

/** Headers come one character a byte, and `URL` would encode a raw UTF-8 name a second time. */
function escapeRawBytes(location: string): string {
  return location.replace(
    /[\x80-\xff]/g,
    (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

/** An absolute redirect within the origin keeps the login, as a relative one does. */
function keepLogin({ origin, username, password }: URL, target: URL): URL {
  const inherits = target.origin === origin && !target.username && !target.password;
  return inherits ? Object.assign(target, { username, password }) : target;
}

/** To one character a byte, which is what `btoa` takes. */
function percentDecode(text: string): string {
  return text.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
}
