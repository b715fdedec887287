// What `#threads` gives on each platform, and what the two have in common.

/** The thread that runs `readseeker-worker.js`. */
export interface IoThread {
  /** Whether it is known to have failed or ended, so that another should be started. */
  readonly hasStopped: boolean;
  /** A message waits for the thread to start. */
  post(message: unknown): void;
  started(): Promise<void>;
  /** Blocks until it has started, or throws where that cannot be done. */
  checkStarted(): void;
}

export function failedToStart(reason: string): Error {
  return new Error(
    `The worker that reads for openSync did not start: ${reason}\n` +
      "If this code is bundled, bundle '@core/sync/worker' beside it as readseeker-worker.js, " +
      'or pass its URL to `startWorker`.',
  );
}
