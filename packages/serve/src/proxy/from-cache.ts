// Answers a request from a stored response and the cache's bytes (RFC 9111, 4 and 4.3.2).
import type { ServerResponse } from 'node:http';
import type { SharedSource } from '@core/cache';
import type { ByteRange } from '@core/ranges';
import { type Body, counted, startBody } from '../body.js';
import type { Decision } from '../decide.js';
import { pump } from '../serve-content.js';
import { isCorsField, pick } from './fields.js';
import { MIN_SLICE_BYTES, readAhead, type Slicer } from './slices.js';
import type { StoredResponse } from './stored-response.js';

/** How much of a response is looked up before it begins, besides its last byte. */
const SURVEYED_BYTES = 16 * 1024 * 1024;
/** A longer body is streamed, even from memory. */
const MAX_BYTES_AT_ONCE = 256 * 1024;

type CacheStatus = 'HIT' | 'PARTIAL' | 'MISS';

/** A response, short of its bytes. */
export interface Plan {
  readonly stored: StoredResponse;
  readonly decision: Decision;
  /** In seconds. */
  readonly age: number;
}

/**
 * Sends a response that has no body, or a short one that is in memory, and tells whether it did.
 * Most hits end here, without the promises and signals that a stream costs.
 */
export function serveAtOnce(
  res: ServerResponse,
  plan: Plan,
  source: SharedSource | undefined,
): boolean {
  const { range, multipart } = plan.decision;
  if (multipart || (range && range.end - range.start > MAX_BYTES_AT_ONCE)) return false;
  const bytes = range && source?.peek(range);
  if (range && !bytes) return false;
  writeHead(res, plan, 'HIT');
  res.end(bytes);
  return true;
}

export interface ServeOptions {
  readonly slicer: Slicer;
  readonly signal: AbortSignal;
  /** Whether the origin was asked for the version. */
  readonly wasChecked: boolean;
  /** Whether the origin may be asked for bytes. */
  readonly mayFetch: boolean;
}

/**
 * Resolves to `false` if it would have to fetch and may not. Rejects if the source fails, and leaves
 * the response untouched if it had not begun by then.
 */
export async function serveFromCache(
  res: ServerResponse,
  plan: Plan,
  source: SharedSource,
  { slicer, signal, wasChecked, mayFetch }: ServeOptions,
): Promise<boolean> {
  const { range, multipart, parts = range ? [range] : [] } = plan.decision;
  const { status, firstGap } = await survey(source, parts);
  if (status !== 'HIT' && !mayFetch) return false;

  const slices = {
    read: ({ start, end }: ByteRange) => source.range(start, end, { signal }),
    holds: async (slice: ByteRange) => (await source.missing(slice, { signal })).length === 0,
  };
  // Only a fetch shows that a file was replaced, which must be known before held bytes are sent.
  if (firstGap) {
    const { start, end } = firstGap;
    const early = slices.read({ start, end: Math.min(end, start + MIN_SLICE_BYTES) });
    (await startBody(readAhead(early), signal)).release();
  }

  const read = (part: ByteRange): AsyncIterable<Uint8Array> =>
    counted(slicer.read(slices, part), part);
  const chunks = range ? read(range) : multipart?.body(read);
  const body: Body | undefined = chunks && (await startBody(chunks, signal));
  try {
    writeHead(res, plan, !body && wasChecked ? 'MISS' : status);
    if (body) await pump(body, res, signal);
    else res.end();
    return true;
  } finally {
    body?.release();
  }
}

/** The proxy's own error, which has no body. */
export function refuse(res: ServerResponse, status: number): void {
  res.writeHead(status, { 'Content-Length': '0', 'X-Cache': 'BYPASS' }).end();
}

function writeHead(
  res: ServerResponse,
  { stored, decision, age }: Plan,
  status: CacheStatus,
): void {
  const fields = decision.status < 400 ? stored.headers : pick(stored.headers, isForRefusal);
  const own = { Age: `${Math.floor(age)}`, 'X-Cache': status };
  // Spreading is much slower, and a flat array would break middleware that wraps `writeHead`.
  res.writeHead(decision.status, Object.assign({}, fields, decision.headers, own));
}

/** A refusal says nothing of the file, but a page must still be allowed to see it. */
function isForRefusal(name: string): boolean {
  return isCorsField(name) || name === 'vary';
}

async function survey(
  source: SharedSource,
  parts: readonly ByteRange[],
): Promise<{ status: CacheStatus; firstGap?: ByteRange | undefined }> {
  const surveyed = sample(parts);
  const gaps: ByteRange[] = [];
  for (const range of surveyed) gaps.push(...(await source.missing(range)));
  if (gaps.length === 0) return { status: 'HIT' };
  if (lengthOf(gaps) === lengthOf(surveyed)) return { status: 'MISS' };
  return { status: 'PARTIAL', firstGap: gaps[0] };
}

function sample(parts: readonly ByteRange[]): ByteRange[] {
  const ranges: ByteRange[] = [];
  let left = SURVEYED_BYTES;
  for (const { start, end } of parts) {
    const length = Math.min(end - start, left);
    ranges.push({ start, end: start + length });
    left -= length;
    if (start + length < end) return [...ranges, { start: end - 1, end }];
  }
  return ranges;
}

function lengthOf(ranges: readonly ByteRange[]): number {
  return ranges.reduce((sum, { start, end }) => sum + end - start, 0);
}
