// What a shared cache may keep, for how long, and which headers it passes on (RFC 9111). No I/O.
import type { IncomingHttpHeaders } from 'node:http';
import { parseContentRange } from '@core/ranges';
import { parseHttpDate } from '../validators.js';

/** Other request headers stay behind, since some make a server choose another path or method. */
const RELAYED_REQUEST_HEADERS = [
  'accept',
  'accept-encoding',
  'accept-language',
  'authorization',
  'cache-control',
  'cookie',
  'if-match',
  'if-modified-since',
  'if-none-match',
  'if-range',
  'if-unmodified-since',
  'origin',
  'range',
  'user-agent',
];

/** What is true of every response for a file, besides its type and its validators. */
const FILE_HEADERS = [
  'access-control-allow-origin',
  'access-control-expose-headers',
  'cache-control',
  'content-disposition',
  'content-language',
  'content-security-policy',
  'cross-origin-resource-policy',
  'expires',
  'vary',
  'x-content-type-options',
];

/** RFC 9110, 7.6.1. Alt-Svc would send the client to the origin's other ports on the proxy's host. */
const CONNECTION_HEADERS = [
  'alt-svc',
  'connection',
  'keep-alive',
  'proxy-authenticate',
  'proxy-connection',
  'trailer',
  'transfer-encoding',
  'upgrade',
];

/** By these a client asks for a variant of a file. The value given here asks for none. */
const NEGOTIATING_HEADERS = { accept: '*/*', 'accept-language': '*', origin: undefined };

/** Origins give these for a Range that they dislike, or for a header that they miss. */
const REQUEST_DEPENDENT_STATUSES = [400, 403, 405, 406, 500, 501];

/** What tells one version of a file from another, as `open` takes it. */
export interface Version {
  readonly size: number;
  readonly etag: string | undefined;
  readonly lastModified: string | undefined;
}

/** A request whose response is for its client alone. */
export function isPrivateRequest(headers: IncomingHttpHeaders): boolean {
  const hasCredentials = headers.authorization !== undefined || headers.cookie !== undefined;
  return hasCredentials || directivesOf(headers).has('no-store');
}

/** Whether the origin would answer `request` otherwise than it answered the proxy (RFC 9111, 4.1). */
export function wantsOtherVariant(
  request: IncomingHttpHeaders,
  cached: IncomingHttpHeaders,
): boolean {
  const allowsAnyOrigin = cached['access-control-allow-origin'] === '*';
  const varying = listOf(cached.vary).filter((name) => name !== 'origin' || !allowsAnyOrigin);
  return Object.entries(NEGOTIATING_HEADERS).some(
    ([name, neutral]) => varying.includes(name) && (request[name] ?? neutral) !== neutral,
  );
}

/** Whether a client's request would get the same error or redirect as the proxy's check did. */
export function answersAnyRequest(status: number): boolean {
  return !REQUEST_DEPENDENT_STATUSES.includes(status);
}

export function isShareable(headers: IncomingHttpHeaders): boolean {
  const directives = directivesOf(headers);
  if (directives.has('no-store') || directives.has('private')) return false;
  return headers['set-cookie'] === undefined && !listOf(headers.vary).includes('*');
}

/** The version that the answer to `bytes=0-0` states, if the file can be cached in ranges. */
export function cacheableVersion(
  status: number,
  headers: IncomingHttpHeaders,
): Version | undefined {
  const { etag, 'last-modified': lastModified, 'content-encoding': coding = 'identity' } = headers;
  const size = parseContentRange(headers['content-range'])?.size ?? 0;
  // A size of 1 may be only an echo of the request.
  if (status !== 206 || size <= 1 || coding !== 'identity' || !isShareable(headers))
    return undefined;
  if (etag && !etag.startsWith('W/')) return { size, etag, lastModified: undefined };
  return lastModified ? { size, etag, lastModified } : undefined;
}

/** Seconds for which upstream lets a response be used without a check (RFC 9111, 4.2.1). */
export function statedLifetime(headers: IncomingHttpHeaders): number {
  const directives = directivesOf(headers);
  if (directives.has('no-cache')) return 0;
  const stated = directives.get('s-maxage') ?? directives.get('max-age');
  if (stated !== undefined) return seconds(stated) - ageOf(headers);
  if (headers.expires === undefined) return Infinity;
  const now = parseHttpDate(headers.date) ?? Date.now();
  return ((parseHttpDate(headers.expires) ?? now) - now) / 1000 - ageOf(headers);
}

/** Seconds that the response had already spent in caches upstream. */
export function ageOf(headers: IncomingHttpHeaders): number {
  return seconds(headers.age ?? '0');
}

export function fileHeaders(headers: IncomingHttpHeaders): Record<string, string> {
  return pick(headers, FILE_HEADERS);
}

export function relayedRequestHeaders(headers: IncomingHttpHeaders): Record<string, string> {
  return pick(headers, RELAYED_REQUEST_HEADERS);
}

export function relayedResponseHeaders(headers: IncomingHttpHeaders): IncomingHttpHeaders {
  const dropped = [...CONNECTION_HEADERS, ...listOf(headers.connection)];
  return Object.fromEntries(Object.entries(headers).filter(([name]) => !dropped.includes(name)));
}

function pick(headers: IncomingHttpHeaders, names: string[]): Record<string, string> {
  const present = names.filter((name) => headers[name] !== undefined);
  return Object.fromEntries(present.map((name) => [name, String(headers[name])]));
}

function directivesOf(headers: IncomingHttpHeaders): Map<string, string> {
  const directives = listOf(headers['cache-control']).map((item) => item.split('='));
  return new Map(directives.map(([name = '', value = '']) => [name, value.replaceAll('"', '')]));
}

function listOf(text: string | undefined): string[] {
  return text?.split(',').map((item) => item.trim().toLowerCase()) ?? [];
}

/** What is not a number counts as none. */
function seconds(text: string): number {
  return /^\d{1,15}$/.test(text) ? Number(text) : 0;
}
