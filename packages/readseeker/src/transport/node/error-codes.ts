// What the error codes of Node, and of runtimes like it, mean. Nothing here does I/O.
import { ProtocolError, type ReadSeekerError } from '../../errors.js';
import { causeOf, isFetchFailure, networkError, rootOf } from '../failures.js';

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

export function isNetworkFailure(thrown: unknown): boolean {
  const { code = '' } = rootOf(thrown);
  return isFetchFailure(thrown) || NETWORK_CODES.some((pattern) => pattern.test(code));
}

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
