import { ContentHasChangedError } from '../errors.js';
import type { Validate } from './options.js';
import { VALIDATE_LEVELS } from './settings.js';

/** What a response, or the caller, says about the file. */
export interface Facts {
  size?: number | undefined;
  etag?: string | undefined;
  lastModified?: string | undefined;
  contentType?: string | undefined;
}

/** HTTP dates are in GMT, though the asctime form does not say so (RFC 9110, 5.6.7). */
export function parseHttpDate(text: string): number {
  return Date.parse(/:\d\d \d{4}$/.test(text) ? `${text} GMT` : text);
}

/** By meaning: proxies weaken tags, and some drop the quotes or respell the date. */
const VALIDATORS = [
  ['etag', 'etag', (text: string) => text.replace(/^W\//, '').replace(/^"(.*)"$/, '$1')],
  ['lastModified', 'last-modified', (text: string) => parseHttpDate(text) || text],
  ['size', 'size', (text: string) => text],
] as const;

/** The version of the file that was opened. Every response is held against it. */
export class Version {
  readonly known: Facts;
  readonly #level: number;

  constructor({ size, etag, lastModified, validate }: Facts & { validate: Validate }) {
    this.known = { size, etag, lastModified };
    this.#level = VALIDATE_LEVELS.indexOf(validate);
  }

  /** Compares what both sides carry, then learns what was not yet known. */
  check(seen: Facts): void {
    const { known } = this;
    for (const [key, name, meaning] of VALIDATORS) {
      const [was, now] = [known[key], seen[key]];
      if (VALIDATE_LEVELS.indexOf(name) > this.#level) continue;
      if (was === undefined || now === undefined || was === now) continue;
      if (meaning(`${was}`) !== meaning(`${now}`)) {
        throw new ContentHasChangedError(
          `The file has changed: its ${name} was ${was} and is now ${now}. Open it again, or ` +
            'lower the `validate` option if mirrors label the same bytes differently.',
        );
      }
    }
    known.size ??= seen.size;
    known.etag ??= seen.etag;
    known.lastModified ??= seen.lastModified;
    known.contentType ??= seen.contentType;
  }
}
