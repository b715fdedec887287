// What the server does to one episode's requests.
import type { Fault, LoggedRequest, Random, RangeServer } from '@core/testing';

/** A read is failed at most this often at one offset, which keeps it within `RETRIES`. */
const FAULTS_PER_OFFSET = 3;
export const RETRIES = 10;

export interface Weather {
  /** Whether a fault was dealt that no retry can mend. Typed errors are then in order. */
  wasFatal: boolean;
  /** Whether the file was replaced. `ContentHasChangedError` is then in order. */
  wasReplaced: boolean;
  /** Set once the reader has a version to compare with. */
  mayReplace: boolean;
  faults: number;
}

export function startWeather(server: RangeServer, size: number, random: Random): Weather {
  const climate = random.pick(['fair', 'fair', 'fair', 'replacing', 'fatal'] as const);
  const weather: Weather = { wasFatal: false, wasReplaced: false, mayReplace: false, faults: 0 };
  const dealt = new Map<string, number>();

  server.faults = (request) => {
    if (climate === 'replacing' && weather.mayReplace && random.chance(0.03)) {
      weather.wasReplaced = true;
      server.replace();
    }
    if (climate === 'fatal' && random.chance(0.03)) {
      weather.wasFatal = true;
      return fatalFault(random);
    }
    const offset = /^bytes=\d*/.exec(request.range ?? '')?.[0] ?? '';
    const count = dealt.get(offset) ?? 0;
    if (count >= FAULTS_PER_OFFSET || !random.chance(0.3)) return undefined;
    dealt.set(offset, count + 1);
    weather.faults++;
    return recoverableFault(request, size, random);
  };
  return weather;
}

function recoverableFault({ range }: LoggedRequest, size: number, random: Random): Fault {
  const after = random.below(random.pick([1, 1000, 100_000]));
  if (random.chance(0.01))
    return random.pick([{ delay: Infinity }, { cut: { after, by: 'stall' } }]);
  if (range?.includes(',') && random.chance(0.3)) {
    return random.pick<Fault>([
      { ignoreRange: true },
      { status: 501 },
      { ranges: (asked) => asked.toReversed() },
    ]);
  }
  return random.pick<Fault>([
    { reset: true },
    { cut: { after, by: 'reset' } },
    { cut: { after, by: 'end' } },
    { status: random.pick([408, 500, 502, 503, 504]) },
    { status: 429, headers: { 'retry-after': '0' } },
    { redirect: `/moved?size=${size}` },
    { cap: after + 1 },
    { chunked: true },
    { trickle: { bytes: 50_000, ms: 1 } },
    { delay: 3 },
    { headers: { etag: null } },
  ]);
}

function fatalFault(random: Random): Fault {
  return random.pick<Fault>([
    { status: random.pick([403, 404, 416]) },
    { ignoreRange: true },
    { headers: { 'content-range': 'bytes nonsense' } },
    { headers: { 'content-encoding': 'gzip' } },
    {
      ranges: (asked) =>
        asked.map(({ start, end }) => ({ start: Math.min(start + 1, end - 1), end })),
    },
  ]);
}
