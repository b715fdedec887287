/**
 * It is emptied when it stops. In V8 a long-lived Set keeps what it has lost until the next full
 * collection, and through a listener that would be all that a finished read had.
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
