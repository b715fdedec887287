// Passes a response of the origin on to one client, and keeps nothing of it.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { type ByteRange, ContentHasChangedError, readBytes, type Source } from '@core/readseeker';
import { abortable, parseContentRange, stableUrl } from '@core/readseeker/internal';
import { pump } from '../serve-content.js';
import type { ClientRequest } from './checks.js';
import { type Fields, pick, relayedRequestFields } from './fields.js';
import type { Slicer } from './slices.js';
import type { Upstream } from './upstream.js';

/** How often a response is looked at, to see whether it is waiting for its client. */
const WATCH_MS = 500;

interface Context {
  readonly upstream: Upstream;
  readonly slicer: Slicer;
  readonly signal: AbortSignal;
}

interface Exchange {
  readonly url: string;
  readonly sent: Fields;
  readonly response: IncomingMessage;
}

/** Sends the client's own request, unless the response to it is `inHand`. */
export async function relay(
  { url, method, headers: client }: ClientRequest,
  res: ServerResponse,
  context: Context,
  inHand?: IncomingMessage,
): Promise<void> {
  const { upstream, signal } = context;
  const { response, sent } = inHand
    ? { response: inHand, sent: {} }
    : await upstream.negotiate(client, relayedRequestFields(client), (headers) =>
        upstream.send({ url }, { method, headers, signal }),
      );
  const chunks = bodyOf({ url, sent, response }, context);
  try {
    signal.throwIfAborted();
    const headers = { ...upstream.headersForClient(url, response), 'x-cache': 'BYPASS' };
    res.writeHead(response.statusCode ?? 502, headers);
    await pump({ next: async () => (await abortable(chunks.next(), signal)).value }, res, signal);
  } finally {
    response.destroy();
    chunks.return(undefined).catch(() => {});
  }
}

/**
 * A body whose client cannot hold up others. Once it is found waiting for the client, its connection
 * stops counting as one of the proxy's. If the client has stopped reading, and the origin can send
 * the rest later, the connection is closed.
 */
async function* bodyOf(
  exchange: Exchange,
  context: Context,
): AsyncGenerator<Uint8Array, undefined> {
  const { response } = exchange;
  const { socket } = response;
  let sentBytes = 0;
  let isWaitingForClient = false;
  let waitedAt: number | undefined;
  let reopening: Promise<Remainder | undefined> | undefined;
  const watch = setInterval(() => {
    if (!isWaitingForClient || response.complete) return;
    if (waitedAt === undefined) {
      socket.emit('agentRemove');
      response.once('close', () => socket.destroy());
    }
    if (waitedAt === sentBytes) reopening ??= reopen(exchange, sentBytes, context);
    waitedAt = sentBytes;
  }, WATCH_MS);

  try {
    const chunks = response[Symbol.asyncIterator]();
    let remainder: Remainder | undefined;
    while (!(remainder = await reopening)) {
      const { done, value } = await context.upstream.transport.receive(response, chunks.next());
      if (done) return;
      sentBytes += value.length;
      isWaitingForClient = true;
      yield value;
      isWaitingForClient = false;
    }
    const { source, range } = remainder;
    const read = ({ start, end }: ByteRange): AsyncIterable<Uint8Array> =>
      source.range(start, end, { signal: context.signal });
    yield* context.slicer.read({ read }, range);
  } finally {
    clearInterval(watch);
    await (await reopening)?.source.close();
  }
}

interface Remainder {
  readonly source: Source;
  readonly range: ByteRange;
}

/** Closes the response, but only once the origin has shown that it serves the same file in ranges. */
async function reopen(
  { url, sent, response }: Exchange,
  sentBytes: number,
  { upstream, signal }: Context,
): Promise<Remainder | undefined> {
  const part = resumablePart(url, response);
  if (!part) return undefined;
  const { size, etag } = part;
  const unconditional = pick(sent, (name) => !name.startsWith('if-'));
  const source = await upstream.open(url, { size, etag }, async (request) => {
    const headers = { ...unconditional, ...request.headers };
    const { response: next } = await upstream.send({ url }, { ...request, headers });
    if (next.headers.etag === etag || (next.statusCode ?? 0) >= 300) return next;
    upstream.transport.discard(next);
    throw new ContentHasChangedError('The file has changed.');
  });
  const start = part.range.start + sentBytes;
  try {
    await readBytes(source, start, start + 1, { signal });
  } catch {
    await source.close();
    return undefined;
  }
  response.destroy();
  return { source, range: { start, end: part.range.end } };
}

/** Parts may be joined only under a strong ETag (RFC 9111, 3.4), and a signed URL may expire. */
export function resumablePart(
  url: string,
  { statusCode, headers }: IncomingMessage,
): { size: number; etag: string; range: ByteRange } | undefined {
  const { etag, 'content-encoding': coding = 'identity' } = headers;
  const isSigned = stableUrl(url) !== new URL(url).href;
  if (!etag?.startsWith('"') || coding !== 'identity' || isSigned) return undefined;
  const length = Number(headers['content-length']);
  const whole = { size: length, range: { start: 0, end: length } };
  const part = statusCode === 206 ? parseContentRange(headers['content-range']) : undefined;
  const { size, range } = (statusCode === 200 ? whole : part) ?? {};
  return size && range ? { size, etag, range } : undefined;
}
