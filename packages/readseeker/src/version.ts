// Tells one version of a file from another. Nothing here does I/O.
import { ContentHasChangedError } from './errors.js';
import { parseHttpDate } from './headers.js';
import type { Validate } from './source.js';

/** What is known of a file, or what one response says of it. */
export interface Version {
  readonly size?: number | undefined;
  readonly etag?: string | undefined;
  readonly lastModified?: string | undefined;
  readonly contentEncoding?: string | undefined;
  readonly contentType?: string | undefined;
}

/** Bytes in two encodings can never be joined, so every level compares that. */
export const COMPARED_FACTS: Record<Validate, readonly (keyof Version)[]> = {
  etag: ['size', 'etag', 'lastModified', 'contentEncoding'],
  'last-modified': ['size', 'lastModified', 'contentEncoding'],
  size: ['size', 'contentEncoding'],
  off: ['contentEncoding'],
};

/** The error for the first fact that both versions state, and state differently. */
export function findChange(
  known: Version,
  seen: Version,
  validate: Validate,
): ContentHasChangedError | undefined {
  // Some gateways send the present time as Last-Modified. An equal strong tag outranks it.
  const ignoresDate = validate === 'etag' && isStrong(known.etag) && known.etag === seen.etag;
  for (const fact of COMPARED_FACTS[validate]) {
    const [was, now] = [known[fact], seen[fact]];
    if (was === undefined || now === undefined || was === now) continue;
    if (fact === 'lastModified' && ignoresDate) continue;
    if (meaning(fact, was) === meaning(fact, now)) continue;
    return new ContentHasChangedError(
      `The file has changed: its ${fact} was ${was} and is now ${now}. Open it again, ` +
        'or lower `validate` if mirrors label the same bytes differently.',
    );
  }
  return undefined;
}

/** A fact that is known stays as it is. */
export function merge(known: Version, seen: Version): Version {
  return {
    size: known.size ?? seen.size,
    etag: known.etag ?? seen.etag,
    lastModified: known.lastModified ?? seen.lastModified,
    contentEncoding: known.contentEncoding ?? seen.contentEncoding,
    contentType: known.contentType ?? seen.contentType,
  };
}

/**
 * What tells this version from others of the same size, if anything does. A strong ETag decides
 * alone. A weak one does not promise equal bytes (RFC 9110, 8.8.1), so it counts only beside a date.
 */
export function validatorOf(version: Version, validate: Validate = 'etag'): string[] | undefined {
  // What later responses are not compared with cannot vouch for their bytes.
  if (validate === 'size' || validate === 'off') return undefined;
  const etag = validate === 'etag' ? version.etag : undefined;
  const tag = etag?.replaceAll('"', '') ?? '';
  if (tag && isStrong(etag)) return [tag];
  return version.lastModified ? [tag, version.lastModified] : undefined;
}

export function isStrong(etag: string | undefined): boolean {
  return etag !== undefined && !etag.startsWith('W/');
}

/** nginx weakens tags when it may compress, and some proxies drop the quotes or respell the date. */
function meaning(fact: keyof Version, value: string | number): string | number {
  const text = String(value);
  if (fact === 'lastModified') return parseHttpDate(text) || text;
  return text.replace(/^W\/|"/g, '');
}

/** How far apart the hashes of a `Prefix` are, and so how much of a response it holds back. */
const CHECKPOINT_BYTES = 64 * 1024;

interface Chunks {
  next(): Promise<Uint8Array | undefined>;
}

/**
 * Remembers, by hashes, the bytes that have come from the start of a file. Where no header vouches
 * for the version, this is how a later response is known to be of the same one.
 */
export class Prefix {
  #length = 0;
  /** The hash of all the bytes before each checkpoint, and before `length`. */
  readonly #digests = new Map<number, string>();

  get length(): number {
    return this.#length;
  }

  /** The chunks of a response from byte 0, each held back until it is known to match or to be new. */
  compare(chunks: Chunks): Chunks {
    const compared = this.#compare(chunks);
    return { next: async () => (await compared.next()).value };
  }

  async *#compare(chunks: Chunks): AsyncGenerator<Uint8Array, undefined> {
    const hash = new RunningHash();
    const held: Uint8Array[] = [];
    let position = 0;
    for (let rest = await chunks.next(); rest; rest = rest.length ? rest : await chunks.next()) {
      const boundary = position + CHECKPOINT_BYTES - (position % CHECKPOINT_BYTES);
      const checkpoint = position < this.#length ? Math.min(boundary, this.#length) : boundary;
      const piece = rest.subarray(0, checkpoint - position);
      rest = rest.subarray(piece.length);
      hash.update(piece);
      held.push(piece);
      position += piece.length;

      if (position > this.#length) this.#extend(position, hash.digest());
      else if (position < checkpoint) continue;
      else if (hash.digest() !== this.#digests.get(position)) throw differentBytesError();
      yield* held.splice(0);
    }
  }

  #extend(length: number, digest: string): void {
    if (this.#length % CHECKPOINT_BYTES !== 0) this.#digests.delete(this.#length);
    this.#digests.set(length, digest);
    this.#length = length;
  }
}

export function differentBytesError(): ContentHasChangedError {
  return new ContentHasChangedError(
    'The file has changed: a later response has other bytes than the first had, as happens when ' +
      'a file is made anew for each request. Open it again.',
  );
}

/** A quick hash of 64 bits, however its input is cut. It notices accidents, and stops no forger. */
export class RunningHash {
  #low = 0x811c9dc5 | 0;
  #high = 0x2545f491;

  update(bytes: Uint8Array): void {
    let low = this.#low;
    let high = this.#high;
    for (let index = 0; index < bytes.length; index++) {
      const byte = bytes[index] as number;
      low = Math.imul(low ^ byte, 0x01000193);
      high = Math.imul(high ^ (high >>> 15) ^ byte, 0x5bd1e995);
    }
    this.#low = low;
    this.#high = high;
  }

  digest(): string {
    const hex = (half: number): string => (half >>> 0).toString(16).padStart(8, '0');
    return hex(this.#high) + hex(this.#low);
  }
}
