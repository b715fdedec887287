// What the proxy keeps of the origin's answer to `bytes=0-0`, and under which name. No I/O.
import type { IncomingHttpHeaders } from 'node:http';
import { identifyResponse, parseContentRange } from '@core/readseeker/internal';
import { describe, type Representation } from '../representation.js';
import { isShareable } from './cache-control.js';
import { type Fields, pick, storedFields } from './fields.js';
import { holdsRelativeLinks, linkedPath } from './redirects.js';
import type { Answer, Link, Version } from './upstream.js';

/** One version of one variant of a file, and how to ask for its bytes. */
export interface RemoteFile {
  readonly url: string;
  /** Where `url` led when it was checked. */
  readonly link: Link | undefined;
  /** The client's headers that chose this variant. */
  readonly selected: Fields;
  readonly version: Version;
  /** Names its bytes in the cache, together with `version`. */
  readonly key: string;
  /** Files with equal ids have the same bytes. */
  readonly id: string;
}

export interface StoredResponse {
  readonly file: RemoteFile;
  readonly representation: Representation;
  readonly headers: Fields;
}

/** A request for a file. `sent` is `selected` with the proxy's own headers. */
export interface Selection {
  readonly url: string;
  readonly selected: Fields;
  readonly sent: Fields;
}

/** Gives `undefined` unless the file can be cached in ranges. */
export async function toStoredResponse(
  selection: Selection,
  answer: Answer,
): Promise<StoredResponse | undefined> {
  const { headers, link, response } = answer;
  const { etag, 'last-modified': lastModified, 'content-type': contentType } = headers;
  const size = parseContentRange(headers['content-range'])?.size ?? 0;
  // A size of 1 may be only an echo of the request.
  if (response.statusCode !== 206 || size <= 1) return undefined;
  const names = await nameFile(selection, answer, size);
  if (!names) return undefined;
  const { url, selected } = selection;
  return {
    file: { url, link, selected, version: { size, etag, lastModified }, ...names },
    representation: describe({ size, etag, lastModified, contentType }, {}),
    headers: storedFields(headers),
  };
}

/** The names of the file that `answer` is a part of, unless its bytes must not be shared. */
export async function nameFile(
  { url, selected, sent }: Selection,
  { headers, link }: Answer,
  size: number,
): Promise<Pick<RemoteFile, 'key' | 'id'> | undefined> {
  const isEncoded = (headers['content-encoding'] ?? 'identity') !== 'identity';
  if (isEncoded || !isShareable(headers) || (link && holdsRelativeLinks(headers))) return undefined;
  // Some origins name a header in Vary only in answer to a request that lacks it.
  const vary = [headers.vary, ...Object.keys(selected).filter((name) => name !== 'origin')].join();
  const get = (name: string): string | null =>
    (name === 'vary' ? vary : headers[name]?.toString()) ?? null;
  const exchange = { requestHeaders: choosingBytes(sent, headers), headers: { get } };
  const identity = await identifyResponse(url, [exchange], size);
  if ('doubt' in identity) return undefined;
  // The whole URL, since a signature in it is one client's credential. Users' stores hold files under
  // this key, so it must not change.
  const words = ['proxy', new URL(url).href, identity.variant, link && linkedPath(link.url)];
  const key = words.filter(Boolean).join(' ');
  return { key, id: JSON.stringify([key, size, ...identity.validator]) };
}

/** A file that every site may read is the same for each, though its Vary names Origin. */
function choosingBytes(sent: Fields, response: IncomingHttpHeaders): Fields {
  const allowsAnySite = response['access-control-allow-origin'] === '*';
  return pick(sent, (name) => name !== 'origin' || !allowsAnySite);
}
