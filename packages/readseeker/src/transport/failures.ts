// Turns what a transport throws into our errors. Nothing here does I/O.
import { NetworkError, ProtocolError, type ReadSeekerError } from '../errors.js';
import { redact } from '../url.js';

type Failure = { name?: unknown; message?: unknown; code?: unknown; cause?: Failure } | undefined;

/** A `fetch` of the web's kind has no code to give, only these words, which differ by runtime. */
const FETCH_FAILED =
  /^(fetch failed|failed to fetch|load failed|error sending request|network ?(error|request|connection))/i;

export function isFetchFailure(thrown: unknown): boolean {
  const { name, message } = (thrown as Failure) ?? {};
  // The names are node-fetch's, and those of a wrapper that has a deadline for each request.
  return /^(Fetch|Abort|Timeout)Error$/.test(String(name)) || FETCH_FAILED.test(String(message));
}

export function networkError(url: string, reason: string, code?: string): NetworkError {
  return new NetworkError(`Could not read ${url}: ${reason}.`, { cause: causeOf(reason, code) });
}

/** The error for a body that broke off. */
export function bodyError(url: string, thrown: unknown): NetworkError {
  const { code, reason } = rootOf(thrown);
  // Node says "aborted", which would read as if the caller had.
  const detail = reason === 'aborted' ? '' : ` (${reason})`;
  return networkError(url, `the connection closed in mid-body${detail}`, code);
}

/** Transports put whole URLs in their errors, so the cause is a copy with the secrets taken out. */
export function causeOf(reason: string, code: string | undefined): Error {
  return Object.assign(new Error(reason), { code });
}

/** The platform's fetch says only "fetch failed", and keeps the reason in `cause`. */
export function rootOf(thrown: unknown): { reason: string; code: string | undefined } {
  const { message = thrown, code } = (thrown as Failure)?.cause ?? (thrown as Failure) ?? {};
  return {
    reason: redact(String(message)).replace(/[\s.]+$/, ''),
    code: typeof code === 'string' ? code : undefined,
  };
}

// The error codes of Node, and of runtimes like it.
const CERTIFICATE_CODE = /CERT|^UNABLE_TO_/;
const NETWORK_CODES = [
  /^E(CONN|HOST|NET|ADDR|AI_|SOCKET|TIMEDOUT|PIPE|NOTFOUND|PROTO|MFILE|NOBUFS)/,
  // Node's own, its HTTP parser's, and undici's.
  /^(ERR_(TLS|SSL|HTTP2|SOCKET|STREAM|PROXY|NETWORK)|HPE_|UND_ERR_)/,
  // Bun's.
  /^(ConnectionRefused|ConnectionClosed|FailedToOpenSocket)$/,
  CERTIFICATE_CODE,
];
/** Node's parser cannot read the response. Running out of input is only a cut. */
const UNPARSABLE_CODE =
  /^HPE_(?!INVALID_EOF_STATE|CLOSED_CONNECTION)|^UND_ERR_(HEADERS_OVERFLOW|RES_CONTENT_LENGTH)/;
/** undici 7, which is the `fetch` of Node 24, gives that error no code. */
const UNPARSABLE_REASON = /does not match the HTTP\/1.1 protocol(?!.*EOF)/;
/** A protocol mismatch, an unusable agent or header, an unknown host, or a proxy that says no. */
const PERMANENT_CODE = /^(EPROTO|ERR_INVALID_|ERR_SSL_WRONG_VERSION|ENOTFOUND|ERR_PROXY_REFUSED)/;

const PLAIN_WORDS: Record<string, string> = {
  ECONNREFUSED: 'the connection was refused',
  ECONNRESET: 'the connection was reset',
  EHOSTUNREACH: 'there is no route to the host',
  ENETUNREACH: 'there is no route to the host',
  ENOTFOUND: 'the host name is not known',
  ETIMEDOUT: 'the connection timed out',
};

export function isNetworkFailure(thrown: unknown): boolean {
  const { code = '' } = rootOf(thrown);
  return isFetchFailure(thrown) || NETWORK_CODES.some((pattern) => pattern.test(code));
}

/** Whether a `NetworkError` is one that does not heal in seconds. */
export function isPermanent(error: Error): boolean {
  const { code = '' } = rootOf(error);
  return CERTIFICATE_CODE.test(code) || PERMANENT_CODE.test(code);
}

export function requestError(url: string, thrown: unknown): ReadSeekerError {
  const root = rootOf(thrown);
  const { code } = root;
  // node-fetch repeats the URL.
  const reason = root.reason.replace(/^request to .* failed, reason: ?/, '');
  if (UNPARSABLE_CODE.test(code ?? '') || UNPARSABLE_REASON.test(reason)) {
    const message = `The response from ${url} is not valid HTTP: ${reason}.`;
    return new ProtocolError(message, { cause: causeOf(reason, code) });
  }
  return networkError(url, explain(reason, code), code);
}

function explain(reason: string, code = ''): string {
  if (CERTIFICATE_CODE.test(code)) return `${reason}. To trust a private CA, pass an \`agent\``;
  if (reason.includes('wrong version number')) return 'the server does not speak TLS on that port';
  if (code in PLAIN_WORDS) return `${PLAIN_WORDS[code]} (${code})`;
  // When every address of a host fails, Node's error has a code and no message.
  return reason || code || 'the request failed';
}
