import {
  ContentHasChangedError,
  checkWholeNumber,
  HttpStatusError,
  InvalidRangeError,
  type Locator,
  type Offset,
  open,
  type ReadSeekerError,
  type ReadSeekerEvent,
} from '@core/readseeker';
import { checkStart, countsFromEnd, findStart } from './follow-start.js';
import { isOutage, Outage, pause, type RequestOptions, type WaitingEvent } from './outage.js';
import { Overlap } from './overlap.js';

/** The most that one request asks for. The range is closed because Azure ignores an open one. */
const WINDOW = 64 * 1024 * 1024;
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
  /** Ms to wait out an outage after the first answer. Default `Infinity`, or 0 with `retries: 0`. */
  outageTimeout?: number | undefined;
  /** Aborting makes the loop throw the signal's reason. */
  signal?: AbortSignal | undefined;
  onEvent?: ((event: ReadSeekerEvent | WaitingEvent) => void) | undefined;
}

/**
 * The bytes of a file that grows, each once and in order, until the loop is left. If the file is
 * rotated or truncated, it throws `ContentHasChangedError` and has yielded nothing of the new one.
 */
export async function* follow(
  url: Locator,
  options: FollowOptions = {},
): AsyncIterable<Uint8Array> {
  const { start, lines, interval = 1000, stopAtEnd, signal } = options;
  checkStart(start, lines);
  checkWholeNumber('interval', interval);
  const outage = new Outage(options, Infinity);
  const overlap = new Overlap(await findStart(url, options, start, lines));

  let hasBegun = countsFromEnd(start, lines);
  while (true) {
    const before = overlap.position;
    try {
      const outcome = yield* poll(url, overlap, options);
      hasBegun = true;
      outage.end();
      if (outcome === 'end' && stopAtEnd) return;
      if (outcome === 'more' && overlap.position > before) continue;
    } catch (error) {
      if (overlap.position > before) {
        hasBegun = true;
        outage.end();
      }
      if (!hasBegun || !mayPass(error)) throw error;
      await outage.wait(error);
      continue;
    }
    await pause(Math.min(interval, MAX_INTERVAL), signal);
  }
}

/** Asks for the overlap and what follows it, and yields what is new. */
async function* poll(
  url: Locator,
  overlap: Overlap,
  options: FollowOptions,
): AsyncGenerator<Uint8Array, 'end' | 'more'> {
  // To the core every append makes another version, so each poll opens the file anew. Within one,
  // the core resumes a cut response only if the version has stayed the same.
  const source = await open(url, { ...options, lazy: true, validate: 'etag' });
  const changed = (how: string): ContentHasChangedError =>
    new ContentHasChangedError(
      `${source.remoteInfo?.url} was ${how}. To read the new file, follow it again from 0.`,
    );
  const end = overlap.start + WINDOW;
  let offset = overlap.start;
  let isSameFile = true;
  try {
    for await (const chunk of source.range(offset, end)) {
      const fresh = overlap.accept(offset, chunk);
      if (!fresh) {
        isSameFile = false;
        break;
      }
      offset += chunk.length;
      if (fresh.length > 0) yield fresh;
    }
  } catch (error) {
    if (error instanceof ContentHasChangedError) return 'more';
    if (!(error instanceof InvalidRangeError)) throw error;
  } finally {
    await source.close();
  }
  if (!isSameFile) throw changed(`replaced: the bytes before offset ${overlap.position} differ`);
  if (offset < overlap.position) {
    throw changed(`truncated or replaced: it is now shorter than ${overlap.position} bytes`);
  }
  return offset < end ? 'end' : 'more';
}

/** While a log is rotated, there is a moment when no file has its name. */
function mayPass(error: unknown): error is ReadSeekerError {
  return (error instanceof HttpStatusError && error.status === 404) || isOutage(error);
}
