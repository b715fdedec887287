import type { IncomingMessage, ServerResponse } from 'node:http';
import type { SharedSource } from '@core/cache';
import type { ByteRange } from '@core/ranges';
import { type Body, startBody } from '../body.js';
import { decide } from '../decide.js';
import { describe } from '../representation.js';
import { headOf, serveContent } from '../serve-content.js';
import type { Check } from './files.js';

/** How much of a response is looked up before it begins, besides its last byte. */
const SURVEYED_BYTES = 16 * 1024 * 1024;

export type CacheStatus = 'HIT' | 'PARTIAL' | 'MISS' | 'BYPASS';

/** Rejects if the source fails, and leaves the response untouched if it had not begun by then. */
export async function serveFromCache(
  req: IncomingMessage,
  res: ServerResponse,
  source: SharedSource,
  { check, wasAsked, signal }: { check: Check; wasAsked: boolean; signal: AbortSignal },
): Promise<void> {
  const { etag, 'last-modified': lastModified, 'content-type': type, ...others } = check.headers;
  const file = describe({ size: source.size, etag, lastModified, contentType: type }, {});
  const { range, parts = range ? [range] : [] } = decide(headOf(req), file);
  const { status, firstGap } = await survey(source, parts, signal);

  let early: Body | undefined;
  try {
    // Only a fetch shows that a file was replaced, which must be known before held bytes are sent.
    // The response joins this fetch when it gets there.
    if (firstGap) {
      early = await startBody(source.range(firstGap.start, firstGap.end, { signal }), signal);
    }
    for (const [name, value] of Object.entries(others)) res.setHeader(name, value);
    res.setHeader('Age', Math.floor((performance.now() - check.madeAt) / 1000));
    res.setHeader('X-Cache', parts.length === 0 && wasAsked ? 'MISS' : status);
    await serveContent(req, res, source, {
      etag: file.etag ?? false,
      lastModified: file.modified === undefined ? false : new Date(file.modified),
      contentType: file.contentType,
      onError(error) {
        if (!res.headersSent)
          for (const name of ['age', ...Object.keys(others)]) res.removeHeader(name);
        throw error;
      },
    });
  } finally {
    early?.release();
  }
}

async function survey(
  source: SharedSource,
  parts: readonly ByteRange[],
  signal: AbortSignal,
): Promise<{ status: CacheStatus; firstGap: ByteRange | undefined }> {
  const surveyed = sample(parts);
  const gaps: ByteRange[] = [];
  for (const range of surveyed) gaps.push(...(await source.missing(range, { signal })));
  if (gaps.length === 0) return { status: 'HIT', firstGap: undefined };
  if (lengthOf(gaps) === lengthOf(surveyed)) return { status: 'MISS', firstGap: undefined };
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
