import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isMainThread, Worker } from 'node:worker_threads';
import { failedToStart, type IoThread } from './threads.js';

export { isMainThread };

const START_TIMEOUT = 60_000;
const STARTING = 0;
const STARTED = 1;

/** Reports through shared memory how loading went, since a blocked thread hears no `error` event. */
const LOADER = `
import('node:worker_threads').then(async ({ workerData: { url, state, failure } }) => {
  const error = await import(url).then(() => '', String);
  failure.set(new TextEncoder().encode(error).subarray(0, failure.length));
  Atomics.store(state, 0, error ? -1 : ${STARTED});
  Atomics.notify(state, 0);
});`;

export function startThread(location: string | URL = defaultLocation()): IoThread {
  const url = String(location).startsWith('file:')
    ? String(location)
    : pathToFileURL(resolve(String(location))).href;
  const state = new Int32Array(new SharedArrayBuffer(4));
  const failure = new Uint8Array(new SharedArrayBuffer(1024));
  // The flags of this process, such as --input-type or --import, are not meant for the worker.
  const worker = new Worker(LOADER, {
    eval: true,
    execArgv: [],
    workerData: { url, state, failure },
  });
  let hasExited = false;
  // Its readers find out for themselves that it has died.
  worker.on('error', () => {}).on('exit', () => (hasExited = true));
  worker.unref();

  const checkStarted = (): void => {
    Atomics.wait(state, 0, STARTING, START_TIMEOUT);
    if (Atomics.load(state, 0) === STARTED) return;
    throw failedToStart(Buffer.from(failure).toString().replaceAll('\0', '') || 'It timed out.');
  };
  return {
    get hasStopped() {
      return hasExited || Atomics.load(state, 0) < STARTING;
    },
    post: (message) => worker.postMessage(message),
    async started() {
      // Waiting on shared memory would not keep the process alive.
      worker.ref();
      await Atomics.waitAsync(state, 0, STARTING, START_TIMEOUT).value;
      worker.unref();
      checkStarted();
    },
    checkStarted,
  };
}

function defaultLocation(): URL {
  // A bundle in CommonJS has no `import.meta`.
  if (!import.meta.url) return new URL('./readseeker-worker.js', pathToFileURL(__filename));
  return new URL('./readseeker-worker.js', import.meta.url);
}

const exitListeners = new Set<() => void>();

function notifyExit(): void {
  for (const listener of exitListeners) listener();
}

/**
 * Keeps a worker alive until the result is called, and calls `onExit` if it exits or throws. A
 * worker that is terminated gets no such chance. The main thread lives as long as its workers do.
 */
export function holdThread(onExit: () => void): () => void {
  if (isMainThread) return () => {};
  const timer = setInterval(() => {}, 2 ** 30);
  if (exitListeners.size === 0) process.on('exit', notifyExit);
  exitListeners.add(onExit);
  return () => {
    clearInterval(timer);
    exitListeners.delete(onExit);
    if (exitListeners.size === 0) process.off('exit', notifyExit);
  };
}
