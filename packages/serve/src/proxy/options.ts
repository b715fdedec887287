import type { Agent } from 'node:http';
import type { SharedCacheOptions } from '@core/cache';
import { checkWholeNumber } from '@core/readseeker/internal';

export interface RangeProxyOptions extends SharedCacheOptions {
  /** Seconds for which a file is served before its version is checked again. Default 60. */
  maxAge?: number | undefined;
  /**
   * The most files whose version is remembered. Each variant counts, and so do each 2 KiB of
   * headers. Default 100,000.
   */
  maxFiles?: number | undefined;
  /**
   * The most connections to the origin, and to each host that it redirects to. Further requests
   * wait for one. A relayed response that waits for its client does not count. Default 256.
   */
  maxConnections?: number | undefined;
  /** The proxy's own headers for the origin. What they give access to, every client gets. */
  headers?: Record<string, string> | Iterable<readonly [string, string]> | undefined;
  /**
   * In place of the proxy's own agent for the origin's protocol, as for a private CA. `maxConnections`
   * does not apply to it. If it leads to a forward proxy, that decides which addresses a link may reach.
   */
  agent?: Agent | undefined;
  /**
   * Whether to follow a redirect to `url`, and cache the file under the URL that the client asked
   * for. It replaces the default rule, which follows only signed links, and that rule's limits on
   * addresses. `() => false` passes every redirect on.
   */
  followRedirect?: ((url: URL) => boolean) | undefined;
  /** Attempts after a fetch of bytes fails without progress. Default 4. */
  retries?: number | undefined;
  /** Ms to wait for the origin's headers or its next bytes. Default 30,000. */
  idleTimeout?: number | undefined;
  /** Ms after which a response that makes no progress is cut off. Default 60,000. */
  clientTimeout?: number | undefined;
  /** Hears of each failure of the origin that cost a client its response. */
  onError?: ((error: unknown) => unknown) | undefined;
}

const DEFAULTS = {
  maxFiles: 100_000,
  maxConnections: 256,
  retries: 4,
  idleTimeout: 30_000,
  clientTimeout: 60_000,
};

export type Limits = Readonly<typeof DEFAULTS & { maxAge: number }>;

/** Fills in the defaults, and refuses an option that makes no sense with a `TypeError`. */
export function resolveLimits(options: RangeProxyOptions): Limits {
  const { maxAge = 60 } = options;
  if (typeof maxAge !== 'number' || !(maxAge >= 0)) {
    throw new TypeError('`maxAge` must be a number of seconds, 0 or more.');
  }
  if (options.followRedirect !== undefined && typeof options.followRedirect !== 'function') {
    throw new TypeError('`followRedirect` must be a function.');
  }
  const limits = { ...DEFAULTS, maxAge };
  for (const name of Object.keys(DEFAULTS) as (keyof typeof DEFAULTS)[]) {
    limits[name] = options[name] ?? DEFAULTS[name];
    checkWholeNumber(name, limits[name], name === 'retries' ? 0 : 1);
  }
  return limits;
}
