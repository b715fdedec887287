// Waiting and being told: abort signals, timers, collection and observers.

/**
 * `fire` is cleared on unsubscribing. V8 keeps the deleted members of a long-lived Set until its next
 * full collection, and a listener would keep the buffers of its finished read alive until then.
 */
interface Subscription {
  fire: (() => void) | undefined;
}

const subscriptionsOf = new WeakMap<EventTarget, Set<Subscription>>();

function fireAll(this: AbortSignal): void {
  for (const { fire } of subscriptionsOf.get(this) ?? []) fire?.();
}

/**
 * Calls `listener` when `signal` aborts, or now if it has, until the returned function is called.
 * Any number of reads may share a signal: it gets one real listener, so Node has no leak to warn of.
 */
export function onAbort(
  signal: AbortSignal | undefined,
  listener: (reason: unknown) => void,
): () => void {
  if (signal?.aborted) listener(signal.reason);
  if (!signal || signal.aborted) return () => {};

  const subscriptions = subscriptionsOf.get(signal) ?? new Set();
  const fire = (): void => {
    stop();
    listener(signal.reason);
  };
  const subscription: Subscription = { fire };
  const stop = (): void => {
    subscription.fire = undefined;
    subscriptions.delete(subscription);
    if (subscriptions.size === 0) signal.removeEventListener('abort', fireAll);
  };
  if (subscriptions.size === 0) signal.addEventListener('abort', fireAll);
  subscriptionsOf.set(signal, subscriptions.add(subscription));
  return stop;
}

/** As `onAbort`, but the signal does not keep `target` alive. `listener` must not refer to it. */
export function onAbortWeakly<T extends object>(
  signal: AbortSignal | undefined,
  target: T,
  listener: (target: T, reason: unknown) => void,
): () => void {
  if (!signal) return () => {};
  // Older versions of workerd have no WeakRef.
  const reference = typeof WeakRef === 'function' ? new WeakRef(target) : pin(target);
  const stop = onAbort(signal, (reason) => {
    const alive = reference.deref();
    if (alive) listener(alive, reason);
  });
  const forget = onCollected(target, stop);
  return () => {
    stop();
    forget();
  };
}

function pin<T>(target: T): { deref(): T } {
  return { deref: () => target };
}

let finalizers: FinalizationRegistry<() => void> | undefined;

/**
 * Calls `cleanUp` after `target` has been collected, unless the returned function is called first.
 * Until then `cleanUp` is kept alive, so it must not refer to `target`.
 */
export function onCollected(target: object, cleanUp: () => void): () => void {
  if (typeof FinalizationRegistry !== 'function') return () => {};
  finalizers ??= new FinalizationRegistry(call);
  finalizers.register(target, cleanUp, cleanUp);
  return () => void finalizers?.unregister(cleanUp);
}

function call(cleanUp: () => void): void {
  cleanUp();
}

/** Stops waiting for `promise` when `signal` aborts. The work behind it goes on. */
export function abortable<T>(promise: T | Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  return new Promise((resolve, reject) => {
    Promise.resolve(promise).finally(onAbort(signal, reject)).then(resolve, reject);
  });
}

/** A signal that aborts with either parent until `unlink`. (`AbortSignal.any` leaks in Node 20.) */
export function linkSignals(
  first: AbortSignal,
  second: AbortSignal | undefined,
): { signal: AbortSignal; unlink: () => void } {
  if (!second) return { signal: first, unlink: () => {} };
  const controller = new AbortController();
  const stops = [first, second].map((parent) => onAbort(parent, (why) => controller.abort(why)));
  return { signal: controller.signal, unlink: () => stops.forEach((stop) => stop()) };
}

/** Resolves after `ms`, or rejects as soon as `signal` aborts. */
export function sleep(ms: number, signal?: AbortSignal): Promise<void> {
  let timer: ReturnType<typeof setTimeout>;
  const elapsed = new Promise<void>((resolve) => {
    timer = setTimeout(resolve, ms);
  });
  return abortable(elapsed, signal).finally(() => clearTimeout(timer));
}

// Taken while the module loads, so that a test's fake timers do not stop a stream.
const realTimers = /* @__PURE__ */ (() => ({
  setImmediate: globalThis.setImmediate,
  setTimeout,
}))();

/** Resolves in a later turn of the event loop. */
export function nextTurn(): Promise<void> {
  const { setImmediate, setTimeout } = realTimers;
  return new Promise((resolve) => {
    if (typeof setImmediate === 'function') return void setImmediate(resolve);
    if (typeof MessageChannel === 'undefined') return void setTimeout(resolve);
    // A browser delays a timer by 4 ms, and by a second in a hidden tab. A message is not delayed.
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

/** Calls an observer. What it throws or rejects with is ignored, so that it cannot break a read. */
export function notify<T>(observer: ((value: T) => unknown) | undefined, value: T): void {
  try {
    const result = observer?.(value);
    if (typeof result === 'object') Promise.resolve(result).catch(() => {});
  } catch {}
}
