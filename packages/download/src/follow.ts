import {
  ContentHasChangedError,
  HttpStatusError,
  type Locator,
  type Offset,
  type ReadSeekerError,
  type ReadSeekerEvent,
} from '@core/readseeker';
import { checkWholeNumber, sleep } from '@core/readseeker/internal';
import { checkStart, countsFromEnd, findStart } from './follow-start.js';
import { isOutage, Outage, type RequestOptions, type WaitingEvent } from './outage.js';
import { Overlap } from './overlap.js';
import { type PollResult, poll } from './poll.js';
import { RotationDetector } from './rotation.js';

/** A longer delay overflows setTimeout, which then fires at once. */
const MAX_INTERVAL = 2 ** 31 - 1;

export type { WaitingEvent };

export interface FollowOptions extends Omit<RequestOptions, 'validate'> {
  /** An offset, a negative number for the last so many bytes, or `'end'`. Default 0. */
  start?: Offset | 'end' | undefined;
  /** Start with the last so many lines, in place of `start`. */
  lines?: number | undefined;
  /** Ms between polls. Default 1000. */
  interval?: number | undefined;
  /** Finish at the present end of the file, and do not wait for more. */
  stopAtEnd?: boolean | undefined;
  /** Ms to wait out an outage or a 404 after the first answer. Default `Infinity`, or 0 with `retries: 0`. */
  outageTimeout?: number | undefined;
  /** Aborting makes the loop throw the signal's reason. */
  signal?: AbortSignal | undefined;
  /** If given, it is called when the file is rotated or truncated, and the new one is read from 0. */
  onRotation?: (() => void) | undefined;
  onEvent?: ((event: ReadSeekerEvent | WaitingEvent) => void) | undefined;
}

/**
 * The bytes of a file that grows, each once and in order, until the loop is left. If the file is
 * rotated or truncated, it throws `ContentHasChangedError` and has yielded nothing of the new one,
 * unless there is an `onRotation`.
 *
 * Each poll is one request, for the last 1 KiB that was read and whatever follows it. A redirect is
 * followed anew each time. A server that ignores ranges needs `singleRequest`, and then sends the
 * whole file at every poll.
 */
export async function* follow(
  url: Locator,
  options: FollowOptions = {},
): AsyncIterable<Uint8Array> {
  const { start, lines, interval = 1000, stopAtEnd, signal, onRotation } = options;
  checkStart(start, lines);
  checkWholeNumber('interval', interval);
  const outage = new Outage(options, Infinity);
  const { offset, date } = await findStart(url, options, start, lines);
  const rotation = new RotationDetector(date);
  let overlap = new Overlap(offset);
  let hasBegun = countsFromEnd(start, lines);
  // Where every outage is waited out, more retries would only put off noticing a rotation.
  const retries = options.retries ?? (options.outageTimeout === undefined ? 1 : undefined);

  while (true) {
    const before = overlap.position;
    let result: PollResult;
    try {
      result = yield* poll(url, overlap, rotation, hasBegun ? { ...options, retries } : options);
    } catch (error) {
      if (overlap.position > before) {
        hasBegun = true;
        outage.end();
      }
      if (!hasBegun || !mayPass(error)) throw error;
      await outage.wait(error);
      continue;
    }
    hasBegun = true;
    outage.end();

    const { outcome } = result;
    if (outcome === 'end' && stopAtEnd) return;
    if (outcome === 'more' && overlap.position > before) continue;
    if (outcome === 'end') rotation.noteMatch(result.date);
    if (outcome === 'shorter' || outcome === 'different') {
      // A caller who waits for the end cannot wait for a cache to catch up.
      const isIgnored = !stopAtEnd && rotation.isStale(outcome, result.date);
      if (!isIgnored && rotation.confirms(result.date)) {
        if (!onRotation) throw rotatedError(result, overlap.position);
        onRotation();
        overlap = new Overlap(0);
        continue;
      }
      if (stopAtEnd) continue;
    }
    await sleep(Math.min(interval, MAX_INTERVAL), signal);
  }
}

function rotatedError({ url, outcome }: PollResult, position: number): ContentHasChangedError {
  const how =
    outcome === 'shorter'
      ? `truncated or replaced: it is now shorter than ${position} bytes`
      : `replaced: the bytes before offset ${position} differ`;
  return new ContentHasChangedError(
    `${url} was ${how}. To go on with the new file, pass \`onRotation\`.`,
  );
}

/** While a log is rotated, there is a moment when no file has its name. */
function mayPass(error: unknown): error is ReadSeekerError {
  return (error instanceof HttpStatusError && error.status === 404) || isOutage(error);
}
