// Decides whether bytes from an earlier run belong to the file that a server has now.
import { createHash } from 'node:crypto';
import type { HttpReadSeeker, Validate } from '@core/readseeker';

/** One version of one remote file, in terms that are safe to store. */
export interface Identity {
  /** Of the URL without its login and query, so that a newly signed one is the same. */
  readonly urlSha256: string;
  readonly size: number;
  readonly etag?: string | undefined;
  readonly lastModified?: string | undefined;
  readonly contentEncoding?: string | undefined;
}

/** Gives `undefined` for a file that could not be recognised later, and so cannot be resumed. */
export function identify(
  source: HttpReadSeeker,
  validate: Validate = 'etag',
): Identity | undefined {
  if (validate === 'size' || validate === 'off') return undefined;
  const { size, contentEncoding } = source;
  const etag = validate === 'etag' ? source.etag : undefined;
  // A weak tag does not promise the same bytes. A strong one outranks the date, which some gateways
  // set to the present time.
  const isStrong = etag !== undefined && !etag.startsWith('W/');
  const lastModified = isStrong ? undefined : source.lastModified;
  if (size === undefined || (!isStrong && lastModified === undefined)) return undefined;

  const url = source.remoteInfo?.url ?? '';
  const urlSha256 = createHash('sha256').update(url).digest('hex');
  return { urlSha256, size, etag, lastModified, contentEncoding };
}

export function isSameFile(first: Identity, second: Identity): boolean {
  const facts = ['urlSha256', 'size', 'etag', 'lastModified', 'contentEncoding'] as const;
  return facts.every((fact) => first[fact] === second[fact]);
}
