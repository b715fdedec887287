// Which header fields pass through the proxy, in each direction. No I/O.
import type { IncomingHttpHeaders } from 'node:http';

/** Header fields by their names in lower case. */
export type Fields = Readonly<Record<string, string>>;

/** The client's directives for caches, which those upstream are to hear too (RFC 9111, 5.2). */
export const CACHE_DIRECTIVES = ['cache-control', 'pragma'];

/** Other request headers go only to an origin that names them in Vary. */
const RELAYED = [
  ...CACHE_DIRECTIVES,
  'accept',
  'accept-encoding',
  'accept-language',
  'access-control-request-headers',
  'access-control-request-method',
  'access-control-request-private-network',
  'authorization',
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

/** RFC 9110, 7.6.1. Alt-Svc would send the client to the origin's other ports on the proxy's host. */
const HOP_BY_HOP =
  /^(alt-svc|connection|keep-alive|proxy-.*|te|trailer|transfer-encoding|upgrade)$/;

/** These describe the bytes of one message, and would be untrue of another range. */
const OF_ONE_MESSAGE = /^(content-(digest|length|md5|range)|x-ms-content-crc64)$/;

/** The proxy writes these itself for each response. */
const REWRITTEN = /^(accept-ranges|age|content-type|etag|last-modified|x-cache)$/;

export function isHopByHop(name: string): boolean {
  return HOP_BY_HOP.test(name);
}

export function isCorsField(name: string): boolean {
  return name.startsWith('access-control-');
}

export function relayedRequestFields(request: IncomingHttpHeaders): Fields {
  return pick(request, (name) => RELAYED.includes(name));
}

export function endToEndFields(response: IncomingHttpHeaders): IncomingHttpHeaders {
  const named = listOf(response.connection);
  return Object.fromEntries(
    Object.entries(response).filter(([name]) => !isHopByHop(name) && !named.includes(name)),
  );
}

/** What is sent with every range of a file, unknown fields included (RFC 9111, 3.1). */
export function storedFields(response: IncomingHttpHeaders): Fields {
  const isKept = (name: string): boolean => !OF_ONE_MESSAGE.test(name) && !REWRITTEN.test(name);
  return pick(endToEndFields(response), isKept);
}

export function pick(headers: IncomingHttpHeaders, isWanted: (name: string) => boolean): Fields {
  const wanted = Object.entries(headers).filter(
    ([name, value]) => value !== undefined && isWanted(name),
  );
  return Object.fromEntries(wanted.map(([name, value]) => [name, String(value)]));
}

/** The members of a list of names, in lower case (RFC 9110, 5.6.1). */
export function listOf(text: string | undefined): string[] {
  return text?.toLowerCase().match(/[^\s,]+/g) ?? [];
}
