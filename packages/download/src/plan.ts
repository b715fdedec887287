// Chooses what idle connections should ask for. Nothing here does I/O. Rates are in bytes a ms.
import type { ByteRange } from '@core/readseeker';

/** A request is not worth its cost for less work than this. */
const MIN_WORK_MS = 200;
/**
 * Cutting a response short loses its connection and what is in flight, and the new ones start
 * slowly. That pays only if it would have gone on for this many latencies.
 */
const MIN_CUT_LATENCIES = 16;
const MIN_SHARE_BYTES = 64 * 1024;

/** A request in flight: where it stands, where it will stop, and how fast it goes. */
export interface Runner {
  readonly position: number;
  readonly end: number;
  /** `undefined` while it is too new to tell. */
  readonly rate: number | undefined;
}

/** What to expect of a new request. */
export interface Link {
  readonly latencyMs: number;
  readonly rate: number;
}

/** Missing bytes with at most one runner, at their start, and the new requests that will share them. */
interface Stretch extends ByteRange {
  /** 0 if no runner is fetching them. */
  readonly rate: number;
  helpers: number;
}

/**
 * Up to `count` ranges to ask for. Each goes to the stretch that would finish last, which is first
 * of all one that nobody is fetching. A stretch is divided so that all who work on it finish
 * together, so a runner that trickles is left with next to nothing.
 */
export function plan(
  holes: readonly ByteRange[],
  runners: readonly Runner[],
  count: number,
  link: Link,
): ByteRange[] {
  const stretches = holes.flatMap((hole) => toStretches(hole, runners, link));
  for (let left = count; left > 0; left--) {
    const wanting = stretches.filter((stretch) => wantsHelp(stretch, link));
    const longest = Math.max(...wanting.map((stretch) => timeLeft(stretch, link)));
    const slowest = wanting.find((stretch) => timeLeft(stretch, link) === longest);
    if (!slowest) break;
    slowest.helpers++;
  }
  return stretches.flatMap((stretch) => divide(stretch, link));
}

function toStretches(hole: ByteRange, runners: readonly Runner[], link: Link): Stretch[] {
  const stretches: Stretch[] = [];
  for (let start = hole.start; start < hole.end; ) {
    const here = runners.filter(({ position, end }) => position === start && end > start);
    const ahead = runners.map(({ position }) => position).filter((position) => position > start);
    const reach = here.length > 0 ? Math.max(...here.map(({ end }) => end)) : Infinity;
    const end = Math.min(hole.end, reach, ...ahead);
    const rates = here.map(({ rate = link.rate }) => rate);
    stretches.push({ start, end, rate: Math.max(0, ...rates), helpers: 0 });
    start = end;
  }
  return stretches;
}

function wantsHelp(stretch: Stretch, link: Link): boolean {
  const { start, end, helpers } = stretch;
  if (helpers > 0 && (end - start) / (helpers + 1) < MIN_SHARE_BYTES) return false;
  const latencies = helpers === 0 ? MIN_CUT_LATENCIES : 2;
  return timeLeft(stretch, link) > latencies * link.latencyMs + 2 * MIN_WORK_MS;
}

/** In ms. The runner works all the while, and each helper once its response has begun. */
function timeLeft({ start, end, rate, helpers }: Stretch, link: Link): number {
  const helpRate = helpers * link.rate;
  return (end - start + helpRate * link.latencyMs) / (rate + helpRate);
}

function divide(stretch: Stretch, link: Link): ByteRange[] {
  const { end, rate, helpers } = stretch;
  if (helpers === 0) return [];
  const start = stretch.start + Math.floor(rate * timeLeft(stretch, link));
  const boundary = (index: number): number => start + Math.floor((end - start) * (index / helpers));
  return Array.from({ length: helpers }, (_, index) => ({
    start: boundary(index),
    end: boundary(index + 1),
  })).filter((range) => range.start < range.end);
}
