// The one rule for whether bytes that were saved earlier belong to the file that is open now.
import { header, isPublicHeader } from './headers.js';
import type { ReadOptions, Source } from './source.js';
import type { FetchResponse } from './transport/fetch.js';
import { stableUrl } from './url.js';
import { type Version, validatorOf } from './version.js';

/** Two sets of bytes are the same file only if `url`, `size`, `validator` and `variant` are equal. */
export interface Identity {
  /** The `key` or the URL, less its password and signature. Its query may still hold a secret. */
  readonly url: string;
  /** The same with its signature, for finding what an earlier release saved. Never store it. */
  readonly givenUrl: string;
  readonly size: number;
  /** A strong ETag alone, or else the weak one (or '') and the date. */
  readonly validator: readonly string[];
  /** A hash of what else chose these bytes, such as a login or a wrapper, or '' if nothing did. */
  readonly variant: string;
  /** It is a section of a file with no variant, under a `key`. Earlier releases gave that none either. */
  readonly isKeyedSection: boolean;
  /** The response said `no-store`, so a cache may keep it only under a key that its caller chose. */
  readonly isNoStore: boolean;
}

/** Bytes of this source must not be joined to saved ones. `reason` reads well after "because". */
export interface Doubt {
  readonly doubt: keyof typeof REASONS;
  readonly reason: string;
}

const REASONS = {
  'no-key': 'it has no URL, and no `key` was given',
  'no-response': 'no response has shown which request headers choose its bytes',
  'no-size': 'its size is unknown',
  'no-validator': 'neither a strong ETag nor a Last-Modified date vouches for its bytes',
  vary: 'its Vary header names something that the request does not show',
  wrapper:
    'a wrapper overrides a way of reading, and declares neither `keepsBytes` nor `transform`',
};

/** A request and the head of its response. */
export interface Exchange {
  readonly requestHeaders: Readonly<Record<string, string>>;
  /** Whether the transport may have added credentials of its own, as a browser adds cookies. */
  readonly mayHideCredentials?: boolean;
  readonly headers: FetchResponse['headers'];
}

/** Where a source's bytes come from. It holds secrets, so it is kept out of `remoteInfo`. */
export interface Provenance {
  readonly url?: string | undefined;
  /** The request headers that Vary names, and the wrappers that change bytes. */
  readonly variant?: readonly string[];
  /** These count where there is no strong ETag. */
  readonly credentials?: readonly string[];
  /** For a source that is made from others, and has no validator of its own. */
  readonly validator?: readonly string[] | undefined;
  /** A wrapper that may change the bytes shows the ETag or the date of the source inside it. */
  readonly hasInheritedValidators?: boolean;
  /** Its variant says only which part of a file it is. */
  readonly isPlainSection?: boolean;
  readonly isNoStore?: boolean;
  readonly doubt?: Doubt['doubt'] | undefined;
}

/** A registered symbol, so that two copies of this package understand each other's sources. */
const PROVENANCE = Symbol.for('readseeker.provenance');
/** These say how to transfer the bytes, and not which. */
const TRANSFER_HEADER = /^(accept-encoding|range|if-.*)$/;
/** A browser sets these, and they name no user. */
const BROWSER_HEADER = /^(origin|referer|access-control-.*|sec-.*)$/;

/** The identity of `source`. One that has sent no request may have to read a byte to learn it. */
export async function identify(
  source: Source,
  { key, signal }: ReadOptions & { key?: string | URL | undefined } = {},
): Promise<Identity | Doubt> {
  const attempt = (): Promise<Identity | Doubt> => {
    const provenance = resolve(source);
    if (key === undefined) return conclude({ ...provenance, isPlainSection: false }, source.size);
    return conclude({ ...provenance, url: String(key) }, source.size);
  };
  const identity = await attempt();
  if (!('doubt' in identity) || source.seekable !== undefined) return identity;
  await source.readAt(new Uint8Array(1), 0, { signal });
  return attempt();
}

/** The identity of a file of `size` bytes, from the exchanges that led to it: redirects first. */
export function identifyResponse(
  url: string | URL,
  exchanges: readonly Exchange[],
  size: number | undefined,
): Promise<Identity | Doubt> {
  const response = exchanges.at(-1);
  const version: Version = response
    ? { etag: header(response, 'etag'), lastModified: header(response, 'last-modified') }
    : {};
  const provenance = { ...provenanceOfExchanges(exchanges), url: String(url) };
  return conclude(withValidator(provenance, validatorOf(version)), size);
}

/** Gives `source` an identity of its own, which follows those of `parts`. `name` says how it is made. */
export function deriveIdentity(source: Source, parts: readonly Source[], name: string): void {
  setProvenance(source, () => derivedProvenance(parts, name));
}

export function sectionProvenance(source: Source, start: number): Provenance {
  const { variant = [], isPlainSection = variant.length === 0 } = resolve(source);
  return { ...derivedProvenance([source], `section from ${start}`), isPlainSection };
}

