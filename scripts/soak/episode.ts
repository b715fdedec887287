// One reader from opening to closing, with several callers on it at once.
import { undiciFetch } from '@core/adapters/undici';
import { cached } from '@core/cache';
import { parallel } from '@core/parallel';
import {
  abortable,
  ClosedError,
  ContentHasChangedError,
  type OpenOptions,
  open,
  ReadSeeker,
  ReadSeekerError,
  type Source,
} from '@core/readseeker';
import { type Random, type RangeServer, seededRandom } from '@core/testing';
import { OPERATIONS, WrongBytes } from './operations.js';
import { fail, totals } from './tally.js';
import { RETRIES, startWeather, type Weather } from './weather.js';

const CALLERS = 4;
const CALLS_EACH = 25;
const HANG_MS = 60_000;
const HANG = Symbol('hang');
const ABORT = Symbol('abort');

const small = (source: Source): Source => cached(source, { maxBytes: 1_000_000 });
const split = (source: Source): Source => parallel(source, { concurrency: 3, pieceBytes: 60_000 });
const STACKS: Record<string, (source: Source) => Source> = {
  plain: (source) => source,
  cached,
  'small cache': small,
  parallel,
  'small pieces': split,
  'cached over parallel': (source) => small(split(source)),
  'parallel over cached': (source) => split(small(source)),
};

interface Episode {
  name: string;
  weather: Weather;
  isClosed: boolean;
}

export async function runEpisode(server: RangeServer, seed: number): Promise<void> {
  const random = seededRandom(seed);
  const size = random.pick([1000, 65_537, 1_000_000, 20_000_000, 5 * 2 ** 30]);
  const [stack, wrap] = random.pick(Object.entries(STACKS));
  const options: OpenOptions = {
    ...random.pick([{}, {}, { tail: 50_000 }]),
    ...random.pick([{}, {}, {}, { fetch }, { fetch: undiciFetch() }]),
    retries: RETRIES,
    retryDelay: 0,
    // The servers share this process, so on a busy machine a shorter one fires without a stall.
    idleTimeout: 2000,
  };
  const { version } = server;
  const weather = startWeather(server, size, seededRandom(-seed));
  const episode: Episode = { name: `episode ${seed} (${stack})`, weather, isClosed: false };

  await judge(episode, 'open', async () => {
    const http = await open(server.url(`/file?size=${size}`), options);
    weather.mayReplace = true;
    const first = new ReadSeeker(wrap(http));
    const readers = Array.from({ length: CALLERS }, () => first.clone());
    const close = (): Promise<unknown> => {
      episode.isClosed = true;
      return Promise.all([first, ...readers].map((reader) => reader.close()));
    };

    const closer = random.chance(0.2)
      ? setTimeout(() => void close(), random.below(300))
      : undefined;
    const calls = readers.map(async (reader, index) => {
      const own = seededRandom(seed * CALLERS + index);
      for (let count = 0; count < CALLS_EACH && !episode.isClosed; count++) {
        const [name, operation] = own.pick(Object.entries(OPERATIONS));
        await judge(episode, name, () =>
          withRandomAbort(own, (signal) =>
            operation({ reader, size, version, random: own, signal }),
          ),
        );
      }
    });
    await Promise.all(calls);
    clearTimeout(closer);
    await close();
  });

  totals.requests += server.log.splice(0).length;
  totals['recoverable faults'] += weather.faults;
  await server.idle().catch((error: unknown) => fail('leaks', episode.name, error));
}

async function withRandomAbort(
  random: Random,
  work: (signal: AbortSignal | undefined) => Promise<void>,
): Promise<void> {
  if (!random.chance(0.15)) return work(undefined);
  const controller = new AbortController();
  // A reason of its own, so that one caller's abort surfacing in another's call counts as a failure.
  const reason = new Error('The caller lost interest.');
  const timer = setTimeout(() => controller.abort(reason), random.below(10));
  try {
    await work(controller.signal);
  } catch (error) {
    throw error === reason ? ABORT : error;
  } finally {
    clearTimeout(timer);
  }
}

/** Runs one operation, and decides whether what the episode has met so far excuses its failure. */
async function judge(episode: Episode, name: string, work: () => Promise<void>): Promise<void> {
  const where = `${name} of ${episode.name}`;
  const watchdog = new AbortController();
  const timer = setTimeout(() => watchdog.abort(HANG), HANG_MS);
  totals.operations++;
  try {
    await abortable(work(), watchdog.signal);
    totals.succeeded++;
  } catch (error) {
    const { wasFatal, wasReplaced } = episode.weather;
    if (error instanceof WrongBytes) fail('wrong bytes', where, error.message);
    else if (error === HANG) fail('hangs', where, `No result in ${HANG_MS} ms.`);
    else if (error === ABORT || (episode.isClosed && error instanceof ClosedError))
      totals['aborted or closed']++;
    else if (wasReplaced && error instanceof ContentHasChangedError)
      totals['refused a replaced file']++;
    else if (wasFatal && error instanceof ReadSeekerError && !(error instanceof ClosedError))
      totals['met a fatal fault']++;
    else fail('unwarranted errors', where, error);
  } finally {
    clearTimeout(timer);
  }
}
