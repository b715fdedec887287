import { defaultFetch, type Fetch, type FetchResponse } from '@core/readseeker';
import { CookieJar } from 'tough-cookie';

/** The part of tough-cookie's `CookieJar` that is used, so that any version of it fits. */
export interface Jar {
  getCookieString(url: string): Promise<string>;
  setCookie(cookie: string, url: string, options: { ignoreError: boolean }): Promise<unknown>;
}

/**
 * A value for the `fetch` option that keeps cookies, those set during redirects included. The jar
 * decides by each URL which of them go there. A browser keeps cookies by itself, and needs none.
 */
export function withCookies(jar: Jar = new CookieJar(), fetch: Fetch = defaultFetch): Fetch {
  return async (url, init) => {
    const cookie = [init.headers.cookie, ...(await cookiesFor(jar, url))]
      .filter(Boolean)
      .join('; ');
    const headers = cookie ? { ...init.headers, cookie } : init.headers;
    const response = await fetch(url, { ...init, headers });
    // The cookies are part of a stored file's identity, so they are reported if `fetch` does not.
    if (cookie && !response.requestHeaders) Object.assign(response, { requestHeaders: headers });
    for (const text of setCookiesOf(response))
      await jar.setCookie(text, url, { ignoreError: true });
    return response;
  };
}

/**
 * tough-cookie decodes a URL's path before it compares, but not a cookie's Path. So the jar is also
 * asked with the percent signs escaped, which it decodes to the path as it is sent.
 */
async function cookiesFor(jar: Jar, url: string): Promise<string[]> {
  const decoded = (await jar.getCookieString(url)).split('; ');
  const escaped = new URL(url);
  if (!escaped.pathname.includes('%')) return decoded;
  escaped.pathname = escaped.pathname.replaceAll('%', '%25');
  const literal = (await jar.getCookieString(escaped.href)).split('; ');
  // A cookie that only one form matches has the longer Path, and so goes first (RFC 6265, 5.4).
  return [...literal.filter((pair) => !decoded.includes(pair)), ...decoded];
}

/** `get` joins the headers with commas, and a cookie's Expires has one too, but no `=` after it. */
function setCookiesOf({ headers }: FetchResponse): string[] {
  const { getSetCookie, raw } = headers as Partial<Headers & { raw(): Record<string, string[]> }>;
  if (getSetCookie) return getSetCookie.call(headers);
  if (raw) return raw.call(headers)['set-cookie'] ?? [];
  return headers.get('set-cookie')?.split(/, (?=[^\s;,=]+=)/) ?? [];
}
