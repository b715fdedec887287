import assert from 'node:assert/strict';
import { assertBytes } from './bytes.js';
import { content } from './content.js';
import { globalRunner, type TestRunner } from './hooks.js';

/** The `Store` of `@core/cache`, spelled out so that this package does not need that one. */
export interface TestedStore {
  get(key: string): Promise<Uint8Array | undefined>;
  set(key: string, value: Uint8Array): Promise<void>;
}

const MAX_VALUE_BYTES = 1024 * 1024;
const MAX_KEY_LENGTH = 100;

async function assertHolds(store: TestedStore, key: string, expected: Uint8Array): Promise<void> {
  const value = await store.get(key);
  assert.ok(value instanceof Uint8Array, `The value of ${key} is not a Uint8Array.`);
  assertBytes(value, expected);
}

const CHECKS: Record<string, (store: TestedStore) => Promise<void>> = {
  'gives undefined for a key that was never set': async (store) => {
    assert.equal(await store.get('absent'), undefined);
  },

  'gives back every byte as it was set, up to the largest value': async (store) => {
    for (const length of [1, 70_000, MAX_VALUE_BYTES]) {
      await store.set(`length-${length}`, content(0, length));
      await assertHolds(store, `length-${length}`, content(0, length));
    }
  },

  'takes only the bytes of the view that it is given': async (store) => {
    await store.set('view', content(0, 1000).subarray(100, 200));
    await assertHolds(store, 'view', content(100, 200));
  },

  'replaces a value whole, with a shorter one too': async (store) => {
    await store.set('replaced', content(0, 5000));
    await store.set('replaced', content(0, 10, 1));
    await assertHolds(store, 'replaced', content(0, 10, 1));
  },

  'keeps keys apart that differ only at the end, when they are set at once': async (store) => {
    const keys = Array.from({ length: 40 }, (_, at) => `${at}`.padStart(MAX_KEY_LENGTH, 'k'));
    await Promise.all(keys.map((key, at) => store.set(key, content(0, 2000, at))));
    await Promise.all(keys.map((key, at) => assertHolds(store, key, content(0, 2000, at))));
  },

  'never shows a part of a value, or a mix of two, while it is replaced': async (store) => {
    const valueOf = (version: number): Uint8Array =>
      new Uint8Array(200_000 + version).fill(version);
    const setThenGet = async (version: number): Promise<void> => {
      await store.set('contended', valueOf(version));
      const value = await store.get('contended');
      assert.ok(value, 'The value was absent while it was replaced.');
      assertBytes(value, valueOf(value[0] ?? 0));
    };
    const contend = async (_: unknown, lane: number): Promise<void> => {
      for (let round = 1; round <= 5; round++) await setThenGet(lane * 5 + round);
    };
    await Promise.all(Array.from({ length: 4 }, contend));
  },
};

/** Declares the tests that every Store must pass. `create` makes an empty one with room for 4 MiB. */
export function describeStore(
  name: string,
  create: () => TestedStore | Promise<TestedStore>,
  runner: TestRunner = globalRunner,
): void {
  runner.describe(`${name} as a Store`, () => {
    for (const [title, check] of Object.entries(CHECKS)) {
      runner.it(title, async () => check(await create()));
    }
  });
}
