import { checkWholeNumber, lifetimeOf, onAbort } from '@core/readseeker/internal';
import type { Source } from '@core/readseeker/pure';
import { holdThread, isMainThread } from '#threads';
import { Channel, checkCanBlock } from './channel.js';
import { Client, THREAD_TIMEOUT } from './client.js';
import { serve, sizeOf } from './server.js';
import { BlockingFile, type SyncFile } from './sync-file.js';

/** What `fromShared` takes. Send it by `postMessage` or `workerData`, with no transfer list. */
export interface SharedHandle {
  readonly memory: SharedArrayBuffer;
  readonly size: number;
  /** Tells the serving thread from others. */
  readonly thread: number;
  readonly timeout: number;
}

/** The handle, as the thread that made it has it. */
export interface SharedSource extends SharedHandle, Disposable {
  /** Stops sharing, and leaves the source open. Readers then throw `ClosedError`. */
  close(): void;
}

export interface ShareOptions {
  /** How many files from `fromShared` may be open at once, on any threads. Default 16. */
  maxReaders?: number | undefined;
  /**
   * Ms for which this thread may show no sign of life before a read takes it for dead, and throws
   * `ClosedError`. A slow source does not count. Default 10,000 in a worker. The main thread has no
   * limit by default, since it cannot die alone.
   */
  threadTimeout?: number | undefined;
}

let thisThread: number | undefined;

/**
 * Lets other threads read `source` synchronously, for as long as this thread's event loop turns. It
 * borrows the source, and adds no read-ahead, so wrap a remote one in `cached`. Sharing ends when
 * the source or the handle is closed. Until then, it keeps a worker of Node alive.
 */
export function shareSource(source: Source, options: ShareOptions = {}): SharedSource {
  const { maxReaders = 16, threadTimeout = isMainThread ? Infinity : THREAD_TIMEOUT } = options;
  checkWholeNumber('maxReaders', maxReaders, 1);
  if (threadTimeout !== Infinity) checkWholeNumber('threadTimeout', threadTimeout, 1);
  if (typeof source?.readAt !== 'function') throw new TypeError('`source` must be a Source.');
  const size = sizeOf(source);

  const channel = Channel.create(maxReaders);
  const close = (): void => channel.close();
  const stops = [onAbort(lifetimeOf(source), close), holdThread(close)];
  const reads = new AbortController();
  void serve(channel, source, { signal: reads.signal }).finally(() => {
    reads.abort();
    for (const stop of stops) stop();
  });

  thisThread ??= Math.random();
  const handle = { memory: channel.memory, size, thread: thisThread, timeout: threadTimeout };
  // Cloning passes over what is inherited, and would refuse a method of the handle's own.
  return Object.assign(Object.create({ close, [Symbol.dispose]: close }), handle);
}

/** Reads a source that another thread has shared. Closing the file leaves that source open. */
export function fromShared(handle: SharedHandle): SyncFile {
  checkCanBlock();
  if (typeof handle?.memory?.byteLength !== 'number') {
    throw new TypeError('`handle` must come from `shareSource`, by `postMessage` or `workerData`.');
  }
  if (handle.thread === thisThread) {
    throw new TypeError(
      'A thread cannot read a source that it shares itself, since it would wait on itself. ' +
        'Send the handle to a worker.',
    );
  }
  const client = new Client(new Channel(handle.memory), handle.timeout);
  return new BlockingFile(client, handle.size, () => client.release());
}
