// What a version of a file is called in a store. docs/stored-cache.md describes it.
import type { Identity } from '@core/readseeker/internal';
import { FORMAT_VERSION, sha256 } from './page-format.js';
import type { FileIds } from './page-pool.js';

/** Version 0.1 left a signature out only if the URL had all the parameters of one of these rows. */
const FORMER_SIGNATURES = [
  ['X-Amz-Signature'],
  ['X-Goog-Signature'],
  ['Signature', 'Key-Pair-Id'],
  ['sig', 'sv'],
];

export async function fileIds(identity: Identity): Promise<FileIds> {
  const id = await hashOf(identity);
  // Version 0.1 knew no variants, so its pages may be those of any login or wrapper. But it had the
  // caller name a section in the key.
  if (identity.variant && !identity.isKeyedSection) return { id };
  const formerId = await hashOf({ ...identity, url: formerUrl(identity), variant: '' });
  return formerId === id ? { id } : { id, formerId };
}

function formerUrl({ url, givenUrl }: Identity): string {
  if (url === givenUrl) return url;
  const former = new URL(givenUrl);
  former.password = '';
  const has = (name: string): boolean => former.searchParams.has(name);
  return FORMER_SIGNATURES.some((names) => names.every(has)) ? url : former.href;
}

/** A hash, so that no secret in the URL reaches the store. JSON keeps the fields apart. */
async function hashOf({ url, size, validator, variant }: Identity): Promise<string> {
  const fields = [url, size, ...validator, ...(variant ? [{ variant }] : [])];
  const digest = await sha256(new TextEncoder().encode(JSON.stringify(fields)));
  const hex = Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
  return `v${FORMAT_VERSION}-${hex}`;
}
