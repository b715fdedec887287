const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** How long interrupted work may take to tidy up. */
const TIDY_MS = 5000;

/** Calls `listener` in place of dying, until the result is disposed of. */
export function onStopSignal(listener: (signal: NodeJS.Signals) => void): Disposable {
  for (const signal of STOP_SIGNALS) process.on(signal, listener);
  return {
    [Symbol.dispose]() {
      for (const signal of STOP_SIGNALS) process.off(signal, listener);
    },
  };
}

/**
 * Aborts `work` on Ctrl-C and the like, lets it tidy up, and then dies of the same signal. Dying,
 * and not merely exiting, is what makes a shell stop the script that ran us.
 */
export async function interruptible<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  let received: NodeJS.Signals | undefined;
  const finish = (): void => {
    listening[Symbol.dispose]();
    if (received) process.kill(process.pid, received);
  };
  // Under npx, one Ctrl-C arrives twice, so a second signal is no reason to hurry.
  const listening = onStopSignal((signal) => {
    received ??= signal;
    controller.abort();
    setTimeout(finish, TIDY_MS);
  });
  return work(controller.signal).finally(finish);
}
