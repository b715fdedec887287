import { AssertionError } from 'node:assert';
import { asBytes, toOffset } from '@core/readseeker/internal';
import { type Bytes, type Offset, type Source } from '@core/readseeker/pure';
import { content } from './content.js';

/** Joins the chunks of a range, a Node stream or a web stream. */
export async function collect(chunks: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  for await (const chunk of chunks) parts.push(chunk);
  return new Uint8Array(Buffer.concat(parts));
}

/** What `readAt` gives for `length` bytes at `offset`. */
export async function bytesAt(source: Source, offset: Offset, length: number): Promise<Uint8Array> {
  const buffer = new Uint8Array(length);
  return buffer.subarray(0, await source.readAt(buffer, toOffset(offset)));
}

/** Names the first byte that differs, where a deep comparison would print megabytes. */
export function assertBytes(actualBytes: Bytes, expectedBytes: Bytes): void {
  const actual = asBytes(actualBytes, 'actual');
  const expected = asBytes(expectedBytes, 'expected');
  if (Buffer.compare(actual, expected) === 0) return;
  const index = actual.findIndex((byte, at) => byte !== expected[at]);
  const message =
    actual.length === expected.length
      ? `Byte ${index} of ${actual.length} is ${actual[index]}, expected ${expected[index]}.`
      : `Got ${actual.length} bytes, expected ${expected.length}.`;
  throw new AssertionError({ message });
}

/** Checks chunks against the generated file as they come, in flat memory. */
export async function assertContent(
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  start: number,
  end: number,
  version = 0,
): Promise<void> {
  let position = start;
  for await (const chunk of chunks) {
    assertBytes(chunk, content(position, position + chunk.length, version));
    position += chunk.length;
  }
  if (position !== end) {
    throw new AssertionError({ message: `The bytes end at ${position}, expected ${end}.` });
  }
}

/** The reason that `promise` rejects with. Fails if it resolves. */
export function rejection(promise: Promise<unknown>): Promise<Error> {
  return promise.then(
    () => Promise.reject(new AssertionError({ message: 'Expected a rejection.' })),
    (reason: Error) => reason,
  );
}
