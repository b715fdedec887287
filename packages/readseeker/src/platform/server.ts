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
/** A bad certificate, a protocol mismatch or an unknown host. */
const PERMANENT_CODE = /CERT|UNABLE_TO_|EPROTO|INVALID_PROTOCOL|ERR_SSL_WRONG_VERSION|ENOTFOUND/;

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
    const reason = redact(message || code || String(failure));
    return new NetworkError(`Expected a file from ${url}, got: ${reason}. Check the connection.`, {
      cause: Object.assign(new Error(reason), { code }),
    });
  },

  isPermanent: ({ cause }) => PERMANENT_CODE.test((cause as Failure)?.code ?? ''),

  nextHop(response, from, hops) {
    const location = REDIRECT_STATUSES.includes(response.status) && header(response, 'location');
    if (!location) return undefined;
    const target = parseUrl(location, from);
    if (target && hops < MAX_REDIRECTS) return target;
    const fault = target
      ? `more than ${MAX_REDIRECTS} redirects`
      : 'a redirect that is not to HTTP';
    throw new ProtocolError(`Expected a file at ${redact(from)}, got ${fault}. Check the server.`);
  },
};

/** To one character a byte, which is what `btoa` takes. */
function percentDecode(text: string): string {
  return text.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
}
