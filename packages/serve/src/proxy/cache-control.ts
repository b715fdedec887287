// Reads Cache-Control (RFC 9111, 5.2), and what it lets a shared cache store (3). No I/O.
import type { IncomingHttpHeaders } from 'node:http';
import { listOf } from './fields.js';

/** Arguments by the directive's name in lower case. A directive that has none has `''`. */
export type Directives = ReadonlyMap<string, string>;

/** A comma may stand inside a quoted argument. */
const DIRECTIVE = /([^\s,;=]+)(?:\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^\s,;]*)))?/g;
const NONE: Directives = new Map();
const NO_CACHE: Directives = new Map([['no-cache', '']]);
/** RFC 9111, 1.2.2. */
export const MAX_SECONDS = 2 ** 31;

/** Of a directive that is repeated, the first counts (RFC 9111, 4.2.1). */
export function directivesOf({ 'cache-control': text }: IncomingHttpHeaders): Directives {
  if (text === undefined) return NONE;
  const directives = new Map<string, string>();
  for (const [, name = '', quoted, token = ''] of text.matchAll(DIRECTIVE)) {
    if (!directives.has(name.toLowerCase())) directives.set(name.toLowerCase(), quoted ?? token);
  }
  return directives;
}

/** Pragma counts only where there is no Cache-Control (RFC 9111, 5.4). */
export function requestDirectives(request: IncomingHttpHeaders): Directives {
  if (request['cache-control'] || !request.pragma) return directivesOf(request);
  return listOf(request.pragma).includes('no-cache') ? NO_CACHE : NONE;
}

/** RFC 9111, 1.2.2. What is not a whole number counts as 0, which errs towards asking the origin. */
export function deltaSeconds(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  return /^\d+$/.test(text) ? Math.min(Number(text), MAX_SECONDS) : 0;
}

/** Whether the response to a request is for its client alone (RFC 9111, 3.5 and 5.2.1.5). */
export function isPrivateRequest(request: IncomingHttpHeaders): boolean {
  const hasCredentials = request.authorization !== undefined || request.cookie !== undefined;
  return hasCredentials || directivesOf(request).has('no-store');
}

/** RFC 9111, 3 and 4.1. The RFC would let Set-Cookie be stored, but it may begin a session. */
export function isShareable(response: IncomingHttpHeaders): boolean {
  const directives = directivesOf(response);
  if (directives.has('no-store') || directives.has('private')) return false;
  return response['set-cookie'] === undefined && !listOf(response.vary).includes('*');
}
