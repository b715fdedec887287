import { type Source } from '@core/readseeker';
import { abortable, linkSignals } from '@core/readseeker/internal';
import type { Body } from './body.js';
import type { RequestHead } from './conditions.js';
import type { Head } from './decide.js';
import type { NodeRequest, NodeResponse } from './node-types.js';
import { reportError, type ServeOptions } from './options.js';
import { prepareReply, releaseSource, type Servable } from './reply.js';

/** Headers that the caller may have set for the file, and that would be untrue of another body. */
const BODY_HEADERS = [
  'Content-Disposition',
  'Content-Encoding',
  'Content-Language',
  'Content-Type',
];
const CACHE_HEADERS = ['Cache-Control', 'Expires'];
/** Headers that are ours alone to set. */
const OWN_HEADERS = ['Content-Length', 'Content-Range', 'ETag', 'Last-Modified'];

/** Why a read is aborted when its response is over. Made once, since a new error is slow to make. */
const OVER = /* @__PURE__ */ new Error('The response is over.');

/**
 * Answers a node:http request from `source`, and resolves when it has no more use for it. Neither a
 * failing source nor a client that leaves makes it reject; `onError` hears of the former.
 *
 * Headers that are already on `res` stay, but an error drops those that describe the file or let it
 * be cached. A source that was opened with only `size` learns its validators and type at its first
 * read, so a HEAD before that lacks them, and a conditional request first reads one byte.
 *
 * The parts of a multipart response come in the order asked. If their headers would make it more than
 * 1 KiB longer than the file, they are sent as one range. Methods other than GET and HEAD get the
 * whole file, or 412 in place of 304. A client of HTTP/1.0 cannot tell a response of unknown size
 * that was cut off from a whole one.
 */
export function serveContent(
  req: NodeRequest,
  res: NodeResponse,
  source: Source,
  options: ServeOptions = {},
): Promise<void> {
  return serve(req, res, source, options);
}

/** `adjust` has the last word on the headers. */
export async function serve(
  req: NodeRequest,
  res: NodeResponse,
  source: Servable,
  options: ServeOptions,
  adjust = (head: Head): Head => head,
): Promise<void> {
  const client = watchClient(req, res);
  const { signal, unlink } = linkSignals(client.signal, options.signal);
  let body: Body | undefined;
  try {
    const reply = await prepareReply(headOf(req), source, withPresets(options, res), signal);
    body = reply.body;
    setHead(res, adjust(reply));
    if (!body) return void res.end();
    await pump(body, res, signal).catch((error: unknown) => {
      signal.throwIfAborted();
      cutOff(res);
      reportError(options, error);
    });
  } catch (error) {
    if (!signal.aborted) throw error;
    cutOff(res);
    options.signal?.throwIfAborted();
  } finally {
    client.abort(OVER);
    unlink();
    body?.release();
    await releaseSource(source, options);
  }
}

export function headOf(req: Pick<NodeRequest, 'method' | 'headers'>): RequestHead {
  return { method: req.method ?? 'GET', header: (name) => req.headers[name]?.toString() };
}

/** Aborts when the client has gone. */
export function watchClient(req: NodeRequest, res: NodeResponse): AbortController {
  const client = new AbortController();
  const check = (): void => {
    if (req.socket.destroyed) client.abort(OVER);
  };
  res.on('close', () => client.abort(OVER));
  // A pipelined response that is still waiting for the socket gets no 'close' of its own.
  req.on('close', check);
  check();
  return client;
}

/** Headers already on the response, as from Express's `res.type`, stand in for missing options. */
function withPresets(options: ServeOptions, res: NodeResponse): ServeOptions {
  const preset = (name: string): string | undefined => res.getHeader(name)?.toString();
  return {
    ...options,
    contentType: options.contentType ?? preset('Content-Type'),
    etag: options.etag ?? preset('ETag'),
    lastModified: options.lastModified ?? preset('Last-Modified'),
  };
}

export function setHead(res: NodeResponse, { status, headers }: Head): void {
  const stale = [
    OWN_HEADERS,
    status >= 300 ? BODY_HEADERS : [],
    status >= 400 ? CACHE_HEADERS : [],
  ];
  for (const name of stale.flat()) if (res.getHeader(name) !== undefined) res.removeHeader(name);
  for (const [name, value] of Object.entries(headers)) res.setHeader(name, value);
  res.statusCode = status;
}

export async function pump(
  body: Pick<Body, 'next'>,
  res: NodeResponse,
  signal: AbortSignal,
): Promise<void> {
  let resume = (): void => {};
  res.on('drain', () => resume());
  for (let chunk = await body.next(); chunk; chunk = await body.next()) {
    if (!res.write(chunk)) await abortable(new Promise<void>((go) => (resume = go)), signal);
  }
  res.end();
}

/** Ending would pass a short body off as whole, and so would HTTP/2's reset without an error. */
export function cutOff(res: NodeResponse): void {
  res.destroy(new Error('The response was cut off.'));
}
