// Estimates the link to a source from how long its requests took.

/** A request on a new connection waits for TCP, for TLS and then for its answer. */
const ROUND_TRIPS_WHEN_NEW = 3;
/** A shorter body comes in one burst, which says nothing of the link's rate. */
const MIN_TIMED_BYTES = 32 * 1024;
/** Shorter times are mostly the event loop's. */
const MIN_TIMED_MS = 4;
const MAX_TIMINGS = 8;
/** A connection that falls below this share of its best rate is competing with the others. */
const CROWDED = 0.7;
/** A connection this slow most likely fills the line by itself. A faster one is held back by the server. */
const LINE_BYTES_PER_SECOND = 4e6;
const MAX_ASSUMED_GAIN = 4;

/**
 * No connection counts as faster. Surplus bytes cost work and often money on any link, and one
 * burst of buffered bytes must not make every later request look crowded.
 */
export const MAX_BYTES_PER_SECOND = 32e6;

export interface Link {
  /** How long a request on an open connection waits for its first byte. */
  readonly roundTripMs: number;
  /** The rate of one connection. */
  readonly bytesPerSecond: number;
  /** The rate of all connections together. */
  readonly totalBytesPerSecond?: number | undefined;
}

/** What is assumed until there is something to measure. */
export const TYPICAL_LINK: Link = { roundTripMs: 20, bytesPerSecond: 16e6 };

/** How one request went. */
export interface Timing {
  readonly isNewConnection: boolean;
  readonly firstByteMs: number;
  /** The time from the first chunk to the last. */
  readonly bodyMs: number;
  /** What the request brought in that time. */
  readonly bytes: number;
  /** What all requests brought in that time. */
  readonly totalBytes: number;
}

/** What the latest requests have shown. */
export interface Measures {
  readonly waits: readonly Timing[];
  readonly bodies: readonly Timing[];
  /** The best rate that one connection has ever had. */
  readonly bestBytesPerSecond: number;
}

export const NO_MEASURES: Measures = { waits: [], bodies: [], bestBytesPerSecond: 0 };

export function measure(measures: Measures, timing: Timing): Measures {
  const waits = [...measures.waits, timing].slice(-MAX_TIMINGS);
  if (timing.bytes < MIN_TIMED_BYTES) return { ...measures, waits };
  // A busy event loop sees the first chunk late and the rest at once, which looks like speed.
  const roundTrips = timing.isNewConnection ? ROUND_TRIPS_WHEN_NEW : 1;
  const lateMs = Math.max(0, timing.firstByteMs - roundTrips * roundTripOf(waits));
  const rate = rateOf([{ ...timing, bodyMs: timing.bodyMs + lateMs }], 'bytes');
  return {
    waits,
    bodies: [...measures.bodies, timing].slice(-MAX_TIMINGS),
    bestBytesPerSecond: Math.max(measures.bestBytesPerSecond, rate),
  };
}

export function estimateLink({ waits, bodies, bestBytesPerSecond }: Measures): Link {
  const roundTripMs = roundTripOf(waits);
  if (bodies.length === 0) return { ...TYPICAL_LINK, roundTripMs };

  const total = rateOf(bodies, 'totalBytes');
  const bytesPerSecond = Math.min(bestBytesPerSecond, total, MAX_BYTES_PER_SECOND);
  // Until connections slow one another down, the link may have more to give than it has shown.
  const isFull = rateOf(bodies, 'bytes') < CROWDED * bytesPerSecond;
  const totalBytesPerSecond = isFull ? total : Math.max(total, assumedTotal(bytesPerSecond));
  return { roundTripMs, bytesPerSecond, totalBytesPerSecond };
}

/** What all connections together are likely to carry, given only the rate of one. */
export function assumedTotal(bytesPerSecond: number): number {
  const gain = Math.min(MAX_ASSUMED_GAIN, bytesPerSecond / LINE_BYTES_PER_SECOND);
  return bytesPerSecond * Math.max(1, gain);
}

/** The shortest wait, since queues and retries only ever add to one. */
function roundTripOf(waits: readonly Timing[]): number {
  if (waits.length === 0) return TYPICAL_LINK.roundTripMs;
  const shortest = Math.min(...waits.map(({ firstByteMs }) => firstByteMs));
  return waits.every(({ isNewConnection }) => isNewConnection)
    ? shortest / ROUND_TRIPS_WHEN_NEW
    : shortest;
}

function rateOf(bodies: readonly Timing[], field: 'bytes' | 'totalBytes'): number {
  const bytes = bodies.reduce((sum, body) => sum + body[field], 0);
  const ms = bodies.reduce((sum, { bodyMs }) => sum + Math.max(MIN_TIMED_MS, bodyMs), 0);
  return (1000 * bytes) / ms;
}
