// The core's identity of a file, in the terms that a record stores, and what a difference means.
import { createHash } from 'node:crypto';
import type { HttpReadSeeker } from '@core/readseeker';
import { identify, validatorOf } from '@core/readseeker/internal';

/** The types in which servers explain a refusal. */
const PAGE_TYPE = /^text\/(html|plain)$|[/+](json|xml)$/;

/** One version of one remote file, in terms that are safe to store. */
export interface Identity {
  /** Of the URL without its login and signature, so that a newly signed one is the same. */
  readonly urlSha256: string;
  readonly size: number;
  readonly etag?: string | undefined;
  readonly lastModified?: string | undefined;
  /** A hash of the request headers that chose these bytes, if any did. */
  readonly variant?: string | undefined;
  readonly contentEncoding?: string | undefined;
  /** No part of the identity. It helps to tell the file from a page that is sent in its place. */
  readonly mediaType?: string | undefined;
}

/** What is known of a file, which may be too little to recognise it by. */
export type Description = Partial<Identity>;

/** Gives `undefined` for a file that could not be recognised later, and so cannot be resumed. */
export async function identityOf(source: HttpReadSeeker): Promise<Identity | undefined> {
  const identity = await identify(source);
  if ('doubt' in identity) return undefined;
  const { url, size, validator, variant } = identity;
  const [tag, lastModified] = validator;
  return {
    urlSha256: hashUrl(url),
    size,
    etag: tag ? source.etag : undefined,
    lastModified,
    variant: variant || undefined,
    contentEncoding: source.contentEncoding,
    mediaType: mediaTypeOf(source),
  };
}

export function isSameFile(first: Identity | undefined, second: Identity | undefined): boolean {
  if (!first || !second) return false;
  const facts = ['urlSha256', 'size', 'variant', 'contentEncoding'] as const;
  const isSameVersion = String(validatorOf(first)) === String(validatorOf(second));
  return isSameVersion && facts.every((fact) => first[fact] === second[fact]);
}

/** Whether the server has certainly replaced `saved`, so that its bytes are of no more use. */
export function isSuperseded(saved: Identity, now: Identity | undefined): boolean {
  const isSameRequest = saved.urlSha256 === now?.urlSha256 && saved.variant === now.variant;
  // Other validators alone prove nothing, since each of several back ends may have its own.
  return isSameRequest && saved.size !== now.size;
}

/**
 * Whether `source` seems to be a page that was sent in place of the `expected` file, under a status
 * of success: a login form, or the news that a link has expired. `now` is its identity.
 */
export function isStandIn(
  source: HttpReadSeeker,
  now: Identity | undefined,
  expected: Description,
): boolean {
  if (source.size !== undefined && source.size === expected.size) return false;
  const mediaType = mediaTypeOf(source);
  if (mediaType === 'text/html' && expected.mediaType !== mediaType) return true;
  // The user may be saving another URL under the same name, and that can be anything.
  if (now && now.urlSha256 !== expected.urlSha256) return false;
  const hasOtherType = expected.mediaType !== undefined && expected.mediaType !== mediaType;
  const hasLostValidator = !now && expected.urlSha256 !== undefined;
  const mayBePage = mediaType === undefined || PAGE_TYPE.test(mediaType);
  return mayBePage && (hasOtherType || hasLostValidator);
}

export function mediaTypeOf({ contentType }: HttpReadSeeker): string | undefined {
  return contentType?.split(';')[0]?.trim().toLowerCase();
}

/** The query is respelled as the first release of this format did, whose hashes must still match. */
function hashUrl(url: string): string {
  const { origin, pathname, searchParams } = new URL(url);
  const query = searchParams.size > 0 ? `?${searchParams.toString()}` : '';
  return createHash('sha256')
    .update(origin + pathname + query)
    .digest('hex');
}
