// What callers do. Each operation checks every byte that it is given, also on its way to failing.
import { Writable } from 'node:stream';
import { callbackify } from 'node:util';
import type { CachedSource } from '@core/cache';
import { toNodeReadable } from '@core/node-stream';
import { readRanges } from '@core/parallel';
import { type ByteRange, type ReadSeeker, readBytes } from '@core/readseeker';
import type { Random } from '@core/testing';
import { toWebStream } from '@core/web-stream';

export class WrongBytes extends Error {}

/** What a reader must give. */
export interface Expected {
  size: number;
  readonly bytes: (start: number, end: number) => Uint8Array;
}

export interface Call extends Expected {
  /** The caller's own clone, whose cursor nobody else moves. */
  reader: ReadSeeker;
  /** What the clones share. */
  source: Partial<Pick<CachedSource, 'prefetch'>>;
  random: Random;
  signal: AbortSignal | undefined;
}

/** Half start where the caller's cursor is, which sets read-ahead going. A few are worth splitting. */
function pickRange({ reader, size, random }: Call): ByteRange {
  const start = random.chance(0.5) ? Math.min(reader.position, size) : random.below(size + 1);
  const scale = random.chance(0.01) ? 4_000_000 : random.pick([10, 1000, 20_000, 200_000]);
  return { start, end: start + 1 + random.below(scale) };
}

function check(expected: Expected, bytes: Uint8Array, start: number): void {
  if (Buffer.compare(bytes, expected.bytes(start, start + bytes.length)) !== 0) {
    throw new WrongBytes(`Wrong bytes among the ${bytes.length} at ${start}.`);
  }
}

function checkEnd({ size }: Expected, position: number, end: number): void {
  if (position !== Math.min(end, size)) {
    throw new WrongBytes(`A read up to ${end} of ${size} bytes ended at ${position}.`);
  }
}

export async function checkWholeFile(
  chunks: AsyncIterable<Uint8Array>,
  expected: Expected,
): Promise<void> {
  let position = 0;
  for await (const chunk of chunks) {
    check(expected, chunk, position);
    position += chunk.length;
  }
  checkEnd(expected, position, expected.size);
}

/** The whole file, as one range or by the cursor. */
export async function* readForwards(reader: ReadSeeker, random: Random): AsyncIterable<Uint8Array> {
  if (random.chance(0.5)) return yield* reader.range(0);
  for (;;) {
    const buffer = new Uint8Array(1 + random.below(200_000));
    const count = await reader.read(buffer);
    if (count === 0) return;
    yield buffer.subarray(0, count);
  }
}

/** Reads a range as chunks, sometimes leaving early, and scribbles on each chunk, as it may. */
function streamed(chunksOf: (call: Call, range: ByteRange) => AsyncIterable<Uint8Array>) {
  return async (call: Call): Promise<void> => {
    const range = pickRange(call);
    const leavesEarly = call.random.chance(0.15);
    let position = range.start;
    for await (const chunk of chunksOf(call, range)) {
      check(call, chunk, position);
      position += chunk.length;
      chunk.fill(0);
      if (leavesEarly) return;
    }
    checkEnd(call, position, range.end);
  };
}

async function* intoOwnBuffers(stream: ReadableStream<Uint8Array>): AsyncIterable<Uint8Array> {
  const reader = stream.getReader({ mode: 'byob' });
  try {
    for (;;) {
      const { done, value } = await reader.read(new Uint8Array(30_000));
      if (done) return;
      yield value;
    }
  } finally {
    await reader.cancel().catch(() => {});
  }
}

export const OPERATIONS: Record<string, (call: Call) => Promise<void>> = {
  async read(call) {
    const { reader, size } = call;
    const { start, end } = pickRange(call);
    const buffer = new Uint8Array(end - start);
    reader.seek(start);
    const count = await reader.read(buffer, call);
    check(call, buffer.subarray(0, count), start);
    checkEnd(call, reader.position, count === 0 ? size : start + count);
  },

  async readFull(call) {
    const { start, end } = pickRange(call);
    const buffer = new Uint8Array(Math.min(end, call.size) - start);
    call.reader.seek(start);
    await call.reader.readFull(buffer, call);
    check(call, buffer, start);
    checkEnd(call, call.reader.position, end);
  },

  async readAt(call) {
    const { start, end } = pickRange(call);
    const buffer = new Uint8Array(end - start);
    const count = await call.reader.readAt(buffer, start, call);
    check(call, buffer.subarray(0, count), start);
    checkEnd(call, start + count, end);
  },

  async readRanges(call) {
    const ranges = Array.from({ length: 1 + call.random.below(5) }, () => pickRange(call));
    const parts = await readRanges(call.reader, ranges, { signal: call.signal });
    for (const [index, { start, end }] of ranges.entries()) {
      const part = parts[index] ?? new Uint8Array();
      check(call, part, start);
      checkEnd(call, start + part.length, end);
      part.fill(0);
    }
  },

  /** Announces ranges to a cache, if there is one, and reads only some of them. */
  async prefetch(call) {
    const ranges = Array.from({ length: 1 + call.random.below(4) }, () => pickRange(call));
    call.source.prefetch?.(ranges);
    for (const { start, end } of ranges.filter(() => call.random.chance(0.7))) {
      const bytes = await readBytes(call.reader, start, end, call);
      check(call, bytes, start);
      checkEnd(call, start + bytes.length, end);
    }
  },

  /** As a web server does when its client goes away. Nothing listens for errors by then. */
  async closedUnderPipe(call) {
    const range = pickRange(call);
    const closeAt = range.start + call.random.below(range.end - range.start);
    await using reader = call.reader.clone();
    const stream = toNodeReadable(reader, range);
    let position = range.start;
    await new Promise<void>((resolve, reject) => {
      const take = (chunk: Uint8Array): void => {
        check(call, chunk, position);
        position += chunk.length;
        if (position < closeAt || stream.destroyed) return;
        stream.off('error', reject);
        reader.close().catch(reject);
      };
      const sink = new Writable({
        write: (chunk: Uint8Array, _, done) => callbackify(async () => take(chunk))(done),
        final: (done) => callbackify(async () => checkEnd(call, position, range.end))(done),
      });
      sink.on('error', reject).on('finish', resolve);
      stream.on('error', reject).on('close', () => stream.readableEnded || resolve());
      stream.pipe(sink);
    });
  },

  range: streamed(({ reader, signal }, { start, end }) => reader.range(start, end, { signal })),
  nodeStream: streamed(({ reader, signal }, range) => toNodeReadable(reader, { ...range, signal })),
  webStream: streamed(({ reader, signal }, range) => toWebStream(reader, { ...range, signal })),
  byobStream: streamed(({ reader, signal }, range) =>
    intoOwnBuffers(toWebStream(reader, { ...range, signal })),
  ),
};
