// One reader from opening to closing, with several callers on it at once.
import { createReadStream } from '@core/node-stream';
import {
  ClosedError,
  ContentHasChangedError,
  open,
  ReadSeeker,
  ReadSeekerError,
} from '@core/readseeker';
import { abortable } from '@core/readseeker/internal';
import { content, quirks, type Random, type RangeServer, seededRandom } from '@core/testing';
import {
  checkWholeFile,
  type Expected,
  OPERATIONS,
  readForwards,
  WrongBytes,
} from './operations.js';
import { chooseScene, type Scene } from './scene.js';
import { fail, totals } from './tally.js';
import { startWeather, type Weather } from './weather.js';

const CALLERS = 4;
const CALLS_EACH = 25;
const HANG_MS = 60_000;
const HANG = Symbol('hang');
const ABORT = Symbol('abort');

interface Episode extends Scene, Expected {
  url: string;
  weather: Weather;
  isClosed: boolean;
}

export async function runEpisode(server: RangeServer, seed: number): Promise<void> {
  const random = seededRandom(seed);
  const scene = chooseScene(server, random);
  const { version } = server;
  const episode: Episode = {
    ...scene,
    name: `episode ${seed} (${scene.name})`,
    url: server.url(`/file?size=${scene.size}`),
    bytes: (start, end) => scene.change(content(start, end, version), start),
    weather: startWeather(server, scene.kind, scene.climate, seededRandom(-seed)),
    isClosed: false,
  };

  if (scene.kind.hasBrokenRanges) {
    await judge(episode, 'reading forwards', () => readAlone(episode, random));
    episode.weather.wasFatal = true;
  }
  await judge(episode, 'open', () => readAnywhere(episode, seed, random));
  if (scene.kind.hasBrokenRanges) {
    server.faults = quirks.oneUseLink();
    episode.weather.wasFatal = false;
    const stream = createReadStream(server.url(`/once?size=${episode.size}`));
    const bytes = (start: number, end: number): Uint8Array => content(start, end, server.version);
    await judge(episode, 'a one-use link', () =>
      checkWholeFile(stream, { size: episode.size, bytes }),
    );
  }

  totals.requests += server.log.splice(0).length;
  totals['recoverable faults'] += episode.weather.faults;
  await server.idle().catch((error: unknown) => fail('leaks', episode.name, error));
}

/** One caller reads the file from its start, which works whatever is wrong with the server's ranges. */
async function readAlone(episode: Episode, random: Random): Promise<void> {
  const { url, options, wrap } = episode;
  await using reader = new ReadSeeker(wrap(await open(url, { ...options, tail: 0 })));
  await checkWholeFile(readForwards(reader, random), episode);
}

async function readAnywhere(episode: Episode, seed: number, random: Random): Promise<void> {
  const { url, options, wrap, size, bytes } = episode;
  const http = await open(url, options);
  episode.weather.mayReplace = () => http.lastModified !== undefined;
  const source = wrap(http);
  const first = new ReadSeeker(source);
  const readers = Array.from({ length: CALLERS }, () => first.clone());
  const close = (): Promise<unknown> => {
    episode.isClosed = true;
    return Promise.all([first, ...readers].map((reader) => reader.close()));
  };

  const closer = random.chance(0.2) ? setTimeout(() => void close(), random.below(300)) : undefined;
  const calls = readers.map(async (reader, index) => {
    const own = seededRandom(seed * CALLERS + index);
    for (let count = 0; count < CALLS_EACH && !episode.isClosed; count++) {
      const [name, operation] = own.pick(Object.entries(OPERATIONS));
      await judge(episode, name, () =>
        withRandomAbort(own, (signal) =>
          operation({ reader, source, size, bytes, random: own, signal }),
        ),
      );
    }
  });
  await Promise.all(calls);
  clearTimeout(closer);
  await close();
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
