import assert from 'node:assert/strict';
import type { ReadSeeker } from '@core/readseeker';
import {
  type Bytes,
  ClosedError,
  InvalidRangeError,
  type OpenSource,
  type Source,
} from '@core/readseeker/pure';
import { assertBytes, bytesAt, collect } from './bytes.js';
import { content } from './content.js';
import { globalRunner, type TestRunner } from './hooks.js';
import { seededRandom } from './random.js';

/** Odd, and long enough to span several chunks and blocks of any back end. */
const SIZE = 3 * 1024 * 1024 + 17;

type Check<S = Source> = (source: S) => Promise<void>;

const CHECKS: Record<string, Check> = {
  'states its size': async (source) => assert.equal(source.size, SIZE),

  'fills the buffer at any offset': async (source) => {
    for (const [offset, length] of [
      [0, 1],
      [65_530, 12],
      [1_000_003, 1_500_000],
      [SIZE - 1, 1],
    ] as const) {
      assertBytes(await bytesAt(source, offset, length), content(offset, offset + length));
    }
  },

  'writes only inside the view it is given': async (source) => {
    const backing = new Uint8Array(30);
    assert.equal(await source.readAt(backing.subarray(10, 20), 100_000), 10);
    const expected = new Uint8Array(30);
    expected.set(content(100_000, 100_010), 10);
    assertBytes(backing, expected);
  },

  'clamps a read that runs over the end': async (source) => {
    assertBytes(await bytesAt(source, SIZE - 5, 100), content(SIZE - 5, SIZE));
    assertBytes(await collect(source.range(SIZE - 5, SIZE + 100)), content(SIZE - 5, SIZE));
  },

  'gives nothing at the size, or for an empty range': async (source) => {
    assert.equal(await source.readAt(new Uint8Array(8), SIZE), 0);
    assert.equal(await source.readAt(new Uint8Array(0), 5), 0);
    assert.equal((await collect(source.range(SIZE))).length, 0);
    assert.equal((await collect(source.range(7, 7))).length, 0);
  },

  'refuses an offset that is beyond the size, negative or not a safe integer': async (source) => {
    for (const offset of [SIZE + 1, -1, 0.5, Number.NaN, Infinity, 2 ** 53]) {
      await assert.rejects(source.readAt(new Uint8Array(1), offset), InvalidRangeError);
      await assert.rejects(async () => collect(source.range(offset)), InvalidRangeError);
    }
    for (const end of [9, -1, 10.5, Number.NaN]) {
      await assert.rejects(async () => collect(source.range(10, end)), InvalidRangeError);
    }
  },

  'yields exactly a range, up to the end by default': async (source) => {
    assertBytes(await collect(source.range(70_001, 2_000_000)), content(70_001, 2_000_000));
    assertBytes(await collect(source.range(0)), content(0, SIZE));
  },

  'serves concurrent reads': async (source) => {
    const random = seededRandom(1);
    const reads = Array.from({ length: 50 }, async () => {
      const start = random.below(SIZE);
      const end = Math.min(SIZE, start + random.below(100_000));
      assertBytes(await bytesAt(source, start, end - start), content(start, end));
    });
    await Promise.all(reads);
  },

  'gives the same bytes by a range list, if it takes one': async (source) => {
    const ranges = [100_000, 1_000_003, SIZE - 40].map((start) => ({ start, end: start + 40 }));
    await source.requestRanges?.(ranges, async ({ contentRange, body }) => {
      const parts = partsOf(contentRange, await collect(body));
      assert.notEqual(parts.length, 0, 'The response to the list holds no part.');
      for (const { start, bytes } of parts)
        assertBytes(bytes, content(start, start + bytes.length));
    });
  },

  'gives the same bytes by `read`, if it has a cursor': async (source) => {
    const cursor = source as Partial<ReadSeeker>;
    if (!cursor.seek || !cursor.read) return;
    cursor.seek(1_000_003);
    const buffer = new Uint8Array(1000);
    const count = await cursor.read(buffer);
    assert.notEqual(count, 0);
    assertBytes(buffer.subarray(0, count), content(1_000_003, 1_000_003 + count));
  },

  'is not corrupted by a caller who changes its chunks': async (source) => {
    for await (const chunk of source.range(0)) chunk.fill(0);
    assertBytes(await collect(source.range(0)), content(0, SIZE));
  },

  'stays usable after a loop is left early': async (source) => {
    for await (const chunk of source.range(100_000)) {
      assertBytes(chunk, content(100_000, 100_000 + chunk.length));
      break;
    }
    assertBytes(await bytesAt(source, 2_000_000, 10), content(2_000_000, 2_000_010));
  },

  'rejects with the reason of a signal that is already aborted': async (source) => {
    const signal = AbortSignal.abort(new Error('stop'));
    const isReason = (error: unknown): boolean => error === signal.reason;
    await assert.rejects(source.readAt(new Uint8Array(1), 0, { signal }), isReason);
    await assert.rejects(async () => collect(source.range(0, 1, { signal })), isReason);
  },

  'stops a range that is aborted part-way, and stays usable': async (source) => {
    const controller = new AbortController();
    const chunks = source.range(0, SIZE, controller)[Symbol.asyncIterator]();
    await chunks.next();
    controller.abort('enough');
    await assert.rejects(chunks.next(), (error) => error === 'enough');
    assertBytes(await bytesAt(source, 5, 10), content(5, 15));
  },

  'stops a range when it is closed part-way': async (source) => {
    const chunks = source.range(0)[Symbol.asyncIterator]();
    await chunks.next();
    await source.close();
    await assert.rejects(chunks.next(), ClosedError);
  },

  'refuses reads once disposed of, and may be closed again': async (source) => {
    await bytesAt(source, 0, 1);
    await source[Symbol.asyncDispose]();
    await assert.rejects(source.readAt(new Uint8Array(1), 0), ClosedError);
    await assert.rejects(async () => collect(source.range(0, 1)), ClosedError);
    await source.close();
  },
};

