import type { Source } from '@core/readseeker';
import {
  type Doubt,
  type Identity,
  identify,
  Limiter,
  notify,
  provenanceOf,
} from '@core/readseeker/internal';
import { fileIds } from './file-id.js';
import type { PagePool } from './page-pool.js';
import type { SkipReason, StoreOptions } from './store.js';
import { StoredFile } from './stored-file.js';

/** Finds a source's pages by its identity, once that is known. */
export class FileFinder {
  /** What `find` resolves to, once it has. */
  file: StoredFile | undefined;

  readonly #source: Source;
  readonly #pool: PagePool;
  readonly #key: string | undefined;
  readonly #onEvent: StoreOptions['onStoreEvent'];
  readonly #oneAtATime = new Limiter(1);
  #isSettled = false;
  #variant = '';
  #forStoring: Promise<StoredFile | undefined> | undefined;

  constructor(source: Source, pool: PagePool, { key, onStoreEvent }: StoreOptions) {
    const isName = key && (typeof key === 'string' || key instanceof URL);
    // A remote source may learn its URL later, from a function that signs one.
    const hasUrl = source.remoteInfo !== undefined || provenanceOf(source).url !== undefined;
    if (key === undefined ? !hasUrl : !isName) {
      throw new TypeError('`key` must be a string or a URL that names the file in the `store`.');
    }
    this.#source = source;
    this.#pool = pool;
    this.#key = key?.toString();
    this.#onEvent = onStoreEvent;
  }

  /** Resolves to `undefined` for a source that cannot be stored. */
  async find(signal: AbortSignal): Promise<StoredFile | undefined> {
    const settle = async (): Promise<void> => {
      if (this.#isSettled) return;
      await this.#adopt(await this.#identify(signal));
      this.#isSettled = true;
    };
    if (!this.#isSettled) await this.#oneAtATime.run(settle, signal);
    return this.file;
  }

  /** The file, if the bytes that the source has just given may be added to it. */
  findForStoring(): Promise<StoredFile | undefined> {
    return (this.#forStoring ??= this.#confirm());
  }

  /** A source that was opened with its version learns of Vary and `no-store` only when it is read. */
  async #confirm(): Promise<StoredFile | undefined> {
    if (!this.file) return undefined;
    const identity = await this.#identify(undefined);
    if (identity?.variant !== this.#variant) await this.#adopt(identity);
    if (!identity?.isNoStore || this.#key !== undefined) return this.file;
    return this.#skip('no-store', 'its response says `no-store`, and no `key` was given');
  }

  async #adopt(identity: Identity | undefined): Promise<void> {
    this.file = identity && new StoredFile(this.#pool, await fileIds(identity), identity.size);
    this.#variant = identity?.variant ?? '';
  }

  /** Resolves to `undefined`, and says why, if the source cannot be stored. */
  async #identify(signal: AbortSignal | undefined): Promise<Identity | undefined> {
    if (!globalThis.crypto?.subtle) {
      const message = 'The store needs `crypto.subtle`, which browsers give only to secure pages.';
      const error = new TypeError(message);
      notify(this.#onEvent, { type: 'error', message, operation: 'get', error });
      return undefined;
    }
    const found: Identity | Doubt = await identify(this.#source, { key: this.#key, signal });
    if (this.#source.seekable === false) {
      return this.#skip('no-ranges', 'it can only be read forwards');
    }
    return 'doubt' in found ? this.#skip(found.doubt, found.reason) : found;
  }

  #skip(reason: SkipReason, why: string): undefined {
    const message = `The file is not stored, because ${why}.`;
    notify(this.#onEvent, { type: 'skipped', message, reason });
  }
}
