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
    const cookie = [init.headers.cookie, await jar.getCookieString(url)].filter(Boolean).join('; ');
    const response = await fetch(
      url,
      cookie ? { ...init, headers: { ...init.headers, cookie } } : init,
    );
    for (const text of setCookiesOf(response))
      await jar.setCookie(text, url, { ignoreError: true });
    return response;
  };
}

/** `get` joins the headers with commas, and a cookie's Expires has one too, but no `=` after it. */
function setCookiesOf({ headers }: FetchResponse): string[] {
  const { getSetCookie, raw } = headers as Partial<Headers & { raw(): Record<string, string[]> }>;
  if (getSetCookie) return getSetCookie.call(headers);
  if (raw) return raw.call(headers)['set-cookie'] ?? [];
  return headers.get('set-cookie')?.split(/, (?=[^\s;,=]+=)/) ?? [];
}
