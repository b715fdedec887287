// Taken while the module loads, so that a test's fake timers do not stop a stream.
const { setImmediate, setTimeout } = globalThis;

/** Resolves in a later turn of the event loop. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof setImmediate === 'function') return void setImmediate(resolve);
    if (typeof MessageChannel === 'undefined') return void setTimeout(resolve);
    // A browser delays a timer by 4 ms, and by a second in a hidden tab. A message is not delayed.
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}
