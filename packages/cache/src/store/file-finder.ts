import { Limiter, notify, readBytes, type Source } from '@core/readseeker';
import { fileId, stableKey, validatorOf } from './file-id.js';
import type { PagePool } from './page-pool.js';
import type { StoreEvent, StoreOptions } from './store.js';
import { StoredFile } from './stored-file.js';

const WHY_SKIPPED = {
  'no-ranges': 'it can only be read forwards',
  'no-size': 'its size is unknown',
  'no-validator': 'neither a strong ETag nor a Last-Modified date vouches for its bytes',
};

/** Finds a source's pages by its key and version, once the version is known. */
export class FileFinder {
  readonly #source: Source;
  readonly #pool: PagePool;
  readonly #key: string;
  readonly #onEvent: StoreOptions['onStoreEvent'];
  readonly #oneAtATime = new Limiter(1);
  /** Its `file` is `undefined` for a source that cannot be stored. */
  #outcome: { readonly file: StoredFile | undefined } | undefined;

  constructor(source: Source, pool: PagePool, { key, onStoreEvent }: StoreOptions) {
    // A source's own URL will not do as a default: it is shown without its query.
    if (!key || (typeof key !== 'string' && !(key instanceof URL))) {
      throw new TypeError('`key` must be a string or a URL that names the file in the `store`.');
    }
    this.#source = source;
    this.#pool = pool;
    this.#key = stableKey(key);
    this.#onEvent = onStoreEvent;
  }

  /** `undefined` until `find` has settled it. */
  get outcome(): { readonly file: StoredFile | undefined } | undefined {
    return this.#outcome;
  }

  /** Resolves to `undefined` for a source that cannot be stored. */
  async find(signal: AbortSignal): Promise<StoredFile | undefined> {
    const settle = async (): Promise<void> => {
      this.#outcome ??= { file: await this.#identify(signal) };
    };
    if (!this.#outcome) await this.#oneAtATime.run(settle, signal);
    return this.#outcome?.file;
  }

  async #identify(signal: AbortSignal): Promise<StoredFile | undefined> {
    const source = this.#source;
    const isKnown = source.size !== undefined && validatorOf(source) !== undefined;
    // A source that was opened without a request learns its version at its first read.
    if (!isKnown && source.seekable === undefined) await readBytes(source, 0, 1, { signal });

    const { size, seekable } = source;
    const validator = validatorOf(source);
    if (seekable === false) return this.#skip('no-ranges');
    if (size === undefined) return this.#skip('no-size');
    if (!validator) return this.#skip('no-validator');
    try {
      return new StoredFile(this.#pool, await fileId(this.#key, size, validator), size);
    } catch (error) {
      const message = 'The store needs `crypto.subtle`, which browsers give only to secure pages.';
      return this.#giveUp({ type: 'error', message, operation: 'get', error });
    }
  }

  #skip(reason: keyof typeof WHY_SKIPPED): undefined {
    const message = `The file is not stored, because ${WHY_SKIPPED[reason]}.`;
    return this.#giveUp({ type: 'skipped', message, reason });
  }

  #giveUp(event: StoreEvent): undefined {
    notify(this.#onEvent, event);
  }
}
