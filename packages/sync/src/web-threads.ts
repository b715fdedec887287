import { failedToStart, type IoThread } from './threads.js';

export const isMainThread = typeof document !== 'undefined';

export function startThread(url?: string | URL): IoThread {
  // Vite and webpack find a worker's file only by this very expression.
  const worker = url
    ? new Worker(url, { type: 'module' })
    : new Worker(new URL('./readseeker-worker.js', import.meta.url), { type: 'module' });
  let state: 'starting' | 'started' | 'failed' = 'starting';
  const started = new Promise<void>((resolve, reject) => {
    worker.onmessage = () => {
      state = 'started';
      resolve();
    };
    worker.onerror = (event) => {
      if (state === 'started') return;
      state = 'failed';
      event.preventDefault();
      reject(
        failedToStart(
          event.message ||
            'Its script could not be loaded, or was served without the Cross-Origin-Embedder-Policy header.',
        ),
      );
    };
  });
  started.catch(() => {});

  return {
    get hasStopped() {
      return state === 'failed';
    },
    post: (message) => worker.postMessage(message),
    started: () => started,
    checkStarted() {
      if (state === 'started') return;
      throw new TypeError(
        'In a browser, `await startWorker()` once before `openSync`, since a worker cannot be ' +
          'started while its parent is blocked.',
      );
    },
  };
}

/** A browser's worker lives until it is terminated, and is not told of that. */
export function holdThread(_onExit: () => void): () => void {
  return () => {};
}
