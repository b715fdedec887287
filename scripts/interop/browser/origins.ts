import type { Fault, RangeServer } from '@core/testing';

export const ALLOWED = { 'access-control-allow-origin': '*' };
export const EXPOSED = { ...ALLOWED, 'access-control-expose-headers': 'Content-Range, ETag' };

/** Makes `server` answer other origins with `headers`, and refuse every preflight. */
export function answerWith(
  server: RangeServer,
  headers: Record<string, string>,
  fault: Fault = {},
): void {
  server.faults = ({ method }) => (method === 'OPTIONS' ? { status: 403 } : { ...fault, headers });
}

/** Each logged request's method and Range, such as `GET bytes=0-9`. */
export function requestLines({ log }: RangeServer): string[] {
  return log.map(({ method, range = '' }) => `${method} ${range}`.trim());
}
