// What statuses mean, and the error for one that carries no file. Nothing here does I/O.
import { HttpStatusError } from '../errors.js';
import { redact } from '../url.js';
import { header, statedWait } from './headers.js';
import type { Answer } from './verdict.js';

/** Too many requests, in one of its spellings. 509 is cPanel's. */
export const BUSY_STATUSES = [429, 503, 509];
/** From 520 on they are Cloudflare's, for an origin that it could not reach this time. */
export const TRANSIENT_STATUSES = [
  408, 425, 429, 500, 502, 503, 504, 509, 520, 521, 522, 523, 524, 525, 527, 529,
];

/** HTTP/2 sends no reason phrase, and a server's own could say anything. */
const PHRASES: Record<number, string> = {
  400: 'Bad Request',
  401: 'Unauthorized',
  403: 'Forbidden',
  404: 'Not Found',
  405: 'Method Not Allowed',
  407: 'Proxy Authentication Required',
  408: 'Request Timeout',
  410: 'Gone',
  416: 'Range Not Satisfiable',
  429: 'Too Many Requests',
  500: 'Internal Server Error',
  501: 'Not Implemented',
  502: 'Bad Gateway',
  503: 'Service Unavailable',
  504: 'Gateway Timeout',
};

export function statusError(answer: Answer, mayBeTheRange = false): HttpStatusError {
  const { status } = answer;
  const code = serverCode(answer);
  const title = status in PHRASES ? `${status} ${PHRASES[status]}` : `Status ${status}`;
  const sentences = [`${title}${code ? ` (${code})` : ''}: ${redact(answer.url)}`];
  const advice = adviceFor(status);
  if (advice) sentences.push(advice);
  if (mayBeTheRange) sentences.push('If only range requests are refused, pass `singleRequest`');
  const message = sentences.length > 1 ? `${sentences.join('. ')}.` : sentences.join('');
  return new HttpStatusError(message, status, statedWait(answer, answer.time), code);
}

function adviceFor(status: number): string | undefined {
  if (status === 401) return 'Credentials are missing or have expired';
  if (status === 403) return 'Access is denied, or the link has expired';
  if (TRANSIENT_STATUSES.includes(status)) return 'Try again later, or raise `retries`';
  return undefined;
}

/**
 * The short code that S3, Azure and Google Cloud Storage give. The rest of their page may quote the
 * request's signature or token, so only a single word is taken.
 */
function serverCode(answer: Answer): string | undefined {
  const { excerpt = '' } = answer;
  const code =
    header(answer, 'x-ms-error-code') ??
    /<Code>([^<]*)<\/Code>/.exec(excerpt)?.[1] ??
    /"(?:code|reason)"\s*:\s*"([a-z_]*)"/i.exec(excerpt)?.[1];
  return /^[a-z][\w.]{0,63}$/i.test(code ?? '') ? code : undefined;
}