export function derivedProvenance(parts: readonly Source[], name: string): Provenance {
  const resolved = parts.map(resolve);
  const urls = resolved.map(({ url }) => url && stableUrl(url));
  const versions = resolved.map(({ validator, variant }, index) =>
    JSON.stringify([parts[index]?.size, validator, variant]),
  );
  return {
    hasInheritedValidators: resolved.some((part) => part.hasInheritedValidators),
    url: urls.includes(undefined) ? undefined : JSON.stringify(urls),
    variant: [name, ...versions],
    validator: resolved[0]?.validator,
    isNoStore: resolved.some(({ isNoStore }) => isNoStore),
    doubt: resolved.find(({ doubt }) => doubt)?.doubt,
  };
}

/** Whether the validators of `source` are those of other bytes, and so must not be served with its own. */
export function hasInheritedValidators(source: Source): boolean {
  return provenanceOf(source).hasInheritedValidators ?? false;
}

export function setProvenance(source: Source, get: () => Provenance): void {
  Object.defineProperty(source, PROVENANCE, { value: get, configurable: true });
}

export function copyProvenance(from: Source, to: Source): void {
  Object.defineProperty(to, PROVENANCE, Object.getOwnPropertyDescriptor(from, PROVENANCE) ?? {});
}

/** A source that is not built on ours is known by its key, size and validators alone. */
export function provenanceOf(source: Source): Provenance {
  return (source as { [PROVENANCE]?: () => Provenance })[PROVENANCE]?.() ?? {};
}

/** Which of the request's headers chose the response (RFC 9111, 4.1), and which are credentials. */
export function provenanceOfExchanges(exchanges: readonly Exchange[]): Provenance {
  const variant = new Set<string>();
  const credentials = new Set<string>();
  let doubt: Provenance['doubt'];
  let variesByLogin = false;
  for (const exchange of exchanges) {
    const entries = Object.entries(exchange.requestHeaders);
    const sent = new Map(entries.map(([name, value]) => [name.toLowerCase(), value]));
    const isCredential = (name: string): boolean =>
      !isPublicHeader(name) && !TRANSFER_HEADER.test(name) && !BROWSER_HEADER.test(name);
    for (const name of listIn(exchange, 'vary').filter((name) => !TRANSFER_HEADER.test(name))) {
      if (sent.has(name)) variant.add(`${name}: ${sent.get(name)}`);
      else if (name === '*' || (exchange.mayHideCredentials && isCredential(name))) doubt = 'vary';
      // Earlier releases stored every variant's bytes under '', so '' must not mean "not sent".
      else if (!BROWSER_HEADER.test(name)) variant.add(name);
      // A gateway may make a header such as X-User from the login.
      variesByLogin ||= !sent.has(name) && isCredential(name);
    }
    for (const [name, value] of sent) if (isCredential(name)) credentials.add(`${name}: ${value}`);
  }
  const response = exchanges.at(-1);
  // After a redirect, the ETag is that of another URL, which the login may have chosen.
  if (variesByLogin || exchanges.length > 1) for (const each of credentials) variant.add(each);
  return {
    variant: [...variant].toSorted(),
    credentials: [...credentials].toSorted(),
    isNoStore: response !== undefined && listIn(response, 'cache-control').includes('no-store'),
    doubt,
  };
}

function listIn(exchange: Exchange, name: string): string[] {
  return (header(exchange, name) ?? '').toLowerCase().match(/[^\s,]+/g) ?? [];
}

function resolve(source: Source): Provenance {
  const provenance = provenanceOf(source);
  const validator = validatorOf(source, source.remoteInfo?.validate) ?? provenance.validator;
  return withValidator(provenance, validator);
}

function withValidator(provenance: Provenance, validator: Provenance['validator']): Provenance {
  const { variant = [], credentials = [], doubt } = provenance;
  const isStrongTag = validator?.length === 1;
  return {
    ...provenance,
    validator,
    variant: isStrongTag ? variant : [...variant, ...credentials],
    doubt: doubt ?? (validator ? undefined : 'no-validator'),
  };
}

async function conclude(
  {
    url,
    validator = [],
    variant = [],
    isNoStore = false,
    isPlainSection = false,
    doubt,
  }: Provenance,
  size: number | undefined,
): Promise<Identity | Doubt> {
  const because = (doubt: Doubt['doubt']): Doubt => ({ doubt, reason: REASONS[doubt] });
  if (size === undefined) return because('no-size');
  if (doubt) return because(doubt);
  if (url === undefined) return because('no-key');
  const hash = variant.length > 0 ? await sha256(JSON.stringify(variant)) : '';
  return {
    url: stableUrl(url),
    givenUrl: url,
    size,
    validator,
    variant: hash,
    isKeyedSection: isPlainSection,
    isNoStore,
  };
}

async function sha256(text: string): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(text));
  return Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, '0')).join('');
}
