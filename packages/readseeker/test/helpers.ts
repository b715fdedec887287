import { assertBytes, bytesAt, content, rejection } from '@core/testing';
import { expect } from 'chai';

export const KiB = 1024;
export const MiB = 1024 * KiB;
export const GiB = 1024 * MiB;
/** Beyond the bytes that opening keeps, and beyond a short seek. */
export const FAR = 500_000;
/** Options under which retries take no time. */
export const QUICK = { retryDelay: 0 };

/** Reads `length` bytes at the cursor, and checks them against the generated file. */
export async function expectNext(reader, length) {
  const start = reader.position;
  const buffer = new Uint8Array(length);
  await reader.readFull(buffer);
  assertBytes(buffer, content(start, start + length));
  expect(reader.position).to.equal(start + length);
}

export async function expectAt(source, offset, length) {
  assertBytes(await bytesAt(source, offset, length), content(offset, offset + length));
}

export async function expectError(promise, type, message = /./) {
  const error: Error & { status?: number } = await rejection(promise);
  expect(error).to.be.instanceOf(type);
  expect(error.message).to.match(message);
  return error;
}

/** Everything from the cursor to the end, as `read` gives it. Each chunk is valid until the next. */
export async function* readAll(reader, bufferBytes = 64 * KiB) {
  const buffer = new Uint8Array(bufferBytes);
  for (let count = await reader.read(buffer); count > 0; count = await reader.read(buffer)) {
    yield buffer.subarray(0, count);
  }
}
