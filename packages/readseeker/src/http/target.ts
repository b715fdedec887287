// Where a request goes, and which of the caller's headers may go with it.
import { NetworkError } from '../errors.js';
import { isHeaderText, isPublicHeader } from '../headers.js';
import { abortable } from '../signals.js';
import { parseUrl, redact } from '../url.js';
import type { HeaderValues, Locator, Settings } from './options.js';

/** These would change which bytes come back. */
const RESERVED_HEADER = /^(range$|if-|accept-encoding$)/;
/** RFC 9110, 5.1. */
const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;
/** Reads that need a new URL within this time share one call. A later read does not wait on it. */
const SHARE_CALL_MS = 1000;

export interface Target {
  readonly url: URL;
  /** Whether secrets may go there: no redirect on the way has left the origin that was named. */
  readonly isTrusted: boolean;
}

export function redirect(from: Target, url: URL): Target {
  return { url, isTrusted: from.isTrusted && url.origin === from.url.origin };
}

/** The URL that the caller named, or the function that signs one. */
export class NamedUrl {
  readonly #locate: URL | undefined | Extract<Locator, () => unknown>;
  readonly #isTrusted: boolean;
  readonly #idleTimeout: number;
  #call: { url: Promise<string | URL>; began: number } | undefined;
  #latest: URL | undefined;
  #safeUrl: string | undefined;

  /** `isTrusted` is false when `locator` may be where a redirect led, not what was asked for. */
  constructor(locator: Locator, isTrusted: boolean, idleTimeout: number) {
    // It is parsed now, because the caller may change its URL object, and a page its address.
    this.#locate = typeof locator === 'function' ? locator : parseUrl(locator);
    this.#isTrusted = isTrusted;
    this.#idleTimeout = idleTimeout;
    if (this.#locate instanceof URL) this.#setLatest(this.#locate);
  }

  /** With no query and no login. For a function, that of its latest URL. */
  get safeUrl(): string | undefined {
    return this.#safeUrl;
  }

  /** With all its secrets. */
  get href(): string | undefined {
    return this.#latest?.href;
  }

  get hasLogin(): boolean {
    return Boolean(this.#latest?.username || this.#latest?.password);
  }

  get isFunction(): boolean {
    return typeof this.#locate === 'function';
  }

  async resolve(signal: AbortSignal): Promise<Target> {
    const locate = this.#locate;
    const url = typeof locate === 'function' ? await this.#callOnce(locate, signal) : locate;
    if (!url) throw new TypeError('`url` must be an http:// or https:// URL.');
    return { url, isTrusted: this.#isTrusted };
  }

  #setLatest(url: URL): void {
    this.#latest = url;
    this.#safeUrl = redact(url);
  }

  async #callOnce(
    locate: () => string | URL | Promise<string | URL>,
    signal: AbortSignal,
  ): Promise<URL | undefined> {
    const now = performance.now();
    if (!this.#call || now - this.#call.began > SHARE_CALL_MS) {
      this.#call = { url: Promise.resolve(locate()), began: now };
    }
    const call = this.#call;
    try {
      const url = parseUrl(await waitForCaller('url', call.url, this.#idleTimeout, signal));
      if (url) this.#setLatest(url);
      return url;
    } finally {
      if (this.#call === call) this.#call = undefined;
    }
  }
}

/** The caller's headers that may go to `target`, with their names in lower case. */
export async function headersFor(
  target: Target,
  { headers, idleTimeout }: Settings,
  signal: AbortSignal,
): Promise<Record<string, string>> {
  const given =
    typeof headers === 'function'
      ? await waitForCaller('headers', headers(), idleTimeout, signal)
      : headers;
  if (!given) return {};
  const mayGo = ([name]: [string, string]): boolean =>
    target.isTrusted ? !RESERVED_HEADER.test(name) : isPublicHeader(name);
  return Object.fromEntries([...normalize(given)].filter(mayGo));
}

/** As `Headers` would, which takes Node 20 ms to load, and quotes a bad value in its error. */
export function normalize(given: HeaderValues): Map<string, string> {
  const headers = new Map<string, string>();
  for (const [rawName, rawValue] of Symbol.iterator in given ? given : Object.entries(given)) {
    const name = String(rawName).toLowerCase();
    const value = String(rawValue).replace(/^[\t\n\r ]+|[\t\n\r ]+$/g, '');
    if (!HEADER_NAME.test(name) || !isHeaderText(value)) {
      throw new TypeError('`headers` has a name or a value that HTTP does not allow.');
    }
    headers.set(name, headers.has(name) ? `${headers.get(name)}, ${value}` : value);
  }
  return headers;
}

/** A function of the caller's that hangs is treated as a server that does. */
function waitForCaller<T>(
  name: string,
  result: T | Promise<T>,
  idleTimeout: number,
  signal: AbortSignal,
): Promise<T> {
  let timer: ReturnType<typeof setTimeout>;
  const overdue = new Promise<never>((_, reject) => {
    const message = `The \`${name}\` function gave no answer within \`idleTimeout\`, ${idleTimeout} ms.`;
    timer = setTimeout(() => reject(new NetworkError(message)), idleTimeout);
  });
  return abortable(Promise.race([result, overdue]), signal).finally(() => clearTimeout(timer));
}
