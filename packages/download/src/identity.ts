// Decides whether bytes from an earlier run belong to the file that a server has now.
import { createHash } from 'node:crypto';
import type { Validate } from '@core/readseeker';
import type { Opening } from './opening.js';

/** The names of the query parameters that sign a URL, and so do not name the file. */
const SIGNING_PARAMETERS = [
  /signature|token|expir|hmac|credential|secret|access.?(key|id)|key.?pair/i,
  /^(x-amz-|x-goog-|auth($|[-_]))/i,
  // CloudFront, and nginx's secure links.
  /^(policy|md5|e)$/i,
  // Azure's shared access signatures.
  /^s(ig|v|s|rt|r|p|t|e|ip|pr|i|k(oid|tid|t|e|s|v))$/,
];

/** One version of one remote file, in terms that are safe to store. */
export interface Identity {
  /** Of the URL without its login and signature, so that a newly signed one is the same. */
  readonly urlSha256: string;
  readonly size: number;
  readonly etag?: string | undefined;
  readonly lastModified?: string | undefined;
  readonly contentEncoding?: string | undefined;
}

/** Gives `undefined` for a file that could not be recognised later, and so cannot be resumed. */
export function identify(
  { source, query }: Opening,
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

  // Files behind one script, such as `get?part=1` and `get?part=2`, may share a size and a date.
  const url = (source.remoteInfo?.url ?? '') + (isStrong ? '' : withoutSignature(query));
  const urlSha256 = createHash('sha256').update(url).digest('hex');
  return { urlSha256, size, etag, lastModified, contentEncoding };
}

function withoutSignature(query: string): string {
  const kept = [...new URLSearchParams(query)].filter(
    ([name]) => !SIGNING_PARAMETERS.some((pattern) => pattern.test(name)),
  );
  return kept.length > 0 ? `?${new URLSearchParams(kept).toString()}` : '';
}

export function isSameFile(first: Identity, second: Identity): boolean {
  const facts = ['urlSha256', 'size', 'etag', 'lastModified', 'contentEncoding'] as const;
  return facts.every((fact) => first[fact] === second[fact]);
}
