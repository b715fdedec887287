// Turns what a transport throws into our errors. Nothing here does I/O.
import { isBrowser } from '#platform';
import { NetworkError, ProtocolError } from '../errors.js';
import { redact } from '../url.js';

interface Failure {
  name?: unknown;
  message?: unknown;
  code?: unknown;
  cause?: unknown;
}

/** The codes of the system, TLS, Node's HTTP parser, undici and Bun. */
const NETWORK_CODE =
  /^(E(CONN|HOST|NET|ADDR|AI_|SOCKET|TIMEDOUT|PIPE|NOTFOUND|PROTO|MFILE|NOBUFS)|ERR_(TLS|SSL|HTTP2|SOCKET|STREAM|PROXY|NETWORK)|HPE_|UND_ERR_|UNABLE_TO_|Connection(Refused|Closed)|FailedToOpenSocket)|CERT/;
/** A `fetch` of the web's kind has no code to give, only these words, which differ by runtime. */
const NETWORK_MESSAGE =
  /^(fetch failed|failed to fetch|load failed|terminated|error sending request|network ?(error|request|connection))/i;
/** Node's parser cannot read the response. Running out of input is only a cut. */
const UNPARSABLE_CODE = /^HPE_(?!INVALID_EOF_STATE|CLOSED_CONNECTION)|^UND_ERR_HEADERS_OVERFLOW/;
const CERTIFICATE_CODE = /CERT|^UNABLE_TO_/;
/** A protocol mismatch, an unusable agent or header, or an unknown host. */
const PERMANENT_CODE = /^(EPROTO|ERR_INVALID_|ERR_SSL_WRONG_VERSION|ENOTFOUND)/;

const PLAIN_WORDS: Record<string, string> = {
  ECONNREFUSED: 'the connection was refused',
  ECONNRESET: 'the connection was reset',
  EHOSTUNREACH: 'there is no route to the host',
  ENETUNREACH: 'there is no route to the host',
  ENOTFOUND: 'the host name is not known',
  ETIMEDOUT: 'the connection timed out',
};

/** Whether a caller's `fetch` failed on the network, and not for a reason of its own. */
export function isNetworkFailure(thrown: unknown): boolean {
  const { name, message } = asFailure(thrown);
  return (
    NETWORK_CODE.test(rootOf(thrown).code ?? '') ||
    // node-fetch's error, and those of a wrapper that has a deadline for each request.
    ['FetchError', 'AbortError', 'TimeoutError'].includes(String(name)) ||
    NETWORK_MESSAGE.test(String(message))
  );
}

/** Whether the failure is one that does not heal in seconds. A browser tells no reason. */
export function isPermanent(error: NetworkError): boolean {
  const { code = '' } = rootOf(error);
  return CERTIFICATE_CODE.test(code) || PERMANENT_CODE.test(code);
}

export function networkError(url: string, reason: string, code?: string): NetworkError {
  return new NetworkError(`Could not read ${url}: ${reason}.`, { cause: causeOf(reason, code) });
}

/** The error for a request that got no response. */
export function requestError(url: string, thrown: unknown): NetworkError | ProtocolError {
  const { code, reason } = rootOf(thrown);
  if (UNPARSABLE_CODE.test(code ?? '')) {
    const message = `The response from ${url} is not valid HTTP: ${reason}.`;
    return new ProtocolError(message, { cause: causeOf(reason, code) });
  }
  return networkError(url, explain(reason, code), code);
}

/** The error for a body that broke off. */
export function bodyError(url: string, thrown: unknown): NetworkError {
  const { code, reason } = rootOf(thrown);
  // Node says "aborted", which would read as if the caller had.
  const detail = reason === 'aborted' ? '' : ` (${reason})`;
  return networkError(url, `the connection closed in mid-body${detail}`, code);
}

function explain(reason: string, code = ''): string {
  if (isBrowser) return `${reason}. The network is down, or the server does not allow CORS`;
  if (CERTIFICATE_CODE.test(code)) return `${reason}. To trust a private CA, pass an \`agent\``;
  if (reason.includes('wrong version number')) return 'the server does not speak TLS on that port';
  return PLAIN_WORDS[code] ?? reason;
}

/** Transports put whole URLs in their errors, so the cause is a copy with the secrets taken out. */
function causeOf(reason: string, code: string | undefined): Error {
  return Object.assign(new Error(reason), { code });
}

/** The platform's fetch says only "fetch failed", and keeps the reason in `cause`. */
function rootOf(thrown: unknown): { code: string | undefined; reason: string } {
  const { message, code } = asFailure(asFailure(thrown).cause ?? thrown);
  const reason = redact(typeof message === 'string' ? message : String(thrown))
    // node-fetch repeats the URL, and OpenSSL ends with a line break.
    .replace(/^request to .* failed, reason:/, '')
    .replace(/[\s.]+$/, '')
    .trim();
  const text = typeof code === 'string' ? code : undefined;
  // When every address of a host fails, Node's error has a code and no message.
  return { code: text, reason: reason || text || 'the request failed' };
}

function asFailure(thrown: unknown): Failure {
  return typeof thrown === 'object' && thrown !== null ? thrown : {};
}
