// For how long a response may be reused without asking the origin (RFC 9111, 4.2). No I/O.
// All times are in seconds.
import type { IncomingHttpHeaders } from 'node:http';
import { parseHttpDate } from '../validators.js';
import { type Directives, deltaSeconds, directivesOf } from './cache-control.js';

/** Each of these forbids a shared cache to serve the response stale (RFC 9111, 4.2.4). */
const REVALIDATING = ['must-revalidate', 'no-cache', 'proxy-revalidate', 's-maxage'];

export interface Freshness {
  /** The response's age when it was asked for. */
  readonly initialAge: number;
  /** The age at which the origin says that it is stale, if it says. */
  readonly statedLifetime: number | undefined;
  /** The age at which the proxy checks it again, which `maxAge` may bring forward. */
  readonly lifetime: number;
  readonly mustRevalidate: boolean;
  readonly staleIfError: number | undefined;
}

export function freshnessOf(response: IncomingHttpHeaders, maxAge: number): Freshness {
  const directives = directivesOf(response);
  const age = initialAge(response);
  const stated = statedLifetime(response);
  return {
    initialAge: age,
    statedLifetime: stated,
    lifetime: Math.min(stated ?? Infinity, age + maxAge),
    mustRevalidate: REVALIDATING.some((name) => directives.has(name)),
    staleIfError: deltaSeconds(directives.get('stale-if-error')),
  };
}

/** RFC 9111, 4.2.1. An Expires that is no date lies in the past (5.3). */
export function statedLifetime(response: IncomingHttpHeaders): number | undefined {
  const directives = directivesOf(response);
  if (directives.has('no-cache')) return 0;
  const stated = deltaSeconds(directives.get('s-maxage') ?? directives.get('max-age'));
  if (stated !== undefined || response.expires === undefined) return stated;
  const date = parseHttpDate(response.date) ?? Date.now();
  return Math.max(0, (parseHttpDate(response.expires) ?? date) - date) / 1000;
}

/** RFC 9111, 4.2.3 and 5.1. Date is rounded down, so its first second does not count. */
export function initialAge(response: IncomingHttpHeaders): number {
  const stated = deltaSeconds(response.age?.split(',')[0]?.trim()) ?? 0;
  const apparent = (Date.now() - (parseHttpDate(response.date) ?? Infinity)) / 1000 - 1;
  return Math.max(stated, apparent);
}

/** Whether a response of this `age` may answer a request unchecked (RFC 9111, 4.2 and 5.2.1). */
export function isFreshEnough(freshness: Freshness, age: number, request: Directives): boolean {
  if (request.has('no-cache')) return false;
  if (age >= (deltaSeconds(request.get('max-age')) ?? Infinity)) return false;
  const { lifetime, statedLifetime = lifetime } = freshness;
  const minFresh = deltaSeconds(request.get('min-fresh')) ?? 0;
  return age < Math.min(lifetime, statedLifetime - minFresh) + maxStale(freshness, request);
}

/** RFC 9111, 5.2.1.2. With no argument it allows any age. */
function maxStale({ mustRevalidate }: Freshness, request: Directives): number {
  const argument = mustRevalidate ? undefined : request.get('max-stale');
  return argument === '' ? Infinity : (deltaSeconds(argument) ?? 0);
}

/** Whether a response of this `age` may stand in for an error of the origin (RFC 5861, 4). */
export function mayReplaceError(freshness: Freshness, age: number, request: Directives): boolean {
  const requested = deltaSeconds(request.get('stale-if-error'));
  const allowance = requested ?? (request.has('no-cache') ? undefined : freshness.staleIfError);
  if (allowance === undefined) return false;
  const { lifetime, statedLifetime = lifetime, mustRevalidate } = freshness;
  return age < statedLifetime + (mustRevalidate ? 0 : allowance);
}

/** The statuses that count as an error there. */
export function isOriginError(status: number): boolean {
  return status === 500 || (status >= 502 && status <= 504);
}
