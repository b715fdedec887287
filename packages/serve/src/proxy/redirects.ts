// Which redirects the proxy follows, and what the file behind one is then said to be. No I/O.
import type { IncomingHttpHeaders } from 'node:http';
import { directivesOf, MAX_SECONDS } from './cache-control.js';
import { isCorsField, pick } from './fields.js';
import { initialAge, statedLifetime } from './freshness.js';

const TEMPORARY = [302, 303, 307];
const PERMANENT = [301, 308];
/** Dropbox signs in the path. */
const TOKEN_IN_PATH = /[a-z\d]{32}/i;
/** Pages and playlists hold relative links, which would lead astray under another URL. */
const HAS_LINKS = /html|mpegurl|dash\+xml/i;
const LIFETIME_DIRECTIVES = ['immutable', 'max-age', 's-maxage'];

export function isRedirect(status: number): boolean {
  return TEMPORARY.includes(status) || PERMANENT.includes(status);
}

/** Hosts name their signatures in too many ways to list, so any parameter may be one. */
export function leadsToSignedLink(status: number, from: URL, to: URL): boolean {
  const keepsTls = from.protocol === 'http:' || to.protocol === 'https:';
  const isSigned = to.search.includes('=') || TOKEN_IN_PATH.test(to.pathname);
  return TEMPORARY.includes(status) && keepsTls && isSigned;
}

export function holdsRelativeLinks(response: IncomingHttpHeaders): boolean {
  return HAS_LINKS.test(response['content-type'] ?? '');
}

/**
 * What stays the same when a link is signed anew. It tells apart two files that one URL leads to in
 * turn, whose ETags may be equal. The host does not count, since mirrors take turns.
 */
export function linkedPath(link: string): string {
  const { pathname, search } = new URL(link);
  return !search && TOKEN_IN_PATH.test(pathname) ? '/' : pathname;
}

/**
 * The headers of `file` as they are true of the URL that redirected to it: it varies as either does,
 * has the CORS headers of the host that answers the preflight, and is no fresher than the redirect.
 */
export function throughRedirect(
  redirect: IncomingHttpHeaders,
  file: IncomingHttpHeaders,
  maxAge: number,
): IncomingHttpHeaders {
  const vary = [redirect.vary, file.vary].filter(Boolean).join(', ');
  const headers = { ...file, ...pick(redirect, isCorsField), ...(vary && { vary }) };
  const lifetime = initialAge(file) + Math.min(maxAge, timeLeft(redirect));
  return (statedLifetime(file) ?? Infinity) <= lifetime ? headers : withLifetime(headers, lifetime);
}

/** A redirect that may not be stored is asked for again each time. The file's bytes still are. */
function timeLeft(redirect: IncomingHttpHeaders): number {
  const directives = directivesOf(redirect);
  if (directives.has('no-store') || directives.has('private')) return 0;
  return Math.max(0, (statedLifetime(redirect) ?? Infinity) - initialAge(redirect));
}

function withLifetime(response: IncomingHttpHeaders, seconds: number): IncomingHttpHeaders {
  const others = [...directivesOf(response)]
    .filter(([name]) => !LIFETIME_DIRECTIVES.includes(name))
    .map(([name, argument]) => (argument ? `${name}=${argument}` : name));
  const maxAge = `max-age=${Math.floor(Math.min(seconds, MAX_SECONDS))}`;
  const { expires: _, ...rest } = response;
  return { ...rest, 'cache-control': [maxAge, ...others].join(', ') };
}
