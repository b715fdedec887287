import { platform } from '#platform';
import { Limiter } from '../limiter.js';
import { abortable, onAbort } from '../signals.js';
import { createExchange, type Exchange } from './exchange.js';
import type { HeaderValues, Locator } from './options.js';
import type { RemoteFile } from './remote-file.js';
import { checkUsable, isTransientStatus } from './response.js';
import { emit } from './settings.js';
import { parseUrl } from './url.js';

/** Any other header could be a secret, so only these follow a redirect to another origin. */
const PUBLIC_HEADER = /^(accept|accept-language|user-agent)$/;
/** These would change which bytes come back. */
const RESERVED_HEADER = /^(range$|if-)/;

/**
 * Sends one request for `range`, the text after `bytes=`, and follows its redirects. `accept` takes
 * over a 200, 206 or 416; if it throws, the response is released.
 */
export type Send = <T>(
  range: string,
  signal: AbortSignal,
  accept: (exchange: Exchange) => T,
  method?: string,
) => Promise<T>;

/** `isTrusted` is false when `locator` may be where a redirect led, not what the caller asked for. */
export function createClient(file: RemoteFile, locator: Locator, isTrusted: boolean): Send {
  const { settings } = file;
  const limiter = new Limiter(settings.maxRequests);
  /** Parsed now, because the caller may change its URL object, and a page its address. */
  const origin = typeof locator === 'function' ? locator : parseUrl(locator);
  /** Where the origin last led, and whether secrets may go there. Using it saves a round trip. */
  let shortcut: [URL, boolean] | undefined;
  /** Reads that meet an expired URL together share one call for a new one. */
  let resolving: Promise<URL> | undefined;

  const resolve = async (): Promise<URL> => {
    const url = typeof origin === 'function' ? parseUrl(await origin()) : origin;
    if (!url) throw new TypeError('Expected an http(s) URL.');
    if (url !== origin) shortcut = [url, isTrusted];
    return url;
  };

  return (range, signal, accept, method = 'GET') => {
    const sendTo = async (
      url: URL,
      trusted: boolean,
      hops = 0,
    ): Promise<ReturnType<typeof accept>> => {
      const given = settings.headers;
      const headers = selectHeaders(
        await abortable(typeof given === 'function' ? given() : given, signal),
        trusted,
      );
      if (range) headers.range = `bytes=${range}`;

      const exchange = createExchange(file, url);
      const stop = onAbort(signal, exchange.abort);
      const hop = (to: URL): [URL, boolean] => [to, trusted && to.origin === url.origin];
      try {
        file.requests++;
        emit(settings, { type: 'request', method, url: exchange.url, range: headers.range });
        const init = { method, headers, signal: exchange.signal };
        await exchange.wait(() => platform.send(url, init, settings).then(exchange.receive));

        const { response } = exchange;
        const target = platform.nextHop?.(response, url, hops);
        if (target) return exchange.release().then(() => sendTo(...hop(target), hops + 1));
        const coding = response.headers.get('content-encoding');
        if (settings.keepEncoding && coding && response.status < 300) file.contentEncoding = coding;
        else checkUsable(response, exchange.url);
        const result = accept(exchange);
        // A browser follows redirects itself, and tells only where they ended.
        if (response.redirected) shortcut = hop(new URL(response.url as string));
        else if (hops) shortcut = hop(url);
        return result;
      } catch (error) {
        await exchange.release();
        throw error;
      } finally {
        stop();
      }
    };

    return limiter.run(async () => {
      // While one shortcut is refused, another read may find the next, which may be refused too.
      for (let tries = 2; shortcut && tries--; ) {
        const tried: typeof shortcut = shortcut;
        try {
          return await sendTo(...tried);
        } catch (error) {
          signal.throwIfAborted();
          // Expired signatures are refused in many ways, so any failure sends us back to the origin.
          if (shortcut === tried) shortcut = undefined;
          // A server that is busy gets its pause first.
          if (settings.retries && isTransientStatus(error)) throw error;
        }
      }
      resolving ??= resolve().finally(() => {
        resolving = undefined;
      });
      return sendTo(await abortable(resolving, signal), isTrusted);
    }, signal);
  };
}

function selectHeaders(given: HeaderValues | undefined, trusted: boolean): Record<string, string> {
  const mayGo = ([name]: [string, string]): boolean =>
    trusted ? !RESERVED_HEADER.test(name) : PUBLIC_HEADER.test(name);
  try {
    return Object.fromEntries(given ? [...new Headers(given as HeadersInit)].filter(mayGo) : []);
  } catch {
    // The platform's message would quote the value.
    throw new TypeError('Invalid `headers` option.');
  }
}
