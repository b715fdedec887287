import type { CacheOptions } from '@core/cache';
import type { HeaderValues, OpenOptions } from '@core/readseeker';
import { hrefAsGiven, parseUrl } from '@core/readseeker/internal';
import { startThread } from '#threads';
import { Channel, checkCanBlock } from './channel.js';
import { Client, THREAD_TIMEOUT } from './client.js';
import { BlockingFile, type SyncFile } from './sync-file.js';
import type { IoThread } from './threads.js';

/** These are functions or live objects, which cannot be sent to a thread. */
type Unsendable = 'agent' | 'clock' | 'fetch' | 'headers' | 'onEvent' | 'signal' | 'store';

/** The options of `open` and of `cached` that are plain data. For the others, use `shareSource`. */
export interface SyncOptions extends Omit<OpenOptions & CacheOptions, Unsendable> {
  headers?: HeaderValues | undefined;
  /**
   * Opens the file with a request for just its first 12 KiB, which a new connection delivers in one
   * round trip. It suits a format whose next read is far from its start.
   */
  lazy?: boolean | undefined;
}

/** What the I/O thread is sent for each file. */
export interface OpenMessage {
  url: string;
  options: SyncOptions;
  memory: SharedArrayBuffer;
}

/** It serves all the files that this thread opens. */
let thread: IoThread | undefined;

/**
 * Starts the thread that does the I/O of `openSync`, unless it runs already. In a browser, await
 * this first: Chromium starts no worker while its parent is blocked. On Node it is optional.
 *
 * `url` is where `@core/sync/worker` was bundled to. By default it is `readseeker-worker.js` beside
 * this module, or beside the bundle that holds this module.
 */
export async function startWorker(url?: string | URL): Promise<void> {
  await ioThread(url).started();
}

/** Opens `url` as `cached(await open(url))` would, on another thread, and blocks until it is open. */
export function openSync(url: string | URL, options: SyncOptions = {}): SyncFile {
  return beginOpening(url, options).finish();
}

/** The two halves of `openSync`, for a caller that has other work to do in between. */
export function beginOpening(
  url: string | URL,
  options: SyncOptions,
): { finish: () => SyncFile; close: () => void } {
  if (typeof url === 'function') throw cannotSend('url');
  const sendable = toSendable(options);
  const server = ioThread();
  const channel = Channel.create(1);
  const close = (): void => channel.close();
  server.post({ url: resolve(url), options: sendable, memory: channel.memory });

  const finish = (): SyncFile => {
    try {
      server.checkStarted();
      const client = new Client(channel, THREAD_TIMEOUT);
      return new BlockingFile(client, client.size(), close);
    } catch (error) {
      close();
      throw error;
    }
  };
  return { finish, close };
}

function ioThread(url?: string | URL): IoThread {
  checkCanBlock();
  if (!thread || thread.hasStopped) thread = startThread(url);
  return thread;
}

/** A relative URL is relative to the caller's script, and not to the I/O thread's. */
function resolve(url: string | URL): string {
  const parsed = parseUrl(url);
  // `open` refuses any other, in words that do not quote its secrets.
  return parsed ? hrefAsGiven(parsed) : String(url || '');
}

function toSendable({ headers, ...others }: SyncOptions): SyncOptions {
  const isIterable = typeof headers === 'object' && headers !== null && Symbol.iterator in headers;
  const options = { ...others, headers: isIterable ? [...headers] : headers };
  for (const [name, value] of Object.entries(options)) {
    if (!isPlainData(value)) throw cannotSend(name);
  }
  return options;
}

/** Cloning would silently strip an instance of its class. */
function isPlainData(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return typeof value !== 'function';
  const prototype: unknown = Object.getPrototypeOf(value);
  const isPlain = Array.isArray(value) || !prototype || !Object.getPrototypeOf(prototype);
  return isPlain && Object.values(value).every(isPlainData);
}

function cannotSend(name: string): TypeError {
  return new TypeError(
    `This \`${name}\` cannot be sent to another thread. Open the source yourself, and use ` +
      '`shareSource` and `fromShared`.',
  );
}
