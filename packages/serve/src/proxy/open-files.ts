import type { IncomingMessage } from 'node:http';
import type { SharedCache, SharedSource } from '@core/cache';
import { BaseSource, ContentHasChangedError, type Source } from '@core/readseeker';
import { LRUCache } from 'lru-cache';
import { isShareable } from './cache-control.js';
import { nameFile, type RemoteFile } from './stored-response.js';
import type { Request } from './transport.js';
import type { Upstream } from './upstream.js';

/** Opening a file again sends nothing, so only the busiest are kept open. */
const MAX_IDLE_FILES = 1000;

interface OpenFile {
  readonly opening: Promise<SharedSource>;
  source?: SharedSource;
  /** The responses that are reading it, and the table. */
  users: number;
}

/** The files that are being read through the cache, by their ids. */
export class OpenFiles {
  readonly #upstream: Upstream;
  readonly #cache: SharedCache;
  readonly #files = new LRUCache<string, OpenFile>({ max: MAX_IDLE_FILES, dispose: release });

  constructor(upstream: Upstream, cache: SharedCache) {
    this.#upstream = upstream;
    this.#cache = cache;
  }

  /** The source of `file` if it is open. It may close at the next `await`. */
  peek({ id }: RemoteFile): SharedSource | undefined {
    return this.#files.get(id)?.source;
  }

  async use<T>(file: RemoteFile, work: (source: SharedSource) => Promise<T>): Promise<T> {
    const open = this.#files.get(file.id) ?? { opening: this.#open(file), users: 1 };
    this.#files.set(file.id, open);
    open.users++;
    try {
      return await work((open.source = await open.opening));
    } finally {
      release(open);
    }
  }

  forget({ id }: RemoteFile): void {
    this.#files.delete(id);
  }

  clear(): void {
    this.#files.clear();
  }

  async #open(file: RemoteFile): Promise<SharedSource> {
    const source = await this.#upstream.open(file.url, file.version, fetcher(this.#upstream, file));
    return this.#cache.wrap(new CheckedSource(source), file.key);
  }
}

/**
 * Shows the cache only the version of a source. The check has settled the rest of its identity, which
 * is in the key, and the cache would otherwise fetch a byte to learn it again.
 */
class CheckedSource extends BaseSource {
  readonly size: number | undefined;
  readonly etag: string | undefined;
  readonly lastModified: string | undefined;
  readonly #source: Source;

  constructor(source: Source) {
    super();
    ({ size: this.size, etag: this.etag, lastModified: this.lastModified } = source);
    this.#source = source;
  }

  protected chunks(start: number, end: number, signal: AbortSignal): AsyncIterable<Uint8Array> {
    return this.#source.range(start, end, { signal });
  }

  protected override dispose(): Promise<void> {
    return this.#source.close();
  }
}

function release(file: OpenFile): void {
  if (--file.users === 0) file.opening.then((source) => source.close()).catch(() => {});
}

/** Asks for bytes of `file`, and refuses those of any other file or variant. */
function fetcher(
  upstream: Upstream,
  file: RemoteFile,
): (request: Request) => Promise<IncomingMessage> {
  const { url, selected, version, id } = file;
  const selection = { url, selected, sent: upstream.withOwnHeaders(selected) };
  let { link } = file;

  return async (given) => {
    const request = { ...given, headers: { ...selected, ...given.headers } };
    // An expired link is refused in many ways, so any failure leads back to the origin.
    const direct = link && (await upstream.send(link, request).catch(() => undefined));
    if (direct?.response.statusCode === 206 && isShareable(direct.headers)) return direct.response;
    if (direct) upstream.transport.discard(direct.response);

    const answer = await upstream.follow({ url }, request);
    const { response } = answer;
    if ((response.statusCode ?? 0) >= 300) return response;
    if ((await nameFile(selection, answer, version.size))?.id !== id) {
      upstream.transport.discard(response);
      throw new ContentHasChangedError('The file has changed, or can no longer be shared.');
    }
    ({ link } = answer);
    return response;
  };
}