const OPEN_CHECKS: Record<string, Check<OpenSource>> = {
  'fills any view or ArrayBuffer with plain bytes': async (source) => {
    const views = [
      new Uint32Array(6).subarray(2),
      new BigInt64Array(3).subarray(1),
      new DataView(new ArrayBuffer(24), 8),
    ];
    for (const view of views) {
      assert.equal(await source.readAt(view, 100_000), 16);
      assertBytes(new Uint8Array(view.buffer, 0, 8), new Uint8Array(8));
      assertBytes(new Uint8Array(view.buffer, 8), content(100_000, 100_016));
    }
    const buffer = new ArrayBuffer(16);
    assert.equal(await source.readAt(buffer, 100_000), 16);
    assertBytes(new Uint8Array(buffer), content(100_000, 100_016));
  },

  'refuses anything else as a buffer, and names the argument': async (source) => {
    const others: unknown[] = [[0, 0], 'text', 4, undefined];
    for (const other of others) {
      await assert.rejects(source.readAt(other as Bytes, 0), {
        name: 'TypeError',
        message: /`buffer`/,
      });
    }
  },

  'takes bigint offsets': async (source) => {
    const buffer = new Uint8Array(10);
    await source.readAt(buffer, 100_000n);
    assertBytes(buffer, content(100_000, 100_010));
    assertBytes(await collect(source.range(100_000n, 100_010n)), buffer);
    await assert.rejects(source.readAt(buffer, 2n ** 64n), InvalidRangeError);
  },
};

const EMPTY_CHECKS: Record<string, Check> = {
  'can be empty': async (source) => {
    assert.equal(source.size, 0);
    assert.equal(await source.readAt(new Uint8Array(1), 0), 0);
    assert.equal((await collect(source.range(0))).length, 0);
  },
};

/** The labelled parts of a 206. It shares no code with `@core/ranges`, and trusts the layout. */
function partsOf(
  contentRange: string | undefined,
  body: Uint8Array,
): { start: number; bytes: Uint8Array }[] {
  if (contentRange) return [{ start: Number(/\d+/.exec(contentRange)?.[0]), bytes: body }];
  const text = Buffer.from(body).toString('latin1');
  const labels = text.matchAll(/content-range: bytes (\d+)-(\d+)\/.*?\r\n\r\n/gis);
  return Array.from(labels, ({ 0: head, 1: first, 2: last, index }) => {
    const from = index + head.length;
    return {
      start: Number(first),
      bytes: body.subarray(from, from + Number(last) + 1 - Number(first)),
    };
  });
}

/** Declares the tests that every Source must pass. `create` makes a new one holding `bytes`. */
export function describeSource(
  name: string,
  create: (bytes: Uint8Array) => Source | Promise<Source>,
  runner: TestRunner = globalRunner,
): void {
  runner.describe(`${name} as a Source`, () => {
    declareChecks(CHECKS, () => create(content(0, SIZE)), runner);
    declareChecks(EMPTY_CHECKS, () => create(content(0, 0)), runner);
  });
}

/** As `describeSource`, for a source that also takes any buffer and bigint offsets, as ours do. */
export function describeOpenSource(
  name: string,
  create: (bytes: Uint8Array) => OpenSource | Promise<OpenSource>,
  runner: TestRunner = globalRunner,
): void {
  describeSource(name, create, runner);
  runner.describe(`${name} as an OpenSource`, () => {
    declareChecks(OPEN_CHECKS, () => create(content(0, SIZE)), runner);
  });
}

function declareChecks<S extends Source>(
  checks: Record<string, Check<S>>,
  create: () => S | Promise<S>,
  runner: TestRunner,
): void {
  for (const [title, check] of Object.entries(checks)) {
    runner.it(title, async () => {
      const source = await create();
      await check(source).finally(() => source.close());
    });
  }
}
