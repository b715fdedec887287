import { type ByteRange, RangeRequestsNotSupportedError, type Source } from '@core/readseeker';
import {
  type Doubt,
  hasInheritedValidators,
  type Identity,
  identify,
} from '@core/readseeker/internal';
import { type Body, counted, startBody } from './body.js';
import { isConditional, type RequestHead } from './conditions.js';
import { type Decision, decide, type Head, refusal } from './decide.js';
import { checkOptions, reportError, type ServeOptions } from './options.js';
import { describe, type SourceFacts } from './representation.js';

/** What serving needs of a Source. `range` is called without an `end` for the whole file. */
export type Servable = SourceFacts & Pick<Source, 'range' | 'close'>;

export interface Reply extends Head {
  readonly body?: Body | undefined;
}

/** Decides on a response and starts its body. Aborting `signal` frees the read. */
export async function prepareReply(
  request: RequestHead,
  source: Servable,
  options: ServeOptions,
  signal: AbortSignal,
): Promise<Reply> {
  checkOptions(options);
  signal.throwIfAborted();
  try {
    return await negotiate(
      request,
      source,
      await withOwnValidators(source, options, signal),
      signal,
    );
  } catch (error) {
    signal.throwIfAborted();
    reportError(options, error);
    return refusal(502);
  }
}

/**
 * A wrapper that changes bytes shows the validators of what it wraps, under which a client would
 * join its bytes to those of the inner file, or of another key. It gets an ETag from its identity
 * instead, or none if that is in doubt.
 */
async function withOwnValidators(
  servable: Servable,
  options: ServeOptions,
  signal: AbortSignal,
): Promise<ServeOptions> {
  // Only a Source can be a wrapper.
  const source = servable as Source;
  if (!hasInheritedValidators(source)) return options;
  const etag = options.etag ?? tagOf(await identify(source, { key: 'served', signal }));
  return { ...options, etag, lastModified: options.lastModified ?? false };
}

function tagOf(identity: Doubt | Identity): string | false {
  if ('doubt' in identity) return false;
  const isStrong = identity.validator.length === 1;
  return `${isStrong ? '' : 'W/'}"${identity.variant.slice(0, 32)}"`;
}

/** A source that was opened without a request learns about its file at the first read. */
async function negotiate(
  request: RequestHead,
  source: Servable,
  options: ServeOptions,
  signal: AbortSignal,
): Promise<Reply> {
  if (isConditional(request) && mayLearnValidators(source)) await readFirstByte(source, signal);
  const before = describe(source, options);
  const planned = decide(request, before);
  let reply: Reply;
  try {
    reply = await startReply(planned, source, signal);
  } catch (error) {
    if (planned.status !== 206 || !(error instanceof RangeRequestsNotSupportedError)) throw error;
    return startReply(
      decide(request, { ...describe(source, options), maxRanges: 0 }),
      source,
      signal,
    );
  }

  const after = describe(source, options);
  if (JSON.stringify(after) === JSON.stringify(before)) return reply;
  const revised = decide(request, after);
  if (isSameRange(planned.range, revised.range, after.size))
    return { ...revised, body: reply.body };
  reply.body?.release();
  return startReply(revised, source, signal);
}

/** Such a source would fail a true If-Match, and be asked for the whole file on a true If-Range. */
function mayLearnValidators({ size, etag, lastModified, seekable }: SourceFacts): boolean {
  return Boolean(size) && seekable === undefined && !etag && !lastModified;
}

async function readFirstByte(source: Servable, signal: AbortSignal): Promise<void> {
  // `counted` gives its last chunk only once the read has ended, which keeps the connection.
  const chunks = counted(source.range(0, 1, { signal }), { start: 0, end: 1 });
  (await startBody(chunks, signal)).release();
}

function isSameRange(planned?: ByteRange, revised?: ByteRange, size = Infinity): boolean {
  if (!planned || !revised) return false;
  return planned.start === revised.start && Math.min(planned.end, size) === revised.end;
}

export async function startReply(
  decision: Decision,
  source: Servable,
  signal: AbortSignal,
): Promise<Reply> {
  const { status, headers, range, multipart } = decision;
  const read = (part: ByteRange): AsyncIterable<Uint8Array> =>
    counted(source.range(part.start, status === 200 ? undefined : part.end, { signal }), part);
  const chunks = range ? read(range) : multipart?.body(read);
  return { status, headers, body: chunks && (await startBody(chunks, signal)) };
}

/** Ends the use of a source. The response is settled by now, so a failure is only reported. */
export async function releaseSource(source: Servable, options: ServeOptions): Promise<void> {
  if (options.closeSource)
    await source.close().catch((error: unknown) => reportError(options, error));
}
