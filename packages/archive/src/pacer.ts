const SLICE_MS = 20;

/** Lets timers and sockets run during long work on bytes that are all at hand. */
export class Pacer {
  #sliceEnd = performance.now() + SLICE_MS;

  get isDue(): boolean {
    return performance.now() > this.#sliceEnd;
  }

  async pause(signal: AbortSignal | undefined): Promise<void> {
    await new Promise<void>(nextTask);
    signal?.throwIfAborted();
    this.#sliceEnd = performance.now() + SLICE_MS;
  }
}

/** A timer will not do in a browser, which makes those of a hidden tab wait for a second. */
function nextTask(run: () => void): void {
  if (typeof setImmediate === 'function') return void setImmediate(run);
  if (typeof MessageChannel !== 'function') return void setTimeout(run);
  const { port1, port2 } = new MessageChannel();
  port1.addEventListener('message', () => {
    port1.close();
    run();
  });
  port1.start();
  port2.postMessage(undefined);
}
