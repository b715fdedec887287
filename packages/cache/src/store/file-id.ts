// What a version of a file is called in a store. docs/stored-cache.md describes it.
import type { Source } from '@core/readseeker';
import { FORMAT_VERSION, sha256 } from './page-format.js';

/** A URL that has all of a scheme's `marks` is signed, and its `parameters` do not name the file. */
const SIGNING_SCHEMES = [
  { marks: ['X-Amz-Signature'], parameters: /^X-Amz-/ },
  { marks: ['X-Goog-Signature'], parameters: /^X-Goog-/ },
  // CloudFront.
  { marks: ['Signature', 'Key-Pair-Id'], parameters: /^(Signature|Key-Pair-Id|Expires|Policy)$/ },
  // Azure's shared access signatures.
  { marks: ['sig', 'sv'], parameters: /^s(ig|v|s|rt|r|p|t|e|ip|pr|i|k(oid|tid|t|e|s|v))$/ },
];

/** Takes out of a URL what changes while the file does not: the password and the signature. */
export function stableKey(key: string | URL): string {
  const text = String(key);
  if (!/^https?:\/\//i.test(text) || !URL.canParse(text)) return text;
  const url = new URL(text);
  url.password = '';
  const scheme = SIGNING_SCHEMES.find(({ marks }) =>
    marks.every((mark) => url.searchParams.has(mark)),
  );
  if (scheme) {
    const pairs = url.search.slice(1).split('&');
    url.search = pairs
      .filter((pair) => !scheme.parameters.test(pair.split('=')[0] ?? ''))
      .join('&');
  }
  return url.href;
}

/**
 * What tells this version from others of the same size, if anything does. A strong ETag decides
 * alone. A weak one does not promise equal bytes (RFC 9110, 8.8.1), so it counts only beside a date.
 */
export function validatorOf(
  source: Pick<Source, 'etag' | 'lastModified' | 'remoteInfo'>,
): string[] | undefined {
  // What later responses are not held to cannot vouch for their bytes.
  const { validate = 'etag' } = source.remoteInfo ?? {};
  if (validate === 'size' || validate === 'off') return undefined;
  const etag = validate === 'etag' ? source.etag : undefined;
  const { lastModified } = source;
  const tag = etag?.replaceAll('"', '') ?? '';
  if (tag && !etag?.startsWith('W/')) return [tag];
  return lastModified ? [tag, lastModified] : undefined;
}

/** A hash, so that no secret in the key reaches the store. JSON keeps the fields apart. */
export async function fileId(key: string, size: number, validator: string[]): Promise<string> {
  const digest = await sha256(new TextEncoder().encode(JSON.stringify([key, size, ...validator])));
  const hex = Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
  return `v${FORMAT_VERSION}-${hex}`;
}
