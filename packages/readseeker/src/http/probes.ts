// What is found out about a server beside the reads themselves.
import { HttpStatusError, ProtocolError } from '../errors.js';
import { onAbort } from '../signals.js';
import type { Client, Request } from './client.js';
import { judge } from './judge/judge.js';
import { type FileState, type OffsetRequest, rangeHeader } from './judge/verdict.js';

/** Finds the size from Content-Length, the one size that CORS always shows. */
export async function findHiddenSize(
  client: Client,
  file: FileState,
  signal: AbortSignal,
): Promise<number> {
  /** How many bytes the server would send, or 0 if it does not say. */
  const lengthOf = async (method: Request['method'], request: OffsetRequest): Promise<number> => {
    const { verdict, body } = await client.send({
      method,
      range: rangeHeader(request),
      signal,
      judge: (response) => judge(request, response, file),
    });
    body.abort();
    if (verdict.kind === 'wait') throw verdict.error;
    return verdict.kind === 'bytes' ? verdict.placement.end - verdict.placement.start : 0;
  };

  try {
    // With a Range, the browser does not accept gzip, whose length would be the wrong one.
    const size = await lengthOf('HEAD', {
      form: 'open-ended',
      start: 0,
      end: Infinity,
      mayReadWhole: true,
    });
    // A server that caps ranges understates the size, so see that one byte is all that is left.
    const lastByte = {
      form: 'closed',
      start: size - 1,
      end: size + 1,
      mayReadWhole: false,
    } as const;
    if (size > 0 && size < Infinity && (await lengthOf('GET', lastByte)) === 1) return size;
  } catch (error) {
    // A HEAD that CORS forbids looks like a network failure, and must not be retried as one.
    if (error instanceof HttpStatusError) throw error;
  }
  throw new ProtocolError(
    "CORS hides the file's size. Add Content-Range to the server's " +
      'Access-Control-Expose-Headers, or pass the `size` option.',
  );
}

/** A length that no server's buffer has, so that a pause after just this many bytes is no accident. */
const PROBE_BYTES = 13;

/**
 * Whether a server that gives every part the whole file's Content-Length starts where its label says.
 * Asked for the last few bytes, such a server sends just those. One that ignores Range sends more.
 */
export async function areLabelsTrue(
  client: Client,
  file: FileState,
  signal: AbortSignal,
): Promise<boolean> {
  const { size: end = 0 } = file.version;
  const start = Math.max(1, end - PROBE_BYTES);
  const request = { form: 'closed', start, end, mayReadWhole: false } as const;
  const { verdict, body } = await client.send({
    method: 'GET',
    range: rangeHeader(request),
    signal,
    judge: (response) => judge(request, response, { ...file, trustsLabels: true }),
  });
  const stop = onAbort(signal, (reason) => body.abort(reason));
  try {
    if (verdict.kind === 'wait') throw verdict.error;
    if (verdict.kind !== 'bytes' || !verdict.placement.isOverstated) return false;
    let missing = end - start;
    while (missing > 0) missing -= (await body.next())?.length ?? Infinity;
    return missing === 0 && (await body.excerpt()) === '';
  } finally {
    stop();
    body.abort();
  }
}

// Which origins do not answer a list of ranges. Finding out costs a round trip and a connection.

/** S3 sends the whole file. Other errors, such as an expired link's 403, say nothing of lists. */
const REFUSING_STATUSES = new Set([200, 400, 405, 416, 501]);
/** A server may be set up anew. */
const REMEMBER_MS = 10 * 60 * 1000;
const MAX_ORIGINS = 1000;

/** When each origin last refused, the oldest first. */
const refusedAt = new Map<string, number>();

/** S3 and Azure Blob Storage serve one range a request. `server` is the header of that name. */
export function isKnownToRefuseLists(server: string | undefined): boolean {
  return /^(AmazonS3|Windows-Azure-Blob)\b/.test(server ?? '');
}

export function hasRefusedLists(url: string | undefined): boolean {
  const time =
    url === undefined || refusedAt.size === 0 ? undefined : refusedAt.get(new URL(url).origin);
  return time !== undefined && Date.now() - time < REMEMBER_MS;
}

/** Takes the status with which a list for `url` was not served. */
export function noteUnservedList(url: string | undefined, status: number): void {
  if (url === undefined || !REFUSING_STATUSES.has(status)) return;
  const { origin } = new URL(url);
  refusedAt.delete(origin);
  refusedAt.set(origin, Date.now());
  const [oldest] = refusedAt.keys();
  if (oldest !== undefined && refusedAt.size > MAX_ORIGINS) refusedAt.delete(oldest);
}
