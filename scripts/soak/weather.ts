// The passing faults that a server deals to one episode's requests, on top of its lasting one.
import {
  type Fault,
  type LoggedRequest,
  quirks,
  type Random,
  type RangeServer,
} from '@core/testing';
import type { ServerKind } from './servers.js';

/** A read is failed at most this often at one offset, which keeps it within `RETRIES`. */
const FAULTS_PER_OFFSET = 3;
export const RETRIES = 10;

/** Beside faults that a retry mends, a server may replace the file, or deal ones that none does. */
export type Climate = 'fair' | 'replacing' | 'fatal';

export interface Weather {
  /** Whether a fault was dealt that no retry can mend. Typed errors are then in order. */
  wasFatal: boolean;
  /** Whether the file was replaced. `ContentHasChangedError` is then in order. */
  wasReplaced: boolean;
  /** Tells whether the reader has a version to compare with. */
  mayReplace: () => boolean;
  faults: number;
}

export function startWeather(
  server: RangeServer,
  { quirk }: ServerKind,
  climate: Climate,
  random: Random,
): Weather {
  const weather: Weather = {
    wasFatal: false,
    wasReplaced: false,
    mayReplace: () => false,
    faults: 0,
  };
  const dealt = new Map<string, number>();

  server.faults = (request) => {
    if (climate === 'replacing' && weather.mayReplace() && random.chance(0.03)) {
      weather.wasReplaced = true;
      server.replace();
    }
    if (climate === 'fatal' && random.chance(0.03)) {
      weather.wasFatal = true;
      return fatalFault(request, random);
    }
    const lasting = faultOf(quirk, request);
    const offset = /^bytes=\d*/.exec(request.range ?? '')?.[0] ?? '';
    const count = dealt.get(offset) ?? 0;
    if (count >= FAULTS_PER_OFFSET || !random.chance(0.3)) return lasting;
    dealt.set(offset, count + 1);
    weather.faults++;

    // A token is renewed once for each request, so only the first fault at an offset may be this.
    if (count === 0 && random.chance(0.05)) return { status: 401 };
    if (random.chance(0.3)) return refusal(random);
    // Two unusual answers at once could be one that no reader can tell from a right one.
    if (quirk || random.chance(0.5)) return { ...lasting, ...badConnection(random) };
    return unusualAnswer(request, random);
  };
  return weather;
}

function faultOf(quirk: ServerKind['quirk'], request: LoggedRequest): Fault | undefined {
  return typeof quirk === 'function' ? quirk(request) : quirk;
}

function someBytes(random: Random): number {
  return random.below(random.pick([1, 1000, 100_000]));
}

function refusal(random: Random): Fault {
  return random.pick<Fault>([
    { reset: true },
    { status: random.pick([408, 500, 502, 503, 504, 522]) },
    { status: 429, headers: { 'retry-after': '0' } },
    { status: 429, headers: { ratelimit: '"x";r=0;t=0' } },
  ]);
}

function badConnection(random: Random): Fault {
  const after = someBytes(random);
  if (random.chance(0.02)) {
    return random.pick([{ delay: Infinity }, { cut: { after, by: 'stall' } }]);
  }
  return random.pick<Fault>([
    { cut: { after, by: 'reset' } },
    { trickle: { bytes: 50_000, ms: 1 } },
    { delay: random.chance(0.1) ? 50 : 3 },
  ]);
}

function unusualAnswer({ url, range }: LoggedRequest, random: Random): Fault {
  if (range?.includes(',') && random.chance(0.5)) {
    return random.pick<Fault>([
      { ignoreRange: true },
      { status: 501 },
      { ranges: (asked) => asked.toReversed() },
    ]);
  }
  return random.pick<Fault>([
    { cut: { after: someBytes(random), by: 'end' } },
    { redirect: url.replace('/file', '/moved') },
    { cap: someBytes(random) + 1 },
    { chunked: true },
    { headers: { etag: null } },
  ]);
}

function fatalFault(request: LoggedRequest, random: Random): Fault | undefined {
  const quirk = random.pick<ServerKind['quirk']>([
    { status: random.pick([403, 404, 416]) },
    { status: 403, page: '<Error><Code>ExpiredToken</Code></Error>' },
    { ignoreRange: true },
    { headers: { 'content-range': 'bytes nonsense' } },
    { headers: { 'content-encoding': 'gzip' } },
    {
      ranges: (asked) =>
        asked.map(({ start, end }) => ({ start: Math.min(start + 1, end - 1), end })),
    },
    quirks.doubleLength(),
    quirks.echoedSize(),
    quirks.unlabelledSlices(),
  ]);
  return faultOf(quirk, request);
}
