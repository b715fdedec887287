// The interface of express-partial-content, over our own serving.
import { ReadSeekerError, type Source } from '@core/readseeker';
import { brand, notify } from '@core/readseeker/internal';
import { type Head, refusal } from './decide.js';
import type { NodeRequest, NodeResponse } from './node-types.js';
import type { ServeOptions } from './options.js';
import type { Servable } from './reply.js';
import { serve, setHead } from './serve-content.js';
import { type AnyStream, chunksOf } from './stream-chunks.js';

/** Unlike every other range of ours, `end` is inclusive, as `fs.createReadStream` takes it. */
export interface Range {
  start: number;
  end: number;
}

export interface Content {
  /** Sent as an attachment under this name. */
  readonly fileName?: string | undefined;
  readonly mimeType?: string | undefined;
  readonly totalSize: number;
  /** Exactly the bytes of `range`, or all of them without one. Called once for each range. */
  getStream(range?: Range): AnyStream | Promise<AnyStream>;
}

// oxlint-disable-next-line typescript/no-explicit-any -- Express's Request, without depending on it.
type AnyRequest = any;

/**
 * Finds what a request asks for. A Source that it returns is closed after the response, so return
 * `reader.clone()` to share one.
 */
export type ContentProvider<Req = AnyRequest> = (
  req: Req,
) => Content | Source | Promise<Content | Source>;

export interface Logger {
  debug(message: string, extra?: unknown): void;
}

/** Thrown by a provider or its stream to answer 404. Its message is sent to the client, as plain text. */
export class ContentDoesNotExistError extends ReadSeekerError {
  static {
    brand(this, 'ContentDoesNotExistError');
  }
  override readonly name: string = 'ContentDoesNotExistError';
  override readonly code: string = 'ERR_CONTENT_DOES_NOT_EXIST';
}

/**
 * A route handler for Express or node:http. It answers every failure itself, and logs it. An error of
 * the provider gets an empty 500, or 502 if it is a `ReadSeekerError`.
 *
 * As in express-partial-content, a `Content` is an attachment and its 206 has `Cache-Control:
 * no-cache`. These cases differ:
 *
 * - `bytes=0-0` gets one byte, an end beyond the size gets 206, and a start beyond it gets 416.
 * - Several ranges get a multipart response, and HEAD does not call `getStream`.
 * - If-Range gets 200, since a `Content` has no validators. Return a Source to have them.
 * - A stream that fails, or has the wrong length, gives 502 or cuts the response off.
 * - The stream is destroyed when the client leaves.
 * - `fileName` is encoded, a 404 is plain text, and `logger` is optional and hears only of failures.
 */
export function createPartialContentHandler<Req extends NodeRequest = AnyRequest>(
  provider: ContentProvider<Req>,
  logger?: Logger,
): (req: Req, res: NodeResponse) => Promise<void> {
  const log = (error: unknown): void =>
    notify((cause) => logger?.debug('Serving the content failed.', cause), error);
  const onError = (error: unknown): void => {
    if (error instanceof ContentDoesNotExistError) throw error;
    log(error);
  };
  const options: ServeOptions = { closeSource: true, onError };

  return async (req, res) => {
    try {
      const found = await provider(req);
      if (!('getStream' in found)) return await serve(req, res, found, options);
      const { fileName, mimeType: contentType } = found;
      await serve(req, res, toServable(found), { ...options, fileName, contentType }, noCache);
    } catch (error) {
      answerFailure(res, error);
      log(error);
    }
  };
}

function toServable(content: Content): Servable {
  // Database drivers give large integers as strings or BigInts.
  const size = Number(content.totalSize ?? Number.NaN);
  if (!Number.isSafeInteger(size) || size < 0) {
    throw new TypeError(`\`totalSize\` must be a count of bytes, got ${content.totalSize}.`);
  }
  return {
    size,
    seekable: true,
    range: (start, end, options) =>
      chunksOf(
        end === undefined ? content.getStream() : content.getStream({ start, end: end - 1 }),
        options?.signal,
      ),
    close: async () => {},
  };
}

/** A `Content` has no validators, so a cache could not tell which parts belong together. */
function noCache({ status, headers }: Head): Head {
  return {
    status,
    headers: status === 206 ? { ...headers, 'Cache-Control': 'no-cache' } : headers,
  };
}

function answerFailure(res: NodeResponse, error: unknown): void {
  // Other middleware, such as a timeout, may have answered while the provider was at work.
  if (res.headersSent) return;
  if (error instanceof ContentDoesNotExistError) {
    const text = new TextEncoder().encode(error.message);
    const headers = {
      'Content-Type': 'text/plain; charset=utf-8',
      'Content-Length': `${text.length}`,
      'X-Content-Type-Options': 'nosniff',
    };
    setHead(res, { status: 404, headers });
    res.write(text);
  } else {
    setHead(res, refusal(error instanceof ReadSeekerError ? 502 : 500));
  }
  res.end();
}
