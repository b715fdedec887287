// What a seed chooses for one episode: the file, the server, the options and the wrappers.
import { undiciFetch } from '@core/adapters/undici';
import { type CachedSource, cached } from '@core/cache';
import { hedged, parallel } from '@core/parallel';
import type { OpenOptions, Source } from '@core/readseeker';
import type { Random, RangeServer } from '@core/testing';
import { MaskedAt, MaskedChunks, mask } from './masks.js';
import { brokenServer, quirkyServer, type ServerKind, soundServer } from './servers.js';
import { type Climate, RETRIES } from './weather.js';

const SMALL_SIZES = [1000, 65_536, 65_537, 1_000_000];
const SIZES = [...SMALL_SIZES, 3_000_000, 20_000_000, 2 ** 32, 5 * 2 ** 30];

const small = (source: Source): CachedSource => cached(source, { maxBytes: 1_000_000 });
const split = (source: Source): Source => parallel(source, { concurrency: 3, pieceBytes: 60_000 });
const eager = (source: Source): Source => hedged(source, { slowdown: 1, minDelay: 1, budget: 0.5 });

type Stack = (source: Source) => Source & Partial<Pick<CachedSource, 'prefetch'>>;

const STACKS: Record<string, Stack> = {
  plain: (source) => source,
  cached,
  'small cache': small,
  parallel,
  'small pieces': split,
  'cached over parallel': (source) => small(split(source)),
  'parallel over cached': (source) => split(small(source)),
  hedged: eager,
  'cached over hedged': (source) => small(eager(source)),
};

export interface Scene {
  name: string;
  size: number;
  kind: ServerKind;
  climate: Climate;
  options: OpenOptions;
  wrap: Stack;
  /** What `wrap` does to the bytes at `start`. */
  change(this: void, bytes: Uint8Array, start: number): Uint8Array;
}

export function chooseScene(server: RangeServer, random: Random): Scene {
  const kind = random.pick([
    ...Array.from({ length: 5 }, soundServer),
    ...Array.from({ length: 3 }, () => quirkyServer(server, random)),
    ...Array.from({ length: 2 }, () => brokenServer(random)),
  ]);
  // Without ranges, a read may cost the whole file.
  const size = random.pick(kind.hasBrokenRanges ? SMALL_SIZES : SIZES);
  const climate = random.pick<Climate>(['fair', 'fair', 'fair', 'replacing', 'fatal']);
  const [stack, outer] = random.pick(Object.entries(STACKS));
  const Masked = random.chance(0.2) ? random.pick([MaskedAt, MaskedChunks]) : undefined;
  const wrap: Stack = Masked ? (source) => outer(new Masked(source)) : outer;
  const [opening, openingOptions] = random.pick(
    Object.entries({ head: {}, tail: { tail: 50_000 }, lazy: { lazy: true } }),
  );
  const [transport, fetchOption] = random.pick([
    ['node-fetch', undefined],
    ['node-fetch', undefined],
    ['node-fetch', undefined],
    ['fetch', fetch],
    ['undici', undiciFetch()],
  ] as const);
  const options: OpenOptions = {
    ...openingOptions,
    fetch: fetchOption,
    headers: () => ({ authorization: 'Bearer token' }),
    retries: RETRIES,
    retryDelay: 0,
    // The servers share this process, so on a busy machine a shorter one fires without a stall.
    idleTimeout: 2000,
    ...kind.options,
  };
  const facts = [`${kind.name} server`, climate, `${size} bytes`, transport, opening, stack];
  const name = [...facts, Masked?.name ?? 'no mask'].join(', ');
  return { name, size, kind, climate, options, wrap, change: Masked ? mask : (bytes) => bytes };
}
