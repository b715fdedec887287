import type { Archive, Entry } from '@core/archive';
import { BaseSource } from '@core/readseeker';
import { rejection } from '@core/testing';
import { expect } from 'chai';

export async function list(archive: Archive, options?): Promise<Entry[]> {
  const entries: Entry[] = [];
  for await (const entry of archive.entries(options)) entries.push(entry);
  return entries;
}

export async function names(archive: Archive): Promise<string[]> {
  return (await list(archive)).map(({ name }) => name);
}

export async function entryOf(archive: Archive | Promise<Archive>, name: string): Promise<Entry> {
  const entry = await (await archive).get(name);
  if (!entry) throw new Error(`${name} is not in the archive.`);
  return entry;
}

export async function textOf(archive: Archive | Promise<Archive>, name: string): Promise<string> {
  return (await entryOf(archive, name)).text();
}

export async function expectError(promise: Promise<unknown>, type, message: RegExp) {
  const error = await rejection(promise);
  expect(error).to.be.instanceOf(type);
  expect(error.name).to.equal(type.name);
  expect(error.message).to.match(message);
}

/** A file of any size: zeros, but for `pieces` at their offsets. It counts the bytes that it hands out. */
export class PatchySource extends BaseSource {
  bytesRead = 0;

  constructor(
    readonly pieces: Map<number, Uint8Array>,
    readonly size: number,
  ) {
    super();
  }

  *chunks(start: number, end: number) {
    for (let at = start; at < end; at += 4096) {
      const chunk = new Uint8Array(Math.min(4096, end - at));
      for (const [offset, piece] of this.pieces) {
        const overlap = piece.subarray(
          Math.max(0, at - offset),
          Math.max(0, at + chunk.length - offset),
        );
        if (overlap.length > 0) chunk.set(overlap, Math.max(0, offset - at));
      }
      this.bytesRead += chunk.length;
      yield chunk;
    }
  }
}

/** `head`, `gap` zeros, `tail`. */
export class GappedSource extends PatchySource {
  constructor(head: Uint8Array, gap = 0, tail: Uint8Array = new Uint8Array(0)) {
    super(
      new Map([
        [0, head],
        [head.length + gap, tail],
      ]),
      head.length + gap + tail.length,
    );
  }
}
