// Turns fetch's request into HTTP/2's, and HTTP/2's response into fetch's.
import { type ClientHttp2Stream, constants } from 'node:http2';
import { Readable } from 'node:stream';
import type { FetchInit, FetchResponse } from '@core/readseeker';
import { requestTargetOf } from '@core/readseeker/internal';

/** The core's own transport sends these too. Some hosts insist on a User-Agent. */
const DEFAULT_HEADERS = { accept: '*/*', 'accept-encoding': 'identity', 'user-agent': 'node' };
/** HTTP/2 forbids the headers that manage an HTTP/1.1 connection (RFC 9113, 8.2.2). */
const CONNECTION_HEADER =
  /^((proxy-)?connection|keep-alive|te|transfer-encoding|upgrade|http2-settings)$/;

type HeaderRecord = Record<string, string>;

export function requestHeadersOf(
  href: string,
  { method, headers }: FetchInit,
): Record<'sent' | 'pseudo', HeaderRecord> {
  const given = Object.entries(headers)
    .map(([name, value]) => [name.toLowerCase(), value] as const)
    .filter(([name]) => !CONNECTION_HEADER.test(name));
  const { host = new URL(href).host, ...sent }: HeaderRecord = {
    ...DEFAULT_HEADERS,
    ...Object.fromEntries(given),
  };
  return {
    sent,
    pseudo: { ':method': method, ':authority': host, ':path': requestTargetOf(href) },
  };
}

/** Resolves at the response's head. Its body fails unless the server has ended it. */
export function responseOf(
  stream: ClientHttp2Stream,
  requestHeaders: HeaderRecord,
): Promise<FetchResponse> {
  const body = new Readable({
    read: () => void stream.resume(),
    destroy(error, done) {
      // A closed stream is freed only once it has been read to its end.
      stream.resume().close(constants.NGHTTP2_CANCEL);
      done(error);
    },
  }).on('error', () => {});
  const wasEndedByServer = watchEnd(stream);
  let failure: Error | undefined;

  return new Promise((resolve, reject) => {
    stream
      .on('response', (head: { ':status': number }, _flags: number, raw: string[]) => {
        resolve({ status: head[':status'], headers: headersOf(raw), body, requestHeaders });
      })
      .on('data', (chunk: Buffer) => {
        if (!body.destroyed && !body.push(chunk)) stream.pause();
      })
      .on('error', (error) => (failure = error))
      .on('close', () => {
        if (stream.readableEnded && wasEndedByServer()) return void body.push(null);
        failure ??= Object.assign(new Error('The stream was reset.'), { code: 'ECONNRESET' });
        reject(failure);
        // The reader first gets its turn at the bytes that came together with the reset.
        setImmediate(() => body.destroy(failure));
      });
  });
}

/**
 * Node ends a stream that was cut, by a reset with NO_ERROR or by a lost connection, just as it ends
 * a whole one. The only difference is that a whole stream gets its end before it is closed.
 */
function watchEnd(stream: ClientHttp2Stream): () => boolean {
  let isWhole = false;
  const push = stream.push.bind(stream);
  stream.push = (chunk) => {
    if (chunk === null && !stream.closed && !stream.destroyed) isWhole = true;
    return push(chunk);
  };
  return () => isWhole;
}

/** From the raw names and values, since Node's own object drops the repeats of some headers. */
function headersOf(raw: string[]): Pick<Headers, 'get' | 'getSetCookie'> {
  const valuesOf = (name: string): string[] =>
    raw.filter((_, index) => index % 2 === 1 && raw[index - 1] === name);
  return {
    get(name) {
      const values = valuesOf(name.toLowerCase());
      return values.length > 0 ? values.join(', ') : null;
    },
    getSetCookie: () => valuesOf('set-cookie'),
  };
}
