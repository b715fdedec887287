import type { IncomingMessage, ServerResponse } from 'node:http';
import type { SharedSource } from '@core/cache';
import type { ByteRange } from '@core/ranges';
import { type Body, startBody } from '../body.js';
import { decide } from '../decide.js';
import { startReply } from '../reply.js';
import { headOf, pump } from '../serve-content.js';
import type { Cacheable } from './files.js';

/** How much of a response is looked up before it begins, besides its last byte. */
const SURVEYED_BYTES = 16 * 1024 * 1024;

/** Rejects if the source fails, and leaves the response untouched if it had not begun by then. */
export async function serveFromCache(
  req: IncomingMessage,
  res: ServerResponse,
  { file: { source }, representation, headers, madeAt }: Cacheable,
  { wasAsked, signal }: { wasAsked: boolean; signal: AbortSignal },
): Promise<void> {
  const decision = decide(headOf(req), representation);
  const { range, parts = range ? [range] : [] } = decision;
  const { outcome, firstGap } = await survey(source, parts);

  // Only a fetch shows that a file was replaced, which must be known before held bytes are sent.
  // The response joins this fetch when it gets there.
  const early =
    firstGap && (await startBody(source.range(firstGap.start, firstGap.end, { signal }), signal));
  let body: Body | undefined;
  try {
    ({ body } = await startReply(decision, source, signal));
    res.writeHead(decision.status, {
      ...(decision.status < 400 && headers),
      ...decision.headers,
      Age: Math.floor((performance.now() - madeAt) / 1000),
      'X-Cache': parts.length === 0 && wasAsked ? 'MISS' : outcome,
    });
    if (body) await pump(body, res, signal);
    else res.end();
  } finally {
    body?.release();
    early?.release();
  }
}

async function survey(
  source: SharedSource,
  parts: readonly ByteRange[],
): Promise<{ outcome: 'HIT' | 'PARTIAL' | 'MISS'; firstGap?: ByteRange | undefined }> {
  const surveyed = sample(parts);
  const gaps: ByteRange[] = [];
  for (const range of surveyed) gaps.push(...(await source.missing(range)));
  if (gaps.length === 0) return { outcome: 'HIT' };
  if (lengthOf(gaps) === lengthOf(surveyed)) return { outcome: 'MISS' };
  return { outcome: 'PARTIAL', firstGap: gaps[0] };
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
