import type { IncomingMessage } from 'node:http';
import { isDeepStrictEqual } from 'node:util';
import type { SharedCache, SharedSource } from '@core/cache';
import { LRUCache } from 'lru-cache';
import { describe, type Representation } from '../representation.js';
import type { Limits } from './options.js';
import {
  ageOf,
  answersAnyRequest,
  cacheableVersion,
  fileHeaders,
  statedLifetime,
  type Version,
} from './policy.js';
import type { Upstream } from './upstream.js';

const CHECK_HEADERS = { range: 'bytes=0-0', 'accept-encoding': 'identity' };

/** One version of a file, open for as long as the table or a response has a use for it. */
class OpenFile {
  readonly version: Version;
  readonly source: SharedSource;
  #users = 0;

  constructor(version: Version, source: SharedSource) {
    this.version = version;
    this.source = source;
  }

  hold(): void {
    this.#users++;
  }

  release(): void {
    if (--this.#users === 0) this.source.close().catch(() => {});
  }
}

/** What responses for a file are made from. */
export interface Cacheable {
  readonly file: OpenFile;
  readonly representation: Representation;
  readonly headers: Readonly<Record<string, string>>;
  /** When the origin made its response, which may have waited in a cache upstream. */
  readonly madeAt: number;
}

/** What the origin said of a URL when it was last asked. Times are by `performance.now()`. */
interface Check {
  /** `undefined` if requests for the URL are to be relayed. */
  readonly cacheable?: Cacheable | undefined;
  readonly freshUntil: number;
}

const EXPIRED: Check = { freshUntil: 0 };

interface Outcome {
  readonly check: Check;
  /** An error or a redirect, with its body unread. Only the request that began the check gets it. */
  readonly response?: IncomingMessage | undefined;
}

/** The recently used URLs and their versions. */
export class Files {
  readonly #upstream: Upstream;
  readonly #cache: SharedCache;
  readonly #maxAge: number;
  readonly #signal: AbortSignal;
  readonly #checks: LRUCache<string, Check>;
  readonly #checking = new Map<string, Promise<Outcome>>();

  constructor(upstream: Upstream, cache: SharedCache, limits: Limits, signal: AbortSignal) {
    this.#upstream = upstream;
    this.#cache = cache;
    this.#maxAge = limits.maxAge;
    this.#signal = signal;
    // Later, so that the requests that waited for a check can take hold of its file first.
    const dispose = ({ cacheable }: Check): void =>
      void setImmediate(() => cacheable?.file.release());
    this.#checks = new LRUCache({ max: limits.maxFiles, dispose });
  }

  /** The last check of `url`, unless another is due. */
  fresh(url: string): Check | undefined {
    const check = this.#checks.get(url);
    return check && performance.now() < check.freshUntil ? check : undefined;
  }

  /** Asks the origin for one byte, once for all who ask meanwhile. */
  async check(url: string): Promise<Outcome> {
    const underWay = this.#checking.get(url);
    if (underWay) return { check: (await underWay).check };
    const checking = this.#ask(url).finally(() => this.#checking.delete(url));
    this.#checking.set(url, checking);
    return checking;
  }

  /** Makes the next request check again, unless `file` has been replaced already. */
  forget(url: string, file: OpenFile): void {
    if (this.#checks.peek(url)?.cacheable?.file === file) this.#checks.delete(url);
  }

  clear(): void {
    this.#checks.clear();
  }

  async #ask(url: string): Promise<Outcome> {
    const askedAt = performance.now();
    const request = { method: 'GET', headers: CHECK_HEADERS, signal: this.#signal };
    const response = await this.#upstream.send(url, request);
    const { statusCode: status = 0, headers } = response;
    // A refusal may pass, so it is not remembered. An empty file gets 416, which is no refusal.
    if (status >= 300 && status !== 416) {
      this.#checks.delete(url);
      if (answersAnyRequest(status)) return { check: EXPIRED, response };
      response.destroy();
      return { check: EXPIRED };
    }
    // Reading the one byte keeps the connection. Any other body may be the whole file.
    if (headers['content-length'] === '1') response.resume();
    else response.destroy();

    const version = cacheableVersion(status, headers);
    // That a file cannot be cached is remembered too, which saves each request for it a check.
    if (!version) return this.#remember(url, { freshUntil: askedAt + this.#maxAge * 1000 });

    const { etag, 'last-modified': lastModified, 'content-type': contentType } = headers;
    const cacheable = {
      file: await this.#open(url, version),
      representation: describe({ size: version.size, etag, lastModified, contentType }, {}),
      headers: fileHeaders(headers),
      madeAt: askedAt - ageOf(headers) * 1000,
    };
    const lifetime = Math.min(this.#maxAge, statedLifetime(headers));
    return this.#remember(url, { cacheable, freshUntil: askedAt + lifetime * 1000 });
  }

  #remember(url: string, check: Check): Outcome {
    check.cacheable?.file.hold();
    this.#checks.set(url, check);
    return { check };
  }

  async #open(url: string, version: Version): Promise<OpenFile> {
    const known = this.#checks.peek(url)?.cacheable?.file;
    if (known && isDeepStrictEqual(known.version, version)) return known;
    // Not the bare URL, of which the cache drops a signature: that is one client's credential.
    const key = `proxy ${url}`;
    return new OpenFile(version, this.#cache.wrap(await this.#upstream.open(url, version), key));
  }
}
