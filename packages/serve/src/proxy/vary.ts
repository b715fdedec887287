// Which of a client's headers choose its variant of a file (RFC 9111, 4.1). No I/O.
import type { IncomingHttpHeaders } from 'node:http';
import { type Fields, isHopByHop, listOf } from './fields.js';

/** The proxy chooses the range, the coding and the conditions of its own requests. */
const CHOSEN_BY_PROXY = /^(accept-encoding|cache-control|content-.*|expect|if-.*|pragma|range)$/;
/** By these a client could make a server choose another host, path or method, or trust it. */
const ROUTING =
  /^(host|forwarded|x-(forwarded-.*|original-.*|real-ip|rewrite-url|.*method(-override)?))$/;
/** These values ask for no variant in particular. */
const WILDCARDS: Fields = { accept: '*/*', 'accept-language': '*' };

/** The names in a response's Vary whose values are taken from the client. */
export function varyingNames(response: IncomingHttpHeaders): string[] {
  return listOf(response.vary).filter(
    (name) => !isHopByHop(name) && !CHOSEN_BY_PROXY.test(name) && !ROUTING.test(name),
  );
}

/** The request's values for those of `names` that it has. */
export function select(request: IncomingHttpHeaders, names: readonly string[]): Fields {
  const values = names.map((name) => [name, selectingValue(request, name)] as const);
  return Object.fromEntries(
    values.filter((entry): entry is [string, string] => entry[1] !== undefined),
  );
}

/** A header that is absent matches only where it was absent too. */
export function selectsSame(
  request: IncomingHttpHeaders,
  names: readonly string[],
  selected: Fields,
): boolean {
  return names.every((name) => selectingValue(request, name) === selectingValue(selected, name));
}

function selectingValue(request: IncomingHttpHeaders, name: string): string | undefined {
  const value = request[name];
  return typeof value === 'string' && value !== WILDCARDS[name] ? value : undefined;
}
