import { platform } from '#platform';
import { ReadSeekerError } from '../errors.js';
import type { Fetch, FetchResponse } from './fetch.js';
import type { Watchdog } from './watchdog.js';

/** What sends requests when the `fetch` option is not given, for a wrapper to call. */
export const defaultFetch: Fetch = platform.defaultFetch;

/** Sends one request, and resolves when its headers have come. */
export async function send(
  request: { method: string; url: URL; headers: Record<string, string> },
  options: { fetch?: Fetch | undefined; agent?: object | undefined },
  watchdog: Watchdog,
): Promise<FetchResponse> {
  const { method, url, headers } = request;
  const watchQueue = watchdog.watchQueue.bind(watchdog);
  const init = { method, headers, signal: watchdog.signal, watchQueue };
  const call = async (): Promise<FetchResponse> =>
    platform.send(options.fetch ?? defaultFetch, url, init, options.agent);
  const toError = (thrown: unknown): unknown => {
    const isCallersOwn = thrown instanceof ReadSeekerError || !platform.isNetworkFailure(thrown);
    return options.fetch && isCallersOwn ? thrown : platform.requestError(watchdog.url, thrown);
  };

  const response = call();
  try {
    return await watchdog.wait(response, toError);
  } catch (error) {
    // A `fetch` that ignores its signal may still answer.
    response.then(discard).catch(() => {});
    throw error;
  }
}

function discard({ body }: FetchResponse): void {
  platform.chunksOf(body, { onBytes() {}, onEnd() {} }).cancel();
}
