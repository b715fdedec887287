// One request: sending it, and keeping its time.
import { platform } from '#platform';
import { ReadSeekerError } from '../errors.js';
import { networkError } from './failures.js';
import type { Fetch, FetchResponse } from './fetch.js';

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

/**
 * Time is counted in ticks of a timer. A thread that was blocked gets one tick however long that
 * took, and so does not take its own absence for the server's silence.
 */
const TICKS_PER_TIMEOUT = 10;
const MAX_TICK_MS = 1000;

/** The public state of an `http.Agent`, by origin. */
interface Agent {
  readonly requests?: Record<string, readonly object[]>;
  readonly sockets?: Record<string, readonly { bytesRead?: number }[]>;
}

/** The responses that have gone unread for a tick and could resume, from a pool that we cannot see. */
const unread = new Set<Watchdog>();

/**
 * Keeps time for one request. It ends a wait when the server has been silent for `idleTimeout` ms.
 * It also has an unread response give its socket up, once another request is waiting for one.
 */
export class Watchdog {
  /** For messages, so with no query and no login. */
  readonly url: string;
  readonly #idleTimeout: number;
  readonly #tickMs: number;
  readonly #controller = new AbortController();
  #failure: { reason: unknown } | undefined;
  /** Set while there is a wait. */
  #interrupt: ((reason: unknown) => void) | undefined;
  #hasResponse = false;
  #onGivingUp: (() => void) | undefined;
  #timer: ReturnType<typeof setInterval> | undefined;
  /** Since the last wait began or ended, or since the agent's queue last moved. */
  #ticks = 0;
  #queue: { agent: Agent; isThisRequest: (queued: object) => boolean } | undefined;
  #queueProgress: number | undefined;

  constructor(url: string, idleTimeout: number) {
    this.url = url;
    this.#idleTimeout = idleTimeout;
    this.#tickMs = Math.min(MAX_TICK_MS, Math.ceil(idleTimeout / TICKS_PER_TIMEOUT));
  }

  /** For `fetch`. A request that ends well never aborts it, because aborting is costly. */
  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  watchQueue(agent: Agent, isThisRequest: (queued: object) => boolean): void {
    this.#queue = { agent, isThisRequest };
  }

  /** Lets the request be cancelled while its response is unread, and calls `listener` if it is. */
  allowGivingUp(listener: () => void): void {
    this.#onGivingUp = listener;
    this.noteRead();
  }

  /** Notes that the reader has asked for more, and throws if the request was aborted. */
  noteRead(): void {
    if (this.#failure) throw this.#failure.reason;
    this.#ticks = 0;
    unread.delete(this);
    if (this.#onGivingUp && !this.#timer) this.#startTimer().unref?.();
  }

  /** The wait in progress, and any later one, rejects with `reason`. */
  abort(reason: unknown): void {
    if (this.#failure) return;
    this.#failure = { reason };
    this.#interrupt?.(reason);
    this.stop();
    this.#controller.abort(reason);
  }

  /** To be called when the request no longer has a socket. */
  stop(): void {
    this.#stopTimer();
    this.#onGivingUp = undefined;
    unread.delete(this);
  }

  /** One wait at a time. If `step` fails, the request is aborted with what `toError` makes of it. */
  wait<T>(step: Promise<T>, toError: (thrown: unknown) => unknown): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.#failure) reject(this.#failure.reason);
      // The timer holds the process open during a wait, since our sockets never do.
      else (this.#timer ?? this.#startTimer()).ref?.();
      this.#interrupt = reject;
      step.then(
        (value) => {
          this.#interrupt = undefined;
          this.#hasResponse = true;
          this.#ticks = 0;
          this.#timer?.unref?.();
          resolve(value);
        },
        (thrown) => this.abort(toError(thrown)),
      );
    });
  }

  #startTimer(): ReturnType<typeof setInterval> {
    this.#timer = setInterval(() => this.#tick(), this.#tickMs);
    return this.#timer;
  }

  #stopTimer(): void {
    clearInterval(this.#timer);
    this.#timer = undefined;
  }

  #tick(): void {
    if (this.#interrupt && !this.#hasResponse) this.#seekSocket();
    // The first tick may have begun before the wait or the pause did.
    const elapsed = this.#ticks++ * this.#tickMs;

    if (this.#interrupt) {
      if (elapsed >= this.#idleTimeout) this.#timeOut();
    } else if (!this.#onGivingUp) this.stop();
    else if (elapsed > 0) this.#offerSocket();
  }

  #seekSocket(): void {
    const progress = this.#measureQueue();
    if (progress !== this.#queueProgress) this.#ticks = 0;
    this.#queueProgress = progress;
    // With no response for a tick, it may be in a queue that we cannot see, as a browser's is.
    if (this.#queue) return;
    for (const other of unread) if (originOf(other.url) === originOf(this.url)) other.#giveUp();
  }

  /** Resuming fails if a link has expired meanwhile, so the socket is kept while nobody wants it. */
  #offerSocket(): void {
    if (!this.#queue) {
      this.#stopTimer();
      unread.add(this);
    } else if (Object.keys(this.#queue.agent.requests ?? {}).length > 0) this.#giveUp();
  }

  /** While the request is queued, a number that changes as long as the agent's sockets are active. */
  #measureQueue(): number | undefined {
    if (!this.#queue) return undefined;
    const { agent, isThisRequest } = this.#queue;
    const isQueued = Object.values(agent.requests ?? {}).some((queue) => queue.some(isThisRequest));
    if (!isQueued) return undefined;
    const sockets = Object.values(agent.sockets ?? {}).flat();
    return sockets.reduce((sum, { bytesRead = 0 }) => sum + bytesRead, 0);
  }

  #giveUp(): void {
    this.#onGivingUp?.();
    this.stop();
    this.#controller.abort();
  }

  #timeOut(): void {
    const reason =
      this.#queueProgress === undefined || this.#hasResponse
        ? `nothing came for ${this.#idleTimeout} ms. For a slow server, raise \`idleTimeout\``
        : `no socket came free in ${this.#idleTimeout} ms. Close the responses that nobody is ` +
          "reading, or raise the agent's `maxSockets`";
    this.abort(networkError(this.url, reason));
  }
}

function originOf(url: string): string {
  return url.split('/', 3).join('/');
}
