// Where a request goes, and which of the caller's headers may go with it.
import { ProtocolError } from '../errors.js';
import type { HeaderValues } from './options.js';

/** Any other header could be a secret, so only these follow a redirect to another origin. */
const PUBLIC_HEADER = /^(accept|accept-language|cache-control|user-agent)$/;
/** These would change which bytes come back, so they are ours alone to set. */
const RESERVED_HEADER = /^(range|accept-encoding|if-.*)$/;

export interface Route {
  /** Has no user name or password, which fetch refuses. */
  readonly url: URL;
  /** False from the first hop that leaves the caller's origin. */
  readonly isTrusted: boolean;
  /** The Authorization value for credentials that were written in the URL. */
  readonly basicAuth?: string | undefined;
}

export function redact({ origin, pathname }: URL): string {
  return origin + pathname;
}

/** The platform's own error would quote the URL, secrets and all. */
function parseHttpUrl(text: string | URL, base?: string | URL): URL | undefined {
  try {
    const url = new URL(text, base);
    return /^(https?|blob):$/.test(url.protocol) ? url : undefined;
  } catch {
    return undefined;
  }
}

export function routeTo(address: string | URL, isTrusted = true): Route {
  const url = parseHttpUrl(address, globalThis.location?.href);
  if (!url) throw new TypeError('Expected an http: or https: URL.');
  const login = `${url.username}:${url.password}`.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
  url.username = url.password = '';
  return { url, isTrusted, basicAuth: login === ':' ? undefined : `Basic ${btoa(login)}` };
}

export function redirect(from: Route, location: string): Route {
  const url = parseHttpUrl(location, from.url);
  if (!url) throw new ProtocolError(`${redact(from.url)} redirects to something that is not HTTP.`);
  url.username = url.password = '';
  return { ...from, url, isTrusted: from.isTrusted && url.origin === from.url.origin };
}

export function headersFor(route: Route, given: HeaderValues = {}): Record<string, string> {
  const headers: Record<string, string> = { 'accept-encoding': 'identity' };
  if (route.isTrusted && route.basicAuth) headers.authorization = route.basicAuth;
  for (const [key, value] of Symbol.iterator in given ? given : Object.entries(given)) {
    const name = key.toLowerCase();
    // The transport would refuse these too, but with the value in its message.
    if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name) || /[^\t -~\x80-\xff]/.test(value)) {
      throw new TypeError('A name or value in `headers` has a character that HTTP forbids.');
    }
    if (!RESERVED_HEADER.test(name) && (route.isTrusted || PUBLIC_HEADER.test(name))) {
      headers[name] = value;
    }
  }
  return headers;
}
